" Finds out where a buffer has changed. A change is [top, end, added]: the rows from top up to end became that many more.
"
" Each change that a listener hears of raises b:changedtick by one. If its count falls short, as after a reload, it has missed some.

" A listener gives up after this many, since all lines are then cheaper to send.
let s:MOST_CHANGES = 2000
" More changes than this were not made by hand, and are not told apart.
let s:MOST_APART = 40

" By buffer: its 'tick' and 'count' of lines when last asked, and in Vim the listener's 'id' and its 'changes' since.
let s:buffers = {}

function! coc#imagine#listener#stop(bufnr) abort
  if !has_key(s:buffers, a:bufnr)
    return
  elseif has('nvim')
    call luaeval('require("coc-imagine.listener").stop(_A)', a:bufnr)
  else
    call listener_remove(s:buffers[a:bufnr].id)
  endif
  unlet s:buffers[a:bufnr]
endfunction

function! s:start(bufnr, tick, count) abort
  call coc#imagine#listener#stop(a:bufnr)
  let buffer = {'tick': a:tick, 'count': a:count, 'changes': []}
  if has('nvim')
    call luaeval('require("coc-imagine.listener").start(_A[1], _A[2])', [a:bufnr, s:MOST_CHANGES])
  else
    " What was recorded for other listeners is not news.
    call listener_flush(a:bufnr)
    let buffer.id = listener_add(function('s:hear', [buffer]), a:bufnr)
  endif
  let s:buffers[a:bufnr] = buffer
endfunction

" It must not read the text: in the middle of an undo, that corrupts Vim's buffer.
function! s:hear(buffer, bufnr, start, end, added, changes) abort
  if len(a:buffer.changes) + len(a:changes) <= s:MOST_CHANGES
    call extend(a:buffer.changes, a:changes)
  else
    call listener_remove(a:buffer.id)
  endif
endfunction

" [how often the tick has risen, the changes]
function! s:take(bufnr) abort
  if has('nvim')
    return luaeval('require("coc-imagine.listener").take(_A)', a:bufnr)
  endif
  call listener_flush(a:bufnr)
  let [changes, s:buffers[a:bufnr].changes] = [s:buffers[a:bufnr].changes, []]
  return [len(changes), map(copy(changes), '[v:val.lnum - 1, v:val.end - 1, v:val.added]')]
endfunction

" What has changed since the last call, in a buffer that now has this {tick} and {count} of lines. Oldest first,
" each as {'top', 'bottom': its rows now, 'keptAbove', 'keptBelow': how many rows stood around it at its time}.
function! coc#imagine#listener#spans(bufnr, tick, count) abort
  let buffer = get(s:buffers, a:bufnr, {})
  if !empty(buffer)
    let [ticks, changes] = s:take(a:bufnr)
    if buffer.tick + ticks == a:tick && ticks < s:MOST_CHANGES
      let [spans, lines] = len(changes) == 1 ? s:only_span(changes[0], buffer.count) : s:placed(s:spans(changes), buffer.count)
      if lines == a:count
        let [buffer.tick, buffer.count] = [a:tick, a:count]
        return spans
      endif
    endif
  endif
  call s:start(a:bufnr, a:tick, a:count)
  return [{'top': 0, 'bottom': a:count, 'keptAbove': 0, 'keptBelow': 0}]
endfunction

" What a typed key gives, with no need to merge and place.
function! s:only_span(change, count) abort
  let [top, end, added] = a:change
  return [[{'top': top, 'bottom': end + added, 'keptAbove': top, 'keptBelow': a:count - end}], a:count + added]
endfunction

" The stretches of rows that hold the changes, none of which overlaps another.
function! s:spans(all) abort
  let changes = filter(copy(a:all), 'v:key == 0 || v:val[2] != 0 || v:val != a:all[v:key - 1]')
  if len(changes) == 1 || len(changes) > s:MOST_APART
    return [s:one_span(changes)]
  endif
  let spans = []
  for [top, end, added] in changes
    let [merged, others] = [{'top': top, 'bottom': end, 'added': added}, []]
    for span in spans
      " Neighbours stay apart only if it is clear which is above.
      let reach = added != 0 || span.top == span.bottom
      if span.top < end + reach && top < span.bottom + reach
        let merged = {'top': min([merged.top, span.top]), 'bottom': max([merged.bottom, span.bottom]), 'added': merged.added + span.added}
      else
        call add(others, span.top < end ? span : {'top': span.top + added, 'bottom': span.bottom + added, 'added': span.added})
      endif
    endfor
    let merged.bottom += added
    let spans = others + [merged]
  endfor
  return spans
endfunction

function! s:one_span(changes) abort
  let [bottom, sum] = [0, 0]
  for [top, end, added] in a:changes
    let [bottom, sum] = [max([bottom, end]) + added, sum + added]
  endfor
  return {'top': min(map(copy(a:changes), 'v:val[0]')), 'bottom': bottom, 'added': sum}
endfunction

" Says where each span stood before the later ones were made. Returns them, and what they make of this {count} of lines.
function! s:placed(spans, count) abort
  let [lines, later] = [a:count, copy(a:spans)]
  for span in a:spans
    call remove(later, 0)
    let lines += span.added
    let span.keptAbove = span.top
    for other in later
      let span.keptAbove -= other.top < span.top ? other.added : 0
    endfor
    let span.keptBelow = lines - span.keptAbove - (span.bottom - span.top)
  endfor
  return [a:spans, lines]
endfunction
