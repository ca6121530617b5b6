" Turns an edit into keys that do exactly that, whatever the user's options.

" Makes <BS> and <Del> take one character, and keeps typing from swapping.
let s:EXACT = {
      \ 'backspace': 'indent,eol,start', 'softtabstop': 0, 'varsofttabstop': '', 'smarttab': 0,
      \ 'delcombine': 0, 'digraph': 0, 'revins': 0, 'showmatch': 0, 'autocomplete': 0,
      \ }
let s:UNFORMATTED = {
      \ 'textwidth': 0, 'wrapmargin': 0, 'formatoptions': '', 'autoindent': 0, 'smartindent': 0, 'indentkeys': '', 'cinkeys': '',
      \ }
" A new line with no indent, also when . repeats it under 'autoindent'. The x shields the text after the cursor.
let s:NEW_LINE = "\<CR>x0\<C-d>\<BS>"

" Neovim tells coc of every typed key, and coc then copies the list of all lines.
" An edit of more keys than this, or keys times lines, is made in one piece, which . cannot repeat.
let s:MOST_KEYS = 2000
let s:MOST_WORK = 20000000

" {indents} is false for Tab, whose word moves its line if it is `end` or `else`, but not if it only starts so.
function! s:override_options(edit, indents) abort
  call coc#imagine#options#override(s:EXACT)
  if !a:edit.wraps
    return coc#imagine#options#override(s:UNFORMATTED)
  endif
  let values = {'formatoptions': substitute(&formatoptions, 'a', '', 'g')}
  let values.smartindent = a:indents && &smartindent
  if !a:indents && s:indent_option() !=# ''
    let before = coc#imagine#snapshot#before()
    let word = matchstr(strpart(before, 0, len(before) - len(a:edit.remove)) . a:edit.insert, '\k*$')
    let kept = ['o', '=' . word, '0=' . word] + (word ==# 'else' ? ['e'] : [])
    let values[s:indent_option()] = join(filter(split(eval('&' . s:indent_option()), ','), 'index(kept, v:val) >= 0'), ',')
  endif
  call coc#imagine#options#override(values)
endfunction

" The option that lists the keys which re-indent a line, or ''.
function! s:indent_option() abort
  return &indentexpr !=# '' ? 'indentkeys' : &cindent ? 'cinkeys' : ''
endfunction

" A line that has moved while its text was typed is indented for the whole of it: `endTime` is no `end`.
function! coc#imagine#edit#indent_if_moved(line, indent) abort
  if line('.') == a:line && indent('.') != a:indent && s:indent_option() !=# ''
    call coc#imagine#options#override({s:indent_option(): '!^F'})
    call feedkeys("\<C-f>", 'in')
  endif
endfunction

" Keys that move across text in one line, and keep the insert in one piece for . and undo.
function! coc#imagine#edit#crossing_keys(text, forward) abort
  return repeat(!!a:forward != &rightleft ? "\<C-g>U\<Right>" : "\<C-g>U\<Left>", s:steps(a:text))
endfunction

function! s:typed(text) abort
  let lines = map(split(a:text, "\n", 1), {_, line -> substitute(line, '[\x01-\x1f\x7f]', "\\=\"\<C-v>\" . submatch(0)", 'g')})
  return join(lines, s:NEW_LINE)
endfunction

" How many presses of <BS>, <Del> or <Left> cross the text.
function! s:steps(text) abort
  let steps = -1
  for line in split(a:text, "\n", 1)
    let steps += strchars(line, 1) + 1
  endfor
  return steps
endfunction

" Keys that type text after the cursor.
function! s:typed_after(text) abort
  if stridx(a:text, "\n") < 0
    return s:typed(a:text) . coc#imagine#edit#crossing_keys(a:text, 0)
  endif
  return s:mark_keys() . s:typed(a:text) . s:return_keys()
endfunction

function! s:mark_keys() abort
  return "\<Cmd>call coc#imagine#edit#mark()\<CR>"
endfunction

" <Home> tells Vim that the cursor moves, as an arrow key would, and cannot fail.
function! s:return_keys() abort
  return "\<Home>\<Cmd>call coc#imagine#edit#return()\<CR>"
endfunction

function! coc#imagine#edit#mark() abort
  let s:mark = [line('.'), col('.')]
endfunction

function! coc#imagine#edit#return() abort
  call cursor(s:mark)
endfunction

" A key code from one of vim-imagine's strings arrives from the extension as three characters.
function! s:with_key_codes(keys) abort
  return substitute(a:keys, '\%x80\(.\)\(.\)', {m -> printf('%c%c%c', 0x80, char2nr(m[1]), char2nr(m[2]))}, 'g')
endfunction

function! s:normal_keys(keys) abort
  let keys = join(map(copy(a:keys), 's:with_key_codes(v:val)'), s:mark_keys()) . (len(a:keys) > 1 ? s:return_keys() : '')
  return "\<Cmd>call coc#imagine#options#restore()\<CR>" . keys
endfunction

function! s:stride_keys(stride) abort
  return coc#imagine#edit#crossing_keys(a:stride.over, 1) . s:typed(a:stride.insert)
endfunction

function! s:typing_keys(edit, indents) abort
  call s:override_options(a:edit, a:indents)
  " A plain blank in the indent would tell Vim that the user indents this line by hand.
  let indent = a:edit.remove ==# '' ? 0 : matchend(a:edit.insert, '^ *')
  let keys = repeat("\<Del>", s:steps(a:edit.removeAfter)) . repeat("\<BS>", s:steps(a:edit.remove))
        \ . repeat("\<C-v> ", indent) . s:typed(strpart(a:edit.insert, indent))
        \ . join(map(copy(a:edit.strides), 's:stride_keys(v:val)'), '') . s:typed_after(a:edit.insertAfter)
  if a:indents
    let keys .= printf("\<Cmd>call coc#imagine#edit#indent_if_moved(%d, %d)\<CR>", line('.'), indent('.'))
  endif
  " Replace mode would type over the text after the cursor.
  return mode() ==# 'R' ? "\<Insert>" . keys . "\<Insert>" : keys
endfunction

function! s:one_piece_keys(edit) abort
  let s:edit = a:edit
  return s:mark_keys() . "\<Home>\<Cmd>call coc#imagine#edit#apply()\<CR>"
endfunction

function! coc#imagine#edit#apply() abort
  let [line, column] = s:mark
  let [first, last] = [line - count(s:edit.remove, "\n"), line + count(s:edit.removeAfter, "\n")]
  let before = join(getline(first, line - 1) + [strpart(getline(line), 0, column - 1)], "\n")
  let after = join([strpart(getline(line), column - 1)] + getline(line + 1, last), "\n")
  let head = strpart(before, 0, len(before) - len(s:edit.remove)) . s:edit.insert
  let lines = split(head . s:edit.insertAfter . strpart(after, len(s:edit.removeAfter)), "\n", 1)
  if last > first
    call deletebufline('%', first + 1, last)
  endif
  call setline(first, lines[0])
  call append(first, lines[1 :])
  call cursor(first + count(head, "\n"), len(head) - strridx(head, "\n"))
endfunction

" Whether the text to be removed is there: a plugin may have changed it.
function! s:fits(edit) abort
  let expected = split(a:edit.remove, "\n", 1)[-1]
  let below = getline(line('.') + 1, line('.') + count(a:edit.removeAfter, "\n"))
  return strpart(getline('.'), col('.') - 1 - len(expected), len(expected)) ==# expected
        \ && strpart(join([strpart(getline('.'), col('.') - 1)] + below, "\n"), 0, len(a:edit.removeAfter)) ==# a:edit.removeAfter
endfunction

function! coc#imagine#edit#keys(reply, is_for_line) abort
  let edit = extend({'removeAfter': '', 'insertAfter': '', 'strides': [], 'keys': [], 'wraps': 0}, a:reply)
  if !s:fits(edit)
    return ''
  endif
  let size = len(edit.remove . edit.insert . edit.removeAfter . edit.insertAfter)
  let is_large = size > s:MOST_KEYS || (has('nvim') && size > 200 && size * line('$') > s:MOST_WORK)
  let keys = is_large && empty(edit.strides) ? s:one_piece_keys(edit) : s:typing_keys(edit, a:is_for_line && edit.wraps)
  if !empty(edit.keys)
    let keys = coc#imagine#last#checkpoint_keys() . keys . s:normal_keys(edit.keys)
  elseif a:reply.traces ==# 'new' && coc#imagine#snapshot#virtual_blank() !=# ''
    let keys = coc#imagine#last#checkpoint_keys() . keys
  endif
  return coc#imagine#native#stop_keys() . keys . coc#imagine#last#settle_keys()
endfunction
