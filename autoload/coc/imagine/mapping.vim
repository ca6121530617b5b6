" Reads and restores mappings, as maparg() dictionaries.

" Vim 9.0's mapset() would take <SID> to mean this script.
function! coc#imagine#mapping#set(mode, mapping) abort
  let mapping = copy(a:mapping)
  if has_key(mapping, 'rhs') && mapping.sid > 0
    let mapping.rhs = substitute(mapping.rhs, '\c<SID>', '<SNR>' . mapping.sid . '_', 'g')
  endif
  call mapset(a:mode, 0, mapping)
endfunction

" Calls {Work} with the key's global mapping, which one for this buffer would hide.
function! coc#imagine#mapping#with_global(key, mode, Work) abort
  let local = maparg(a:key, a:mode, 0, 1)
  if !get(local, 'buffer', 0)
    return a:Work(local)
  endif
  execute a:mode . 'unmap <buffer>' a:key
  try
    return a:Work(maparg(a:key, a:mode, 0, 1))
  finally
    call coc#imagine#mapping#set(a:mode, local)
  endtry
endfunction

function! coc#imagine#mapping#origin(key, mode) abort
  return matchstr(execute('verbose ' . a:mode . 'map ' . a:key), "\n\t\\zs[^\n]*")
endfunction

function! coc#imagine#mapping#describe(mapping) abort
  return empty(a:mapping) ? '' : get(a:mapping, 'rhs', 'a Lua function')
endfunction

" Neovim maps Tab and Shift-Tab itself.
function! coc#imagine#mapping#is_default(mapping) abort
  return get(a:mapping, 'desc', '') =~# '^vim\.snippet\.jump if active'
endfunction

" Outside one of Neovim's own snippets, they do what an unmapped key does.
function! coc#imagine#mapping#is_idle_default(mapping) abort
  return coc#imagine#mapping#is_default(a:mapping)
        \ && !luaeval('vim.snippet.active({direction = _A})', a:mapping.lhs ==? '<S-Tab>' ? -1 : 1)
endfunction
