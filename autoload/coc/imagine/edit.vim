" Turns an edit into keys that do exactly that, whatever the user's options.

" Makes <BS> and <Del> take one character, and keeps typing from indenting or swapping.
let s:EXACT = {
      \ 'backspace': 'indent,eol,start', 'softtabstop': 0, 'varsofttabstop': '', 'smarttab': 0,
      \ 'delcombine': 0, 'digraph': 0, 'revins': 0, 'smartindent': 0, 'showmatch': 0,
      \ }
let s:UNFORMATTED = {
      \ 'textwidth': 0, 'wrapmargin': 0, 'formatoptions': '', 'autoindent': 0, 'indentkeys': '', 'cinkeys': '',
      \ }
" A new line with no indent, also when . repeats it under 'autoindent'. The x shields the text after the cursor.
let s:NEW_LINE = "\<CR>x0\<C-d>\<BS>"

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

" A key code from one of vim-imagine's strings has made the trip as three characters.
function! s:with_key_codes(keys) abort
  return substitute(a:keys, '\%x80\(.\)\(.\)', {m -> printf('%c%c%c', 0x80, char2nr(m[1]), char2nr(m[2]))}, 'g')
endfunction

function! s:normal_keys(keys) abort
  let keys = join(map(copy(a:keys), 's:with_key_codes(v:val)'), s:mark_keys()) . (len(a:keys) > 1 ? s:return_keys() : '')
  return "\<Cmd>call coc#imagine#options#restore()\<CR>" . keys
endfunction

function! coc#imagine#edit#keys(edit) abort
  let expected = split(a:edit.remove, "\n", 1)[-1]
  if strpart(getline('.'), col('.') - 1 - len(expected), len(expected)) !=# expected
    return ''
  endif
  call s:override_options(get(a:edit, 'wraps', 0))
  let keys = repeat("\<Del>", s:steps(get(a:edit, 'removeAfter', ''))) . repeat("\<BS>", s:steps(a:edit.remove))
        \ . s:typed(a:edit.insert) . s:typed_after(get(a:edit, 'insertAfter', ''))
  if mode() ==# 'R'
    " Replace mode would type over the text after the cursor.
    let keys = "\<Insert>" . keys . "\<Insert>"
  endif
  if !empty(get(a:edit, 'keys', []))
    let keys = coc#imagine#last#checkpoint_keys() . keys . s:normal_keys(a:edit.keys)
  endif
  return coc#imagine#native#stop_keys() . keys . coc#imagine#last#settle_keys(a:edit.watchesChoice)
endfunction
