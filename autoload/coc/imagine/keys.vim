" Takes keys over, passes declined ones to their earlier mappings, and gives them back.

" In order of precedence, should two actions have the same key.
let s:ACTIONS = ['forward', 'backward', 'literal-tab', 'undo', 'toggle-emmet', 'enter', 'add-favoured-word', 'line', 'line-word', 'dismiss']
" The keys that move or type. One that is chosen for the line does that job unless a continuation is sure.
let s:HAS_JOB = '\%#=1\c^\%(<\%(\a-\)*k\=\%(Left\|Right\|Up\|Down\|Home\|End\|PageUp\|PageDown\)>\|<\%(CR\|Return\|k\=Enter\|C-m\|Tab\|Space\)>\)$'
" supertab and vim-imagine would only try again what we have tried.
let s:REPLACED = 'SuperTab\|\<imagine#\u'

" By action: {'key', 'earlier': a maparg() dictionary, 'earlier_origin', 'is_lent': see lend()}. It outlives :CocRestart.
let s:taken = {}
let s:wanted = {}
" The actions whose earlier mapping is running, and may type its own key again.
let s:passing = {}
" By action, what own_keys() last found: listing all mappings is slow.
let s:own_keys = {}

function! s:mode(action) abort
  return a:action ==# 'add-favoured-word' ? 'n' : 'i'
endfunction

function! s:command(action, by_key) abort
  return printf("<Cmd>call coc#imagine#keys#run('%s', %d)<CR>", a:action, a:by_key)
endfunction

function! s:is_ours(mapping, action) abort
  return get(a:mapping, 'rhs', '') ==# s:command(a:action, 1)
endfunction

function! s:earlier_plug(action) abort
  return '(coc-imagine-earlier-' . a:action . ')'
endfunction

" '<c-p>' and "\<c-p>" both give the key.
function! coc#imagine#keys#parse(notation) abort
  return eval('"' . escape(a:notation, '\"<') . '"')
endfunction

function! s:key_codes(key) abort
  return coc#imagine#keys#parse(substitute(a:key, '\c<leader>', '\=get(g:, "mapleader", "\\")', 'g'))
endfunction

function! coc#imagine#keys#define_plugs() abort
  for action in filter(copy(s:ACTIONS), 'v:val !=# "enter"')
    execute s:mode(action) . 'noremap <Plug>(coc-imagine-' . action . ')' s:command(action, 0)
  endfor
endfunction

" Maps each action in {keys} to its key, '' for none. With {retakes}, also a
" key that someone has mapped since we took it.
function! coc#imagine#keys#take(keys, retakes) abort
  let keys = map(copy(a:keys), {_, key -> key ==? '<Nop>' ? '' : substitute(substitute(key, '|', '<Bar>', 'g'), ' ', '<Space>', 'g')})
  call s:settle_clashes(keys)
  let changed = filter(copy(s:ACTIONS), {_, action -> a:retakes || keys[action] !=# get(s:wanted, action, '')})
  let s:wanted = keys
  for action in changed
    call s:give_back(action)
  endfor
  for action in filter(changed, 'keys[v:val] !=# ""')
    try
      call coc#imagine#mapping#with_global(keys[action], s:mode(action), function('s:take', [action, keys[action]]))
    catch
      call coc#imagine#ui#warn_failed('mapping ' . keys[action])
    endtry
  endfor
  call coc#imagine#keys#lend(mode() !~# '^[iR]')
endfunction

" Leaves each key to the first action that wants it.
function! s:settle_clashes(keys) abort
  let owners = {}
  for action in filter(copy(s:ACTIONS), 'a:keys[v:val] !=# ""')
    let codes = s:mode(action) . s:key_codes(a:keys[action])
    if has_key(owners, codes)
      call coc#imagine#ui#warn(printf('%s is set for both %s and %s, so %s has no key. See imagine.mappings.', a:keys[action], owners[codes], action, action))
      let a:keys[action] = ''
    else
      let owners[codes] = action
    endif
  endfor
endfunction

" Some plugins map a key only if it is free when a buffer opens. So outside
" Insert mode we unmap every key, but for Tab, that had no mapping before ours.
function! coc#imagine#keys#lend(is_lending) abort
  for [action, taken] in filter(items(s:taken), 'get(v:val[1], "is_lent") != a:is_lending')
    let was_free = empty(taken.earlier) || coc#imagine#mapping#is_default(taken.earlier)
    if action ==# 'forward' || s:mode(action) !=# 'i' || !was_free
      continue
    elseif a:is_lending
      call coc#imagine#mapping#with_global(taken.key, 'i', function('s:restore', [action, {'key': taken.key, 'earlier': {}}]))
      let taken.is_lent = 1
    elseif empty(maparg(taken.key, 'i', 0, 1))
      execute 'inoremap' taken.key s:command(action, 1)
      let taken.is_lent = 0
    endif
  endfor
endfunction

function! s:take(action, key, earlier) abort
  let mode = s:mode(a:action)
  if get(a:earlier, 'rhs', '') =~# '^<Cmd>call coc#imagine#keys#run(' || !s:may_take(a:action, a:key, a:earlier)
    return
  endif
  let s:taken[a:action] = {'key': a:key, 'earlier': a:earlier, 'earlier_origin': empty(a:earlier) ? '' : coc#imagine#mapping#origin(a:key, mode)}
  if !empty(a:earlier)
    let plug = s:earlier_plug(a:action)
    let copy = extend(filter(copy(a:earlier), 'v:key !=# "lhsrawalt"'), {'lhs': '<Plug>' . plug, 'lhsraw': "\<Plug>" . plug})
    call coc#imagine#mapping#set(mode, copy)
  endif
  execute mode . 'noremap' a:key s:command(a:action, 1)
endfunction

" Some keys are taken only if they are free, which one that starts a longer mapping is not. The leader's own does not count.
function! s:may_take(action, key, earlier) abort
  let mode = s:mode(a:action)
  if mode ==# 'i' && a:action !~# '^line\|^dismiss'
    return 1
  endif
  return empty(a:earlier) && index(['', maparg('<leader>', 'n')], mapcheck(a:key, mode)) >= 0
endfunction

function! s:give_back(action) abort
  if has_key(s:taken, a:action)
    let taken = remove(s:taken, a:action)
    silent! execute s:mode(a:action) . 'unmap <Plug>' . s:earlier_plug(a:action)
    call coc#imagine#mapping#with_global(taken.key, s:mode(a:action), function('s:restore', [a:action, taken]))
  endif
endfunction

function! s:restore(action, taken, current) abort
  if s:is_ours(a:current, a:action)
    execute s:mode(a:action) . 'unmap' a:taken.key
  elseif !empty(a:current) || !get(a:taken, 'is_lent')
    return
  endif
  if !empty(a:taken.earlier)
    call coc#imagine#mapping#set(s:mode(a:action), a:taken.earlier)
  endif
endfunction

" The <Plug> mappings stay, and pass every press on: users' own mappings lead to them.
function! coc#imagine#keys#release() abort
  for action in s:ACTIONS
    call s:give_back(action)
  endfor
  let s:wanted = {}
  call coc#imagine#field#unmap_select_keys()
endfunction

function! coc#imagine#keys#key(action) abort
  return get(get(s:taken, a:action, {}), 'key', '')
endfunction

" Whether a key completes in this buffer: ours, or one of the user's own that leads to us.
function! coc#imagine#keys#completes() abort
  let key = coc#imagine#keys#key('forward')
  return key ==# '' || maparg(key, 'i') =~# 'imagine' || hasmapto('<Plug>(coc-imagine-forward)', 'i')
endfunction

" The name of a key that takes the rest of the line in this buffer, or ''.
function! coc#imagine#keys#line_key() abort
  let taken = get(s:taken, 'line', {})
  let mapping = empty(taken) ? {} : maparg(taken.key, 'i', 0, 1)
  let is_ours = s:is_ours(mapping, 'line') || (empty(mapping) && get(taken, 'is_lent'))
  return is_ours && !s:leaves_insert_mode(taken.key) ? taken.key : get(s:own_keys('line'), 0, '')
endfunction

" The keys that the user has mapped to an action's <Plug> mapping.
function! s:own_keys(action) abort
  let plug = '<Plug>(coc-imagine-' . a:action . ')'
  if !hasmapto(plug, 'i')
    return []
  endif
  let Leads = {_, key -> key !=# '' && key !~# '^<Plug>' && stridx(maparg(key, 'i'), plug) >= 0}
  if empty(filter(get(s:own_keys, a:action, []), Leads))
    let keys = map(split(execute('imap'), "\n"), {_, line -> matchstr(line, '^[i!] \+\zs\S\+')})
    let s:own_keys[a:action] = map(filter(keys, Leads), {_, key -> substitute(key, '<C-\zs\u\ze>', '\l&', 'g')})
  endif
  return s:own_keys[a:action]
endfunction

" '' if it is not known. A <Plug> mapping for the line was reached by the user's key, if there is only one.
function! s:pressed_key(press) abort
  if a:press.by_key
    return coc#imagine#keys#key(a:press.action)
  endif
  let keys = a:press.action =~# '^line' ? s:own_keys(a:press.action) : []
  return len(keys) == 1 ? keys[0] : ''
endfunction

function! coc#imagine#keys#has_job(key) abort
  return a:key =~# s:HAS_JOB
endfunction

function! coc#imagine#keys#pressed_has_job(press) abort
  return s:pressed_key(a:press) =~# s:HAS_JOB
endfunction

function! s:leaves_insert_mode(key) abort
  return a:key ==? '<C-l>' && exists('+insertmode') && &insertmode
endfunction

" Whether a key for the line has a meaning just now, under 'insertmode' or in Vim's own menu.
function! coc#imagine#keys#is_needed_by_editor(press) abort
  if a:press.action !~# '^line'
    return 0
  endif
  let key = s:pressed_key(a:press)
  return s:leaves_insert_mode(key) || (coc#imagine#native#is_open()
        \ && (key ==? '<C-l>' ? coc#imagine#native#can_add_letter() : key =~? '^<C-[enpy]>$' || key =~# s:HAS_JOB))
endfunction

function! coc#imagine#keys#run(action, by_key) abort
  let press = {'action': a:action, 'by_key': a:by_key}
  if a:by_key && has_key(s:passing, a:action)
    call feedkeys(s:unmapped_keys(press), 'in')
  elseif a:action ==# 'literal-tab'
    call feedkeys("\<Tab>", 'in')
  elseif a:action ==# 'dismiss'
    call coc#imagine#preview#dismiss()
  elseif a:action ==# 'add-favoured-word'
    call coc#rpc#notify('runCommand', ['imagine.addFavouredWord', expand('<cword>')])
  elseif a:action !=# 'enter'
    call coc#imagine#press(a:action, a:by_key)
  elseif coc#imagine#native#is_open()
    call feedkeys("\<C-y>", 'in')
  else
    call coc#imagine#keys#pass(press, 0)
  endif
endfunction

function! s:earlier(press) abort
  let earlier = a:press.by_key ? get(get(s:taken, a:press.action, {}), 'earlier', {}) : {}
  return coc#imagine#mapping#is_idle_default(earlier) ? {} : earlier
endfunction

function! coc#imagine#keys#earlier_text(press) abort
  return coc#imagine#mapping#describe(s:earlier(a:press))
endfunction

function! coc#imagine#keys#has_earlier(press) abort
  let earlier = s:earlier(a:press)
  return !empty(earlier) && get(earlier, 'rhs', '') !~# s:REPLACED
endfunction

" What the key does with no mapping. Keys that we feed expand an abbreviation only after <C-]>.
function! s:unmapped_keys(press) abort
  let key = a:press.action ==# 'forward' ? '<Tab>' : s:pressed_key(a:press)
  if a:press.action ==# 'backward' && key !~? '^<\%(S-\)\=Tab>$'
    return ''
  elseif a:press.action =~# '^line' && key !~# s:HAS_JOB && !coc#imagine#keys#is_needed_by_editor(a:press)
    " Unmapped, <C-l> would insert itself.
    return ''
  endif
  return (key =~? '^<\%(Tab\|Space\|CR\|Return\|Enter\|C-m\)>$' && coc#imagine#snapshot#is_abbreviation() ? "\<C-]>" : '') . s:key_codes(key)
endfunction

" {is_declined} is false when the extension could not be asked.
function! coc#imagine#keys#pass(press, is_declined) abort
  call coc#imagine#last#end()
  if mode() !~# '^[iR]'
    return coc#imagine#field#pass_select_key(s:key_codes(coc#imagine#keys#key(a:press.action)))
  elseif coc#imagine#multi#own_keys(a:press) !=# ''
    return feedkeys(coc#imagine#multi#own_keys(a:press), 'im')
  endif
  let earlier = s:earlier(a:press)
  if empty(earlier) || (a:is_declined && !coc#imagine#keys#has_earlier(a:press))
    return feedkeys(s:unmapped_keys(a:press), 'in')
  endif
  if !earlier.noremap
    let s:passing[a:press.action] = 1
    call coc#imagine#idle#schedule(a:press.action, function('coc#imagine#keys#passed', [a:press.action]))
    call feedkeys(printf("\<Cmd>call coc#imagine#keys#passed('%s')\<CR>", a:press.action), 'in')
  endif
  call feedkeys("\<Plug>" . s:earlier_plug(a:press.action), 'im')
endfunction

function! coc#imagine#keys#passed(action) abort
  call coc#imagine#idle#cancel(a:action)
  call filter(s:passing, {action -> action !=# a:action})
endfunction

" Who owns each key in this buffer, for imagine.health.
function! coc#imagine#keys#report() abort
  let report = []
  for action in s:ACTIONS
    let key = get(s:wanted, action, '')
    let mapping = key ==# '' ? {} : maparg(key, s:mode(action), 0, 1)
    let taken = get(s:taken, action, {})
    let press = {'action': action, 'by_key': 1}
    let is_ours = s:is_ours(mapping, action) || (empty(mapping) && get(taken, 'is_lent'))
    call add(report, {
          \ 'action': action,
          \ 'key': key,
          \ 'owner': is_ours ? 'us' : empty(mapping) ? 'nobody' : mapping.buffer ? 'buffer' : 'other',
          \ 'mapping': coc#imagine#mapping#describe(mapping),
          \ 'origin': empty(mapping) ? '' : coc#imagine#mapping#origin(key, s:mode(action)),
          \ 'earlier': coc#imagine#keys#earlier_text(press),
          \ 'earlierOrigin': get(taken, 'earlier_origin', ''),
          \ 'passesOn': coc#imagine#keys#has_earlier(press),
          \ })
  endfor
  return report
endfunction
