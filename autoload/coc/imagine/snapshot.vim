" What the extension is told about the buffer and the cursor.

" Vim's own search is too slow in a line or a buffer that is longer.
let s:LINE_LENGTH = 10000
let s:BUFFER_BYTES = 10 * 1024 * 1024
let s:AROUND_CURSOR = 1000

" The set-up that the preview last sent.
let s:previewed_setup = {}
let s:is_block_insert = 0

function! coc#imagine#snapshot#note_block(is_block_insert) abort
  let s:is_block_insert = a:is_block_insert
endfunction

" Text that can be sent: a byte that is not UTF-8 becomes a character.
function! coc#imagine#snapshot#clean(text) abort
  return a:text =~# '\%#=1[^\t -~]' ? list2str(str2list(a:text)) : a:text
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
        \ 'disabledSources': type(get(b:, 'coc_disabled_sources')) == v:t_list ? copy(b:coc_disabled_sources) : [],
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
  return s:ends_in_abbreviation(coc#imagine#snapshot#before())
endfunction

function! s:ends_in_abbreviation(before) abort
  let text = strpart(a:before, max([strridx(a:before, ' '), strridx(a:before, "\t"), len(a:before) - 101]) + 1)
  " The three kinds in :help abbreviations: keyword characters, others and then one of those, or no such end.
  let word = matchstr(text, '\%#=1\k\+$')
  let other = word ==# '' ? text : strchars(word, 1) == 1 ? matchstr(text, '\%(\k\@!.\)\+\k$') : ''
  return (word !=# '' && maparg(word, 'i', 1) !=# '') || (other !=# '' && maparg(substitute(other, '<', '<lt>', 'g'), 'i', 1) !=# '')
endfunction

function! s:indent_unit() abort
  return &expandtab || shiftwidth() % &tabstop ? repeat(' ', shiftwidth()) : repeat("\t", shiftwidth() / &tabstop)
endfunction

function! s:bool(value) abort
  return a:value ? v:true : v:false
endfunction

function! coc#imagine#snapshot#press(press, resume_after, previewed) abort
  if get(b:, 'coc_snippet_active', 0)
    call coc#imagine#internals#snippet#synchronize()
  endif
  let has_new_facts = !empty(filter(coc#imagine#buffers#send(), 'has_key(v:val, "facts") || has_key(v:val, "isGone")'))
  let setup = s:setup()
  let has_suggestion = !has_key(a:press, 'is_past_suggestions') && coc#imagine#suggestion#may_show()
  let has_job = coc#imagine#keys#pressed_has_job(a:press)
  return extend(extend(s:cursor(), setup), {
        \ 'action': a:press.action,
        \ 'resumeAfter': a:resume_after,
        \ 'lineKeyHasJob': s:bool(has_job),
        \ 'isDismissed': s:bool(coc#imagine#preview#is_dismissed(has_job)),
        \ 'previewed': has_new_facts || setup !=# s:previewed_setup ? {} : a:previewed,
        \ 'hasEarlierMapping': s:bool(coc#imagine#keys#has_earlier(a:press)),
        \ 'hasSuggestion': s:bool(has_suggestion),
        \ 'mode': 'press',
        \ })
endfunction

" What Tab would send now, or {} if it would not ask. It changes nothing and waits for nothing.
" If one character {is_typed} since the last call, the set-up is left out. A press checks that it still holds.
function! coc#imagine#snapshot#for_preview(is_typed) abort
  if a:is_typed && !coc#imagine#legacy#reads_cursor()
    return s:cursor()
  endif
  let s:previewed_setup = s:setup_if_asked()
  return s:unpressed(s:previewed_setup)
endfunction

function! coc#imagine#snapshot#for_menu() abort
  call coc#imagine#buffers#send()
  return s:unpressed(s:setup_if_asked())
endfunction

function! s:setup_if_asked() abort
  return coc#imagine#wants('forward') && coc#imagine#keys#completes() ? s:setup() : {}
endfunction

function! s:unpressed(setup) abort
  return empty(a:setup) ? {} : extend(extend(s:cursor(), a:setup), {
        \ 'action': 'forward',
        \ 'resumeAfter': v:null,
        \ 'hasEarlierMapping': s:bool(coc#imagine#keys#has_earlier({'action': 'forward', 'by_key': 1})),
        \ 'hasSuggestion': v:false,
        \ 'mode': 'preview',
        \ })
endfunction

" What typing a character leaves as it is.
function! s:setup() abort
  let is_oversized = col('$') > s:LINE_LENGTH || line2byte(line('$') + 1) > s:BUFFER_BYTES
  let line_key = coc#imagine#keys#line_key()
  return extend(coc#imagine#snapshot#buffer(), {
        \ 'visit': coc#imagine#snippet#visit(),
        \ 'ignoresCase': s:bool(&ignorecase),
        \ 'smartCase': s:bool(&smartcase),
        \ 'complete': coc#imagine#snapshot#clean(&complete),
        \ 'reindents': s:bool(&indentexpr !=# '' || &cindent || &smartindent),
        \ 'lineKey': line_key,
        \ 'lineKeyHasJob': s:bool(coc#imagine#keys#has_job(line_key)),
        \ 'pairedOpeners': coc#imagine#pairs#openers(),
        \ 'isCopiedInsert': s:bool(s:is_block_insert || get(b:, 'visual_multi', 0)),
        \ 'isSelecting': s:bool(mode() !~# '^[iR]'),
        \ 'avoidsVimSearch': s:bool(is_oversized || mode() ==# 'R'),
        \ 'retainedSince': coc#imagine#native#retained_since(),
        \ 'hasEmmetVim': s:bool(get(g:, 'loaded_emmet_vim', 0)),
        \ })
endfunction

" This runs at each typed key, so the usual case calls few functions: a short line of ASCII, with no completion open.
function! s:cursor() abort
  let [text, column] = [getline('.'), col('.') - 1]
  if len(text) <= s:AROUND_CURSOR && text !~# '\%#=1[^\t -~]' && getpos('.')[3] == 0
    let [before, after] = [strpart(text, 0, column), strpart(text, column)]
  else
    let [before, after] = map([coc#imagine#snapshot#before(), coc#imagine#snapshot#after()], 'coc#imagine#snapshot#clean(v:val)')
  endif
  let is_vim_menu = mode(1) !=# 'i' && coc#imagine#native#is_open()
  return {
        \ 'before': before,
        \ 'after': after,
        \ 'indentation': {'current': matchstr(strpart(text, 0, min([column, 500])), '\%#=1^\s*'), 'unit': s:indent_unit(), 'width': shiftwidth()},
        \ 'trace': coc#imagine#last#trace(),
        \ 'menu': is_vim_menu ? (&completeopt =~# 'longest' ? 'vim, longest' : 'vim') : coc#pum#visible() ? 'coc' : 'none',
        \ 'hasSnippetSession': get(b:, 'coc_snippet_active') && coc#imagine#snippet#is_current() ? v:true : v:false,
        \ 'isAbbreviation': s:ends_in_abbreviation(before) ? v:true : v:false,
        \ }
endfunction
