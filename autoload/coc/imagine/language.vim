" What the editor knows of a buffer's language: `LanguageFacts` in src/engine/language/language.ts.

let s:DEFINES_WORDS = '\%#=1^\s*\%(sy\%[ntax]\s\+\%(keyword\s\|\%(match\|region\)\s.*\\<\)\|let\s\+\S*keywords\s*=\)'
" What these syntax files read in ways that their text does not show.
let s:ALSO_READ = {
      \ 'sql': [get(g:, 'sql_type_default', 'sqloracle')],
      \ 'svelte': ['html', 'javascript'],
      \ 'vue': ['html', 'javascript'],
      \ }

" It runs on every key, so the texts are looked at together.
function! coc#imagine#language#options(bufnr) abort
  let options = {'filetype': '', 'iskeyword': '', 'comments': '', 'commentstring': '', 'suffixesadd': ''}
  call map(options, 'getbufvar(a:bufnr, "&" . v:key)')
  if join(values(options)) =~# '\%#=1[^ -~]'
    call map(options, 'coc#imagine#snapshot#clean(v:val)')
  endif
  let options.lisp = getbufvar(a:bufnr, '&lisp') ? v:true : v:false
  let options.infercase = &ignorecase && getbufvar(a:bufnr, '&infercase') ? v:true : v:false
  return options
endfunction

" The commands that give a filetype its keywords. Its files are only read, so this works under `:syntax off`.
function! coc#imagine#language#syntax(filetype) abort
  try
    return s:syntax(a:filetype)
  catch /^Vim\%((\a\+)\)\=:E/
    " A buffer's text is sent with this, and must arrive without it too.
    return []
  endtry
endfunction

function! s:syntax(filetype) abort
  let names = filter(split(a:filetype, '\.'), 'v:val =~# ''^[[:alnum:]_-]\+$''')
  let commands = []
  let at = 0
  while at < len(names)
    let lines = s:lines(names[at])
    let commands += filter(copy(lines), 'v:val =~# s:DEFINES_WORDS')
    for name in get(s:ALSO_READ, names[at], []) + s:sourced(lines)
      let names += index(names, name) < 0 ? [name] : []
    endfor
    let at += 1
  endwhile
  return map(commands, 'coc#imagine#snapshot#clean(v:val)')
endfunction

" The lines of all syntax files with that name, with continuation lines joined.
function! s:lines(name) abort
  let lines = []
  for file in filter(globpath(&runtimepath, 'syntax/' . a:name . '.vim', 1, 1), 'filereadable(v:val)')
    let lines += split(substitute(join(readfile(file), "\n"), '\n\s*\\', '', 'g'), "\n")
  endfor
  return lines
endfunction

" The syntax files that these lines build on. Markdown and PHP take in HTML's, but its tags are no keywords of theirs.
function! s:sourced(lines) abort
  let commands = filter(copy(a:lines), 'v:val =~# ''\%#=1^\s*\%(exe.*\)\=\<\%(ru\%[ntime]\|so\%[urce]\)\>''')
  call map(commands, 'matchstr(v:val, ''\%(syntax\|:h\W*\)/\zs[[:alnum:]_/-]\+\ze\.vim'')')
  return filter(commands, 'v:val !=# "" && v:val !=# "html"')
endfunction
