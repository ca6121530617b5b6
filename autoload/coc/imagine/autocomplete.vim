" The menu that 'autocomplete' opens by itself. Like coc's, it gets Tab only once the user has moved in it.

function! coc#imagine#autocomplete#has_preinserted() abort
  return exists('*preinserted') && preinserted()
endfunction

" Whether a completion is going on that nobody asked for, or chose from.
function! coc#imagine#autocomplete#is_unasked() abort
  if !exists('+autocomplete') || !&autocomplete
    return 0
  endif
  let info = complete_info(['mode', 'selected'])
  let has_chosen = pumvisible() && info.selected >= 0 && !coc#imagine#autocomplete#has_preinserted()
  return info.mode ==# 'keyword' && !has_chosen && !coc#imagine#native#was_started()
endfunction
