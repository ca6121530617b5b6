import fc from 'fast-check';
import { expect, test } from 'vitest';
import { applyEdit } from '../../src/coc/buffers/update';
import { WordIndex } from '../../src/engine/text/word-index';
import { inSharedEditor } from '../support/editors';

const vimrc = `
" The edits that the extension is sent during each group of commands and after it, and the buffer's lines then.
function! Record(groups) abort
  let [log, g:edits] = [[], []]
  source ~/spy/coc/imagine/rpc.vim
  call coc#imagine#buffers#start()
  for commands in a:groups
    for command in commands
      silent! execute command
      let &undolevels = &undolevels
    endfor
    " A pause.
    doautocmd imagine_buffers BufEnter
    sleep 1m
    call coc#imagine#buffers#send()
    call add(log, [g:edits, getline(1, '$')])
    let g:edits = []
  endfor
  runtime autoload/coc/imagine/rpc.vim
  call coc#imagine#buffers#start()
  return log
endfunction`;
const SPY = `
function! coc#imagine#rpc#notify(name, updates) abort
  let g:edits += map(filter(copy(a:updates), 'bufname(v:val.bufnr) ==# "main.txt" && has_key(v:val, "edit")'), 'v:val.edit')
endfunction`;

const EDITS = [
  ...['dd', '3dd', 'yyp', 'P', 'J', '5J', 'x', '>>', 'ggdG', 'dap', 'u', 'g-', 'Oabove', 'Aone\rtwo', 'I\b', 'Rover'],
  ...['rx', 'j', 'k', 'p', 'ddjjP', 'kJjjrx'],
  ...['gg', 'G', '7G', '20G', '0\x16jjIblock', 'gqG'],
].map((keys) => `normal! ${keys}`);
const COMMANDS = [
  ...['redo', '%s/1/&\\r/', 'g/2/d', 'g/3/m0', '5,9sort!', '2,4t$', '3,5m$', 'read %', 'write!', 'edit!'],
  ...['noautocmd edit!', "call setline(4, 'set')", "call append(0, ['a', 'b'])", "call deletebufline('%', 2, 6)"],
];
const numbered = (count) => Array.from({ length: count }, (_, row) => `line ${row}`).join('\n');
const record = (editor, groups) => editor.ask(`Record(${JSON.stringify(groups)})`);
const FAR = 'x\n'.repeat(30_000);

const OPTIONS = {
  vimrc,
  files: { 'spy/coc/imagine/rpc.vim': SPY },
  settings: { 'imagine.chain': ['fuzzy'], 'imagine.noMatch': 'nothing' },
};

inSharedEditor(OPTIONS, ({ open, cases }) => {
  test('any edits leave the index equal to the buffer', async () => {
    const group = fc.array(fc.constantFrom(...EDITS, ...COMMANDS), { maxLength: 5 });
    const editor = await open(numbered(40), { normal: true });
    const index = new WordIndex([]);
    for (const [edits, lines] of await record(editor, fc.sample(group, { numRuns: 600 }))) {
      for (const edit of edits) applyEdit(index, edit);
      expect(index.lines).toEqual(lines);
    }
  });

  test.each([
    ['no edit', ['normal! gg'], []],
    ['a stay in each line', ['normal! 9G0cwa\x1bj0.9GAb'], ['8 a 8', '9 a 9', '8 a 8b']],
    ['commands that change no mode', ['normal! 9G0rxjry3GJ'], ['8 xine 8', '9 yine 9', '2 line 2 line 3']],
    ['new lines', ['normal! 9Goone\rtwo'], ['9 ', '9 one|two']],
    ['a buffer that is left', ['normal! 9G0cwa', 'enew!'], ['8 a 8']],
    ['a file that was just read', ['edit!', 'normal! 9G0cwa'], ['8 a 8']],
  ])('each edit is sent by itself, with its own lines: %s', async (_name, commands, expected) => {
    const editor = await open(numbered(100), { normal: true });
    const [[[whole]], [edits]] = await record(editor, [[], commands]);
    const index = new WordIndex([]);
    applyEdit(index, whole);
    const replaced = [];
    index.replace = (start, end, lines) => {
      if (end > start || lines.length > 0) replaced.push(`${start} ${lines.join('|')}`);
      WordIndex.prototype.replace.call(index, start, end, lines);
    };
    for (const edit of edits) applyEdit(index, edit);
    expect(replaced).toEqual(expected);
  });

  test('a long run of edits is merged, and the lines around it are not sent', async () => {
    const editor = await open(numbered(1000), { normal: true });
    const [, [edits]] = await record(editor, [[], ['101,400normal! Ax']]);
    expect(edits.length).toBeLessThan(50);
    expect(edits.at(-1).keptBelow).toBe(600);
  });

  test('after more changes than a listener follows, the text is right and the next edit is small', async () => {
    const editor = await open(numbered(2500), { normal: true });
    const log = await record(editor, [[], ['g/^/s/$/x/'], ['undo'], ['normal! 9GAx']]);
    const index = new WordIndex([]);
    for (const [edits, lines] of log) {
      for (const edit of edits) applyEdit(index, edit);
      expect(index.lines).toEqual(lines);
    }
    expect(log.at(-1)[0]).toMatchObject([{ keptAbove: 8, keptBelow: 2491 }]);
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

  test('the quickfix list lends no word of an excluded file or a file of secrets', async () => {
    const editor = await open('', { settings: { exclude: ['private/'], chain: ['fuzzy', 'supertab'] } });
    const found = ['.env:1:A=lynxMeringue', 'private/a.c:1:sableEclair', 'a.c:1:harbourMaster'];
    await editor.type(`<Esc>:cgetexpr ${JSON.stringify(found)} | copen | wincmd p<CR>`);
    const line = await editor.ask("getline('.')", { keys: 'ilyn<Tab> sab<Tab> harb<Tab>' });
    await editor.type('<Esc>:cclose<CR>');
    expect(line.split(/\s+/)).toEqual(['lyn', 'sab', 'harbourMaster']);
  });
});
