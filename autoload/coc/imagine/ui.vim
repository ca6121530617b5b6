" Messages and reports.

let s:said = {}
let s:faults = []

" The history gets the whole message and the screen what fits: a hit-enter
" prompt would swallow the next key.
function! coc#imagine#ui#tell(message, ...) abort
  let text = '[imagine] ' . substitute(a:message, '[[:cntrl:]]\+', ' ', 'g')
  let room = v:echospace + (&cmdheight - 1) * &columns - 1
  call coc#imagine#options#override({'more': 0}, 'message')
  call s:hide_mode()
  execute 'echohl' get(a:, 1, 'None')
  redraw
  unsilent echomsg text
  if strdisplaywidth(text) > room
    redraw
    unsilent echo printf('%.*S...', max([room - 3, 0]), text)
  endif
  echohl None
  call coc#imagine#options#restore('message', ['more'])
endfunction

" "-- INSERT --" would be drawn over the message at once. It comes back with the next letter.
function! s:hide_mode() abort
  if &showmode && &cmdheight == 1 && mode() =~# '^[iR]'
    call coc#imagine#options#override({'showmode': 0}, 'message')
    augroup imagine_message
      autocmd InsertCharPre,InsertLeave,CursorMoved * call coc#imagine#options#restore('message') | autocmd! imagine_message
    augroup END
  endif
endfunction

function! coc#imagine#ui#warn(problem) abort
  if !has_key(s:said, a:problem)
    let s:said[a:problem] = 1
    call coc#imagine#ui#tell(a:problem, 'WarningMsg')
  endif
endfunction

" Something that went wrong at run time is also kept for imagine.health.
function! coc#imagine#ui#fault(problem) abort
  if !has_key(s:said, a:problem)
    call add(s:faults, a:problem)
  endif
  call coc#imagine#ui#warn(a:problem)
endfunction

" For a catch block around the user's own code. Only its first error is said, since the text may vary.
function! coc#imagine#ui#warn_failed(what, ...) abort
  if !has_key(s:said, a:what)
    let s:said[a:what] = 1
    let cause = substitute(get(a:, 1, v:exception), '^Vim\%((\a*)\)\=:\%(E\d\+: \)\=', '', '')
    call coc#imagine#ui#fault(a:what . ' failed: ' . cause)
  endif
endfunction

function! coc#imagine#ui#faults() abort
  return s:faults
endfunction

function! coc#imagine#ui#show(name, lines) abort
  let name = 'imagine://' . a:name
  if bufexists(name)
    execute 'bwipeout!' bufnr('^' . name . '$')
  endif
  stopinsert
  botright new
  setlocal buftype=nofile bufhidden=wipe nobuflisted noswapfile nomodeline nospell
  silent execute 'file' name
  call setline(1, a:lines)
  setlocal nomodifiable
  nnoremap <buffer> <nowait> q <Cmd>close<CR>
endfunction
