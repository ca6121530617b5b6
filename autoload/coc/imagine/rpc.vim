" Calls into the extension. coc's own request waits a minute in Vim, and for
" ever in Neovim, if the process hangs.

let s:PATIENCE_MS = get(g:, 'imagine_patience', 3000)
let s:timeout = s:PATIENCE_MS
let s:is_stalled = 0

function! coc#imagine#rpc#reset() abort
  let s:is_stalled = 0
endfunction

function! coc#imagine#rpc#allow_for_server(milliseconds) abort
  let s:timeout = s:PATIENCE_MS + a:milliseconds
endfunction

" coc logs a request's arguments two levels deep. Nesting keeps the user's text out of its log.
function! s:arguments(name, payload) abort
  return ['imagine.internal', a:name, [[a:payload]]]
endfunction

" Whether a notification would arrive.
function! coc#imagine#rpc#is_connected() abort
  return get(g:, 'imagine_ready', 0) && get(g:, 'coc_enabled', 0) && coc#rpc#ready()
endfunction

" As an event, since coc writes a line to its log for each command.
function! coc#imagine#rpc#notify(name, payload) abort
  call coc#rpc#notify('CocAutocmd', ['ImagineNotification', a:name, [[a:payload]]])
endfunction

" The extension's answer, or v:null if there is none.
function! coc#imagine#rpc#ask(name, payload) abort
  return coc#imagine#rpc#act('runCommand', s:arguments(a:name, a:payload))
endfunction

" The same, for one of coc's actions.
function! coc#imagine#rpc#act(action, arguments) abort
  if !get(g:, 'coc_enabled', 0) || s:is_stalled
    return v:null
  endif
  try
    let response = coc#rpc#ready() ? s:request(a:action, a:arguments) : []
  catch /^Vim\%((\a\+)\)\=:E/
    let response = []
  endtry
  if !empty(response)
    " An error here means that coc is still starting. The extension reports its own.
    return empty(response[0]) ? response[1] : v:null
  endif
  if coc#rpc#ready()
    let s:is_stalled = 1
    silent! call coc#rpc#request_async('runCommand', s:arguments('ping', 0), {-> coc#imagine#rpc#reset()})
  endif
  call coc#imagine#ui#fault('coc.nvim is not answering, so Tab does what it did before; :CocRestart starts it again')
  return v:null
endfunction

" [error, result], or [] if no response came in time.
function! s:request(action, arguments) abort
  if !has('nvim')
    let response = ch_evalexpr(coc#rpc#get_channel(), [a:action, a:arguments], {'timeout': s:timeout})
    return type(response) == v:t_list ? response : []
  endif
  let response = []
  call coc#rpc#request_async(a:action, a:arguments, {error, ... -> extend(response, [error, get(a:000, 0)])})
  let start = reltime()
  " wait() also ends, with -3, on any error that is raised meanwhile, even a caught one.
  let status = -3
  while status == -3
    let status = wait(max([0, s:timeout - float2nr(1000 * reltimefloat(reltime(start)))]), {-> !empty(response)})
  endwhile
  if status == -2
    " It has swallowed a <C-c>, which is to end the press and Insert mode.
    call interrupt()
  endif
  return coc#rpc#ready() ? response : []
endfunction
