" The editor's uses of what coc does not publish. See src/coc/internals.

" Each function, and what the user loses without it.
let s:CHANNEL = 'every key does what it did before'
let s:PARTS = [
      \ ['coc#rpc#ready', s:CHANNEL],
      \ ['coc#rpc#notify', s:CHANNEL],
      \ ['coc#rpc#request_async', s:CHANNEL],
      \ ['coc#rpc#get_channel', s:CHANNEL],
      \ ['coc#pum#close', "coc's menu may stay open after Tab"],
      \ ['coc#util#get_changedtick', 'a snippet may be misread in a burst of keys'],
      \ ]
if has('win32unix')
  call add(s:PARTS, ['coc#util#win32unix_to_node', 'a file under /home may get no words from its project'])
endif

function! s:has(function) abort
  if !exists('*' . a:function)
    execute 'runtime autoload/' . tr(matchstr(a:function, '.*\ze#'), '#', '/') . '.vim'
  endif
  return exists('*' . a:function)
endfunction

function! coc#imagine#internals#check() abort
  return map(copy(s:PARTS), {_, part -> {'name': part[0], 'loss': part[1], 'isPresent': s:has(part[0])}})
endfunction

" Whether rpc.vim can work.
function! coc#imagine#internals#has_channel() abort
  return empty(filter(copy(s:PARTS), {_, part -> part[1] ==# s:CHANNEL && !exists('*' . part[0])}))
endfunction

" A path as coc's Node knows it. That differs in the Vim of Git Bash and Cygwin.
function! coc#imagine#internals#node_path(path) abort
  return has('win32unix') && exists('*coc#util#win32unix_to_node') ? coc#util#win32unix_to_node(a:path) : a:path
endfunction

" Brings coc's copy of a buffer up to date, and returns b:changedtick.
function! coc#imagine#internals#flush(bufnr) abort
  return exists('*coc#util#get_changedtick') ? coc#util#get_changedtick(a:bufnr) : getbufvar(a:bufnr, 'changedtick')
endfunction

" Notifications do what coc#pum#close() would wait for. The first makes coc
" forget the letters of a burst, which would open its menu on our result.
function! coc#imagine#internals#close_menu() abort
  silent! call coc#pum#close('', 1)
  let info = {'lnum': line('.'), 'col': col('.'), 'line': '', 'changedtick': b:changedtick}
  call coc#rpc#notify('CocAutocmd', ['TextChangedP', bufnr('%'), info])
  call coc#rpc#notify('stopCompletion', [''])
endfunction
