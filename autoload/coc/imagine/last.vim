" Our last completion: where it began, and whether anything has happened since.

let s:origin = {}
let s:state = []
let s:choice = {}

function! s:current_state() abort
  return [bufnr('%'), b:changedtick, line('.'), col('.')]
endfunction

function! coc#imagine#last#start() abort
  call coc#imagine#last#check_choice(1)
  let s:origin = {'line': line('.'), 'column': col('.'), 'offset': coc#imagine#snapshot#offset()}
  let s:state = []
endfunction

" Keys that note the state once a reply's own keys have run.
function! coc#imagine#last#settle_keys(watches_choice) abort
  return printf("\<Cmd>call coc#imagine#last#settle(%d)\<CR>", a:watches_choice ? 1 : 0)
endfunction

function! coc#imagine#last#settle(watches_choice) abort
  call coc#imagine#options#restore()
  let is_known = !empty(s:origin) && (line('.') >= s:origin.line || has_key(s:origin, 'change'))
  let s:state = is_known ? s:current_state() : []
  call s:watch_choice(a:watches_choice)
endfunction

function! coc#imagine#last#forget() abort
  let s:state = []
endfunction

function! coc#imagine#last#is_current() abort
  return s:state ==# s:current_state()
endfunction

" See Press.written.
function! coc#imagine#last#written() abort
  if !coc#imagine#last#is_current()
    return v:null
  endif
  let lines = getline(s:origin.line, line('.') - 1) + [strpart(getline('.'), 0, col('.') - 1)]
  let lines[0] = strpart(lines[0], s:origin.offset)
  return coc#imagine#snapshot#clean(join(lines, "\n"))
endfunction

" Keys that start an undo step, before a change that we cannot follow.
function! coc#imagine#last#checkpoint_keys() abort
  return "\<C-g>u\<Cmd>call coc#imagine#last#checkpoint()\<CR>"
endfunction

function! coc#imagine#last#checkpoint() abort
  let s:origin.change = changenr()
endfunction

function! coc#imagine#last#revert_keys() abort
  let keys = mode() =~# '^[iR]' ? '' : "\<Esc>i"
  return keys . "\<C-g>u\<Cmd>call coc#imagine#last#revert()\<CR>\<C-g>u" . coc#imagine#last#settle_keys(0)
endfunction

function! coc#imagine#last#revert() abort
  silent! execute 'undo' s:origin.change
  call cursor(s:origin.line, s:origin.column)
endfunction

function! s:watch_choice(is_on) abort
  if empty(s:choice) && !a:is_on
    return
  endif
  let s:choice = a:is_on ? {'buffer': bufnr('%'), 'line': line('.'), 'text': strpart(getline('.'), 0, col('.') - 1)} : {}
  augroup imagine_choice
    autocmd!
    if a:is_on
      autocmd InsertCharPre,InsertLeave,VimLeavePre * call coc#imagine#last#check_choice(1)
    endif
  augroup END
endfunction

" A word that was cycled to is kept if it still stands when the user goes on.
function! coc#imagine#last#check_choice(goes_on) abort
  if empty(s:choice) || (!a:goes_on && coc#imagine#last#is_current())
    return
  endif
  if stridx(get(getbufline(s:choice.buffer, s:choice.line), 0, ''), s:choice.text) == 0
    call coc#imagine#rpc#notify('kept', getbufvar(s:choice.buffer, '&filetype'))
  endif
  call s:watch_choice(0)
endfunction
