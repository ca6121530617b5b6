import fc from 'fast-check';
import { expect, test } from 'vitest';
import { inEachEditor, inSharedEditor } from '../support/editors';
import { TESTS } from '../support/lines';
import { rowAfter, SCREEN } from '../support/screen';

const OPTIONS = { vimrc: SCREEN, settings: { 'suggest.autoTrigger': 'none', 'imagine.fuzzy.confidence': 0 } };
const EVERY_GUESS = { settings: { previewConfidence: 0 } };
const NAME = 'getElementById\n';
const DRAWS_INLINE = "!has('nvim') || has('nvim-0.10')";

const count = (rows, text) => rows.join('\n').split(text).length - 1;

inSharedEditor(OPTIONS, ({ program, open }) => {
  test.each([
    ['an abbreviation', NAME, 'x = gebi', 'x = gebi → getElementById'],
    ['a prefix', NAME, 'x = getEl', 'x = getElementById'],
    ['after a backspace', NAME, 'gebix<BS>', 'gebi → getElementById'],
    ['on entering Insert mode', `${NAME}gebi`, '', 'gebi → getElementById', EVERY_GUESS],
    ['wide characters', NAME, '合計 = getEl', '合計 = getElementById'],
    ['a snippet', '', 'cl', 'cl → console.log();', { file: 'a.js' }],
    ['typing before a word', `${NAME}▮x`, 'gebi', expect.stringContaining('→ getElementById')],
    ['nothing on the way through a word', `${NAME}gebix`, '<Left>', 'gebix'],
    ['nothing on the way through a line', `${NAME}gebi;`, '<Left>', 'gebi;'],
    ['on entering Insert mode inside a line', `${NAME}f(gebi▮, 1)`, '', 'f(gebi → getElementById, 1)', EVERY_GUESS],
    ['on the way to a closer', `${NAME}f(gebi)`, '<Left>', 'f(gebi → getElementById)', EVERY_GUESS],
    ['nothing for letters that stood there before', `${NAME}gebi`, '', 'gebi'],
    ['nothing after a blank', NAME, 'gebi ', 'gebi'],
    ['nothing after the press', NAME, 'gebi<Tab>', 'getElementById'],
    ['nothing when it is off', NAME, 'gebi', 'gebi', { settings: { preview: false } }],
    ['nothing in an excluded file', NAME, 'gebi', 'gebi', { settings: { exclude: ['*.txt'] } }],
    ['nothing for an abbreviation of Vim', NAME, 'gebi', 'gebi', { commands: ['iabbrev <buffer> gebi other'] }],
  ])('%s', async (...[, text, keys, row, options]) => {
    expect(await rowAfter(await open(text, options), keys)).toEqual(row);
  });

  test('a sure word that was shown has its cycle', async () => {
    const editor = await open(`const expansion = 1;\n${TESTS}`, {
      file: 'sure.js',
      settings: { 'line.enable': false },
    });
    expect(await rowAfter(editor, 'exp')).toBe('  expect');
    expect(await editor.ask("getline('.')", { keys: '<Tab><Tab>' })).toBe('  expansion');
  });

  test('Tab does not search again for a word that was too unlikely to show', async () => {
    const commands = [
      'let g:searches = []',
      "let g:vim_imagine_fuzzy_custom_methods = {'count': {chars -> add(g:searches, chars)[-1] . '@'}}",
      "let g:vim_imagine_fuzzy_chain = ['capital', 'count']",
    ];
    const editor = await open(NAME, { commands, settings: { previewConfidence: 1, 'fuzzy.sources': ['buffer'] } });
    expect(await rowAfter(editor, 'gebi')).toBe('gebi');
    await editor.run('let g:searches = []');
    expect(await rowAfter(editor, '<Tab>')).toBe('getElementById');
    expect(await editor.ask('g:searches')).not.toContain('gebi');
  });

  test('a cycle shows its place, and the word that the next press gives', async () => {
    const editor = await open('retryCount readChunk rowColour\n');
    const [, second, third] = (await rowAfter(editor, 'rc<Tab>')).match(/^\w+ 1\/3 (\w+) (\w+)$/);
    expect(await rowAfter(editor, '<Tab>')).toBe(`${second} 2/3 ${third}`);
    expect(await rowAfter(editor, '<Tab>')).toBe(`${third} 3/3 rc`);
  });

  test('inside a line the rest moves aside, and the cursor stays', async () => {
    const editor = await open(`${NAME}f(▮) + 1`);
    expect(await rowAfter(editor, 'gebi')).toBe('f(gebi → getElementById) + 1');
    expect(await editor.ask('Cursor()')).toEqual([2, 7]);
  });

  test("a continuation inside a line stands at the cursor, with the key's name", async () => {
    const editor = await open('send(▮flags);', { commands: ['split'] });
    await rowAfter(editor, '');
    const hint = { text: '', rest: '', note: '+import', isCycle: 0, line: [[0, 'mode, ']], key: '<C-l>', id: 0 };
    const answer = (number) => `call coc#imagine#preview#answer(${number}, ${JSON.stringify(hint)}, 1)`;
    await editor.run(`for number in range(10000) | ${answer('number')} | endfor`);
    await editor.waitFor("Row() ==# 'send(mode,   <C-l> +importflags);'");
  });

  test('the rest keeps its colours, and the grey text has its own', async () => {
    const editor = await open(`${NAME}f(▮) + 1`, { commands: ['syntax match ErrorMsg /1/'] });
    const colourOf = (text) => editor.ask(`screenattr(winline(), stridx(Row(), '${text}') + 1)`);
    const colours = [await colourOf('1'), await colourOf('+')];
    await rowAfter(editor, 'getEl');
    expect([await colourOf('1'), await colourOf('+')]).toEqual(colours);
    expect(colours).not.toContain(await colourOf('ById'));
  });

  test.each([
    ["'virtualedit'", 'virtualedit=all', '<Right>x', 'f(getEl)x▮'],
    ["'textwidth'", 'textwidth=20 formatoptions=t', "<C-r>='x y z'<CR>", 'f(getElx y z▮)'],
    ['undo', 'undolevels=100', '<C-g>u;<C-\\><C-o>u', 'f(getEl▮)'],
  ])('it is no text for %s', async (_name, option, keys, line) => {
    const editor = await open(`${NAME}f(▮)`, { commands: [`setlocal ${option}`] });
    await rowAfter(editor, 'getEl');
    expect(count([await rowAfter(editor, keys)], 'ementById')).toBeLessThan(2);
    expect(await editor.text()).toBe(NAME + line);
    await editor.run('setlocal virtualedit=');
  });

  test('it stays after a key that changes nothing, and moves with the window', async () => {
    const editor = await open(`${NAME}\n\nf(▮)`);
    await rowAfter(editor, 'getEl');
    for (const key of ['<C-g>u', '<C-x><C-e>']) {
      await editor.type(key);
      await editor.waitFor("Row() ==# 'f(getElementById)'");
    }
  });

  test("it reads from the right under 'rightleft'", async () => {
    const editor = await open(`${NAME}f(▮);`, { commands: ['setlocal rightleft'] });
    expect([...(await rowAfter(editor, 'getEl')).trim()].reverse().join('')).toBe('f(getElementById);');
    await editor.run('setlocal norightleft');
  });

  test.each(['wrap', 'wrap linebreak', 'nowrap'])("at the window's edge with %s the cursor stays", async (option) => {
    const editor = await open(NAME, { commands: [`setlocal ${option}`] });
    const width = await editor.ask('winwidth(0)');
    const head = `${'-'.repeat(width - 12)} `;
    expect(await rowAfter(editor, `${head}gebi`)).toContain(`${head}gebi → g`);
    expect(await editor.ask('[Cursor(), winsaveview().leftcol]')).toEqual([[2, width - 6], 0]);
    await editor.run('setlocal wrap nolinebreak');
  });

  test("with 'wrap' it goes on in the next row, and leaves that when it fits", async ({ skip }) => {
    const editor = await open(`${NAME}▮\nbelow`);
    if (!(await editor.ask(DRAWS_INLINE))) skip();
    const head = `${'-'.repeat((await editor.ask('winwidth(0)')) - 12)} `;
    expect(await rowAfter(editor, `${head}getEl`)).toBe(`${head}getElementB`);
    expect(await editor.ask('Rows()[2]')).toBe('yId');
    await editor.run("call setline('.', 'getEl')", "call cursor(0, col('$'))");
    expect(await rowAfter(editor, '')).toBe('getElementById');
    expect(await editor.ask('Rows()[2]')).toBe('below');
  });

  test('it stands before an inlay hint and a diagnostic', async () => {
    const editor = await open(`${NAME}f(gebi▮)`, EVERY_GUESS);
    const add = (text, options) =>
      `call coc#vtext#add(bufnr(), coc#highlight#create_namespace('other'), 1, [['${text}', 'ErrorMsg']], ${options})`;
    await editor.run(add(': Node', "{'col': 7}"), add('unknown name', "{'text_align': 'after'}"));
    const row = await rowAfter(editor, '<BS>i');
    const knowsHints = await editor.ask("has('nvim-0.10') || has('patch-9.1.0')");
    expect(row).toMatch(knowsHints ? /^f\(gebi → getElementById: Node\) +unknown name$/ : /^f\(gebi → getElementById/);
    expect(await editor.ask('Cursor()')).toEqual([2, 7]);
  });

  test('of two windows on one buffer it is in the current one, until that is left', async () => {
    const editor = await open(NAME, { commands: ['split'] });
    expect(await rowAfter(editor, 'gebi')).toBe('gebi → getElementById');
    if (await editor.ask(DRAWS_INLINE)) expect(count(await editor.ask('Rows()'), '→')).toBe(1);
    expect(count(await editor.ask('Rows()', { commands: ['wincmd w'] }), '→')).toBe(0);
  });

  test.each(['<C-c>', '<C-\\><C-n>', '<CR>', '<Up>'])('it is gone after %s', async (key) => {
    const editor = await open(`${NAME}\n`);
    await rowAfter(editor, 'gebi');
    if (key === '<C-c>') await editor.run(String.raw`call feedkeys("\<C-c>", 'n')`);
    else await editor.type(key);
    await editor.waitFor("join(Rows()) !~# '→'");
  });

  test("it is gone during <C-o>'s command, and back after it", async () => {
    const editor = await open(NAME);
    await rowAfter(editor, 'gebi');
    expect(await editor.ask('Row()', { keys: '<C-o>' })).toBe('gebi');
    await editor.waitFor("Row() ==# 'gebi → getElementById'");
  });

  test('it never enters the text, a register or undo', async () => {
    const editor = await open(NAME);
    await rowAfter(editor, 'gebi');
    await rowAfter(editor, '<C-g>u<BS>');
    await editor.type('<C-\\><C-n>u');
    await editor.waitFor("Row() ==# 'gebi'");
    expect(await editor.ask(`[@", @. =~# 'Element']`, { keys: 'yy' })).toEqual(['gebi\n', 0]);
    if (program === 'vim') expect(await editor.ask('prop_list(2)')).toEqual([]);
  });

  test('an undo from Insert mode leaves one preview', async () => {
    const editor = await open(NAME);
    await rowAfter(editor, 'getEl');
    await rowAfter(editor, '<C-g>u;');
    expect(await rowAfter(editor, '<C-o>u')).toMatch(/^getEl(?:ementById)?$/);
  });

  test('the cursor keys keep their column', async () => {
    const editor = await open(`${NAME}f(▮) and more\n${'0123456789'.repeat(4)}`);
    await rowAfter(editor, 'getEl');
    await rowAfter(editor, '<Right>');
    expect(await editor.ask("col('.')", { keys: '<Down>' })).toBe('f(getEl)'.length + 1);
  });

  test("it goes under 'paste', where Tab is a tab", async () => {
    const editor = await open(NAME);
    await rowAfter(editor, 'gebi');
    // In one go, since it turns the probe's mapping off too.
    const wait = "for _ in range(1000) | if Row() ==# 'gebi' | break | endif | sleep 10m | endfor";
    await editor.run('set paste', wait, 'let g:row = Row()', 'set nopaste');
    expect(await editor.ask('g:row')).toBe('gebi');
  });

  test('the rest of a word shrinks with the key, before any answer', async () => {
    const editor = await open(NAME);
    await rowAfter(editor, 'getE');
    await editor.run('let g:rows = []', 'autocmd TextChangedI <buffer> call add(g:rows, Row())');
    await rowAfter(editor, 'l');
    expect([...new Set(await editor.ask('g:rows'))]).toEqual(['getElementById']);
  });

  test('nothing is asked or drawn for the keys inside a burst', async () => {
    const editor = await open(NAME);
    await editor.run('let g:seen = []', 'autocmd InsertCharPre <buffer> call add(g:seen, coc#imagine#preview#text())');
    await editor.run("call feedkeys('geel getEl gebi', 't')");
    expect(await rowAfter(editor, '')).toBe('geel getEl gebi → getElementById');
    expect([...new Set(await editor.ask('g:seen'))]).toEqual(['']);
  });

  test('Tab obeys a setting that has changed in the middle of the line', async () => {
    const editor = await open(NAME);
    await rowAfter(editor, 'geb');
    await editor.run('let b:SuperTabDisabled = 1');
    await rowAfter(editor, 'i');
    expect(await editor.ask("getline('.')", { keys: '<Tab>' })).toBe('gebi\t');
  });

  test('it sees a change to another buffer in the middle of a word', async () => {
    const editor = await open('');
    await editor.run("let g:other = bufadd('other.txt')", 'call bufload(g:other)');
    await rowAfter(editor, 'zq');
    await editor.run("noautocmd call setbufline(g:other, 1, 'zebraQuotaWidget')");
    expect(await rowAfter(editor, 'w')).toBe('zqw → zebraQuotaWidget');
  });

  test('Tab gives the word on the screen, though a better one has come since', async () => {
    const editor = await open('retry_the_count\n\n');
    expect(await rowAfter(editor, 'rc')).toBe('rc → retry_the_count');
    await editor.run("noautocmd call setline(2, 'readChunk readChunk')");
    expect(await editor.ask('Row()')).toBe('rc → retry_the_count');
    expect(await editor.ask("getline('.')", { keys: '<Tab>' })).toBe('retry_the_count');
  });

  test('Tab always does what was shown', async () => {
    const names = 'retryCount readChunk row_colour render rate.limit.max élanTotal cacheLine collect tree.root';
    const editor = await open(`${names}\n${NAME}`, {
      file: 'random.js',
      settings: { 'fuzzy.confidence': 0.3, 'line.enable': false },
    });
    const letters = fc.string({ unit: fc.constantFrom(...'rrrcccelt'), minLength: 1, maxLength: 3 });
    const other = fc.constantFrom(' ', ' ', '.', '(', '<BS>', '<Left>', '<Tab>', 'cl', 'ret');
    const runs = fc.sample(fc.array(fc.oneof(letters, other), { minLength: 1, maxLength: 3 }), 40);
    const kinds = new Set();
    // The first two are clear, so that each kind of hint shows whatever the weights are.
    for (const keys of [['gebi'], ['cacheL'], ...runs]) {
      await editor.type('<C-\\><C-n>Go');
      for (const press of [keys.join(''), '', '']) {
        const row = await rowAfter(editor, press);
        const [before, after] = await editor.ask(
          "[strpart(getline('.'), 0, col('.') - 1), strpart(getline('.'), col('.') - 1)]",
        );
        if (before.includes('\t') || after !== '' || row === before.trimEnd()) break;
        const shown = row.slice(before.length);
        const [, sign, word] = /^(?: (→|\?|\d+\/\d+) )?(.*?)(?: …)?$/.exec(shown);
        const first = await editor.ask("line('.')");
        const line = await editor.ask(`getline(${first})`, { keys: '<Tab>' });
        if (!sign) expect(line, row).toBe(row);
        else expect(line.endsWith(/\d/.test(sign) ? word.split(' ')[0] : word), `${row} gave ${line}`).toBe(true);
        kinds.add(sign?.replace(/\d+/g, 'n'));
      }
    }
    expect([...kinds]).toEqual(expect.arrayContaining([undefined, '→', 'n/n']));
  });
});

inEachEditor(({ start }) => {
  test.each([
    ['a restart of coc', 'silent CocRestart'],
    ['deactivation', "call CocAction('deactivateExtension', 'coc-imagine')"],
    ["another plugin's suggestion", "call coc#inline#_insert(bufnr(), 1, col('.'), ['Ghost'], '')"],
  ])('it is gone after %s', async (_name, command) => {
    const editor = await start(OPTIONS);
    expect(await rowAfter(editor, `${await editor.open('main.txt', NAME)}gebi`)).toContain('→');
    await editor.run(command);
    await editor.waitFor("Row() !~# '→'");
  });

  test("its colour survives a change of scheme or of background, and the user's own stays", async () => {
    const editor = await start(OPTIONS);
    const colour = "synIDattr(synIDtrans(hlID('CocImaginePreview')), 'fg', 'gui')";
    for (const scheme of ['morning', 'evening']) {
      expect(await editor.ask(colour, { commands: [`colorscheme ${scheme}`] })).toBe('#808080');
    }
    await editor.run('highlight clear');
    await rowAfter(editor, 'i');
    expect(await editor.ask(colour)).toBe('#808080');
    const faint = colour.replace('Preview', 'Line');
    expect(await editor.ask(faint, { commands: ['set background=dark'] })).toBe('#626262');
    expect(await editor.ask(faint, { commands: ['set background=light'] })).toBe('#a8a8a8');
    await editor.run('highlight CocImagineLine guifg=#123456', 'set background=dark');
    expect(await editor.ask(faint)).toBe('#123456');
  });
});
