import { expect, test } from 'vitest';
import { inEachEditor, inSharedEditor, report } from '../support/editors';

const SENDS = [0, 1, 2, 3, 4].map((at) => `step${at}();\nsend(order, retries);\n`).join('');
const COUNTS = 'let ▮count = 0;\nreport(count, limit);\nreset(count);';
const NOTE = "inoremap <buffer> <C-b> <Cmd>let g:taken = getline('.')<CR>";
const RENAME = 'cwpendingRequests<Esc>j0f(lcw<C-l>';
const RENAMED = 'let pendingRequests = 0;\nreport(pendingRequests';

inSharedEditor({ settings: { 'suggest.autoTrigger': 'none' } }, ({ cases, open }) => {
  const file = 'a.js';
  const normal = { file, normal: true };
  const rows = [
    ['what is missing in a line', `${SENDS}send(▮);`, 'ord<C-l>', `${SENDS}send(order, retries▮);`, { file }],
    ['<C-u> takes it back', `${SENDS}send(▮);`, 'ord<C-l><C-u>', `${SENDS}send(ord▮);`, { file }],
    ['a rename again', COUNTS, RENAME, `${RENAMED}▮, limit);\nreset(count);`, normal],
    ['. repeats it', COUNTS, `${RENAME}<Esc>j0f(l.`, `${RENAMED}, limit);\nreset(pendingRequest▮s);`, normal],
    ...[
      ['past the end of a line', 'send(order,▮', '11|lla'],
      ['inside a tab', 'send(order,▮\t', '13|i'],
    ].map(([where, line, keys]) => [
      `<C-u> takes back the blanks that 'virtualedit' puts ${where}`,
      SENDS + line,
      `${keys}<C-l><C-b><C-u>`,
      SENDS + line,
      { ...normal, commands: ['set virtualedit=all', NOTE], check: "g:taken =~# 'retries' && getpos('.')[3] > 0" },
    ]),
  ];
  cases(rows);

  test('a pasted line is old text, so what is deleted from it is not offered back', async () => {
    const editor = await open(`${SENDS}▮send(order, retries);`, normal);
    expect(await editor.ask("getline('.')", { keys: 'yypf(lC<C-l>' })).not.toContain('retries');
  });

  cases(
    rows
      .slice(0, 2)
      .map(([name, text, keys, after, extra]) => [`${name}, key by key`, text, keys, after, { ...extra, paced: true }]),
  );
});

inEachEditor(({ start }) => {
  test('a file that is read into the empty first buffer is no edit', async () => {
    const editor = await start({ files: { 'project/a.js': SENDS } });
    const send = 'call coc#imagine#buffers#send()';
    await editor.run(send, 'edit a.js', send, 'split b.py');
    await editor.type('isend(order,<C-l>');
    expect(await report(editor, 'explain')).toMatch(/^Step: line(?!.*your new line)/s);
  });
});
