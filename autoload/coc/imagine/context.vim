" Chooses which of Vim's own completions to try, as supertab's contexts do.

let s:FUNCTION_KEYS = {'completefunc': "\<C-x>\<C-u>", 'omnifunc': "\<C-x>\<C-o>"}

" The completion types to try, in order, each as {'keys', 'complete': the value of that option for it}.
function! coc#imagine#context#types(options, chosen) abort
  let types = []
  for name in (a:chosen ==# '' ? [] : [a:chosen]) + [a:options.settings.defaultCompletionType]
    for type in name ==# 'context' ? s:from_contexts(a:options) : [name]
      call s:add(types, type, a:options.complete)
    endfor
    if name ==# 'context' && a:options.lastComplete !=# ''
      call s:add(types, a:options.settings.contextDefaultCompletionType, a:options.lastComplete)
    endif
  endfor
  return types
endfunction

function! s:add(types, notation, complete) abort
  let is_chained = coc#imagine#keys#parse(a:notation) ==# s:FUNCTION_KEYS.completefunc && exists('b:SuperTabChain')
  for keys in map([a:notation] + (is_chained ? b:SuperTabChain[1 :] : []), 'coc#imagine#keys#parse(v:val)')
    if empty(filter(copy(a:types), 'v:val.keys ==# keys'))
      call add(a:types, {'keys': keys, 'complete': a:complete})
    endif
  endfor
endfunction

function! s:from_contexts(options) abort
  let types = []
  for name in a:options.settings.completionContexts
    try
      let found = name ==# 's:ContextText' ? s:text(a:options)
            \ : name ==# 's:ContextDiscover' ? s:discover(a:options.settings.discovery) : [call(name, [])]
      let types += filter(found, 'type(v:val) == v:t_string && v:val !=# ""')
    catch
      call coc#imagine#ui#warn_failed('the completion context ' . name)
    endtry
  endfor
  return types
endfunction

function! s:text(options) abort
  let settings = a:options.settings
  if !empty(filter(split(&filetype, '\.'), 'index(settings.fileTypeExclusions, v:val) >= 0'))
    return []
  endif
  if &filetype =~# 'html\|xml' && coc#imagine#snapshot#matches(['</\w*'], [])
    return [s:FUNCTION_KEYS.omnifunc]
  elseif coc#imagine#snapshot#matches(['<\@<!/\.\=\w*'], [])
    return a:options.completesFiles ? ["\<C-x>\<C-f>"] : []
  endif
  let is_member = coc#imagine#snapshot#matches(map(copy(settings.memberPatterns), '''\%('' . v:val . ''\m\)\w*'''), [])
  if !is_member || synIDattr(synID(line('.'), col('.') - 1, 1), 'name') =~# 'String\|Comment'
    return []
  endif
  return map(copy(settings.omniPrecedence), 's:FUNCTION_KEYS[trim(v:val, "&")]')
endfunction

function! s:discover(pairs) abort
  let types = []
  for pair in a:pairs
    let [variable, type] = matchlist(pair, '\(.*\):\(.*\)')[1 : 2]
    if variable =~# '^[&$]\=[[:alnum:]_:#]\+$' && !exists(variable)
      continue
    endif
    let Value = eval(variable)
    if !empty(Value) && (type(Value) != v:t_string || Value !~# '^\s*$\|^0$')
      call add(types, type)
    endif
  endfor
  return types
endfunction
