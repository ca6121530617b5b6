" Options that are changed only while a reply's keys run.

let s:saved = []

function! coc#imagine#options#override(values) abort
  if empty(s:saved)
    " Other plugins are not to see the changes, nor to rewrite the text that we type.
    call s:set('eventignore', join(split(&eventignore, ',') + ['OptionSet', 'InsertCharPre'], ','))
    call coc#imagine#idle#schedule('options', 'coc#imagine#options#restore')
  endif
  for [name, value] in items(a:values)
    if exists('+' . name)
      call s:set(name, value)
    endif
  endfor
endfunction

function! s:set(name, value) abort
  if eval('&' . a:name) isnot# a:value
    " The local value: it is empty where the buffer follows the global one.
    call add(s:saved, [bufnr('%'), a:name, eval('&l:' . a:name)])
    call setbufvar('%', '&' . a:name, a:value)
  endif
endfunction

function! coc#imagine#options#restore() abort
  call coc#imagine#idle#cancel('options')
  while !empty(s:saved)
    let [buffer, name, value] = remove(s:saved, -1)
    call setbufvar(buffer, '&' . name, value)
  endwhile
endfunction
