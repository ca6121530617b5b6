" Sends the extension what has changed in the loaded buffers. See BufferUpdate in src/coc/buffers/update.ts.
"
" b:changedtick alone decides whether a buffer has changed. listener.vim only narrows down where.

" A larger buffer gets no index.
let s:MOST_BYTES = 10 * 1024 * 1024
" Edits in Normal mode are sent at a pause, so that a question has little left to bring.
let s:PAUSE_MS = 200
" With no pause, as in a macro, this many commands send their own edits. So many lines count as one more command.
let s:MOST_COMMANDS = 40
let s:LINES_PER_COMMAND = 50

" What is compared for every loaded buffer on a question, as an expression on an item of getbufinfo().
let s:STAMP = '[v:val.changedtick, v:val.name, v:val.listed, v:val.changed, v:val.windows, get(v:val.variables, "coc_enabled", 1),'
      \ . 'getbufvar(v:val.bufnr, "&filetype"), getbufvar(v:val.bufnr, "&buftype")]'
let s:stamps = {}
" By buffer, what the extension has: {'facts', 'tick'}, and the 'command_tick' at which the last command started.
let s:sent = {}
" The filetypes whose syntax the extension has.
let s:filetypes = []
" The timer of the next sending, or 0, and what has happened since the last.
let s:timer = 0
let s:commands = 0
let s:has_read_file = 0

function! coc#imagine#buffers#start() abort
  call coc#imagine#buffers#stop()
  augroup imagine_buffers
    autocmd BufReadPost,BufNewFile * let s:has_read_file = 1
    autocmd BufEnter,BufReadPost,BufUnload,FileType * call s:send_after(0)
    autocmd TextChanged * call s:send_after(s:PAUSE_MS)
    autocmd ModeChanged n:* if s:commands < s:MOST_COMMANDS | call s:before_command() | endif
    autocmd BufLeave * if s:commands < s:MOST_COMMANDS | call s:send_edits() | endif
  augroup END
endfunction

function! coc#imagine#buffers#stop() abort
  augroup imagine_buffers
    autocmd!
  augroup END
  call timer_stop(s:timer)
  call map(keys(s:sent), 's:drop(+v:val)')
  let [s:stamps, s:filetypes, s:timer, s:commands] = [{}, [], 0, 0]
endfunction

function! s:send_after(milliseconds) abort
  call timer_stop(s:timer)
  let s:timer = timer_start(a:milliseconds, function('s:pause'))
endfunction

function! s:pause(_) abort
  let [s:timer, s:commands] = [0, 0]
  call coc#imagine#buffers#send()
endfunction

" The extension learns from edits, so it gets the text that a command starts from, though no timer runs between the keys.
function! s:before_command() abort
  if s:has_read_file
    let s:commands += 1
    call coc#imagine#buffers#send()
  else
    call s:send_edits()
  endif
  if has_key(s:sent, bufnr()) && s:sent[bufnr()].command_tick != b:changedtick
    let s:sent[bufnr()].command_tick = b:changedtick
    call coc#imagine#rpc#notify('update', [{'bufnr': bufnr(), 'startsCommand': v:true}])
  endif
  if s:timer == 0
    call s:send_after(s:PAUSE_MS)
  endif
endfunction

function! s:send_edits() abort
  if s:has_changed(bufnr()) && line2byte(line('$') + 1) <= s:MOST_BYTES && coc#imagine#rpc#is_connected()
    let updates = s:edits(bufnr(), b:changedtick, line('$'))
    let s:commands += 1 + max(map(copy(updates), "line('$') - v:val.edit.keptAbove - v:val.edit.keptBelow")) / s:LINES_PER_COMMAND
    call coc#imagine#rpc#notify('update', updates)
  endif
endfunction

function! s:has_changed(bufnr) abort
  return has_key(s:sent, a:bufnr) && s:sent[a:bufnr].tick != getbufvar(a:bufnr, 'changedtick')
endfunction

" Returns what it has sent.
function! coc#imagine#buffers#send() abort
  let updates = coc#imagine#buffers#updates()
  if !empty(updates)
    call coc#imagine#rpc#notify('update', updates)
  endif
  return updates
endfunction

" The changes since the last call, which the caller must send.
function! coc#imagine#buffers#updates() abort
  if !coc#imagine#rpc#is_connected()
    return []
  endif
  let s:has_read_file = 0
  let loaded = getbufinfo({'bufloaded': 1})
  let updates = []
  " The current buffer's language options are compared too.
  for info in filter(copy(loaded), 'v:val.bufnr == bufnr() || get(s:stamps, v:val.bufnr, []) !=# ' . s:STAMP)
    let s:stamps[info.bufnr] = map([info], s:STAMP)[0]
    let updates += s:is_followed(info) ? s:update(info) : s:drop(info.bufnr)
  endfor
  if len(s:stamps) > len(loaded)
    for bufnr in filter(keys(s:stamps), '!bufloaded(+v:val)')
      unlet s:stamps[bufnr]
      let updates += s:drop(+bufnr)
    endfor
  endif
  return updates
endfunction

" The same after a typed character. Mostly only its line has changed, and that is much cheaper to find out.
function! coc#imagine#buffers#typed() abort
  let changed = filter(keys(s:sent), 's:sent[v:val].tick != getbufvar(+v:val, "changedtick")')
  if changed !=# [string(bufnr())]
    return coc#imagine#buffers#updates()
  endif
  return s:edits(bufnr(), b:changedtick, line('$'))
endfunction

function! s:is_file(info) abort
  return index(['', 'acwrite'], getbufvar(a:info.bufnr, '&buftype')) >= 0 && (a:info.listed || a:info.name !=# '')
endfunction

function! s:is_visible(info) abort
  return !empty(filter(copy(a:info.windows), 'index(["popup", "autocmd"], win_gettype(v:val)) < 0'))
endfunction

" Vim can measure only the current buffer.
function! s:bytes(info) abort
  if has('nvim')
    return nvim_buf_get_offset(a:info.bufnr, a:info.linecount)
  endif
  return a:info.bufnr == bufnr() ? line2byte(line('$') + 1) : getfsize(a:info.name)
endfunction

function! s:is_followed(info) abort
  let has_words = s:is_file(a:info) || (s:is_visible(a:info) && getbufvar(a:info.bufnr, '&buftype') !=# 'terminal')
  return has_words && !empty(get(a:info.variables, 'coc_enabled', 1)) && s:bytes(a:info) <= s:MOST_BYTES
endfunction

function! s:drop(bufnr) abort
  if !has_key(s:sent, a:bufnr)
    return []
  endif
  unlet s:sent[a:bufnr]
  call coc#imagine#listener#stop(a:bufnr)
  return [{'bufnr': a:bufnr, 'isGone': v:true}]
endfunction

function! s:update(info) abort
  let bufnr = a:info.bufnr
  let sent = get(s:sent, bufnr, {'facts': {}, 'tick': -1, 'command_tick': -1})
  let s:sent[bufnr] = sent
  let update = {'bufnr': bufnr}
  let facts = {
        \ 'path': coc#imagine#snapshot#clean(coc#imagine#internals#node_path(a:info.name)),
        \ 'language': coc#imagine#language#options(bufnr),
        \ 'isFile': s:is_file(a:info),
        \ 'isListed': a:info.listed,
        \ 'isVisible': s:is_visible(a:info),
        \ 'isModified': a:info.changed,
        \ }
  if facts !=# sent.facts
    let [update.facts, sent.facts] = [facts, facts]
  endif
  if index(s:filetypes, facts.language.filetype) < 0
    call add(s:filetypes, facts.language.filetype)
    let update.syntax = coc#imagine#language#syntax(facts.language.filetype)
  endif
  let edits = a:info.changedtick == sent.tick ? [] : s:edits(bufnr, a:info.changedtick, a:info.linecount)
  if empty(edits)
    return len(update) > 1 ? [update] : []
  endif
  call extend(edits[0], update)
  return edits
endfunction

function! s:edits(bufnr, tick, line_count) abort
  let s:sent[a:bufnr].tick = a:tick
  return map(coc#imagine#listener#spans(a:bufnr, a:tick, a:line_count), {_, span -> {'bufnr': a:bufnr, 'edit': {
        \ 'keptAbove': span.keptAbove,
        \ 'keptBelow': span.keptBelow,
        \ 'lines': s:encoded(getbufline(a:bufnr, span.top + 1, span.bottom)),
        \ }}})
endfunction

" coc garbles what follows a byte that is not UTF-8. Vim's channel mends those, and Neovim's json_encode() finds them.
function! s:encoded(lines) abort
  if !has('nvim')
    return a:lines
  endif
  try
    return json_encode(a:lines)
  catch /E474/
    return map(a:lines, 'coc#imagine#snapshot#clean(v:val)')
  endtry
endfunction
