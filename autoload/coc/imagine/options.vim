" Options that are changed only while a reply's keys run.

let s:saved = []
let s:timer = -1

function! coc#imagine#options#override(values) abort
  if empty(s:saved)
    " Other plugins are not to see the changes, nor to rewrite the text that we type.
    call s:set('eventignore', join(split(&eventignore, ',') + ['OptionSet', 'InsertCharPre'], ','))
    " An error or an interrupt drops the keys that would restore them.
    let s:timer = timer_start(0, function('s:restore_when_idle'))
  endif
  for [name, value] in items(a:values)
    if exists('+' . name)
      call s:set(name, value)
    endif
  endfor
endfunction

function! s:set(name, value) abort
  let old = getbufvar('%', '&' . a:name)
  if old isnot# a:value
    call add(s:saved, [bufnr('%'), a:name, old])
    call setbufvar('%', '&' . a:name, a:value)
  endif
endfunction

function! coc#imagine#options#restore() abort
  call timer_stop(s:timer)
  while !empty(s:saved)
    let [buffer, name, value] = remove(s:saved, -1)
    call setbufvar(buffer, '&' . name, value)
  endwhile
endfunction

" A timer can also fire while a completion function waits for something.
function! s:restore_when_idle(_) abort
  if exists('*state') && state('m') !=# ''
    let s:timer = timer_start(20, function('s:restore_when_idle'))
  else
    call coc#imagine#options#restore()
  endif
endfunction
