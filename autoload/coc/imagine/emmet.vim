" Emmet mode, and emmet-vim as the provider.

function! coc#imagine#emmet#set_mode(is_on) abort
  let b:vim_imagine_use_emmet = a:is_on ? 1 : 0
  call coc#imagine#ui#tell('Emmet mode is ' . (a:is_on ? 'on' : 'off'))
endfunction

" emmet-vim's text for an abbreviation. We type it ourselves, so that it can be repeated and taken back.
function! coc#imagine#emmet#expand(abbreviation, syntax) abort
  " It would give XML the shortcuts of HTML.
  if a:syntax ==# 'xml' && !has_key(get(g:, 'user_emmet_settings', {}), 'xml')
    return v:null
  endif
  try
    " The filetype may have settings of its own in g:user_emmet_settings.
    let is_stylesheet = a:syntax =~# '^\%(s\=css\|sass\|less\|stylus\)$'
    let type = is_stylesheet || a:syntax ==# 'jsx' || a:syntax ==# 'pug' ? a:syntax : emmet#getFileType()
    let text = emmet#unescapeDollarExpr(emmet#expandDollarExpr(emmet#expandWord(a:abbreviation, type, 1)))
    return substitute(text, '\${\d\+:\([^}]*\)}', '\1', 'g')
  catch
    call coc#imagine#ui#warn_failed('emmet-vim')
    return ''
  endtry
endfunction
