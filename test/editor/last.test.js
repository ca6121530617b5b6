import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { inSharedEditor } from '../support/editors';

const TWO = 'userNotification userName\n';
const settings = { 'fuzzy.ranking': 'classic' };
const files = { 'config/imagine/text.json': JSON.stringify({ word: { mi: { body: '$1 = ${1:x}, $1;' } } }) };

/** <C-b> runs the command, as a plugin's autocommand or timer would. */
const meanwhile = (command) => ({ settings, commands: [`inoremap <buffer> <C-b> <Cmd>${command}<CR>`] });
const saving = meanwhile('silent write');
const importing = meanwhile("call append(0, 'import')");
const mirroring = meanwhile("call setline('.', 'more' . getline('.')) <Bar> call cursor(0, col('$'))");
const doubting = { settings: { 'fuzzy.confidence': 1 } };
const multi = {
  settings,
  commands: ['let b:visual_multi = 1', 'inoremap <Plug>(VM-I-CtrlU) THEIRS', 'imap <buffer> <C-u> <Plug>(VM-I-CtrlU)'],
};

inSharedEditor({ files }, ({ open, cases }) => {
  cases([
    ['taking back after a save', TWO, 'x un<Tab><C-b><C-u>', `${TWO}x un▮`, saving],
    ['cycling after a save', TWO, 'x un<Tab><C-b><Tab>', `${TWO}x userName▮`, saving],
    ['a save under <C-o>', TWO, 'x un<Tab><C-o>:silent write<CR><C-u>', `${TWO}x un▮`],
    ["Vim's own completion after a save", 'bar\n', 'x b<Tab><C-b><C-u>', 'bar\nx b▮', saving],
    ['an expansion after a save', '', 'cl<Tab><C-b><C-u>', 'cl▮', { ...saving, file: 'a.js' }],
    ['lines added above', TWO, 'x un<Tab><C-b><Tab><C-b><C-u>', `import\nimport\n${TWO}x un▮`, importing],
    ['a change further back', TWO, 'x un<Tab><C-b><Tab><C-b><C-u>', `${TWO}moremorex un▮`, mirroring],
    [
      "before vim-visual-multi's <C-u>",
      TWO,
      'un<Tab><C-u><C-u> un<Tab>;<C-u>',
      `${TWO}unTHEIRS userNotification;THEIRS▮`,
      multi,
    ],
    ["a plugin's :normal", `${TWO}▮;`, 'x un<Tab><C-b><C-u>', `${TWO}x un▮;`, meanwhile('normal! zz')],
    ['with no autocommands', TWO, ':noautocmd normal Ax un<C-v><Tab><C-v><C-u>;<CR>', `${TWO}x un▮;`, { normal: true }],
    ['<C-u> after a word was held back', 'bar baz\n', 'x ba<Tab><C-u>', 'bar baz\n▮', doubting],
    [
      'a word held back, under ignorecase',
      'Barbed\n',
      'x ba<Tab>;',
      'Barbed\nx ba;▮',
      { ...doubting, commands: ['set ignorecase'] },
    ],
    ['Tab after a word was held back', 'barbed\n', 'x ba<Tab><Tab>;', 'barbed\nx barbed;▮', doubting],
    ['the same word, typed', TWO, 'un<Tab><CR>userNotification<C-u>', `${TWO}userNotification\n▮`, { settings }],
    [
      'the same word, a line up',
      'retryCount\n',
      'rc<Tab><Up><Tab>',
      'retryCount\t▮\nretryCount',
      { settings: { chain: ['fuzzy'] } },
    ],
  ]);

  test("a snippet's mirrors on both sides", async () => {
    const editor = await open('retryCount\n');
    await editor.type('mi<Tab>rc<Tab>');
    await editor.waitFor("getline('.') ==# 'retryCount = retryCount, retryCount;'");
    await editor.type('<C-u>');
    await editor.waitFor("getline('.') ==# 'rc = rc, rc;'");
  });

  test.each([
    ['a', ' '],
    ['b', '<CR>'],
    ['c', '<Esc>'],
    ['d', '<C-b>'],
  ])('a choice for %sn is kept through %j', async (letter, key) => {
    // A typed <C-c> would drop the probe's key.
    const commands = ['inoremap <buffer> <C-b> <C-c>'];
    const editor = await open(`${letter}xNotification ${letter}xName\n`, { settings, commands });
    await editor.type(`${letter}n<Tab><Tab>`);
    await editor.type(key);
    const path = join(editor.sandbox.root, 'data/extensions/coc-imagine-data/choices.json');
    await expect.poll(() => readFileSync(path, 'utf8'), { timeout: 30_000 }).toContain(`${letter}xName`);
  });
});
