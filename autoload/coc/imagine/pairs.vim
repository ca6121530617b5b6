" Which brackets and quotes a plugin closes as they are typed.

let s:PAIRS = [['(', ')'], ['[', ']'], ['{', '}'], ['"', '"'], ["'", "'"], ['`', '`']]
" The plugins that cannot be asked without effects: a pattern for the mapping, and whether it is on for an opener.
let s:PLUGINS = [
      \ ['coc#_insert_key', {opener -> index(get(b:, 'coc_pairs_disabled', []), opener) < 0 && index(s:off_for_coc, &filetype) < 0}],
      \ ['AutoPairsInsert', {-> get(b:, 'autopairs_enabled', 1)}],
      \ ['delimitMate', {-> get(b:, 'delimitMate_enabled', 1) && get(b:, 'delimitMate_autoclose', get(g:, 'delimitMate_autoclose', 1))}],
      \ ['lexima#', {-> !get(b:, 'lexima_disabled', 0)}],
      \ ['PearTree', {-> get(b:, 'pear_tree_enabled', 1)}],
      \ ['MiniPairs\.', {-> !get(b:, 'minipairs_disable', 0) && !get(g:, 'minipairs_disable', 0)}],
      \ ['^autopairs map key', {-> !luaeval('require("nvim-autopairs").state.disabled == true')}],
      \ ]
let s:off_for_coc = []

" coc-pairs maps its keys in these filetypes too.
function! coc#imagine#pairs#leave_out(filetypes) abort
  let s:off_for_coc = a:filetypes
endfunction

function! coc#imagine#pairs#openers() abort
  let openers = ''
  for [opener, closer] in filter(copy(s:PAIRS), 'maparg(v:val[0], "i") !=# ""')
    try
      let openers .= s:closes(opener, closer, maparg(opener, 'i')) ? opener : ''
    catch /^\%(Vim:Interrupt\)\@!/
      " What the mapping does is not known, and a missing closer does less harm than one too many.
    endtry
  endfor
  return openers
endfunction

function! s:closes(opener, closer, keys) abort
  let mapping = maparg(a:opener, 'i', 0, 1)
  for [pattern, IsOn] in s:PLUGINS
    if get(mapping, 'desc', '') . a:keys =~# pattern
      return IsOn(a:opener)
    endif
  endfor
  let typed = mapping.expr ? s:result(a:keys, a:closer) : substitute(a:keys, '\c<C-R>=\(.\{-}\)<CR>', {m -> s:result(m[1], a:closer)}, 'g')
  return stridx(substitute(typed, '\c\%(<Cmd>\|:\).\{-}<CR>', '', 'g'), a:opener . a:closer) >= 0
endfunction

" No key has been pressed, so an expression runs only if it seems to be about pairs, and then in the sandbox.
function! s:result(expression, closer) abort
  if a:expression !~? 'pair\|clos\|\V' . a:closer . '\m["''\\]'
    return ''
  endif
  sandbox return eval(a:expression)
endfunction
