" Reads the variables of supertab and vim-imagine. See Variables in src/tab/settings/resolve.ts.

" vim-imagine's default delimiters, which a method's `_splits` function edits.
let s:SPLITS = '(,),{,},<,>,[,],=,:,'',",;,/,\,+,!,#,*,`,|,.,->,?'
let s:METHOD_SECONDS = 0.1

let s:names = []
let s:slow_methods = {}
let s:snippets = {}
let s:snippets_for = []
let s:reads_cursor = 0

function! coc#imagine#legacy#watch(names) abort
  let s:names = a:names
  let s:slow_methods = {}
endfunction

function! coc#imagine#legacy#variables() abort
  let variables = {'b': s:values(b:), 'g': s:values(g:)}
  if exists('g:loaded_vim_imagine')
    " It switches supertab's key off to have Tab for itself.
    call filter(variables.g, {name, value -> name !=# 'SuperTabMappingForward' || value isnot# '<Nop>'})
  endif
  if type(get(g:, 'vim_imagine_fuzzy_custom_methods')) == v:t_dict
    let variables.methods = s:methods()
  endif
  let snippets = s:current_snippets()
  return empty(snippets) ? variables : extend(variables, {'snippets': snippets})
endfunction

" Whether the variables have been seen to depend on the text at the cursor.
function! coc#imagine#legacy#reads_cursor() abort
  return s:reads_cursor
endfunction

function! s:values(scope) abort
  let values = {}
  for name in filter(copy(s:names), 'has_key(a:scope, v:val)')
    let is_test = name =~# '^SuperTabNoComplete' && type(a:scope[name]) == v:t_func
    let values[name] = is_test ? s:as_patterns(name, a:scope[name]) : s:plain(a:scope[name])
  endfor
  return values
endfunction

" A value that can be sent: a function becomes its name.
function! s:plain(value) abort
  if type(a:value) == v:t_list || type(a:value) == v:t_dict
    return map(copy(a:value), 's:plain(v:val)')
  elseif type(a:value) == v:t_func
    return get(a:value, 'name')
  endif
  return type(a:value) == v:t_string ? coc#imagine#snapshot#clean(a:value) : a:value
endfunction

" supertab also takes a function for these two lists. The empty pattern always matches.
function! s:as_patterns(name, Test) abort
  let s:reads_cursor = 1
  try
    return a:Test(a:name =~# 'After' ? coc#imagine#snapshot#before() : coc#imagine#snapshot#after()) ? [''] : []
  catch
    call coc#imagine#ui#warn_failed(a:name)
    return a:name =~# 'After' ? ['^', '\s'] : []
  endtry
endfunction

function! s:methods() abort
  let functions = g:vim_imagine_fuzzy_custom_methods
  let methods = {}
  for name in filter(keys(functions), 'v:val !~# "_splits$"')
    let methods[name] = s:SPLITS
    try
      let methods[name] = has_key(functions, name . '_splits') ? '' . functions[name . '_splits'](s:SPLITS) : s:SPLITS
    catch
      call coc#imagine#ui#warn_failed('g:vim_imagine_fuzzy_custom_methods.' . name . '_splits')
    endtry
  endfor
  return methods
endfunction

" The words that a custom method matches. The time limit can only be checked between two words.
function! coc#imagine#legacy#filter(name, typed, words) abort
  let what = 'g:vim_imagine_fuzzy_custom_methods.' . a:name
  try
    let pattern = has_key(s:slow_methods, a:name) ? '' : g:vim_imagine_fuzzy_custom_methods[a:name](a:typed)
    let start = reltime()
    let found = []
    for word in empty(pattern) ? [] : a:words
      if word =~ pattern
        call add(found, word)
      endif
      if reltimefloat(reltime(start)) > s:METHOD_SECONDS + len(a:words) * 0.00002
        let s:slow_methods[a:name] = 1
        throw 'its pattern is too slow, so it is off until :CocRestart'
      endif
    endfor
    return found
  catch
    call coc#imagine#ui#warn_failed(what)
    return []
  endtry
endfunction

" The snippet file tests &filetype, so it is read again when that or the file has changed.
function! s:current_snippets() abort
  let name = get(g:, 'vim_imagine_snippets_path', 'plugin/imagine_snippets.vim')
  if get(s:snippets_for, 0, []) !=# [name, &runtimepath]
    let paths = type(name) == v:t_string ? globpath(&runtimepath, name, 1, 1) + filter([expand(name)], 'v:val =~# "^/\\|^\\a:"') : []
    let s:snippets_for = [[name, &runtimepath], get(paths, 0, ''), []]
  endif
  let path = s:snippets_for[1]
  let stamp = [&filetype, getftime(path), getfsize(path)]
  if path ==# '' || stamp !=# s:snippets_for[2]
    let s:snippets_for[2] = stamp
    let s:snippets = s:read_snippets(path)
  endif
  return s:snippets
endfunction

function! s:read_snippets(path) abort
  if a:path !=# ''
    try
      execute 'source' fnameescape(a:path)
    catch
      call coc#imagine#ui#warn_failed(a:path . ', ' . matchstr(v:throwpoint, 'line \d\+$') . ',')
    endtry
  endif
  let tables = {'word': get(g:, 'vim_imagine_dict'), 'lastChar': get(g:, 'vim_imagine_dict_1'), 'lastTwoChars': get(g:, 'vim_imagine_dict_2')}
  call filter(tables, 'type(v:val) == v:t_dict')
  let path = a:path ==# '' ? 'g:vim_imagine_dict' : a:path
  return empty(tables) ? {} : extend({'word': {}, 'lastChar': {}, 'lastTwoChars': {}, 'path': path}, s:plain(tables))
endfunction
