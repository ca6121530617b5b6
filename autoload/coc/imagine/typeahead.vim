" The keys that are waiting. coc selects a field with keys that it puts behind
" them, so they are taken out first, and put back behind coc's.

" Under :normal the keys never run out, so their end needs a marker.
let s:END = "\<F37>"

function! coc#imagine#typeahead#take() abort
  call feedkeys(s:END, 'n')
  let keys = []
  let key = getcharstr(0)
  while key !=# s:END && key !=# ''
    call add(keys, key)
    let key = getcharstr(0)
  endwhile
  return join(keys, '')
endfunction
