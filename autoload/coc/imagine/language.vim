" What the editor knows of a buffer's language: `LanguageFacts` in src/engine/language/language.ts.

function! coc#imagine#language#options(bufnr) abort
  let options = {
        \ 'lisp': getbufvar(a:bufnr, '&lisp') ? v:true : v:false,
        \ 'infercase': &ignorecase && getbufvar(a:bufnr, '&infercase') ? v:true : v:false,
        \ }
  for name in ['filetype', 'iskeyword', 'comments', 'commentstring', 'suffixesadd']
    let options[name] = coc#imagine#snapshot#clean(getbufvar(a:bufnr, '&' . name))
  endfor
  return options
endfunction

" The `:syntax keyword` commands of a filetype. Its files are only read, so this works under `:syntax off`.
function! coc#imagine#language#syntax(filetype) abort
  let names = filter(split(a:filetype, '\.'), 'v:val =~# ''^[[:alnum:]_-]\+$''')
  let commands = []
  let at = 0
  while at < len(names)
    for file in globpath(&runtimepath, 'syntax/' . names[at] . '.vim', 1, 1)
      let lines = filereadable(file) ? s:lines(file) : []
      let commands += filter(copy(lines), 'v:val =~# ''^\s*sy\%[ntax]\s\+keyword\s''')
      for line in filter(lines, 'v:val =~# ''^\s*\%(exe.*\)\=\<\%(ru\%[ntime]\|so\%[urce]\)\>''')
        let name = matchstr(line, '\%(syntax\|:h\W*\)/\zs[[:alnum:]_/-]\+\ze\.vim')
        let names += name ==# '' || index(names, name) >= 0 ? [] : [name]
      endfor
    endfor
    let at += 1
  endwhile
  return filter(commands, 'v:val !~# ''[^\t -~]''')
endfunction

" With continuation lines joined.
function! s:lines(file) abort
  return split(substitute(join(readfile(a:file), "\n"), '\n\s*\\', '', 'g'), "\n")
endfunction
