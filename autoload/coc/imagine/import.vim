" Puts a kept name's import into its buffer, at a moment when that disturbs nothing.

" Vim copies a block insert to line numbers that it noted at the start.
function! s:may_be_block_insert() abort
  return visualmode() ==# "\<C-v>" && line("'<") == line('.') && line("'>") > line('.')
endfunction

" Each of these holds line numbers that a new line above would spoil.
function! s:is_insert_busy() abort
  return coc#pum#visible() || pumvisible() || get(b:, 'coc_snippet_active', 0) || get(b:, 'visual_multi', 0)
        \ || coc#imagine#last#is_at_end() || s:may_be_block_insert()
endfunction

" coc's calls also arrive while a mapping or an autocommand waits for coc.
function! s:is_busy() abort
  if (exists('*state') && state('moxw') !=# '') || reg_executing() !=# ''
    return 1
  endif
  return mode(1) ==# 'i' ? s:is_insert_busy() : mode(1) !=# 'n'
endfunction

" The buffer's b:changedtick, or 0 if this is no time to change it.
function! coc#imagine#import#moment(buffer) abort
  return s:is_busy() ? 0 : getbufvar(a:buffer, 'changedtick', 0)
endfunction

function! s:change(buffer, change) abort
  let shared = min([a:change.end - a:change.start, len(a:change.lines)])
  if shared > 0
    call setbufline(a:buffer, a:change.start + 1, a:change.lines[: shared - 1])
  endif
  if len(a:change.lines) > shared
    call appendbufline(a:buffer, a:change.start + shared, a:change.lines[shared :])
  elseif a:change.end > a:change.start + shared
    silent call deletebufline(a:buffer, a:change.start + shared + 1, a:change.end)
  endif
endfunction

" Keeps the text under the cursor where it is on the screen, and makes the import part of the last undo step.
function! s:change_current(changes) abort
  let view = winsaveview()
  silent! undojoin
  for change in a:changes
    call s:change(bufnr('%'), change)
    let added = len(change.lines) - (change.end - change.start)
    let view.lnum += change.end < view.lnum ? added : 0
    let view.topline += change.end < view.topline && view.topline > 1 ? added : 0
  endfor
  call winrestview(view)
endfunction

" {changes} are LineChanges, last first, for the text at {tick}. False if they must be worked out again later.
function! coc#imagine#import#apply(buffer, tick, changes) abort
  if coc#imagine#import#moment(a:buffer) != a:tick
    return 0
  elseif empty(a:changes) || !getbufvar(a:buffer, '&modifiable')
    return 1
  elseif a:buffer != bufnr('%')
    for change in a:changes
      call s:change(a:buffer, change)
    endfor
  elseif mode() ==# 'i' && !empty(filter(copy(a:changes), {_, change -> change.start < line('.') && line('.') <= change.end}))
    return 0
  else
    call s:change_current(a:changes)
  endif
  " Vim redraws after a timer and then puts the cursor back, which :redraw in Insert mode does not.
  call timer_start(0, {-> 0})
  return 1
endfunction
