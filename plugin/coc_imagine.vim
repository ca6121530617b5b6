" The extension reads this file again when it starts: after :CocInstall, its folder is not on 'runtimepath'.
let s:is_first_reading = !exists('s:root')
let s:root = expand('<sfile>:p:h:h')
if empty(globpath(&runtimepath, 'autoload/coc/imagine.vim', 1))
  " coc watches the option, and would start the extension a second time.
  noautocmd let &runtimepath .= ',' . escape(s:root, ',')
elseif s:is_first_reading && v:vim_did_enter
  call coc#imagine#internals#loading#catch_up()
endif

" Defined from the start, so that a key which leads to one works while coc is down.
call coc#imagine#keys#define_plugs()

" supertab's functions, for the ftplugins and mappings that call them. supertab's own win.

if !exists('*SuperTabSetDefaultCompletionType')
  function SuperTabSetDefaultCompletionType(type) abort
    let b:SuperTabDefaultCompletionType = a:type
    unlet! b:imagine_retained
  endfunction
endif

if !exists('*SuperTabSetCompletionType')
  function SuperTabSetCompletionType(type) abort
    call coc#imagine#native#retain(a:type)
  endfunction
endif

if !exists('*SuperTabChain')
  function SuperTabChain(completefunc, keys, ...) abort
    let b:SuperTabChain = [a:completefunc, a:keys]
    let &l:completefunc = a:completefunc
    let type = get(b:, 'SuperTabDefaultCompletionType', get(g:, 'SuperTabDefaultCompletionType', ''))
    if a:0 ? a:1 : type ==# 'context'
      let b:SuperTabContextTextOmniPrecedence = ['&completefunc', '&omnifunc']
      call SuperTabSetDefaultCompletionType('context')
    else
      call SuperTabSetDefaultCompletionType('<c-x><c-u>')
    endif
  endfunction
endif

" Neovim 0.10 knows a plugin's help only by its modeline, and 'modeline' may be off.
augroup imagine_help
  autocmd!
  autocmd BufRead */doc/coc-imagine.txt setfiletype help
augroup END
