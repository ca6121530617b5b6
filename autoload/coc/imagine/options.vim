" The one way to change an option for a while. Other plugins do not see the changes.

" By scope, then by option: the buffer, and the value to give back. The scope 'keys' lasts while a reply's keys run.
let s:saved = {'keys': {}}

function! coc#imagine#options#override(values, scope = 'keys') abort
  let s:saved[a:scope] = get(s:saved, a:scope, {})
  if a:scope ==# 'keys' && empty(s:saved.keys)
    " Other plugins are not to rewrite the text that we type.
    call s:set(s:saved.keys, 'eventignore', join(split(&eventignore, ',') + ['OptionSet', 'InsertCharPre'], ','))
    call coc#imagine#idle#schedule('options', 'coc#imagine#options#restore')
  endif
  for [name, value] in items(a:values)
    if getbufvar('%', '&' . name, value) isnot# value && exists('+' . name)
      call s:set(s:saved[a:scope], name, value)
    endif
  endfor
endfunction

function! s:set(saved, name, value) abort
  " The local value: it is empty where the buffer follows the global one.
  let a:saved[a:name] = get(a:saved, a:name, [bufnr('%'), eval('&l:' . a:name)])
  call s:assign(bufnr('%'), a:name, a:value)
endfunction

" :noautocmd itself sets 'eventignore', and then takes back what was assigned to it.
function! s:assign(buffer, name, value) abort
  execute a:name ==# 'eventignore' ? '' : 'noautocmd' 'call setbufvar(a:buffer, "&" . a:name, a:value)'
endfunction

" Gives back the scope's options, or only those in {names}.
function! coc#imagine#options#restore(scope = 'keys', names = v:null) abort
  let saved = get(s:saved, a:scope, {})
  for name in a:names is v:null ? keys(saved) : filter(copy(a:names), 'has_key(saved, v:val)')
    let [buffer, value] = remove(saved, name)
    call s:assign(buffer, name, value)
  endfor
  if a:scope ==# 'keys'
    call coc#imagine#idle#cancel('options')
  endif
endfunction
