" Runs Vim's own completions: tries each type in silence, and moves through the matches.

let s:STOP = "\<C-x>\<C-z>"
let s:BACKWARD = "^\\%(\<C-p>\\|\<C-x>[\<C-p>\<C-l>]\\)"
let s:KEYWORD = "^\<C-x>\\=[\<C-p>\<C-n>]$"
" The second key of each type, by its name in complete_info().
let s:MODE_KEYS = {
      \ 'whole_line': "\<C-l>", 'files': "\<C-f>", 'tags': "\<C-]>", 'path_defines': "\<C-d>",
      \ 'path_patterns': "\<C-i>", 'dictionary': "\<C-k>", 'thesaurus': "\<C-t>", 'cmdline': "\<C-v>",
      \ 'function': "\<C-u>", 'omni': "\<C-o>", 'spell': 's',
      \ }

" The types that are left to try for the current press, and the press.
let s:search = {}
" The open completion: {'keys', 'goes_up': whether Tab moves up, 'is_ours', 'had_preview'}.
let s:open = {}
let s:inserts = 0
let s:follows_ctrl_x = 0
let s:closes_preview = 0

function! coc#imagine#native#watch() abort
  augroup imagine_native
    autocmd!
    autocmd ModeChanged *:[iR]x let s:follows_ctrl_x = empty(s:search)
    autocmd CompleteChanged * call s:note_manual()
    autocmd CompleteDonePre * call s:note_manual() | call s:done()
    autocmd InsertLeave * let s:inserts += 1 | let s:follows_ctrl_x = 0
  augroup END
endfunction

function! coc#imagine#native#unwatch() abort
  autocmd! imagine_native
endfunction

function! coc#imagine#native#close_previews(is_on) abort
  let s:closes_preview = a:is_on
endfunction

function! s:mode() abort
  let mode = complete_info(['mode']).mode
  return mode ==# 'scroll' || mode ==# 'ctrl_x' ? '' : mode
endfunction

" A completion with one match has no menu, but Tab still moves in it.
function! coc#imagine#native#is_open() abort
  if coc#imagine#autocomplete#is_unasked()
    return 0
  endif
  return pumvisible() || (s:mode() !=# '' && (!get(s:open, 'is_ours', 0) || coc#imagine#last#is_at_end()))
endfunction

" Whether <C-l> would add a letter of the menu's match. Once the match is in the text, it would type itself.
function! coc#imagine#native#can_add_letter() abort
  " Any match counts: after an upward search, Vim 9.0 misreports which one is selected.
  let before = coc#imagine#snapshot#before()
  return pumvisible() && empty(filter(complete_info(['items']).items, {_, item -> strpart(before, len(before) - len(item.word)) ==# item.word}))
endfunction

" Whether we started the open completion, or the user did with <C-x>.
function! coc#imagine#native#was_started() abort
  return get(s:open, 'is_ours', 0) || s:follows_ctrl_x
endfunction

function! coc#imagine#native#stop_keys() abort
  return s:mode() ==# '' ? '' : s:STOP
endfunction

function! s:insert_at_once() abort
  let kept = filter(split(&completeopt, ','), 'v:val !~# "^\\%(noinsert\\|noselect\\|preinsert\\)$"')
  call coc#imagine#options#override({'completeopt': join(kept, ','), 'autocomplete': 0})
endfunction

function! coc#imagine#native#move(forward) abort
  call s:note_manual()
  if &completeopt =~# 'preinsert' && get(s:open, 'is_ours', 0)
    call s:insert_at_once()
  endif
  let keys = get(s:open, 'goes_up', 0) == !!a:forward ? "\<C-p>" : "\<C-n>"
  return keys . coc#imagine#last#settle_keys()
endfunction

" Makes Tab use a type for as long as supertab.retainCompletionDuration says.
function! coc#imagine#native#retain(type) abort
  let b:imagine_retained = {'type': a:type, 'insert': s:inserts}
endfunction

" When the type that was last started by hand dates from. See Press in src/tab/protocol.ts.
function! coc#imagine#native#retained_since() abort
  return !exists('b:imagine_retained') ? 'never' : b:imagine_retained.insert == s:inserts ? 'insert' : 'session'
endfunction

function! s:retained(duration) abort
  if s:mode() !=# '' && get(s:open, 'keys', '') !=# '' && !coc#imagine#autocomplete#is_unasked()
    return s:open.keys
  endif
  let retained = get(b:, 'imagine_retained', {'type': '', 'insert': -1})
  return a:duration ==# 'session' || (a:duration ==# 'insert' && retained.insert == s:inserts) ? retained.type : ''
endfunction

" Notes a completion that the user or another plugin started.
function! s:note_manual() abort
  let mode = s:mode()
  if !empty(s:open) || !empty(s:search) || mode ==# ''
    return
  endif
  let goes_up = mode ==# 'whole_line' || (mode ==# 'keyword' && !coc#imagine#autocomplete#is_unasked() && s:searched_upwards())
  let key = mode ==# 'keyword' ? (goes_up ? "\<C-p>" : "\<C-n>") : get(s:MODE_KEYS, mode, '')
  let is_ctrl_x = key !=# '' && (mode !=# 'keyword' || s:follows_ctrl_x)
  let s:open = {'keys': (is_ctrl_x ? "\<C-x>" : '') . key, 'goes_up': goes_up, 'is_ours': 0, 'had_preview': s:has_preview()}
  if is_ctrl_x
    call coc#imagine#native#retain(s:open.keys)
  endif
endfunction

" Vim does not say, but an upward search starts at the end of the list.
function! s:searched_upwards() abort
  let items = complete_info(['items']).items
  let word = get(get(v:event, 'completed_item', {}), 'word', matchstr(coc#imagine#snapshot#before(), '\k*$'))
  return len(items) < 2 || items[0].word !=# word
endfunction

function! s:has_preview() abort
  return !empty(filter(range(1, winnr('$')), 'getwinvar(v:val, "&previewwindow")'))
endfunction

function! s:done() abort
  if empty(s:open)
    return
  endif
  if s:closes_preview && !s:open.had_preview
    " Windows cannot be closed while the completion is still ending.
    call timer_start(0, {-> s:mode() ==# '' ? execute('pclose', 'silent!') : 0})
  endif
  call coc#imagine#guard#release()
  let s:open = {}
  let s:follows_ctrl_x = 0
endfunction

" Vim answers these with an error, which would drop the keys behind ours.
function! s:is_usable(type, options) abort
  let key = a:type.keys[0] ==# "\<C-x>" ? a:type.keys[1] : ''
  let has_tags = !empty(tagfiles()) || &tagfunc !=# ''
  return mode() ==# 'i' && (a:options.searchesKeywords || a:type.keys !~# s:KEYWORD)
        \ && (a:type.keys !~# "^[\<C-p>\<C-n>]$" || a:type.complete !~# (has_tags ? '^$' : '^[]t]\=$'))
        \ && (key !=# "\<C-o>" || &omnifunc !=# '')
        \ && (key !=# "\<C-u>" || &completefunc !=# '')
        \ && (key !=# "\<C-k>" || &dictionary !=# '' || &spell)
        \ && (key !=# "\<C-t>" || &thesaurus !=# '' || (exists('+thesaurusfunc') && &thesaurusfunc !=# ''))
        \ && (key !=# "\<C-]>" || has_tags)
        \ && (key !=# 's' && key !=# "\<C-s>" || &spell)
endfunction

function! s:types(options) abort
  let types = coc#imagine#context#types(a:options, s:retained(a:options.settings.retainCompletionDuration))
  return filter(types, 's:is_usable(v:val, a:options)')
endfunction

function! coc#imagine#native#has_types(options) abort
  return !empty(s:types(a:options))
endfunction

function! coc#imagine#native#start(reply, press) abort
  let options = a:reply.options
  let s:closes_preview = options.settings.closePreviewOnPopupClose
  let s:search = {
        \ 'types': s:types(options),
        \ 'options': options,
        \ 'forward': a:reply.forward,
        \ 'press': a:press,
        \ 'had_preview': get(s:open, 'had_preview', s:has_preview()),
        \ }
  call coc#imagine#idle#schedule('search', function('s:abandon'))
  return coc#imagine#native#stop_keys() . "\<Cmd>call coc#imagine#native#try_next()\<CR>"
endfunction

function! s:abandon() abort
  let s:search = {}
  call coc#imagine#guard#release()
endfunction

function! s:end_search() abort
  let search = s:search
  call coc#imagine#idle#cancel('search')
  let s:search = {}
  return search
endfunction

function! coc#imagine#native#try_next() abort
  call coc#imagine#guard#release()
  if empty(s:search.types)
    call coc#imagine#options#restore()
    let press = s:end_search().press
    return coc#imagine#press(press.action, press.by_key, 'supertab')
  endif
  let type = remove(s:search.types, 0)
  call extend(s:search, {'keys': type.keys, 'line': getline('.')})
  " No message or bell if it finds nothing.
  call coc#imagine#options#override({'shortmess': &shortmess =~# 'c' ? &shortmess : &shortmess . 'c', 'belloff': 'all'})
  call s:insert_at_once()
  let keys = !s:search.forward && type.keys =~# s:KEYWORD ? tr(type.keys, "\<C-p>\<C-n>", "\<C-n>\<C-p>") : type.keys
  call feedkeys(coc#imagine#guard#apply(keys, type.complete, s:search.options.settings.completeCase) . "\<Cmd>call coc#imagine#native#check()\<CR>", 'in')
endfunction

function! coc#imagine#native#check() abort
  if empty(s:search)
    return
  endif
  if !pumvisible() && getline('.') ==# s:search.line && len(complete_info(['items']).items) < 2
    return feedkeys(coc#imagine#native#stop_keys() . "\<Cmd>call coc#imagine#native#try_next()\<CR>", 'in')
  endif
  let search = s:end_search()
  call coc#imagine#internals#close_menu()
  let goes_up = search.keys =~# s:BACKWARD
  let s:open = s:mode() ==# '' ? {} : {'keys': search.keys, 'goes_up': goes_up, 'is_ours': 1, 'had_preview': search.had_preview}
  call coc#imagine#guard#relax()
  let highlights = search.options.settings.longestHighlight && pumvisible() && &completeopt =~# 'longest'
  call feedkeys((highlights ? (goes_up ? "\<Up>" : "\<Down>") : '') . coc#imagine#last#settle_keys(), 'in')
endfunction
