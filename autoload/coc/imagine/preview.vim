" The number of the question whose answer is on the screen, or 0.
function! coc#imagine#preview#take() abort
  return 0
endfunction
