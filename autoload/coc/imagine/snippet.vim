" Fields: those of coc's snippet manager, and the way to those of Emmet.

" See Press.visit. The place is where Insert mode was left, or a field was reached.
let s:visit = 0
let s:place = {'buffer': 0}

function! coc#imagine#snippet#visit() abort
  return s:visit
endfunction

function! coc#imagine#snippet#note_place(line = line('.')) abort
  let s:place = {'buffer': bufnr('%'), 'line': a:line, 'count': line('$')}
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

" Keys that move across text.
function! s:crossing_keys(text, forward) abort
  let lines = split(a:text, "\n", 1)
  if len(lines) == 1
    return coc#imagine#edit#crossing_keys(a:text, a:forward)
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

" coc's own keys select only the last line of a default, and come after those still waiting. Ours take their place.
function! coc#imagine#snippet#run() abort
  let target = v:null
  call coc#imagine#field#forget_choice()
  try
    let target = coc#imagine#typeahead#drop_keys_of(function('s:ask_coc'))
  catch
    call coc#imagine#ui#warn_failed('the snippet')
  finally
    call coc#imagine#internals#snippet#synchronize()
    call feedkeys((empty(target) ? '' : coc#imagine#field#keys(target)) . coc#imagine#last#settle_keys(), 'in')
  endtry
endfunction

function! s:ask_coc() abort
  call coc#imagine#rpc#ask('prepareSnippet', {'isLeft': get(b:, 'coc_snippet_active', 0) && !coc#imagine#snippet#is_current()})
  if s:reply.kind ==# 'coc-snippets'
    call coc#imagine#internals#snippet#expand()
  else
    call coc#imagine#rpc#ask(s:reply.kind, s:reply)
  endif
  return coc#imagine#rpc#ask('snippetTarget', 0)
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
  call coc#imagine#field#map_select_keys()
endfunction

" See EditorText in src/engine/snippets/body/variables.ts.
function! coc#imagine#snippet#text(name) abort
  if a:name ==# 'selection'
    let text = get(g:, 'coc_selected_text', '')
  elseif a:name ==# 'clipboard' && has('clipboard_working')
    let text = getreg('+')
    let text = text ==# '' ? getreg('*') : text
  else
    let text = getreg('"')
  endif
  return coc#imagine#snapshot#clean(text)
endfunction
