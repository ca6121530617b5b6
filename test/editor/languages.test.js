import { expect, test } from 'vitest';
import { tableUnder } from '../support/docs';
import { inSharedEditor } from '../support/editors';

const HEADINGS = ['Names', 'What is replaced', 'Sigils'];

inSharedEditor({}, ({ open, cases }) => {
  const examples = HEADINGS.flatMap((heading) => tableUnder('docs/languages.md', heading));
  cases(
    examples.map(([filetype, text, typed, result]) => [
      `the example in ${filetype}: ${typed}`,
      `${text}\n`,
      `${typed}<Tab>`,
      `${text}\n${result}▮`,
      { commands: [`set filetype=${filetype}`] },
    ]),
  );

  cases([
    [
      'options that describe an unknown filetype',
      'is_ready?\n',
      'ir<Tab>',
      'is_ready?\nis_ready?▮',
      { commands: ['set filetype=recipe', 'setlocal iskeyword+=?'] },
    ],
    ['a keyword, under :syntax off', '', 'nonl<Tab>', 'nonlocal▮', { file: 'a.py', commands: ['syntax off'] }],
    ['a number', 'a1f90c0\n', '10<Tab>', 'a1f90c0\n10\t▮'],
    [
      "'infercase', set in the same burst",
      'Nevertheless\n',
      '<C-o>:setlocal ignorecase infercase<CR>nev<Tab>',
      'Nevertheless\nnevertheless▮',
    ],
  ]);

  test('a file opened in the same burst is read in its language', async () => {
    const editor = await open('', { normal: true });
    editor.sandbox.write({ 'project/fresh.ex': 'fully_paid?(order)\n' });
    expect(await editor.ask("getline('.')", { keys: ':silent edit fresh.ex<CR>ofp<Tab>' })).toBe('fully_paid?');
  });
});
