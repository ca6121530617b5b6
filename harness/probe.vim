" Lets harness/editor.ts look into the editor. The probe key waits behind the
" typed keys, so its answer shows that all of them were handled.

set nomore cmdheight=5 shortmess+=aIF belloff=all noautoindent nosmarttab nofsync
filetype indent off

if has('nvim')
  " A headless Neovim has no terminal, so its keys arrive on the socket.
  let s:channel = sockconnect($PROBE_TRANSPORT, $PROBE_ADDRESS, {'on_data': {_, data -> nvim_input(join(data, ''))}})
else
  let s:channel = ch_open(($PROBE_TRANSPORT ==# 'tcp' ? '' : 'unix:') . $PROBE_ADDRESS, {'mode': 'raw'})
endif

function! Probe() abort
  let request = json_decode(join(readfile($HOME . '/request')))
  try
    for command in request.commands
      execute command
    endfor
    let reply = json_encode({'value': eval(request.expression)})
  catch
    let reply = json_encode({'error': v:exception})
  endtry
  call call(has('nvim') ? 'chansend' : 'ch_sendraw', [s:channel, reply . "\n"])
endfunction

nnoremap <C-_> <Cmd>call Probe()<CR>
xnoremap <C-_> <Cmd>call Probe()<CR>
snoremap <C-_> <Cmd>call Probe()<CR>
noremap! <C-_> <Cmd>call Probe()<CR>
