" The keys that are waiting. Other plugins put their own keys behind them, where they come too late in a burst.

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

" For Vim, which would record the marker in a macro in place of the first keys that were typed ahead.
function! s:take_unmarked() abort
  let keys = ['']
  while state('m') !=# '' && (len(keys) == 1 || keys[-1] !=# '')
    call add(keys, getcharstr(0))
  endwhile
  return join(keys, '')
endfunction

" Returns what {Work} does, and drops the keys that it feeds. Those that were waiting stay.
function! coc#imagine#typeahead#drop_keys_of(Work) abort
  " Neovim would record coc's keys in a macro if they were read. Vim's inputrestore() loses what is typed meanwhile.
  let waiting = has('nvim') ? inputsave() : s:take_unmarked()
  " While one key is waiting, the editor fetches none of the user's to be dropped with it.
  call feedkeys("\<Ignore>", 'n')
  try
    return call(a:Work, [])
  finally
    if has('nvim')
      call inputrestore()
    else
      call coc#imagine#typeahead#take()
      call feedkeys(waiting, 'm')
    endif
  endtry
endfunction
