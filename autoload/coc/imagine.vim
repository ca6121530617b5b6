" One press: describe it to the extension in one request, and carry out the reply.
" src/tab/protocol.ts defines both. Every edit is made of typed keys, so that
" it keeps its place in a burst, a macro or a repeat.

let s:has_left = 0
let s:timer = 0

function! coc#imagine#start(variable_names) abort
  let g:imagine_ready = 0
  call coc#imagine#rpc#reset()
  call coc#imagine#buffers#start()
  call coc#imagine#legacy#watch(a:variable_names)
  augroup imagine
    autocmd!
    autocmd InsertEnter * call coc#imagine#snippet#resume_insert()
    autocmd InsertLeave * call coc#imagine#snippet#note_place()
    autocmd InsertEnter * let s:has_left = 0 | call coc#imagine#keys#lend(0)
    " The keys are lent at a pause, or when a buffer may open: after each stay, it would slow :normal down.
    autocmd InsertLeave * let s:has_left = 1
    autocmd BufLeave,BufReadPre,CmdlineEnter * if s:has_left | call coc#imagine#keys#lend(1) | endif
    " <C-c> fires no InsertLeave. A plugin's :normal changes the mode too, but only for a moment.
    autocmd ModeChanged [iR]*:n let s:timer = s:timer ? s:timer : timer_start(0, function('s:check_left'))
    " A block insert alone goes straight from its selection to Insert mode.
    autocmd InsertEnter * call coc#imagine#snapshot#note_block(0)
    execute "autocmd ModeChanged [\<C-v>\<C-s>]*:i call coc#imagine#snapshot#note_block(1)"
    autocmd User CocJumpPlaceholder call coc#imagine#snippet#reach_field()
  augroup END
  call coc#imagine#native#watch()
  return coc#imagine#snapshot#buffer()
endfunction

function! s:check_left(_) abort
  let s:timer = 0
  if mode(1) ==# 'n'
    call coc#imagine#last#end()
    call coc#imagine#keys#lend(1)
  endif
endfunction

function! coc#imagine#configure(settings, is_start) abort
  call coc#imagine#keys#take(a:settings.keys, a:is_start)
  call coc#imagine#native#close_previews(a:settings.closesPreviews)
  call coc#imagine#rpc#allow_for_server(a:settings.serverTimeout)
  call coc#imagine#suggestion#hand_over_when(a:settings.handOverWhen)
  call coc#imagine#pairs#leave_out(a:settings.unpairedFiletypes)
  let g:imagine_ready = 1
  if a:is_start && exists('#User#ImagineReady')
    doautocmd <nomodeline> User ImagineReady
  endif
endfunction

" Reads the scripts that a press needs, so that the first one does not have to.
function! coc#imagine#preload() abort
  for name in ['autocomplete#is_unasked', 'edit#keys', 'idle#cancel', 'last#expect', 'multi#borrow', 'options#restore', 'snippet#keys']
    if !exists('*coc#imagine#' . name)
      execute 'runtime autoload/coc/imagine/' . matchstr(name, '^\a*') . '.vim'
    endif
  endfor
  call coc#imagine#suggestion#may_show()
endfunction

function! coc#imagine#stop() abort
  let g:imagine_ready = 0
  call coc#imagine#last#forget()
  autocmd! imagine
  call coc#imagine#buffers#stop()
  call coc#imagine#native#unwatch()
  call coc#imagine#keys#release()
endfunction

" {by_key} is false for a <Plug> mapping. The optional argument is a step that
" was tried for this press and found nothing.
function! coc#imagine#press(action, by_key, ...) abort
  try
    call s:press({'action': a:action, 'by_key': a:by_key}, get(a:, 1, v:null), coc#imagine#preview#take())
  finally
    call coc#imagine#preview#follow()
  endtry
endfunction

function! s:press(press, resume_after, previewed) abort
  if !coc#imagine#wants(a:press.action) || coc#imagine#keys#is_needed_by_editor(a:press)
    return coc#imagine#keys#pass(a:press, 1)
  elseif coc#imagine#autocomplete#has_preinserted() && coc#imagine#autocomplete#is_unasked()
    return feedkeys(printf("\<C-e>\<Cmd>call coc#imagine#press('%s', %d)\<CR>", a:press.action, a:press.by_key), 'in')
  endif
  try
    let reply = coc#imagine#rpc#ask('press', coc#imagine#snapshot#press(a:press, a:resume_after, a:previewed))
  catch /^\%(Vim:Interrupt\)\@!/
    call coc#imagine#ui#warn_failed('asking coc.nvim, which may be too old,')
    let reply = v:null
  endtry
  if type(reply) != v:t_dict
    return coc#imagine#keys#pass(a:press, 0)
  elseif reply.kind ==# 'suggestion'
    if coc#imagine#suggestion#accept(a:press)
      return coc#imagine#last#end()
    endif
    return s:press(extend({'is_past_suggestions': 1}, a:press), a:resume_after, a:previewed)
  endif
  " Vim's own completion closes it once it has found something.
  if index(['pass', 'coc-menu', 'emmet-mode', 'vim-completion'], reply.kind) < 0
    call coc#imagine#internals#close_menu()
  endif
  call coc#imagine#last#expect(reply)
  call s:carry_out(reply, a:press)
endfunction

" Whether the extension is asked about a press.
function! coc#imagine#wants(action) abort
  if !get(g:, 'imagine_ready', 0) || !get(b:, 'coc_enabled', 1) || !&modifiable
    return 0
  elseif a:action ==# 'undo'
    return coc#imagine#last#is_traced()
  elseif a:action =~# '^line'
    " No continuation shows beside another plugin's suggestion.
    return coc#imagine#suggestion#owner() ==# ''
  endif
  " coc's example vimrc scrolls a floating window with <C-f>.
  return a:action !=# 'toggle-emmet' || coc#pum#visible() || !coc#float#has_scroll()
endfunction

function! s:carry_out(reply, press) abort
  let kind = a:reply.kind
  let keys = a:reply.undoBreak ? "\<C-g>u" : ''
  if kind ==# 'revert' || (kind ==# 'edit' && a:press.action ==# 'undo' && coc#imagine#last#needs_revert())
    let keys .= coc#imagine#last#revert_keys()
  elseif kind ==# 'edit'
    let keys .= coc#imagine#edit#keys(a:reply, a:press.action =~# '^line')
  elseif kind ==# 'vim-completion'
    let keys .= coc#imagine#native#start(a:reply, a:press)
  elseif kind ==# 'vim-menu'
    let keys .= coc#imagine#native#move(a:reply.forward)
  elseif kind ==# 'body' || kind ==# 'coc-snippets' || kind ==# 'jump'
    let keys .= coc#imagine#snippet#keys(a:reply)
  elseif kind ==# 'coc-menu'
    let keys .= a:reply.forward ? coc#pum#next(1) : coc#pum#prev(1)
  elseif kind ==# 'emmet-mode'
    call coc#imagine#emmet#set_mode(a:reply.isOn)
    call coc#imagine#last#settle()
  elseif kind ==# 'nothing'
    call coc#imagine#last#settle()
    if has_key(a:reply, 'message')
      call coc#imagine#ui#tell(a:reply.message)
    endif
  elseif kind ==# 'pass'
    call coc#imagine#keys#pass(a:press, 1)
  endif
  call feedkeys(keys, 'in')
endfunction

" Expands the trigger that was just chosen in coc's menu.
function! coc#imagine#confirm() abort
  if mode() ==# 'i'
    call feedkeys("\<Cmd>call coc#imagine#press('confirm', 0)\<CR>", 'in')
  endif
endfunction
