" Draws dim text at the cursor, in the current window only. A stretch of it is [bytes after the cursor, text, highlight group].
"
" No key ever runs against it, since the editors count virtual text in a line as text: for 'virtualedit', 'textwidth' and undo.
" Neovim takes it away before each key. Vim cannot, so there it is never in the line: overlay.vim lays it over the screen.
scriptencoding utf-8

let s:IS_INLINE = has('nvim-0.10')
let s:is_drawn = 0

" A middle grey reads on light and dark alike, and the continuation is nearer to the background. A terminal with few colours has no greys.
function! coc#imagine#ghost#colour() abort
  let has_greys = has('nvim') || &t_Co >= 256
  let [faint, faint_number] = &background ==# 'dark' ? ['#626262', 241] : ['#a8a8a8', 248]
  call s:define('CocImaginePreview', '#808080', has_greys ? 244 : 'DarkCyan')
  call s:define('CocImagineLine', faint, has_greys ? faint_number : 'DarkBlue')
endfunction

" By way of a link, so that our colour can follow 'background' while one that the user has set stays.
function! s:define(group, colour, terminal_colour) abort
  let own = a:group . 'Default'
  if synIDattr(hlID(own), 'fg', 'gui') !=# a:colour
    execute 'highlight' own 'guifg=' . a:colour 'ctermfg=' . a:terminal_colour
  endif
  if synIDtrans(hlID(a:group)) == hlID(a:group) && synIDattr(hlID(a:group), 'fg') ==# ''
    execute 'highlight default link' a:group own
  endif
endfunction

" It costs little if nothing has changed or moved.
function! coc#imagine#ghost#draw(stretches) abort
  let s:is_drawn = 1
  if s:IS_INLINE
    " Without 'wrap', the editor would scroll sideways to show all of the text.
    let stretches = &wrap ? a:stretches : s:cut(a:stretches, winwidth(0) - wincol() - &sidescrolloff)
    call luaeval('require("coc-imagine.inline").draw(_A)', stretches)
  else
    " Under 'rightleft', versions of Vim differ in the side that wincol() counts from.
    let room = winwidth(0) - (&rightleft ? screenpos(0, line('.'), col('.')).col - win_screenpos(0)[1] : wincol() - 1)
    let rows_below = &wrap && !&rightleft && !has('nvim') ? winheight(0) - winline() : 0
    call coc#imagine#overlay#draw(s:cut(a:stretches, room + rows_below * winwidth(0)), room)
  endif
endfunction

function! coc#imagine#ghost#clear() abort
  if !s:is_drawn
    return
  endif
  let s:is_drawn = 0
  if s:IS_INLINE
    call luaeval('require("coc-imagine.inline").clear()')
  else
    call coc#imagine#overlay#clear()
  endif
endfunction

" As much as fits in {room} cells from the cursor on.
function! s:cut(stretches, room) abort
  let [kept, room] = [[], a:room]
  for [offset, text, group] in a:stretches
    let left = room - offset
    if strwidth(text) > left
      return kept + (left < 2 ? [] : [[offset, printf('%.*S', left - strwidth('…'), text) . '…', group]])
    endif
    call add(kept, [offset, text, group])
    let room -= strwidth(text)
  endfor
  return kept
endfunction
