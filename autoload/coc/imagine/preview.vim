" Asks the extension what Tab would do, once no key is waiting, and keeps the
" answer on the screen for as long as it is true. See Hint in src/tab/hint.ts.

" While the next answer is awaited the last one stays, so that nothing blinks; but only for this long. What has no
" event is looked for as often: another plugin's suggestion, a new sign column, or the end of coc's process.
let s:WATCH_MS = 120
" With anything else after it, the cursor is in the middle of a line.
let s:ONLY_CLOSERS = '\%#=1^[])}"''` \t]*$'

" The number of the latest question, and the state that it is about.
let s:question = 0
let s:asked = []
" Whether it is yet to be sent, which a timer does.
let s:wants_answer = 0
let s:ask_timer = 0
" The hint on the screen, with the state in which it was drawn.
let s:shown = {}
let s:timers = {}
let s:is_paused = 0
let s:is_off = 0
" The buffer and line in which it was dismissed.
let s:dismissed = []
" b:changedtick and the cursor where Insert mode started or the text last changed.
let s:tick = 0
let s:start = []
" The state at the last question that was sent.
let s:sent = []

function! coc#imagine#preview#start() abort
  call coc#imagine#ghost#colour()
  call s:end()
  augroup imagine_preview
    autocmd!
    autocmd ModeChanged [^iR]*:[iR]* call s:enter()
    autocmd TextChangedI,TextChangedP,CursorMovedI * call coc#imagine#preview#follow()
    autocmd WinLeave,BufLeave * call s:end()
    autocmd ModeChanged i*:[^i]*,R*:[^R]* call s:end()
    autocmd WinScrolled * call s:paint()
    autocmd ColorScheme * call coc#imagine#ghost#colour()
    autocmd OptionSet background call coc#imagine#ghost#colour()
  augroup END
endfunction

function! coc#imagine#preview#stop() abort
  autocmd! imagine_preview
  call s:end()
endfunction

" The preview is off in this buffer: no more questions until Insert mode next starts.
function! coc#imagine#preview#pause() abort
  call s:end()
  let s:is_paused = 1
endfunction

" Turns all grey text off or on, and returns whether it is on.
function! coc#imagine#preview#toggle() abort
  let s:is_off = !s:is_off
  call s:end()
  call coc#imagine#preview#follow()
  return !s:is_off
endfunction

" Hides it until the next typed character.
function! coc#imagine#preview#dismiss() abort
  call s:end()
  let s:dismissed = [bufnr(), line('.')]
  augroup imagine_preview
    autocmd! InsertCharPre * ++once let s:dismissed = []
  augroup END
endfunction

" Whether the line's key is to act as if there were no continuation. One that {has_job} of its own takes none unseen.
function! coc#imagine#preview#is_dismissed(has_job) abort
  return s:dismissed ==# [bufnr(), line('.')] || (s:is_off && a:has_job)
endfunction

function! s:is_silent() abort
  return s:is_paused || s:is_off || s:dismissed ==# [bufnr(), line('.')]
endfunction

function! s:enter() abort
  let s:is_paused = 0
  " The return from <C-o> is no new start.
  if v:event.old_mode !~# '^ni'
    let [s:dismissed, s:tick, s:start] = [[], b:changedtick, getpos('.')]
  endif
  call s:ask_soon()
endfunction

" After a key.
function! coc#imagine#preview#follow() abort
  let state = s:state()
  if s:asked ==# state || s:is_silent()
    return
  endif
  let s:question += 1
  let s:asked = state
  if !empty(s:shown)
    call s:draw(s:carried(s:shown))
  endif
  call s:ask_soon()
endfunction

function! s:ask_soon() abort
  let s:wants_answer = 1
  if !s:ask_timer
    let s:ask_timer = timer_start(0, function('s:ask'))
  endif
endfunction

" For a press: the number of the last 'question' and the id of the 'hint' on the screen, if they are about the text as it stands.
function! coc#imagine#preview#take() abort
  let state = s:state()
  let previewed = s:sent ==# state ? {'question': s:question} : {}
  call s:drop_question()
  let s:tick = 0
  if !empty(s:shown)
    let previewed.hint = s:shown.state ==# state ? s:shown.id : 0
    call extend(s:shown, {'id': 0, 'is_pressed': 1})
  endif
  return previewed
endfunction

" The extension's answer. An empty {hint} shows nothing. Unless it {is_final}, one with the continuation follows.
function! coc#imagine#preview#answer(question, hint, is_final) abort
  if has('nvim')
    call s:show(a:question, a:hint, a:is_final)
  elseif a:question == s:question
    " From a timer, since Vim redraws after one.
    call s:later('show', 0, a:question, a:hint, a:is_final)
  endif
endfunction

" Whether the screen holds the answer for the text as it stands.
function! coc#imagine#preview#is_settled() abort
  return s:is_silent() || (get(s:, 'answered') == s:question && s:asked ==# s:state())
endfunction

" Tab's part of what is shown, or ''.
function! coc#imagine#preview#text() abort
  return get(s:shown, 'text', '') ==# '' ? '' : s:shown.rest !=# '' ? s:shown.rest : ' ' . s:shown.text
endfunction

" By the text and not by b:changedtick, which a save raises too.
function! s:state() abort
  return [win_getid(), line('.'), strpart(getline('.'), 0, col('.') - 1), strpart(getline('.'), col('.') - 1)]
endfunction

function! s:later(name, milliseconds, ...) abort
  call timer_stop(get(s:timers, a:name, -1))
  let s:timers[a:name] = timer_start(a:milliseconds, function('s:' . a:name, a:000))
endfunction

function! s:cancel(name) abort
  call timer_stop(get(s:timers, a:name, -1))
endfunction

function! s:drop_question() abort
  let [s:question, s:wants_answer, s:asked, s:sent] = [s:question + 1, 0, [], []]
endfunction

function! s:end() abort
  call s:drop_question()
  if !empty(s:shown)
    call s:draw({})
  endif
endfunction

function! s:is_wanted() abort
  return mode() =~# '^[iR]' && !&paste && !s:is_silent() && coc#imagine#rpc#is_connected()
endfunction

" Whether the state differs from that of the last question by one character before the cursor.
function! s:is_typed() abort
  let [window, line, before, after] = s:asked
  return s:sent ==# [window, line, strcharpart(before, 0, strchars(before) - 1), after]
endfunction

function! s:ask(_) abort
  let s:ask_timer = 0
  if !s:wants_answer
    return
  endif
  let [s:wants_answer, s:asked] = [0, s:state()]
  if s:tick != b:changedtick
    let [s:tick, s:start] = [b:changedtick, getpos('.')]
  endif
  " A cursor that only passes through a line is not to split it.
  let is_passing = s:start != getpos('.') && s:asked[-1] !~# s:ONLY_CLOSERS
  let is_typed = s:is_typed()
  if !is_typed
    " :highlight clear has no event.
    call coc#imagine#ghost#colour()
  endif
  let snapshot = s:is_wanted() && !is_passing ? coc#imagine#snapshot#for_preview(is_typed) : {}
  let s:sent = empty(snapshot) ? [] : s:asked
  if empty(snapshot)
    return s:show(s:question, {}, 1)
  endif
  let updates = is_typed ? coc#imagine#buffers#typed() : coc#imagine#buffers#updates()
  call coc#imagine#rpc#notify('preview', {'number': s:question, 'snapshot': snapshot, 'updates': updates})
endfunction

function! s:show(question, hint, is_final, ...) abort
  if a:question != s:question || s:asked !=# s:state()
    return
  elseif a:is_final
    let s:answered = a:question
  endif
  let hint = empty(a:hint) || coc#imagine#suggestion#owner() !=# '' ? {} : a:hint
  if get(hint, 'onlyKeepsKey', 0) && empty(get(s:shown, 'line', []))
    let hint.line = []
  endif
  call s:draw(a:is_final || empty(hint) ? hint : s:with_carried_line(hint))
endfunction

" The continuation that is on the screen stays until the next comes, if it goes on from the new word.
function! s:with_carried_line(hint) abort
  if empty(get(s:shown, 'line', [])) || (a:hint.rest ==# '' && !a:hint.isCycle)
    return a:hint
  endif
  let old = s:shown.rest . s:shown.line[0][1]
  if stridx(old, a:hint.rest) != 0
    return a:hint
  endif
  let line = [[0, strpart(old, len(a:hint.rest))]] + s:shown.line[1 :]
  return extend(copy(a:hint), {'line': line, 'key': s:shown.key, 'is_carried': 1})
endfunction

function! s:watch(_) abort
  if has_key(s:shown, 'is_carried') || !s:is_wanted() || coc#imagine#suggestion#owner() !=# ''
    return s:draw({})
  endif
  call s:paint()
  call s:later('watch', s:WATCH_MS)
endfunction

" What stands in for the hint after a key, until the answer comes.
function! s:carried(hint) abort
  let [window, line, before, after] = s:asked
  let [old_window, old_line, old_before, old_after] = a:hint.state
  let hint = extend({'id': 0, 'is_carried': 1}, a:hint, 'keep')
  if [window, line, after] !=# [old_window, old_line, old_after]
    return {}
  elseif !empty(hint.line) && (hint.rest !=# '' || hint.text ==# '' || hint.isCycle)
    return s:typed_along(hint, old_before, before)
  endif
  let hint.line = []
  if hint.isCycle || has_key(hint, 'is_pressed')
    return hint.isCycle && has_key(hint, 'is_pressed') ? hint : {}
  endif
  let whole = old_before . hint.rest
  if hint.rest !=# '' && stridx(whole, before) == 0
    let hint.rest = strpart(whole, len(before))
    return hint.rest !=# '' && before =~# '\S$' ? hint : {}
  endif
  let hint.rest = ''
  let [short, long] = len(before) < len(old_before) ? [before, old_before] : [old_before, before]
  return stridx(long, short) == 0 && strpart(long, len(short) - 1) =~# '^\k*$' ? hint : {}
endfunction

" What is left of a word and its continuation once some of them is typed, or taken with a key.
function! s:typed_along(hint, old_before, before) abort
  let word = a:old_before . a:hint.rest
  let whole = word . a:hint.line[0][1]
  if stridx(whole, a:before) != 0 || whole ==# a:before || len(a:before) < len(a:old_before)
    return {}
  endif
  let a:hint.rest = strpart(word, len(a:before))
  let a:hint.line = [[0, strpart(whole, len(a:before . a:hint.rest))]] + a:hint.line[1 :]
  return a:hint.rest !=# '' ? a:hint : extend(a:hint, {'text': '', 'note': '', 'isCycle': 0})
endfunction

" What ghost.vim is to draw. What is said of the text stands apart from it, at its end.
function! s:stretches(hint) abort
  let word = coc#imagine#preview#text()
  if empty(a:hint.line)
    return [[0, word . (a:hint.note ==# '' ? '' : '  ' . a:hint.note), 'CocImaginePreview']]
  endif
  let line = map(copy(a:hint.line), 'v:val + ["CocImagineLine"]')
  let line[-1][1] .= '  ' . a:hint.key . (a:hint.note ==# '' ? '' : ' ' . a:hint.note)
  let stretches = a:hint.isCycle ? line + [[line[-1][0], word, 'CocImaginePreview']] : [[0, word, 'CocImaginePreview']] + line
  return filter(stretches, 'v:val[1] !=# ""')
endfunction

function! s:paint() abort
  if !empty(s:shown) && s:shown.state ==# s:state()
    call coc#imagine#ghost#draw(s:shown.stretches)
  endif
endfunction

function! s:draw(hint) abort
  let [old, s:shown] = [s:shown, a:hint]
  if empty(a:hint)
    call s:cancel('watch')
    return coc#imagine#ghost#clear()
  endif
  let s:shown.state = s:asked
  let s:shown.stretches = s:stretches(a:hint)
  " While a hint is typed out, the answer is mostly what was carried.
  if empty(old) || [old.state, old.stretches] !=# [s:asked, s:shown.stretches]
    call coc#imagine#ghost#draw(s:shown.stretches)
  endif
  " The time for which a hint is carried counts from the first key that it outlives.
  if empty(old) || (has_key(a:hint, 'is_carried') && !has_key(old, 'is_carried'))
    call s:later('watch', s:WATCH_MS)
  endif
endfunction
