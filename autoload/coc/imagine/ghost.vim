" Draws one piece of dim text on the cursor's line, in the current window only.
scriptencoding utf-8

let s:GROUP = 'CocImaginePreview'
" The buffer, line and column that were drawn on, or the popup that stands in for them.
let s:drawn = {}

" A middle grey reads on light and dark alike. A terminal with few colours has none.
function! coc#imagine#ghost#colour() abort
  execute 'highlight default' s:GROUP 'guifg=#808080 ctermfg=' . (has('nvim') || &t_Co >= 256 ? 244 : 'DarkCyan')
endfunction

function! coc#imagine#ghost#start() abort
  call coc#imagine#ghost#colour()
  if has('nvim')
    let s:namespace = nvim_create_namespace('imagine-preview')
  elseif empty(prop_type_get(s:GROUP))
    " The highest priority stands nearest to the cursor, before an inlay hint.
    call prop_type_add(s:GROUP, {'highlight': s:GROUP, 'priority': 9999})
  endif
endfunction

" {inline} goes at the cursor. Where that cannot be, {apart} goes at the line's end.
function! coc#imagine#ghost#draw(inline, apart) abort
  call coc#imagine#ghost#clear()
  let inline = s:fitted(a:inline)
  let end_text = col('.') == col('$') ? inline : a:apart
  if inline ==# ''
    return
  elseif has('nvim')
    call s:add_mark(inline, end_text)
  elseif s:is_seen_twice()
    call s:add_popup(end_text)
  else
    call prop_add(line('.'), col('.'), {'type': s:GROUP, 'text': inline})
    let s:drawn = {'buffer': bufnr('%'), 'line': line('.'), 'column': col('.')}
    let b:imagine_drawn_at_change = changenr()
  endif
endfunction

function! coc#imagine#ghost#clear() abort
  let [drawn, s:drawn] = [s:drawn, {}]
  if has_key(drawn, 'popup')
    call popup_close(drawn.popup)
  elseif empty(drawn) || !bufloaded(drawn.buffer)
    return
  elseif has('nvim')
    call nvim_buf_clear_namespace(drawn.buffer, s:namespace, 0, -1)
  else
    " An edit may have moved the text to another line.
    let ours = {'type': s:GROUP, 'bufnr': drawn.buffer, 'all': 1}
    let last = getbufinfo(drawn.buffer)[0].linecount
    if prop_remove(ours, min([drawn.line, last]), min([drawn.line + 1, last])) == 0
      call prop_remove(ours)
    endif
  endif
  " A cursor that has crossed the text has counted it into the column that <Up> and <Down> aim for.
  if get(drawn, 'buffer') == bufnr('%') && drawn.line == line('.') && drawn.column < col('.') && getcurpos()[4] < 0x7fffffff
    call cursor(0, col('.'), getpos('.')[3])
  endif
endfunction

" Vim's undo stores a line with its virtual text, and brings both back.
function! coc#imagine#ghost#clear_undone() abort
  if changenr() <= get(b:, 'imagine_drawn_at_change', -1)
    call prop_remove({'type': s:GROUP, 'all': 1})
  endif
endfunction

" Without 'wrap', the editor would scroll sideways to show all of the text.
function! s:fitted(text) abort
  let room = &wrap ? v:numbermax : winwidth(0) - wincol() - &sidescrolloff
  if strdisplaywidth(a:text) <= room
    return a:text
  endif
  return room < 2 ? '' : printf('%.*S', room - strdisplaywidth('…'), a:text) . '…'
endfunction

function! s:add_mark(inline, end_text) abort
  " The lowest priority stands nearest to the cursor, before an inlay hint or a diagnostic.
  let options = {'virt_text': [[a:inline, s:GROUP]], 'virt_text_pos': 'inline', 'hl_mode': 'combine', 'priority': 0}
  if !has('nvim-0.10')
    let options.virt_text = [[a:end_text, s:GROUP]]
    let options.virt_text_pos = col('.') == col('$') ? 'overlay' : 'eol'
  elseif exists('*nvim__ns_set')
    call nvim__ns_set(s:namespace, {'wins': [win_getid()]})
  elseif exists('*nvim__win_add_ns')
    for window in win_findbuf(bufnr('%'))
      call call(window == win_getid() ? 'nvim__win_add_ns' : 'nvim__win_del_ns', [window, s:namespace])
    endfor
    let options.scoped = v:true
  endif
  call nvim_buf_set_extmark(0, s:namespace, line('.') - 1, col('.') - 1, options)
  let s:drawn = {'buffer': bufnr('%'), 'line': line('.'), 'column': col('.')}
endfunction

" Vim's virtual text belongs to the buffer, so every window would show it.
function! s:is_seen_twice() abort
  let others = filter(win_findbuf(bufnr('%')), {_, window -> window != win_getid() && win_id2win(window) > 0})
  return !empty(filter(others, {_, window -> line('w0', window) <= line('.') && line('.') <= line('w$', window)}))
endfunction

function! s:add_popup(text) abort
  let end = screenpos(win_getid(), line('.'), col('$'))
  let room = win_screenpos(0)[1] + winwidth(0) - end.col
  if end.row > 0 && room > 0
    let place = {'line': end.row, 'col': end.col, 'maxwidth': room, 'wrap': 0, 'fixed': 1, 'zindex': 1}
    let s:drawn = {'popup': popup_create(a:text, extend(place, {'highlight': s:GROUP}))}
  endif
endfunction
