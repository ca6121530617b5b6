" Other plugins' suggestions, which get Tab while they show.

" Whose suggestion shows, or ''.
function! coc#imagine#suggestion#owner() abort
  return coc#inline#visible() ? 'coc' : ''
endfunction
