" A safety net. An error or an interrupt drops the keys that we have fed, and
" with them the one that would have cleaned up.

let s:timers = {}

" Calls {Work} once no fed key is waiting, unless it is cancelled first.
function! coc#imagine#idle#schedule(name, Work) abort
  call coc#imagine#idle#cancel(a:name)
  let s:timers[a:name] = timer_start(0, function('s:run', [a:name, a:Work]))
endfunction

function! coc#imagine#idle#cancel(name) abort
  if has_key(s:timers, a:name)
    call timer_stop(remove(s:timers, a:name))
  endif
endfunction

" A timer can also fire in the middle of the keys, while a user's function waits for something.
function! s:run(name, Work, _) abort
  if exists('*state') && state('m') !=# ''
    let s:timers[a:name] = timer_start(20, function('s:run', [a:name, a:Work]))
  else
    call call(a:Work, [])
  endif
endfunction
