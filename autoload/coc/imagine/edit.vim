" Turns an edit into keys that do exactly that, whatever the user's options.

" Makes <BS> and <Del> take one character, and keeps typing from indenting or swapping.
let s:EXACT = {
      \ 'backspace': 'indent,eol,start', 'softtabstop': 0, 'varsofttabstop': '', 'smarttab': 0,
      \ 'delcombine': 0, 'digraph': 0, 'revins': 0, 'smartindent': 0, 'showmatch': 0, 'autocomplete': 0,
      \ }
let s:UNFORMATTED = {
      \ 'textwidth': 0, 'wrapmargin': 0, 'formatoptions': '', 'autoindent': 0, 'indentkeys': '', 'cinkeys': '',
      \ }
" A new line with no indent, also when . repeats it under 'autoindent'. The x shields the text after the cursor.
let s:NEW_LINE = "\<CR>x0\<C-d>\<BS>"

" Neovim tells coc of every typed key, and coc then copies the list of all lines.
" An edit of more keys than this, or keys times lines, is made in one piece, which . cannot repeat.
let s:MOST_KEYS = 2000
let s:MOST_WORK = 20000000

function! s:override_options(wraps) abort
  call coc#imagine#options#override(s:EXACT)
  if !a:wraps
    return coc#imagine#options#override(s:UNFORMATTED)
  endif
  " A wrapped line is still indented, but a word such as `else` no longer moves its line.
  let values = {'formatoptions': substitute(&formatoptions, 'a', '', 'g')}
  for name in (&indentexpr !=# '' ? ['indentkeys'] : []) + (&cindent ? ['cinkeys'] : [])
    let values[name] = index(split(getbufvar('%', '&' . name), ','), 'o') < 0 ? '' : 'o'
  endfor
  call coc#imagine#options#override(values)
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

" Keys that type text after the cursor. Within a line they keep the insert in one piece for . and undo.
function! s:typed_after(text) abort
  if stridx(a:text, "\n") < 0
    return s:typed(a:text) . repeat("\<C-g>U\<Left>", s:steps(a:text))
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
  return repeat("\<C-g>U\<Right>", s:steps(a:stride.over)) . s:typed(a:stride.insert)
endfunction

function! s:typing_keys(edit) abort
  call s:override_options(a:edit.wraps)
  let keys = repeat("\<Del>", s:steps(a:edit.removeAfter)) . repeat("\<BS>", s:steps(a:edit.remove))
        \ . s:typed(a:edit.insert) . join(map(copy(a:edit.strides), 's:stride_keys(v:val)'), '') . s:typed_after(a:edit.insertAfter)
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

function! coc#imagine#edit#keys(reply) abort
  let edit = extend({'removeAfter': '', 'insertAfter': '', 'strides': [], 'keys': [], 'wraps': 0}, a:reply)
  if !s:fits(edit)
    return ''
  endif
  let size = len(edit.remove . edit.insert . edit.removeAfter . edit.insertAfter)
  let is_large = size > s:MOST_KEYS || (has('nvim') && size > 200 && size * line('$') > s:MOST_WORK)
  let keys = is_large && empty(edit.strides) ? s:one_piece_keys(edit) : s:typing_keys(edit)
  if !empty(edit.keys)
    let keys = coc#imagine#last#checkpoint_keys() . keys . s:normal_keys(edit.keys)
  endif
  return coc#imagine#native#stop_keys() . keys . coc#imagine#last#settle_keys()
endfunction
