" What snippets need of coc, and of coc-snippets, that neither publishes.

" After an edit of its own, coc ignores changes until TextChanged, which does not fire in a burst.
function! coc#imagine#internals#snippet#synchronize() abort
  silent! call coc#rpc#notify('CocAutocmd', ['TextChanged', bufnr('%'), coc#util#get_changedtick(bufnr('%'))])
endfunction

" What <Plug>(coc-snippets-expand) does, as a request, so that the waiting keys wait for it.
function! coc#imagine#internals#snippet#expand() abort
  call coc#rpc#request('doKeymap', ['coc-snippets-expand'])
endfunction

" Opens the menu of the choice that coc is at. coc's own attempt comes too early, when Insert mode is yet to start.
function! coc#imagine#internals#snippet#show_choices(column) abort
  call coc#start({'source': '$words', 'col': a:column})
endfunction
