import { expect, test } from 'vitest';
import { inSharedEditor, report } from '../support/editors';

const classic = { settings: { 'fuzzy.ranking': 'classic' } };
const normal = { normal: true };
const wrapping = { ...classic, commands: ['setlocal textwidth=20 formatoptions+=t'] };
const virtual = { ...normal, commands: ['set virtualedit=all'] };
const TWO = 'userNotification userName\n';

inSharedEditor({}, ({ open, cases }) => {
  cases([
    ['an abbreviation', 'abcDefGhi\n▮', 'adg<Tab>;', 'abcDefGhi\nabcDefGhi;▮'],
    ['a real tab', 'x ▮', '<Tab>y', 'x   y▮', { commands: ['setlocal expandtab softtabstop=4'] }],
    ['no match', '▮', 'qzx<Tab>', 'qzx\t▮'],
    ['a word of the same burst', '▮', 'retryCount<CR>rc<Tab>', 'retryCount\nretryCount▮'],
    ['a word deleted far away', `▮retryCount${'\n'.repeat(50)}x`, 'ddGA rc<Tab>', `${'\n'.repeat(49)}x rc\t▮`, normal],
    ['cycling both ways', TWO, 'un<Tab><Tab><Tab><S-Tab>', `${TWO}userName▮`, classic],
    ['taking back', 'retryCount\nx = ▮;', 'rc<Tab><C-u>!', 'retryCount\nx = rc!▮;'],
    ["<C-u>'s own meaning", 'retryCount\n▮', 'rc<Tab>;<C-u>x', 'retryCount\nx▮'],
    ['no cycle after leaving Insert mode', 'retryCount\n▮', 'rc<Tab><Esc>a<Tab>', 'retryCount\nretryCount\t▮'],
    [
      "an empty 'backspace'",
      'retryCount\nrc▮',
      '<Tab>',
      'retryCount\nretryCount▮',
      { commands: ['set backspace='], check: '&backspace ==# ""' },
    ],
    [
      "'digraph' and 'delcombine'",
      'prix\u0301Name\n▮',
      'pn<Tab><C-u>',
      'prix\u0301Name\npn▮',
      { commands: ['set digraph delcombine'] },
    ],
    ['multibyte text', 'größeÄnderung\n"日本😀" ▮;', 'gä<Tab>', 'größeÄnderung\n"日本😀" größeÄnderung▮;'],
    ['dot', 'userName\n▮a\nb', 'ciwun<Tab><Esc>j0.', 'userName\nuserName\nuserNam▮e', normal],
    [
      'a macro',
      'userName\n▮a\nb',
      'qqA un<Tab><Esc>jq@q',
      'userName\na userName\nb userNam▮e',
      { ...normal, check: '@q ==# "A un\\t\\ej"' },
    ],
    [':normal', 'userName\n▮a\nb', ':2,3normal A un<C-v><Tab>;<CR>', 'userName\na userName;\nb userName▮;', normal],
    ['a block insert', 'userName\n▮a\nb', '<C-v>jIun<Tab> <Esc>', 'userName\n▮userName a\nuserName b', normal],
    ['one undo step', 'userName\n▮', 'x un<Tab>;<Esc>u', 'userName\n▮'],
    ['undoBreak', 'userName\n▮', 'x un<Tab>;<Esc>uA', 'userName\nx un▮', { settings: { undoBreak: true } }],
    ['a wrap', `${TWO}▮`, 'please check un<Tab>', `${TWO}please check\nuserNotification▮`, wrapping],
    ['cycling past a wrap', `${TWO}▮`, 'to check un<Tab><Tab>', `${TWO}to check userName▮`, wrapping],
    ['taking a wrap back', `${TWO}▮`, 'please check un<Tab><C-u>', `${TWO}please check un▮`, wrapping],
    ['Replace mode', 'retryCount\n▮xxxxxx', 'Rrc<Tab>;', 'retryCount\nretryCount;▮xxx', normal],
    ["'virtualedit', at a word's end", 'retryCount\n▮rc', '3|i<Tab>;', 'retryCount\nretryCount;▮', virtual],
    ["'virtualedit', past it", 'retryCount\n▮rc', '4|i<Tab>;', 'retryCount\nrc \t;▮', virtual],
    ["'virtualedit', in a tab", 'retryCount\n▮rc\tx', '8|i<Tab>;', 'retryCount\nrc     \t;▮ x', virtual],
    [
      "'virtualedit', past a completion",
      'retryCount\n▮',
      'irc<Tab><Right><Tab>;',
      'retryCount\nretryCount \t;▮',
      virtual,
    ],
    ['one letter in Replace mode', 'bar\n▮xxxx', 'Rb<Tab>', 'bar\nbar▮xxx', normal],
    [
      'no reindent',
      'elsewhere\n\t\t▮',
      'elw<Tab>',
      'elsewhere\n\t\telsewhere▮',
      { commands: ['setlocal indentexpr=0 indentkeys=0=else'] },
    ],
    [
      'an abbreviation of Vim',
      'barb\n▮',
      'brb<Tab>',
      'barb\nright back\t▮',
      { commands: ['iabbrev <buffer> brb right back'] },
    ],
    [
      'a buffer that coc does not attach',
      '▮',
      ':enew | setlocal buftype=nofile<CR>iretryCount<CR>rc<Tab>',
      'retryCount\nretryCount▮',
      normal,
    ],
    ['b:coc_enabled', 'retryCount\n▮', 'rc<Tab>', 'retryCount\nrc\t▮', { commands: ['let b:coc_enabled = 0'] }],
    [
      'b:SuperTabDisabled',
      'retryCount\n▮',
      'rc<Tab>',
      'retryCount\nrc\t▮',
      { commands: ['let b:SuperTabDisabled = 1'] },
    ],
  ]);

  test('registers, marks and options stay as they were', async () => {
    const state = `[map(split('" = / 0 a -'), 'getreg(v:val)'), getpos("'a"), execute('set all'), execute('setglobal all')]`;
    const editor = await open('retryCount\n▮', {
      commands: ['setlocal softtabstop=2 cindent', '1mark a', "let @= = '1'"],
    });
    await editor.type('x ');
    const before = await editor.ask(state);
    expect(await editor.ask(state, { keys: 'rc<Tab><C-u> r<Tab> zz<Tab>' })).toEqual(before);
  });

  test("the menu shows Tab's answer first, and closes with Tab", async () => {
    const editor = await open('abc.def.ghi adding\n');
    await editor.type('adg');
    await editor.waitFor("coc#pum#visible() && coc#pum#info().word ==# 'abc.def.ghi'");
    expect(await editor.ask("[getline('.'), coc#pum#visible()]", { keys: '<Tab>' })).toEqual(['abc.def.ghi', 0]);
  });

  test.each(['<C-n>', '<Down>'])('after %s in the menu, Tab goes on in it', async (key) => {
    const editor = await open('item_one item_two item_three\n');
    await editor.type('item');
    await editor.waitFor('coc#pum#visible() && coc#pum#info().size >= 3');
    expect(await editor.ask('coc#pum#info().index', { keys: `${key}<Tab>` })).toBe(2);
  });

  test('other buffers give words, unless they are excluded or gone', async () => {
    const settings = { exclude: ['secret.*'], chain: ['fuzzy'], 'fuzzy.sources': ['buffer', 'buffers'] };
    await open('topSecretWord', { file: 'secret.txt', settings, normal: true });
    await open('fetchAccountProfile', { file: 'other.txt', normal: true });
    const editor = await open('');
    await editor.type('fap');
    await editor.waitFor("coc#pum#visible() && coc#pum#info().word ==# 'fetchAccountProfile'");
    expect(await editor.ask("getline('.')", { keys: '<Tab> tsw<Tab>' })).toBe('fetchAccountProfile tsw\t');
    await editor.run('bwipeout other.txt');
    expect(await editor.ask("getline('.')", { keys: '<Esc>ccfap<Tab>' })).toBe('fap\t');
  });

  test('a file whose :edit coc missed gives its words to other buffers', async () => {
    const settings = { chain: ['fuzzy'], 'fuzzy.sources': ['buffers'] };
    const editor = await open('', { settings, normal: true });
    await editor.run("call writefile(['zebraQuotaWidget'], 'unseen.txt')");
    await editor.run('enew!');
    await editor.run("call CocAction('ensureDocument')");
    await editor.run('noautocmd silent edit unseen.txt');
    await editor.run('noautocmd hide enew');
    await editor.run('silent edit seen.txt');
    const retype = () => editor.ask("getline('.')", { keys: '<Esc>cczqw<Tab>' });
    await expect.poll(retype, { timeout: 30_000 }).toBe('zebraQuotaWidget');
  });

  test("what was just written still counts after the buffer's options have changed", async () => {
    const chanceAfter = async (command) => {
      const editor = await open('rowColour\n');
      await editor.type('retryCount<CR>zzz<Tab><C-u>');
      await editor.run(command);
      await editor.type('<C-\\><C-n>Src<Tab>');
      return /retryCount: ([\d.]+)%/.exec(await report(editor, 'explain'))[1];
    };
    expect(await chanceAfter('setlocal suffixesadd=.new')).toBe(await chanceAfter('echo'));
  });

  test('explain opens on the last Tab', async () => {
    const editor = await open('retry_count\n');
    await editor.type('rc<Tab>');
    expect(await report(editor, 'explain')).toMatch(/1\. retry_count: [\d.]+% .*, method underscore/);
  });
});
