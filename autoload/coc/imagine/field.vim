" Puts the cursor in a snippet's field, so that typing replaces all of its default and leaves the registers alone.
" See Target in src/coc/snippets/sessions.ts.

let s:SELECT_ACTIONS = ['forward', 'backward', 'undo']
" coc maps these in Select mode to a change that overwrites the unnamed register.
let s:DELETING_KEYS = ['<BS>', '<C-h>', '<Del>']
" The Select-mode keys that we have mapped, by buffer.
let s:select_keys = {}

" The keys that get there from the current mode, which is Insert, Replace or Select.
function! coc#imagine#field#keys(target) abort
  let s:target = a:target
  let is_inserting = mode() =~# '^[iR]'
  " <Home> tells Vim that the cursor moves, as an arrow key would.
  let keys = is_inserting ? "\<Home>" : ''
  if a:target.start != a:target.end && !a:target.isChoice
    return keys . "\<C-\>\<C-n>\<Cmd>call coc#imagine#field#select()\<CR>"
  endif
  let [line, column] = a:target.end
  let move = printf("\<Cmd>call cursor(%d, %d)\<CR>", line, column)
  let keys .= is_inserting ? move : "\<C-\>\<C-n>" . move . (column > len(getline(line)) ? 'A' : 'i')
  return keys . (a:target.isChoice ? "\<Cmd>call coc#imagine#field#offer_choice()\<CR>" : '')
endfunction

function! coc#imagine#field#select() abort
  let [line, column] = s:target.end
  if line > s:target.start[0]
    " With other values a line break at either end cannot be selected.
    call coc#imagine#options#override({'selection': 'inclusive', 'virtualedit': 'none'}, 'field')
  endif
  " Only in Visual mode can the cursor be on a line break. Under 'selectmode', v would start Select mode.
  execute "normal! gh\<C-g>"
  call cursor(s:target.start)
  normal! zvo
  if &selection ==# 'exclusive'
    call cursor(line, column)
  else
    call cursor(column > 1 ? [line, column - 1] : [line - 1, len(getline(line - 1)) + 1])
  endif
  execute "normal! zv\<C-g>\<C-r>_"
  call coc#imagine#snippet#note_place(line)
  augroup imagine_field
    autocmd!
    autocmd ModeChanged *:[nicR]* call coc#imagine#options#restore('field') | autocmd! imagine_field
  augroup END
endfunction

" coc's menu shows only in Insert mode, so a choice is not selected. The first typed character deletes it instead.
function! coc#imagine#field#offer_choice() abort
  let s:choice = {'line': line('.'), 'start': s:target.start[1] - 1, 'before': strpart(getline('.'), 0, col('.') - 1)}
  augroup imagine_choice
    autocmd!
    autocmd InsertCharPre <buffer> call s:type_over_choice()
    autocmd InsertLeave * call coc#imagine#field#forget_choice()
  augroup END
  call coc#imagine#internals#snippet#show_choices(s:target.start[1])
endfunction

function! coc#imagine#field#forget_choice() abort
  if exists('#imagine_choice')
    autocmd! imagine_choice
  endif
endfunction

function! s:type_over_choice() abort
  call coc#imagine#field#forget_choice()
  if line('.') == s:choice.line && strpart(getline('.'), 0, col('.') - 1) ==# s:choice.before
    " Not <BS>: the rest of a register's text would be typed before it.
    call feedkeys("\<Cmd>call coc#imagine#field#delete_choice()\<CR>", 'in')
  endif
endfunction

function! coc#imagine#field#delete_choice() abort
  let [text, end] = [getline(s:choice.line), len(s:choice.before)]
  if strpart(text, 0, end) ==# s:choice.before
    let column = col('.') - (line('.') == s:choice.line ? end - s:choice.start : 0)
    call setline(s:choice.line, strpart(text, 0, s:choice.start) . strpart(text, end))
    call cursor(line('.'), column)
  endif
endfunction

" A field with a default is selected, where an unmapped Tab would replace it.
function! coc#imagine#field#map_select_keys() abort
  for action in s:SELECT_ACTIONS
    call s:map_select_key(coc#imagine#keys#key(action), printf("<Cmd>call coc#imagine#press('%s', 1)<CR>", action))
  endfor
  for key in s:DELETING_KEYS
    if maparg(key, 's') ==? '<C-g>c'
      call s:map_select_key(key, '<C-g>"_c')
    endif
  endfor
endfunction

function! s:map_select_key(key, keys) abort
  if a:key !=# '' && !get(maparg(a:key, 's', 0, 1), 'buffer', 0)
    execute 'snoremap <buffer>' a:key a:keys
    let s:select_keys[bufnr('%')] = extend(get(s:select_keys, bufnr('%'), {}), {a:key: maparg(a:key, 's')})
  endif
endfunction

" Another buffer's keys go when one of them is next pressed.
function! coc#imagine#field#unmap_select_keys() abort
  for [key, keys] in items(has_key(s:select_keys, bufnr('%')) ? remove(s:select_keys, bufnr('%')) : {})
    if maparg(key, 's') ==# keys
      execute 'sunmap <buffer>' key
    endif
  endfor
endfunction

function! coc#imagine#field#pass_select_key(codes) abort
  let was_mapped = has_key(s:select_keys, bufnr('%'))
  call coc#imagine#field#unmap_select_keys()
  call feedkeys(a:codes, was_mapped ? 'im' : 'in')
  if get(b:, 'coc_snippet_active', 0)
    call timer_start(0, {-> coc#imagine#field#map_select_keys()})
  endif
endfunction
