" Sends the extension what has changed in the loaded buffers. See BufferUpdate in src/coc/buffers/update.ts.
"
" b:changedtick alone decides whether a buffer has changed. A listener only narrows down where: each change that it
" hears of raises the tick by one, so if its count falls short, as after a reload or an undo, all lines are sent.

" A larger buffer gets no index.
let s:MOST_BYTES = 10 * 1024 * 1024
" Edits in Normal mode are sent at a pause, so that a question has little left to bring.
let s:PAUSE_MS = 200

" What is compared for every loaded buffer on a question, as an expression on an item of getbufinfo().
let s:STAMP = '[v:val.changedtick, v:val.name, v:val.listed, v:val.changed, v:val.windows, get(v:val.variables, "coc_enabled", 1),'
      \ . 'getbufvar(v:val.bufnr, "&filetype"), getbufvar(v:val.bufnr, "&buftype")]'
let s:stamps = {}
" By buffer, what the extension has: {'facts', 'tick', 'count' of lines, 'listener'}, and what the listener has heard since:
" {'changes', 'added' lines, and the rows from 'top' up to 'bottom' that hold them all}.
let s:sent = {}
" The filetypes whose syntax the extension has.
let s:filetypes = []
let s:last_listener = 0
let s:timer = -1

function! coc#imagine#buffers#start() abort
  call coc#imagine#buffers#stop()
  augroup imagine_buffers
    autocmd BufEnter,BufReadPost,BufUnload,FileType,InsertEnter * call s:send_after(0)
    autocmd TextChanged,InsertLeave * call s:send_after(s:PAUSE_MS)
  augroup END
endfunction

function! coc#imagine#buffers#stop() abort
  augroup imagine_buffers
    autocmd!
  augroup END
  call timer_stop(s:timer)
  call map(keys(s:sent), 's:drop(+v:val)')
  let [s:stamps, s:filetypes] = [{}, []]
endfunction

function! s:send_after(milliseconds) abort
  call timer_stop(s:timer)
  let s:timer = timer_start(a:milliseconds, {-> coc#imagine#buffers#send()})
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
  return [{'bufnr': bufnr(), 'edit': s:edit({'bufnr': bufnr(), 'linecount': line('$'), 'changedtick': b:changedtick}, s:sent[bufnr()])}]
endfunction

function! s:is_file(info) abort
  return getbufvar(a:info.bufnr, '&buftype') =~# '^\%(acwrite\)\=$' && (a:info.listed || a:info.name !=# '')
endfunction

function! s:is_visible(info) abort
  return !empty(filter(copy(a:info.windows), 'win_gettype(v:val) !~# "popup\\|autocmd"'))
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
  call s:stop_listening(remove(s:sent, a:bufnr))
  return [{'bufnr': a:bufnr, 'isGone': v:true}]
endfunction

function! s:update(info) abort
  let bufnr = a:info.bufnr
  let sent = get(s:sent, bufnr, {'facts': {}, 'tick': -1})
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
  if a:info.changedtick != sent.tick
    let update.edit = s:edit(a:info, sent)
  endif
  return len(update) > 1 ? [update] : []
endfunction

function! s:edit(info, sent) abort
  let [bufnr, line_count] = [a:info.bufnr, a:info.linecount]
  if !has('nvim')
    call listener_flush(bufnr)
  endif
  let is_heard = has_key(a:sent, 'listener') && a:sent.tick + a:sent.changes == a:info.changedtick
        \ && a:sent.count + a:sent.added == line_count
  let [top, bottom] = is_heard ? [a:sent.top, a:sent.bottom] : [0, line_count]
  if !is_heard
    call s:stop_listening(a:sent)
    let a:sent.listener = s:listen(bufnr)
  endif
  call extend(a:sent, {'tick': a:info.changedtick, 'count': line_count, 'changes': 0, 'added': 0, 'top': line_count, 'bottom': 0})
  " One more line on each side, since a buffer keeps a line when its last is deleted.
  let [top, bottom] = [max([0, top - 1]), min([line_count, bottom + 1])]
  return {'keptAbove': top, 'keptBelow': line_count - bottom, 'lines': s:encoded(getbufline(bufnr, top + 1, bottom))}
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

function! s:listen(bufnr) abort
  if !has('nvim')
    return listener_add(function('s:hear_vim'), a:bufnr)
  endif
  let s:last_listener += 1
  call luaeval('vim.api.nvim_buf_attach(_A[1], false, {on_lines = function(_, bufnr, _, top, old_end, new_end)'
        \ . ' return vim.fn["coc#imagine#buffers#hear_neovim"](_A[2], bufnr, top, old_end, new_end) == 0 end})', [a:bufnr, s:last_listener])
  return s:last_listener
endfunction

" Neovim's listener ends itself when it is next called.
function! s:stop_listening(sent) abort
  if !has('nvim') && has_key(a:sent, 'listener')
    call listener_remove(a:sent.listener)
  endif
endfunction

" The rows from {top} up to {end} have changed, and become {added} more.
function! s:hear(sent, top, end, added) abort
  let a:sent.top = min([a:sent.top, a:top])
  let a:sent.bottom = max([a:sent.bottom, a:end]) + a:added
  let a:sent.added += a:added
  let a:sent.changes += 1
endfunction

function! s:hear_vim(bufnr, start, end, added, changes) abort
  for change in a:changes
    call s:hear(s:sent[a:bufnr], change.lnum - 1, change.end - 1, change.added)
  endfor
endfunction

" False if the listener is no longer wanted.
function! coc#imagine#buffers#hear_neovim(listener, bufnr, top, old_end, new_end) abort
  if get(get(s:sent, a:bufnr, {}), 'listener') != a:listener
    return 0
  endif
  call s:hear(s:sent[a:bufnr], a:top, a:old_end, a:new_end - a:old_end)
  return 1
endfunction
