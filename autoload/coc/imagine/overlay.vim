" Covers the cursor's row, from the cursor on, with a picture of the line that has the grey text in it.
" That is a popup in Vim, and overlaid virtual text before Neovim 0.10. A piece of it is [text, highlight group].

" All that the picture on the screen depends on.
let s:drawn = []
let s:popup = 0
" One buffer serves every popup, so that the user's get the numbers that they would.
let s:popup_buffer = 0
let s:marked_buffer = 0

" {stretches} are those of ghost.vim. The row has {room} cells left, and grey text that needs more covers the rows below.
function! coc#imagine#overlay#draw(stretches, room) abort
  let window = getwininfo(win_getid())[0]
  let row = window.winrow + window.winbar + winline() - 1
  let column = window.wincol + (&rightleft ? a:room : wincol()) - 1
  let wanted = [a:stretches, a:room, row, column, getpos('.'), getline('.')]
  if empty(a:stretches)
    return coc#imagine#overlay#clear()
  elseif wanted !=# s:drawn
    let width = a:stretches[-1][0] + strwidth(join(map(copy(a:stretches), 'v:val[1]'), ''))
    let rows_below = (max([0, width - a:room]) + window.width - 1) / window.width
    let pieces = s:pieces(a:stretches, a:room + rows_below * window.width)
    call call(has('nvim') ? 's:mark' : 's:pop_up', [pieces, row, column, a:room, rows_below])
    let s:drawn = wanted
  endif
endfunction

function! coc#imagine#overlay#clear() abort
  if s:popup
    noautocmd call popup_close(s:popup)
  elseif s:marked_buffer && bufloaded(s:marked_buffer)
    call nvim_buf_clear_namespace(s:marked_buffer, nvim_create_namespace('imagine-preview'), 0, -1)
  endif
  let [s:drawn, s:popup, s:marked_buffer] = [[], 0, 0]
endfunction

function! s:pieces(stretches, room) abort
  let [pieces, column] = [[], col('.')]
  let hints = s:hints()
  for [offset, text, group] in a:stretches
    let pieces += s:line_pieces(column, col('.') + offset, hints) + [[text, group]]
    let column = col('.') + offset
  endfor
  let pieces += s:line_pieces(column, col('.') + len(strcharpart(strpart(getline('.'), col('.') - 1), 0, a:room)), hints)
  for hint in filter(copy(hints), 'v:val.col == col("$")') + filter(copy(hints), 'v:val.col == 0')
    call add(pieces, [(hint.col == 0 ? ' ' : '') . get(hint, 'text', ''), hint.group])
  endfor
  " Nothing of what lies beneath is to show beyond the picture.
  return pieces + (empty(hints) && strpart(getline('.'), col('.') - 1) !~# '\t' ? [] : [[repeat(' ', a:room), '']])
endfunction

" Other plugins' virtual text from the cursor on, such as inlay hints. Column 0 is after the line. Vim 9.0 does not tell their text.
function! s:hints() abort
  if has('nvim')
    return []
  endif
  let hints = filter(prop_list(line('.')), '(has_key(v:val, "text") || get(v:val, "id") < 0) && get(v:val, "text_align", "after") ==# "after"')
  for hint in hints
    let hint.group = get(prop_type_get(hint.type, hint.type_bufnr ? {'bufnr': hint.type_bufnr} : {}), 'highlight', '')
  endfor
  return filter(hints, 'v:val.col == 0 || v:val.col >= col(".")')
endfunction

" The line's own text from column {start} up to {end}, in its colours.
function! s:line_pieces(start, end, hints) abort
  let [pieces, column] = [[], a:start]
  for character in split(strpart(getline('.'), a:start - 1, a:end - a:start), '\zs')
    if !empty(a:hints)
      let pieces += map(filter(copy(a:hints), 'v:val.col == column'), '[get(v:val, "text", ""), v:val.group]')
    endif
    let text = character ==# "\t" ? repeat(' ', strdisplaywidth("\t", virtcol([line('.'), column - 1]))) : strtrans(character)
    let group = synIDattr(synID(line('.'), column, 1), 'name')
    if !empty(pieces) && pieces[-1][1] ==# group
      let pieces[-1][0] .= text
    else
      call add(pieces, [text, group])
    endif
    let column += len(character)
  endfor
  return pieces
endfunction

function! s:mark(pieces, ...) abort
  call coc#imagine#overlay#clear()
  let s:marked_buffer = bufnr()
  let chunks = map(a:pieces, 'v:val[1] ==# "" ? v:val[: 0] : v:val')
  let options = {'virt_text': chunks, 'virt_text_pos': 'overlay', 'hl_mode': 'replace'}
  call nvim_buf_set_extmark(0, nvim_create_namespace('imagine-preview'), line('.') - 1, col('.') - 1, options)
endfunction

" It is moved and not made anew, which would redraw every window.
function! s:pop_up(pieces, row, column, room, rows_below) abort
  if empty(popup_getpos(s:popup))
    noautocmd let s:popup = popup_create(s:buffer(), {'fixed': 1, 'posinvert': 0, 'scrollbar': 0, 'zindex': 1})
    noautocmd call setwinvar(s:popup, '&showbreak', 'NONE')
    noautocmd call setwinvar(s:popup, '&rightleft', &rightleft)
  endif
  let background = &cursorline && &cursorlineopt =~# 'both\|line' ? 'CursorLine' : &wincolor ==# '' ? 'Normal' : &wincolor
  " With rows below it is as wide as the window, and lets what is before the cursor show through.
  let margin = a:rows_below > 0 ? winwidth(0) - a:room : 0
  let [text, matches] = [repeat(' ', margin), []]
  for [piece, group] in a:pieces
    if group !=# '' && piece !=# ''
      call add(matches, {'group': group, 'pos1': [1, len(text) + 1, len(piece)], 'priority': 10, 'id': len(matches) + 4})
    endif
    let text .= piece
  endfor
  noautocmd call popup_settext(s:popup, printf('%.*S', margin + a:room + a:rows_below * winwidth(0), text))
  call setmatches(matches, s:popup)
  noautocmd call popup_setoptions(s:popup, {
        \ 'line': a:row, 'col': a:column - margin, 'pos': &rightleft ? 'topright' : 'topleft', 'highlight': background,
        \ 'wrap': a:rows_below > 0, 'maxheight': a:rows_below + 1, 'mask': margin > 0 ? [[1, margin, 1, 1]] : [],
        \ 'minwidth': a:rows_below > 0 ? winwidth(0) : 1, 'maxwidth': margin + a:room,
        \ })
endfunction

function! s:buffer() abort
  if s:popup_buffer == 0 || !bufexists(s:popup_buffer)
    let s:popup_buffer = bufadd('')
  endif
  for [option, value] in items({'buftype': 'nofile', 'bufhidden': 'hide', 'swapfile': 0, 'undolevels': -1, 'modifiable': 1})
    call setbufvar(s:popup_buffer, '&' . option, value)
  endfor
  call bufload(s:popup_buffer)
  return s:popup_buffer
endfunction
