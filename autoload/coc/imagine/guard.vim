" Options that one of Vim's own completions runs under.
"
" The user's completion function is called through ours, as 'omnifunc'. That
" catches its errors, and keeps <C-u> ours: under 'completefunc' it is the key
" for the next match.

let s:saved = {}

" A lambda, or a function private to a Vim9 script, cannot be named from here.
function! s:is_named(function) abort
  return a:function =~# '^v:lua\.[[:alnum:]_.]\+$\|^\%(\w\+#\)\+\w\+$'
        \ || (a:function =~# '^\%(g:\|<SNR>\)\=\w\+$' && exists('*' . a:function))
endfunction

function! s:set(name, value) abort
  let s:saved[a:name] = [bufnr('%'), getbufvar('%', '&' . a:name)]
  noautocmd call setbufvar('%', '&' . a:name, a:value)
endfunction

function! s:restore(names) abort
  for name in filter(copy(a:names), 'has_key(s:saved, v:val)')
    let [buffer, value] = remove(s:saved, name)
    noautocmd call setbufvar(buffer, '&' . name, value)
  endfor
endfunction

" Returns the keys to type in place of {keys}.
function! coc#imagine#guard#apply(keys, options) abort
  if a:options.settings.completeCase !=# 'inherit'
    call s:set('ignorecase', a:options.settings.completeCase ==# 'ignore')
    call s:set('smartcase', 0)
  endif
  let left_out = (a:options.searchesOtherBuffers ? '' : 'wbuU') . (a:options.searchesOtherFiles ? '' : 'idt]')
  if left_out !=# ''
    call s:set('complete', join(filter(split(&complete, ','), 'empty(v:val) || stridx(left_out, v:val[0]) < 0'), ','))
  endif
  let s:function = get({"\<C-x>\<C-o>": &omnifunc, "\<C-x>\<C-u>": &completefunc}, a:keys[: 1], '')
  if !s:is_named(s:function) || (&omnifunc !=# '' && !s:is_named(&omnifunc))
    return a:keys
  endif
  call s:set('omnifunc', 'coc#imagine#guard#complete')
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
  call s:restore(&completeopt =~# 'menu' ? ['ignorecase', 'smartcase'] : [])
  call s:restore(get(s:saved, 'omnifunc', [0, ''])[1] ==# s:function ? ['omnifunc'] : [])
endfunction

function! coc#imagine#guard#release() abort
  call s:restore(keys(s:saved))
endfunction
