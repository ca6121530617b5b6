import fc from 'fast-check';
import { expect, test } from 'vitest';
import { applyEdit } from '../../src/coc/buffers/update';
import { WordIndex } from '../../src/engine/words/word-index';
import { inSharedEditor } from '../support/editors';

const vimrc = `
" What the extension would be sent after each group of commands, and the buffer's lines then.
function! Record(groups) abort
  call coc#imagine#buffers#start()
  let log = []
  for commands in a:groups
    for command in commands
      silent! execute command
      let &undolevels = &undolevels
    endfor
    let own = filter(coc#imagine#buffers#updates(), 'v:val.bufnr == bufnr()')
    call add(log, [get(get(own, 0, {}), 'edit', v:null), getline(1, '$')])
  endfor
  call coc#imagine#buffers#start()
  return log
endfunction`;

const EDITS = [
  ...['dd', '3dd', 'yyp', 'P', 'J', '5J', 'x', '>>', 'ggdG', 'dap', 'u', 'g-', 'Oabove', 'Aone\rtwo', 'I\b', 'Rover'],
  ...['gg', 'G', '7G', '20G', '0\x16jjIblock', 'gqG'],
].map((keys) => `normal! ${keys}`);
const COMMANDS = [
  ...['redo', '%s/1/&\\r/', 'g/2/d', 'g/3/m0', '5,9sort!', '2,4t$', '3,5m$', 'read %', 'write!', 'edit!'],
  ...['noautocmd edit!', "call setline(4, 'set')", "call append(0, ['a', 'b'])", "call deletebufline('%', 2, 6)"],
];
const numbered = (count) => Array.from({ length: count }, (_, row) => `line ${row}`).join('\n');
const record = (editor, groups) => editor.ask(`Record(${JSON.stringify(groups)})`);
const FAR = 'x\n'.repeat(30_000);

inSharedEditor({ vimrc, settings: { 'imagine.chain': ['fuzzy'], 'imagine.noMatch': 'nothing' } }, ({ open, cases }) => {
  test('any edits leave the index equal to the buffer', async () => {
    const group = fc.array(fc.constantFrom(...EDITS, ...COMMANDS), { maxLength: 3 });
    const editor = await open(numbered(40), { normal: true });
    const index = new WordIndex([]);
    for (const [edit, lines] of await record(editor, fc.sample(group, { numRuns: 600 }))) {
      if (edit) applyEdit(index, edit);
      expect(index.lines).toEqual(lines);
    }
  });

  test('an edit sends only the lines around it, and no edit sends nothing', async () => {
    const editor = await open(numbered(1000), { normal: true });
    const [, [edit], [none]] = await record(editor, [[], ['normal! 500Goone\rtwo'], ['normal! gg']]);
    expect([edit.keptAbove, edit.keptBelow, none]).toEqual([499, 499, null]);
  });

  cases([
    [
      'a file that is read again with no autocommands',
      `zebraQuotaWidget\n${'x\n'.repeat(30)}`,
      ":call writefile(['yakShavingKit'] + getline(2, '$'), @%)<CR>:noautocmd silent edit!<CR>GAysk<Tab> zqw<Tab>",
      `yakShavingKit\n${'x\n'.repeat(30)}yakShavingKit zqw▮`,
      { normal: true },
    ],
  ]);

  test('an edit far from the cursor in a long buffer, in the same burst', async () => {
    const editor = await open(`zebraQuotaWidget\n${FAR}`, { normal: true });
    const keys = ":call setline(1, 'yakShavingKit')<CR>Aysk<Tab> zqw<Tab>";
    expect(await editor.ask("getline('.')", { keys })).toBe('yakShavingKit zqw');
  });

  test.each([
    ['an edit', ":call setbufline('other.txt', 1, 'yakShavingKit')<CR>", 'yakShavingKit zqw'],
    [':bufdo', ':silent bufdo %s/zebra.*/yakShavingKit/e<CR>:silent buffer main<CR>', 'yakShavingKit zqw'],
    ['a secret name', ':silent buffer other | silent file .env | silent buffer main<CR>', 'ysk zqw'],
    ['unloading', ':silent noautocmd bunload other.txt<CR>', 'ysk zqw'],
  ])('%s counts at once in another buffer', async (_name, keys, line) => {
    const settings = { 'fuzzy.sources': ['buffer', 'buffers'], 'fuzzy.confidence': 0 };
    await open('zebraQuotaWidget', { file: 'other.txt', normal: true, settings });
    const editor = await open('');
    expect(await editor.ask("getline('.')", { keys: 'zqw<Tab>' })).toBe('zebraQuotaWidget');
    expect(await editor.ask("getline('.')", { keys: `<C-\\><C-n>${keys}ccysk<Tab> zqw<Tab>` })).toBe(line);
  });
});
