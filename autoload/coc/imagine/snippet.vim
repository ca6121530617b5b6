" Fields: those of coc's snippet manager, and the way to those of Emmet.

let s:SELECT_ACTIONS = ['forward', 'backward', 'undo']
" The Select-mode keys that we have mapped, by buffer.
let s:select_keys = {}
" See Press.visit. The place is where Insert mode was left, or a field was reached.
let s:visit = 0
let s:place = {'buffer': 0}

function! coc#imagine#snippet#visit() abort
  return s:visit
endfunction

function! coc#imagine#snippet#note_place() abort
  let s:place = {'buffer': bufnr('%'), 'line': line('.'), 'count': line('$')}
endfunction

" Typing over a selected field of several lines takes lines away above the cursor.
function! s:is_at_place() abort
  let removed = get(s:place, 'count', 0) - line('$')
  return s:place.buffer == bufnr('%') && removed >= 0 && index([s:place.line, s:place.line - removed], line('.')) >= 0
endfunction

" Whether coc has a snippet that was not left. coc's own keys still reach one that was.
function! coc#imagine#snippet#is_current() abort
  return get(b:, 'coc_snippet_active', 0) && get(b:, 'imagine_snippet_visit', s:visit) == s:visit
endfunction

" Keys that move across text. Within a line they keep the insert in one piece for . and undo.
function! s:crossing_keys(text, forward) abort
  let lines = split(a:text, "\n", 1)
  if len(lines) == 1
    return repeat(a:forward ? "\<C-g>U\<Right>" : "\<C-g>U\<Left>", strchars(a:text, 1))
  endif
  let line = line('.') + (a:forward ? 1 : -1) * (len(lines) - 1)
  let column = 1 + (a:forward ? len(lines[-1]) : len(getline(line)) - len(lines[0]))
  " <Home> tells Vim that the cursor moves, as an arrow key would.
  return printf("\<Home>\<Cmd>call cursor(%d, %d)\<CR>", line, column)
endfunction

function! coc#imagine#snippet#keys(reply) abort
  if has_key(a:reply, 'over')
    return coc#imagine#native#stop_keys() . s:crossing_keys(a:reply.over, a:reply.forward)
  endif
  let s:reply = a:reply
  let checkpoint = a:reply.kind ==# 'jump' ? '' : coc#imagine#last#checkpoint_keys()
  return coc#imagine#native#stop_keys() . checkpoint . "\<Cmd>call coc#imagine#snippet#run()\<CR>"
endfunction

" coc selects a field with keys that it puts behind those still waiting. So the
" waiting keys are taken out first, and put back behind coc's.
function! coc#imagine#snippet#run() abort
  let waiting = coc#imagine#typeahead#take()
  try
    " coc would nest the new snippet in one that was left, and go on with that afterwards.
    if get(b:, 'coc_snippet_active', 0) && !coc#imagine#snippet#is_current()
      call coc#rpc#request('snippetCancel', [])
    endif
    if s:reply.kind ==# 'coc-snippets'
      call coc#rpc#request('doKeymap', ['coc-snippets-expand'])
    else
      call coc#imagine#rpc#ask(s:reply.kind, s:reply)
    endif
    " Vim would handle what coc has sent without waiting, such as a choice's field, only after the waiting keys.
    call coc#imagine#rpc#ask('ping', 0)
  catch
    call coc#imagine#ui#warn_failed('the snippet')
  finally
    call coc#imagine#snippet#synchronize()
    call feedkeys(coc#imagine#last#settle_keys(), 'n')
    call feedkeys(waiting, 'm')
  endtry
endfunction

" After an edit of its own, coc ignores changes until TextChanged, which does not fire in a burst.
function! coc#imagine#snippet#synchronize() abort
  call coc#rpc#notify('CocAutocmd', ['TextChanged', bufnr('%'), coc#util#get_changedtick(bufnr('%'))])
endfunction

" When Insert mode starts, coc ends a snippet that the cursor is not in. In a
" burst it would look only after more was typed than the snippet holds.
function! coc#imagine#snippet#resume_insert() abort
  let s:visit += !s:is_at_place()
  if get(b:, 'coc_snippet_active', 0)
    call coc#imagine#rpc#ask('ping', 0)
  endif
endfunction

" Runs when coc has reached a field.
function! coc#imagine#snippet#reach_field() abort
  let b:imagine_snippet_visit = s:visit
  call coc#imagine#snippet#note_place()
  call s:map_select_keys()
endfunction

" A field with a default is selected, where an unmapped Tab would replace it.
function! s:map_select_keys() abort
  for action in s:SELECT_ACTIONS
    let key = coc#imagine#keys#key(action)
    if key !=# '' && !get(maparg(key, 's', 0, 1), 'buffer', 0)
      execute 'snoremap <buffer>' key printf("<Cmd>call coc#imagine#press('%s', 1)<CR>", action)
      let s:select_keys[bufnr('%')] = get(s:select_keys, bufnr('%'), []) + [key]
    endif
  endfor
endfunction

" Another buffer's keys go when one of them is next pressed.
function! coc#imagine#snippet#unmap_select_keys() abort
  for key in has_key(s:select_keys, bufnr('%')) ? remove(s:select_keys, bufnr('%')) : []
    if maparg(key, 's') =~# 'coc#imagine#'
      execute 'sunmap <buffer>' key
    endif
  endfor
endfunction

function! coc#imagine#snippet#pass_select_key(codes) abort
  let was_mapped = has_key(s:select_keys, bufnr('%'))
  call coc#imagine#snippet#unmap_select_keys()
  call feedkeys(a:codes, was_mapped ? 'im' : 'in')
  if get(b:, 'coc_snippet_active', 0)
    call timer_start(0, {-> s:map_select_keys()})
  endif
endfunction
