" Options that one of Vim's own completions runs under.
"
" The user's completion function is called through ours, as 'omnifunc'. That
" catches its errors, and keeps <C-u> ours: under 'completefunc' it is the key
" for the next match.

" The user's completion function, and whether it is their 'omnifunc'.
let s:function = ''
let s:is_omni = 0

" A lambda, or a function private to a Vim9 script, cannot be named from here.
function! s:is_named(function) abort
  return a:function =~# '^v:lua\.[[:alnum:]_.]\+$\|^\%(\w\+#\)\+\w\+$'
        \ || (a:function =~# '^\%(g:\|<SNR>\)\=\w\+$' && exists('*' . a:function))
endfunction

" Returns the keys to type in place of {keys}.
function! coc#imagine#guard#apply(keys, complete, case) abort
  let values = a:case ==# 'inherit' ? {} : {'ignorecase': a:case ==# 'ignore', 'smartcase': 0}
  call coc#imagine#options#override(extend(values, {'complete': a:complete}), 'completion')
  let s:function = get({"\<C-x>\<C-o>": &omnifunc, "\<C-x>\<C-u>": &completefunc}, a:keys[: 1], '')
  if !s:is_named(s:function) || (&omnifunc !=# '' && !s:is_named(&omnifunc))
    return a:keys
  endif
  let s:is_omni = s:function ==# &omnifunc
  call coc#imagine#options#override({'omnifunc': 'coc#imagine#guard#complete'}, 'completion')
  return "\<C-x>\<C-o>" . a:keys[2 :]
endfunction

function! coc#imagine#guard#complete(findstart, base) abort
  try
    return eval(s:function . '(a:findstart, a:base)')
  catch
    call timer_start(0, function('s:warn', [s:function, v:exception]))
    return a:findstart ? -3 : []
  endtry
endfunction

" A message cannot be drawn from inside a completion function.
function! s:warn(function, exception, _) abort
  call coc#imagine#ui#warn_failed('the completion function ' . a:function, a:exception)
endfunction

" Gives back what the open completion no longer needs. Without a menu, Vim finds each match only when it is asked for.
function! coc#imagine#guard#relax() abort
  if complete_info(['mode']).mode ==# ''
    return coc#imagine#guard#release()
  endif
  let names = (&completeopt =~# 'menu' ? ['ignorecase', 'smartcase'] : []) + (s:is_omni ? ['omnifunc'] : [])
  call coc#imagine#options#restore('completion', names)
endfunction

function! coc#imagine#guard#release() abort
  call coc#imagine#options#restore('completion')
endfunction
