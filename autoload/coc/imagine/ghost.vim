" Draws dim text on the cursor's line, in the current window only.
" A stretch of it is [characters after the cursor, text, part].
scriptencoding utf-8

" By part: its highlight group, and in Vim its property type. At one column they stand in the order of s:PARTS.
let s:PARTS = ['word', 'line', 'place']
let s:GROUPS = {'word': 'CocImaginePreview', 'line': 'CocImagineLine', 'place': 'CocImaginePreview'}
let s:TYPES = {'word': 'CocImaginePreview', 'line': 'CocImagineLine', 'place': 'CocImaginePlace'}
" The buffer, line and column that were drawn on, or the popup that stands in for them.
let s:drawn = {}

" A middle grey reads on light and dark alike, and the continuation is nearer to the background. A terminal with few colours has no greys.
function! coc#imagine#ghost#colour() abort
  let has_greys = has('nvim') || &t_Co >= 256
  let [faint, faint_number] = &background ==# 'dark' ? ['#626262', 241] : ['#a8a8a8', 248]
  execute 'highlight default' s:GROUPS.word 'guifg=#808080 ctermfg=' . (has_greys ? 244 : 'DarkCyan')
  execute 'highlight default' s:GROUPS.line 'guifg=' . faint 'ctermfg=' . (has_greys ? faint_number : 'DarkBlue')
endfunction

function! coc#imagine#ghost#start() abort
  call coc#imagine#ghost#colour()
  if has('nvim')
    let s:namespace = nvim_create_namespace('imagine-preview')
    return
  endif
  for part in filter(copy(s:PARTS), 'empty(prop_type_get(s:TYPES[v:val]))')
    " The highest priority stands nearest to the cursor, before an inlay hint.
    call prop_type_add(s:TYPES[part], {'highlight': s:GROUPS[part], 'priority': 9999 - index(s:PARTS, part)})
  endfor
endfunction

" The stretches of {inline} go in their places. Where that cannot be, those that {Apart} returns go at the line's end.
function! coc#imagine#ghost#draw(inline, Apart) abort
  call coc#imagine#ghost#clear()
  let inline = &wrap ? a:inline : s:fitted(a:inline)
  let at_end = col('.') == col('$') ? inline : a:Apart()
  if empty(inline)
    return
  elseif !has('nvim') && s:is_seen_twice()
    return s:add_popup(join(map(copy(at_end), 'v:val[1]'), ''))
  elseif has('nvim')
    call s:add_marks(has('nvim-0.10') ? inline : map(copy(at_end), '[0] + v:val[1 :]'))
  else
    for [offset, text, part] in inline
      call prop_add(line('.'), col('.') + offset, {'type': s:TYPES[part], 'text': text})
    endfor
    let b:imagine_drawn_at_change = changenr()
  endif
  let s:drawn = {'buffer': bufnr('%'), 'line': line('.'), 'column': col('.')}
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
    let ours = {'types': values(s:TYPES), 'bufnr': drawn.buffer, 'all': 1}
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
    call prop_remove({'types': values(s:TYPES), 'all': 1})
  endif
endfunction

" Without 'wrap', the editor would scroll sideways to show all of the text.
function! s:fitted(stretches) abort
  let room = winwidth(0) - wincol() - &sidescrolloff
  let fitted = []
  for [offset, text, part] in a:stretches
    let left = room - offset
    if strdisplaywidth(text) > left
      return fitted + (left < 2 ? [] : [[offset, printf('%.*S', left - strdisplaywidth('…'), text) . '…', part]])
    endif
    call add(fitted, [offset, text, part])
    let room -= strdisplaywidth(text)
  endfor
  return fitted
endfunction

function! s:add_marks(stretches) abort
  " The lowest priority stands nearest to the cursor, before an inlay hint or a diagnostic.
  let options = {'virt_text_pos': 'inline', 'hl_mode': 'combine', 'priority': 0}
  if !has('nvim-0.10')
    let options.virt_text_pos = col('.') == col('$') ? 'overlay' : 'eol'
  elseif exists('*nvim__ns_set')
    call nvim__ns_set(s:namespace, {'wins': [win_getid()]})
  elseif len(win_findbuf(bufnr('%'))) > 1 && exists('*nvim__win_add_ns')
    call map(win_findbuf(bufnr('%')), 'call(v:val == win_getid() ? "nvim__win_add_ns" : "nvim__win_del_ns", [v:val, s:namespace])')
    let options.scoped = v:true
  endif
  for offset in uniq(map(copy(a:stretches), 'v:val[0]'))
    let options.virt_text = map(filter(copy(a:stretches), 'v:val[0] == offset'), '[v:val[1], s:GROUPS[v:val[2]]]')
    call nvim_buf_set_extmark(0, s:namespace, line('.') - 1, col('.') - 1 + offset, options)
  endfor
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
    let s:drawn = {'popup': popup_create(a:text, extend(place, {'highlight': s:GROUPS.word}))}
  endif
endfunction
