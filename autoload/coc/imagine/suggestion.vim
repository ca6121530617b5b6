" Other plugins' suggestions, which get Tab while they show.

let s:NEOVIM_WAIT_MS = 1000

let s:expression = ''
let s:looked_for = {}

function! coc#imagine#suggestion#hand_over_when(expression) abort
  let s:expression = a:expression
endfunction

" Whether a plugin has the autoload function. Its script is looked for only once.
function! s:has(function) abort
  if !exists('*' . a:function) && !has_key(s:looked_for, a:function)
    let s:looked_for[a:function] = 1
    execute 'runtime autoload/' . tr(matchstr(a:function, '.*\ze#'), '#', '/') . '.vim'
  endif
  return exists('*' . a:function)
endfunction

function! s:shows_next_edit() abort
  return s:has('coc#nextedit#available') && coc#nextedit#available()
endfunction

function! s:shows_copilot() abort
  return s:has('copilot#GetDisplayedSuggestion') && copilot#GetDisplayedSuggestion().text !=# ''
endfunction

function! s:has_neovim_inline() abort
  return has('nvim') && luaeval("rawget(package.loaded['vim.lsp'] or {}, 'inline_completion') ~= nil or package.loaded['vim.lsp.inline_completion'] ~= nil")
endfunction

" Neovim can only be asked to accept, so this looks for what it draws.
function! s:shows_neovim() abort
  let namespace = has('nvim') ? get(nvim_get_namespaces(), 'nvim.lsp.inline_completion') : 0
  return namespace && !empty(nvim_buf_get_extmarks(0, namespace, 0, -1, {'limit': 1}))
endfunction

function! s:shows_other() abort
  return s:expression !=# '' && !empty(eval(s:expression))
endfunction

" coc's own functions return before the text is there, and the next key would land in front of it.
function! s:accept_by_coc(action, arguments, Accept) abort
  let waiting = coc#imagine#typeahead#take()
  try
    let accepted = coc#imagine#rpc#act(a:action, a:arguments)
    if accepted is v:null
      call a:Accept()
    endif
    return accepted is v:null || accepted
  finally
    call feedkeys(waiting, 'm')
  endtry
endfunction

function! s:accept_inline(_) abort
  return coc#inline#visible() && s:accept_by_coc('inlineAccept', [bufnr('%'), 'all'], {-> coc#inline#accept()})
endfunction

function! s:accept_next_edit(_) abort
  return s:shows_next_edit() && s:accept_by_coc('nextEditAccept', [], {-> coc#nextedit#accept()})
endfunction

" Only if the pressed key is also the one that accepts Copilot's suggestion.
function! s:accept_copilot(press) abort
  let is_its_key = !get(g:, 'copilot_no_tab_map') && (!a:press.by_key || coc#imagine#keys#key('forward') ==? '<Tab>')
  if !s:shows_copilot() || !(is_its_key || coc#imagine#keys#earlier_text(a:press) =~? 'copilot')
    return 0
  endif
  call feedkeys(copilot#Accept(''), 'in')
  return 1
endfunction

" It schedules the edit, so the next key waits for whatever is scheduled after that.
function! s:accept_neovim(_) abort
  if !s:has_neovim_inline() || !luaeval('vim.lsp.inline_completion.get() == true')
    return 0
  endif
  call luaeval('(function() local done; vim.schedule(function() done = true end); vim.wait(_A, function() return done end, 1) end)()', s:NEOVIM_WAIT_MS)
  return 1
endfunction

function! s:accept_other(press) abort
  if !s:shows_other()
    return 0
  endif
  call coc#imagine#keys#pass(a:press, 1)
  return 1
endfunction

" The user's own rule comes first.
let s:OWNERS = [
      \ ['imagine.handOverWhen', function('s:shows_other'), function('s:accept_other')],
      \ ["coc's inline suggestion", {-> coc#inline#visible()}, function('s:accept_inline')],
      \ ["coc's Next Edit", function('s:shows_next_edit'), function('s:accept_next_edit')],
      \ ['copilot.vim', function('s:shows_copilot'), function('s:accept_copilot')],
      \ ["Neovim's inline completion", function('s:shows_neovim'), function('s:accept_neovim')],
      \ ]

" The name of the first owner whose function at {index} says yes.
function! s:first(index, arguments) abort
  for owner in s:OWNERS
    try
      if call(owner[a:index], a:arguments)
        return owner[0]
      endif
    catch /^\%(Vim:Interrupt\)\@!/
      call coc#imagine#ui#warn_failed(owner[0])
    endtry
  endfor
  return ''
endfunction

" Whose suggestion shows, or ''. The text that 'preinsert' shows counts too, though Tab drops it.
function! coc#imagine#suggestion#owner() abort
  return coc#imagine#autocomplete#has_preinserted() ? 'preinsert' : s:first(1, [])
endfunction

function! coc#imagine#suggestion#may_show() abort
  return s:has_neovim_inline() || s:first(1, []) !=# ''
endfunction

" Gives the press to the suggestion that shows. False if none takes it, as when keys of the same burst have outdated it.
function! coc#imagine#suggestion#accept(press) abort
  return s:first(2, [a:press]) !=# ''
endfunction
