" vim-visual-multi maps <C-u> in the buffer, to erase at every cursor. Straight after a completion the key is ours.

let s:PLUG = '<Plug>(VM-I-CtrlU)'

function! s:has_key() abort
  let key = coc#imagine#keys#key('undo')
  return get(b:, 'visual_multi') && key !=# '' && maparg(key, 'i') ==# s:PLUG
endfunction

" Its <Plug> mapping is global, so one for the buffer hides it and leaves its own mappings as they are.
function! coc#imagine#multi#borrow() abort
  if s:has_key()
    execute 'inoremap <buffer>' s:PLUG '<Cmd>call coc#imagine#multi#undo()<CR>'
  endif
endfunction

function! coc#imagine#multi#undo() abort
  execute 'iunmap <buffer>' s:PLUG
  call coc#imagine#press('undo', 1)
endfunction

" What to type for a press that we decline, or ''.
function! coc#imagine#multi#own_keys(press) abort
  return a:press.action ==# 'undo' && a:press.by_key && s:has_key() ? coc#imagine#keys#parse(s:PLUG) : ''
endfunction
