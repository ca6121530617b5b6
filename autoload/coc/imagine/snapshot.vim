" What the extension is told about the buffer and the cursor.

" Vim's own search is too slow in a line or a buffer that is longer.
let s:LINE_LENGTH = 10000
let s:BUFFER_BYTES = 10 * 1024 * 1024
let s:AROUND_CURSOR = 1000

" Text that can be sent: a byte that is not UTF-8 becomes a character.
function! coc#imagine#snapshot#clean(text) abort
  return a:text =~# '[^\t -~]' ? list2str(str2list(a:text)) : a:text
endfunction

" The byte offset at which the text sent as `before` starts.
function! coc#imagine#snapshot#offset() abort
  let offset = col('.') - 1 - s:AROUND_CURSOR
  return offset <= 0 ? 0 : byteidx(getline('.'), charidx(getline('.'), offset))
endfunction

function! coc#imagine#snapshot#before() abort
  let offset = coc#imagine#snapshot#offset()
  return strpart(getline('.'), offset, col('.') - 1 - offset) . coc#imagine#snapshot#virtual_blank()
endfunction

" Under 'virtualedit', a cursor past the line's end or inside a tab is after a blank.
function! coc#imagine#snapshot#virtual_blank() abort
  return getpos('.')[3] > 0 ? ' ' : ''
endfunction

function! coc#imagine#snapshot#after() abort
  return strpart(getline('.'), col('.') - 1, s:AROUND_CURSOR, 1)
endfunction

" Whether a pattern matches at the end of the text before the cursor, or at the start of the text after it.
function! coc#imagine#snapshot#matches(ending, starting) abort
  return s:matches_any(coc#imagine#snapshot#before(), a:ending, '\%%(%s\m\)$')
        \ || s:matches_any(coc#imagine#snapshot#after(), a:starting, '^\%%(%s\m\)')
endfunction

function! s:matches_any(text, patterns, format) abort
  for pattern in a:patterns
    try
      if a:text =~ printf(a:format, pattern)
        return 1
      endif
    catch
      call coc#imagine#ui#warn_failed('the pattern ' . pattern)
    endtry
  endfor
  return 0
endfunction

" For a buffer that has no index. {row} is the cursor's among the lines.
function! coc#imagine#snapshot#near_lines(reach, length) abort
  let first = max([1, line('.') - a:reach])
  let lines = map(getline(first, line('.') + a:reach), 'coc#imagine#snapshot#clean(strpart(v:val, 0, a:length, 1))')
  return {'row': line('.') - first, 'lines': lines}
endfunction

function! coc#imagine#snapshot#buffer() abort
  return {
        \ 'bufnr': bufnr('%'),
        \ 'row': line('.') - 1,
        \ 'filetype': &filetype,
        \ 'path': coc#imagine#snapshot#clean(coc#imagine#internals#node_path(expand('%:p'))),
        \ 'cwd': coc#imagine#snapshot#clean(coc#imagine#internals#node_path(getcwd())),
        \ 'variables': coc#imagine#legacy#variables(),
        \ }
endfunction

" The same, after the buffers' changes.
function! coc#imagine#snapshot#entered() abort
  call coc#imagine#buffers#send()
  return coc#imagine#snapshot#buffer()
endfunction

" The loaded buffers that hold a file, and the current one.
function! coc#imagine#snapshot#buffers() abort
  let buffers = filter(getbufinfo({'bufloaded': 1}), {_, info -> info.bufnr == bufnr('%') || getbufvar(info.bufnr, '&buftype') ==# ''})
  return map(buffers, 's:file(v:val)')
endfunction

" The other buffers that Vim's own completion may read.
function! coc#imagine#snapshot#other_files() abort
  return map(filter(getbufinfo(), {_, info -> info.bufnr != bufnr('%') && (info.listed || !empty(info.windows))}), 's:file(v:val)')
endfunction

function! s:file(info) abort
  return {'bufnr': a:info.bufnr, 'path': coc#imagine#snapshot#clean(coc#imagine#internals#node_path(a:info.name)), 'filetype': getbufvar(a:info.bufnr, '&filetype')}
endfunction

function! coc#imagine#snapshot#is_abbreviation() abort
  let text = matchstr(strpart(coc#imagine#snapshot#before(), max([0, col('.') - 1 - coc#imagine#snapshot#offset() - 100])), '\S*$')
  " The three kinds in :help abbreviations.
  let words = text =~# '\k$' ? [matchstr(text, '\k\+$'), matchstr(text, '\%(\k\@!.\)\+\k$')] : [text]
  return !empty(filter(words, {_, word -> word !=# '' && !empty(maparg(substitute(word, '<', '<lt>', 'g'), 'i', 1))}))
endfunction

function! s:menu() abort
  if coc#imagine#native#is_open()
    return &completeopt =~# 'longest' ? 'vim, longest' : 'vim'
  endif
  return coc#pum#visible() ? 'coc' : 'none'
endfunction

function! s:indent_unit() abort
  return &expandtab || shiftwidth() % &tabstop ? repeat(' ', shiftwidth()) : repeat("\t", shiftwidth() / &tabstop)
endfunction

function! s:bool(value) abort
  return a:value ? v:true : v:false
endfunction

function! coc#imagine#snapshot#press(press, resume_after, shown) abort
  if get(b:, 'coc_snippet_active', 0)
    call coc#imagine#internals#snippet#synchronize()
  endif
  call coc#imagine#buffers#send()
  let has_suggestion = !has_key(a:press, 'is_past_suggestions') && coc#imagine#suggestion#may_show()
  return extend(s:press(a:press), {'resumeAfter': a:resume_after, 'shown': a:shown, 'hasSuggestion': s:bool(has_suggestion), 'isForeseen': v:false})
endfunction

" What Tab would send now, or {} if it would not ask. It changes nothing and waits for nothing.
function! coc#imagine#snapshot#foreseen() abort
  if !coc#imagine#wants('forward') || !coc#imagine#keys#completes()
    return {}
  endif
  let has_suggestion = coc#imagine#suggestion#owner() !=# ''
  return extend(s:press({'action': 'forward', 'by_key': 1}), {'resumeAfter': v:null, 'hasSuggestion': s:bool(has_suggestion), 'isForeseen': v:true})
endfunction

function! coc#imagine#snapshot#for_menu() abort
  call coc#imagine#buffers#send()
  return coc#imagine#snapshot#foreseen()
endfunction

function! s:press(press) abort
  let is_oversized = col('$') > s:LINE_LENGTH || line2byte(line('$') + 1) > s:BUFFER_BYTES
  return extend(coc#imagine#snapshot#buffer(), {
        \ 'action': a:press.action,
        \ 'before': coc#imagine#snapshot#clean(coc#imagine#snapshot#before()),
        \ 'after': coc#imagine#snapshot#clean(coc#imagine#snapshot#after()),
        \ 'indentation': {'current': matchstr(strpart(getline('.'), 0, min([col('.') - 1, 500])), '^\s*'), 'unit': s:indent_unit(), 'width': shiftwidth()},
        \ 'trace': coc#imagine#last#trace(),
        \ 'visit': coc#imagine#snippet#visit(),
        \ 'menu': s:menu(),
        \ 'hasSnippetSession': s:bool(coc#imagine#snippet#is_current()),
        \ 'isAbbreviation': s:bool(coc#imagine#snapshot#is_abbreviation()),
        \ 'isSelecting': s:bool(mode() !~# '^[iR]'),
        \ 'hasEarlierMapping': s:bool(coc#imagine#keys#has_earlier(a:press)),
        \ 'avoidsVimSearch': s:bool(is_oversized || mode() ==# 'R'),
        \ 'ignoresCase': s:bool(&ignorecase),
        \ 'smartCase': s:bool(&smartcase),
        \ 'complete': coc#imagine#snapshot#clean(&complete),
        \ 'lineKey': coc#imagine#keys#line_key(),
        \ 'closesPairs': s:bool(maparg('(', 'i') !=# ''),
        \ 'retainedSince': coc#imagine#native#retained_since(),
        \ 'hasEmmetVim': s:bool(get(g:, 'loaded_emmet_vim', 0)),
        \ })
endfunction
