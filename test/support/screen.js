/** For a vimrc: `Rows()` is the screen, `Row()` the cursor's row, and `Cursor()` its cell in the window. */
export const SCREEN = `
function! Rows() abort
  redraw
  return map(range(1, &lines), {_, row -> trim(join(map(range(1, &columns), 'screenstring(row, v:val)'), ''), ' ', 2)})
endfunction
function! Row() abort
  return Rows()[win_screenpos(0)[0] + winline() - 2]
endfunction
function! Cursor() abort
  redraw
  return [winline(), wincol()]
endfunction`;

/** Types the keys, and waits for the preview's answer. Returns the cursor's row on the screen. */
export async function rowAfter(editor, keys) {
  await editor.type(keys);
  await editor.waitFor('coc#imagine#preview#is_settled()');
  return editor.ask('Row()');
}
