" coc looks for extensions on 'runtimepath' at VimEnter, and later on OptionSet. That
" event does not fire inside an autocommand, which is where plugin managers load lazily.

" Where OptionSet did fire, coc gets this long to act on it: it would load an extension twice.
let s:HEAD_START_MS = 50

" Has coc load the extension, unless it has found it by itself.
function! coc#imagine#internals#loading#catch_up() abort
  if get(g:, 'coc_service_initialized', 0)
    call timer_start(s:HEAD_START_MS, {-> CocActionAsync('extensionStats', function('s:load_if_unknown'))})
  else
    autocmd User CocNvimInit ++once call coc#imagine#internals#loading#catch_up()
  endif
endfunction

function! s:load_if_unknown(error, extensions) abort
  for extension in empty(a:error) ? a:extensions : []
    if extension.id ==# 'coc-imagine' && extension.state ==# 'unknown'
      call CocActionAsync('registerExtensions', extension.root, function('s:warn_if_failed'))
    endif
  endfor
endfunction

function! s:warn_if_failed(error, _) abort
  if !empty(a:error)
    call coc#imagine#ui#warn('coc.nvim did not load the extension (' . a:error . '); run :CocRestart')
  endif
endfunction
