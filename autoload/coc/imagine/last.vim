" Traces the text of the last completion, for src/tab/last.ts to judge. See Trace in src/tab/protocol.ts.

" Lines that were added meanwhile may have pushed it down. It is looked for this far.
let s:MOST_ADDED = 50

" Where it began: {'line', 'offset' of `before`, and for revert() 'cursor' and 'change'}.
let s:origin = {}
" What our keys left: {'buffer', 'line', 'count' of lines, 'text'}. Empty while they run, and once it is over.
let s:settled = {}
let s:is_watched = 0
let s:is_in_ctrl_o = 0

" Comes before a reply's keys, the last of which are settle_keys().
function! coc#imagine#last#expect(answer) abort
  if a:answer.traces ==# 'last' && !empty(s:settled)
    let s:origin.line += s:shift()
  else
    let s:origin = a:answer.traces ==# 'new' ? {'line': line('.'), 'cursor': getpos('.')[1 :], 'offset': coc#imagine#snapshot#offset()} : {}
  endif
  let s:is_watched = a:answer.isWatched
  call coc#imagine#last#forget()
endfunction

" The editor fills the space before a cursor that 'virtualedit' has placed, and only undo takes those blanks back.
" Vim's own completions set no checkpoint for it.
function! coc#imagine#last#needs_revert() abort
  return has_key(s:origin, 'change') && s:origin.cursor[2] > 0
endfunction

function! coc#imagine#last#settle_keys() abort
  return "\<Cmd>call coc#imagine#last#settle()\<CR>"
endfunction

function! coc#imagine#last#settle() abort
  call coc#imagine#options#restore()
  if empty(s:origin) || (line('.') < s:origin.line && !has_key(s:origin, 'change'))
    return
  endif
  let s:settled = {'buffer': bufnr('%'), 'line': line('.'), 'count': line('$'), 'text': s:text_from(s:origin.line)}
  let s:is_in_ctrl_o = 0
  " Insert mode may have started without autocommands.
  call coc#imagine#keys#lend(0)
  call coc#imagine#multi#borrow()
  augroup imagine_last
    autocmd!
    autocmd InsertCharPre,VimLeavePre * call coc#imagine#last#end()
    autocmd InsertLeave * call s:cross_mode(mode(1) =~# '^ni')
    autocmd InsertEnter * call s:cross_mode(s:is_in_ctrl_o) | let s:is_in_ctrl_o = 0
    if s:is_watched
      autocmd CursorMovedI,TextChangedI * call s:report(0)
    endif
  augroup END
endfunction

" One command under <C-o>, such as :write, is judged by the text, unless only undo could take the completion back.
function! s:cross_mode(is_for_one_command) abort
  let s:is_in_ctrl_o = a:is_for_one_command
  if !a:is_for_one_command || has_key(s:origin, 'change')
    call coc#imagine#last#end()
  endif
endfunction

function! s:report(is_over) abort
  if s:is_watched && !empty(s:settled)
    call coc#imagine#rpc#notify('review', {'trace': coc#imagine#last#trace(), 'isOver': a:is_over})
  endif
endfunction

" Ends the completion, because the user typed on or left.
function! coc#imagine#last#end() abort
  call s:report(1)
  call coc#imagine#last#forget()
endfunction

function! coc#imagine#last#forget() abort
  if !empty(s:settled)
    let s:settled = {}
    autocmd! imagine_last
  endif
endfunction

function! coc#imagine#last#is_traced() abort
  return !empty(s:settled)
endfunction

" Whether the cursor is right where our keys left it.
function! coc#imagine#last#is_at_end() abort
  return !empty(s:settled) && s:written() is# s:settled.text
endfunction

function! s:joined(lines) abort
  return coc#imagine#snapshot#clean(strpart(join(a:lines, "\n"), s:origin.offset))
endfunction

function! s:text_from(line) abort
  return s:joined(getline(a:line, line('.') - 1) + [strpart(getline('.'), 0, col('.') - 1) . coc#imagine#snapshot#virtual_blank()])
endfunction

" How far lines that were added above, such as an import, have moved the cursor.
function! s:shift() abort
  let added = line('$') - s:settled.count
  return added > 0 && line('.') == s:settled.line + added ? added : 0
endfunction

function! s:written() abort
  let is_in_line = bufnr('%') == s:settled.buffer && line('.') == s:settled.line + s:shift()
  return is_in_line ? s:text_from(s:origin.line + s:shift()) : v:null
endfunction

function! s:lines() abort
  let added = bufnr('%') == s:settled.buffer ? min([max([0, line('$') - s:settled.count]), s:MOST_ADDED]) : 0
  let lines = getbufline(s:settled.buffer, s:origin.line, s:settled.line + added)
  return s:joined(map(lines, 'strpart(v:val, 0, s:origin.offset + len(s:settled.text), 1)'))
endfunction

function! coc#imagine#last#trace() abort
  return empty(s:settled) ? v:null : {
        \ 'settled': s:settled.text,
        \ 'written': s:written(),
        \ 'after': coc#imagine#snapshot#clean(coc#imagine#snapshot#after()),
        \ 'lines': s:is_watched ? s:lines() : '',
        \ }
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
  return keys . "\<C-g>u\<Cmd>call coc#imagine#last#revert()\<CR>\<C-g>u" . coc#imagine#last#settle_keys()
endfunction

function! coc#imagine#last#revert() abort
  silent! execute 'undo' s:origin.change
  call cursor(s:origin.cursor)
endfunction
