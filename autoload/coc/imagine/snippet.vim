" Snippets that coc's snippet manager runs.

let s:SELECT_ACTIONS = ['forward', 'backward', 'undo']
let s:END = "\<F37>"
" The Select-mode keys that we have mapped, by buffer.
let s:select_keys = {}

function! coc#imagine#snippet#keys(reply) abort
  let s:reply = a:reply
  let checkpoint = a:reply.kind ==# 'jump' ? '' : coc#imagine#last#checkpoint_keys()
  return coc#imagine#native#stop_keys() . checkpoint . "\<Cmd>call coc#imagine#snippet#run()\<CR>"
endfunction

" coc selects a field with keys that it puts behind those still waiting. So the
" waiting keys are taken out first, and put back behind coc's.
function! coc#imagine#snippet#run() abort
  let waiting = s:take_typeahead()
  try
    if s:reply.kind ==# 'coc-snippets'
      call coc#rpc#request('doKeymap', ['coc-snippets-expand'])
    else
      call coc#imagine#rpc#ask(s:reply.kind, s:reply)
    endif
  catch
    call coc#imagine#ui#warn_failed('the snippet')
  finally
    " Vim may handle coc's CocJumpPlaceholder only after the waiting keys.
    call coc#imagine#snippet#map_select_keys()
    call coc#imagine#snippet#synchronize()
    call feedkeys(s:reply.kind ==# 'jump' ? "\<Cmd>call coc#imagine#last#forget()\<CR>" : coc#imagine#last#settle_keys(0), 'n')
    call feedkeys(waiting, 'm')
  endtry
endfunction

" After an edit of its own, coc ignores changes until TextChanged, which does not fire in a burst.
function! coc#imagine#snippet#synchronize() abort
  call coc#rpc#notify('CocAutocmd', ['TextChanged', bufnr('%'), coc#util#get_changedtick(bufnr('%'))])
endfunction

" When Insert mode starts, coc ends a snippet that the cursor is not in. In a
" burst it would look only after more was typed than the snippet holds.
function! coc#imagine#snippet#hold_cursor() abort
  if get(b:, 'coc_snippet_active', 0)
    call coc#imagine#rpc#ask('ping', 0)
  endif
endfunction

" Under :normal the keys never run out, so their end needs a marker.
function! s:take_typeahead() abort
  call feedkeys(s:END, 'n')
  let keys = []
  let key = getcharstr(0)
  while key !=# s:END && key !=# ''
    call add(keys, key)
    let key = getcharstr(0)
  endwhile
  return join(keys, '')
endfunction

" A field with a default is selected, where an unmapped Tab would replace it.
function! coc#imagine#snippet#map_select_keys() abort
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
    call timer_start(0, {-> coc#imagine#snippet#map_select_keys()})
  endif
endfunction
