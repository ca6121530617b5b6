" Chooses which of Vim's own completions to try, as supertab's contexts do.

let s:FUNCTION_KEYS = {'completefunc': "\<C-x>\<C-u>", 'omnifunc': "\<C-x>\<C-o>"}

" The completion types to try, in order, as keys.
function! coc#imagine#context#types(options, chosen) abort
  let types = []
  for type in (a:chosen ==# '' ? [] : [a:chosen]) + [a:options.settings.defaultCompletionType]
    let types += type ==# 'context' ? s:from_contexts(a:options) : [type]
  endfor
  let keys = []
  for type in map(types, 'coc#imagine#keys#parse(v:val)')
    let chained = type ==# s:FUNCTION_KEYS.completefunc && exists('b:SuperTabChain') ? b:SuperTabChain[1 :] : []
    let keys += filter([type] + map(chained, 'coc#imagine#keys#parse(v:val)'), 'index(keys, v:val) < 0')
  endfor
  return keys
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
  return types + (a:options.needsWord && !s:follows_word() ? [] : [a:options.settings.contextDefaultCompletionType])
endfunction

" 'iskeyword' may hold punctuation, and a number is finished as it is.
function! s:follows_word() abort
  return matchstr(coc#imagine#snapshot#before()[-100 :], '\k*$') =~# '[^[:digit:][:punct:]]\|^_'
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
