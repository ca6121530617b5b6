import { existsSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { describe, expect, test } from 'vitest';
import { inSharedEditor, said } from '../support/editors';

const server = { command: process.execPath, args: [resolve('test/support/language-server.cjs')], filetypes: ['c'] };
const settings = {
  languageserver: { small: server, forgetful: { ...server, filetypes: ['cpp'] } },
  'imagine.fuzzy.sources': ['buffer', 'languageServer'],
  'imagine.fuzzy.languageServerTimeout': 10_000,
  'imagine.fuzzy.learn': false,
  'coc.source.imagine.enable': false,
  'suggest.timeout': 15_000,
};
const vimrc = `
  function Requests()
    return filereadable($HOME . '/requests') ? readfile($HOME . '/requests') : []
  endfunction
  function InterruptWait(timer)
    if getline('.') ==# 'c.tcv'
      call timer_stop(a:timer)
      autocmd ModeChanged i:n ++once call timer_start(50, {-> writefile([], $HOME . '/interrupted')})
      " From outside Vim script, which the interrupt would end at.
      lua vim.loop.new_timer():start(20, 0, function() vim.api.nvim_input('<C-c>') end)
    endif
  endfunction
  inoremap <expr> <CR> coc#pum#visible() ? coc#pum#confirm() : "\\<CR>"`;

const TOTAL = 'import computeInvoiceTotal from billing';
const TAX = 'import computeInvoiceTax from billing';
const MONEY = 'import formatMoneyValue from money';

inSharedEditor({ settings, vimrc }, ({ program, open }) => {
  let files = 0;

  /** In Insert mode, once the server has the file. */
  async function served(text, { mode = 'whole', ending = 'c', commands = [], ...options } = {}) {
    const file = `${mode}.${files++}.${ending}`;
    const editor = await open(text, { file, commands, normal: true, ...options });
    await editor.waitFor(`index(Requests(), 'open ${file}') >= 0`);
    await editor.run("call delete($HOME . '/requests')");
    await editor.type('A');
    return editor;
  }

  const lines = (editor) => editor.ask("getline(1, '$')");
  const imported = (editor, line) => editor.waitFor(`index(getline(1, '$'), '${line}') >= 0`);

  test.each([
    ['whole', 's.', 'tuc', 's.toUpperCase'],
    ['prefix', 's.', 'tuc', 's.toUpperCase'],
    ['cut', 's.', 'tuc', 's.toUpperCase'],
    ['prefix', 'x = ', 'qm', 'x = queueMicrotask'],
    ['cut', 'x = ', 'mw', 'x = gui::makeWidget'],
    ['prefix', `${'é'.repeat(1200)} = s.`, 'tuc', `${'é'.repeat(1200)} = s.toUpperCase`],
  ])('an abbreviation finds its name in a list that is %s: %#', async (mode, before, typed, after) => {
    const editor = await served(`${before}▮`, { mode });
    await editor.type(`${typed}<Tab>`);
    expect(await lines(editor)).toEqual([after]);
  });

  test("the preview shows a server's name beside coc's menu, and Tab asks no more", async () => {
    const editor = await served('x = s▮');
    await editor.type('.');
    await editor.waitFor('coc#pum#visible()');
    for (const key of ['t', 'u', 'c']) await editor.type(key);
    await editor.waitFor("coc#imagine#preview#is_settled() && coc#imagine#preview#text() =~# 'toUpperCase'");
    await editor.run("call delete($HOME . '/requests')");
    expect(await editor.ask("[getline('.'), Requests()]", { keys: '<Tab>' })).toEqual(['x = s.toUpperCase', []]);
  });

  test("coc's menu confirms the server's item with its arguments", async () => {
    const editor = await served('x = s.w▮', { mode: 'prefix' });
    await editor.run('call coc#start()');
    await editor.waitFor('coc#pum#visible()');
    await editor.type('i');
    await editor.waitFor('coc#pum#visible()');
    await editor.type('<CR>');
    await editor.waitFor("getline('.') =~# 'value'");
    expect(await lines(editor)).toEqual(['x = s.width(value)']);
  });

  test('after a dot and one letter, a late server leaves no word of the buffer in its place', async () => {
    const editor = await served('true\n▮', { mode: 'silent', settings: { 'fuzzy.languageServerTimeout': 50 } });
    expect(await editor.ask("getline('.')", { keys: 'c.t<Tab>' })).toBe('c.t\t');
  });

  test('<C-c> while Tab waits for a server leaves Insert mode, with no tab and no alarm', async ({ skip }) => {
    // Vim cannot be interrupted there.
    if (program === 'vim') skip();
    const editor = await served('▮', { mode: 'silent', settings: { preview: false } });
    await editor.run("call timer_start(10, 'InterruptWait', {'repeat': -1})");
    editor.send('c.tcv<Tab>');
    await expect.poll(() => existsSync(join(editor.sandbox.root, 'interrupted')), { timeout: 30_000 }).toBe(true);
    expect([await lines(editor), await said(editor)]).toEqual([['c.tcv'], []]);
  });

  test("a server that resolves only its latest answer keeps the import of coc's menu", async () => {
    const editor = await served('x = ▮', { mode: 'forgetful', ending: 'cpp' });
    await editor.waitFor('len(filter(Requests(), \'v:val =~# "^complete"\')) >= 2');
    for (const keys of ['f', 'orm']) {
      await editor.type(keys);
      await editor.waitFor('coc#pum#visible() && coc#imagine#preview#is_settled()');
    }
    expect(await editor.ask('len(filter(Requests(), \'v:val ==# "complete f"\'))')).toBe(1);
    await editor.type('<CR>');
    await imported(editor, MONEY);
  });

  test('a server that is disabled after the file was opened is not asked', async () => {
    const editor = await served('s.▮');
    await editor.run("let b:coc_disabled_sources = ['languageserver.small']");
    expect(await editor.ask("getline('.')", { keys: 'tuc<Tab>' })).not.toContain('toUpperCase');
  });

  describe('an import', () => {
    test('comes at a pause, and leaves the cursor, the repeat and one undo step', async () => {
      const editor = await served('// imports\n\nx = ▮');
      await editor.type('fmv<Tab>(');
      await imported(editor, MONEY);
      await editor.type('1);');
      expect(await editor.text()).toBe(`// imports\n${MONEY}\n\nx = formatMoneyValue(1);▮`);
      await editor.type('<Esc>.');
      expect((await lines(editor)).at(-1)).toBe('x = formatMoneyValue(1);formatMoneyValue(1);');
      await editor.type('uu');
      expect(await lines(editor)).toEqual(['// imports', '', 'x = ']);
      expect(await editor.ask('Requests()')).not.toContain('command');
    });

    test.runIf(program === 'vim')("leaves the terminal's cursor in its line", async () => {
      const editor = await served('x = ▮');
      const note = "writefile([screenrow(), screencol()], $HOME . '/cursor')";
      await editor.run(`call listener_add({_, first, end, added -> added && timer_start(300, {-> ${note}})})`);
      // Any key would put the cursor right.
      const path = join(await editor.ask('$HOME'), 'cursor');
      editor.send('fmv<Tab>(');
      await expect.poll(() => existsSync(path) && readFileSync(path, 'utf8'), { timeout: 10_000 }).toBe('2\n22\n');
    });

    test.each([
      ['a string', '"fmv<Tab>";'],
      ['a comment', '/* fmv<Tab> */'],
    ])('does not come for a name in %s', async (_, keys) => {
      const editor = await served('formatMoneyValue = 1;\n▮');
      await editor.type(`${keys} cito<Tab>;<Esc>`);
      await imported(editor, TOTAL);
      expect(await lines(editor)).not.toContain(MONEY);
    });

    test.each([
      ['does not look foreign', 'ual<Tab> a;', 'import UnrolledArrayList from lists.unrolled'],
      ['the server does not offer at its end', 'fmv<Tab>(<Esc>', MONEY, 'calls'],
    ])('comes for a name that %s', async (_, keys, line, mode) => {
      const editor = await served('▮', { mode });
      await editor.type(keys);
      await imported(editor, line);
      expect(await lines(editor)).toHaveLength(2);
    });

    test('comes for each name of a burst, once, and is undone with them', async () => {
      const editor = await served('x = ▮');
      await editor.type('fmv<Tab>(fmv<Tab>(cito<Tab>(<Esc>');
      await imported(editor, TOTAL);
      expect(await editor.text()).toBe(
        `${TOTAL}\n${MONEY}\nx = formatMoneyValue(formatMoneyValue(computeInvoiceTotal▮(`,
      );
      await editor.type('u');
      expect(await lines(editor)).toEqual(['x = ']);
    });

    // Imports come in order, so the last name's shows that the first has none.
    test.each([
      ['taken back', 'cito<Tab><C-u>;'],
      ['typed on', 'cito<Tab>s;'],
      ['deleted', 'cito<Tab>;<C-w><C-w>'],
      ['offered by two modules', 'pds<Tab>;'],
    ])('does not come for a name that is %s', async (_, keys) => {
      const editor = await served('▮');
      await editor.type(`${keys} fmv<Tab>;<Esc>`);
      await imported(editor, MONEY);
      expect(await lines(editor)).toHaveLength(2);
    });

    test('does not come with fuzzy.autoImport off', async () => {
      const editor = await served('▮', { settings: { 'fuzzy.autoImport': false } });
      await editor.type('cito<Tab>; ');
      await editor.run("call coc#config('imagine.fuzzy.autoImport', v:true)");
      await editor.type('fmv<Tab>;<Esc>');
      await imported(editor, MONEY);
      expect(await lines(editor)).toEqual([MONEY, 'computeInvoiceTotal; formatMoneyValue;']);
    });

    test('comes only for the name at which a cycle ends', async () => {
      const editor = await served('▮');
      const first = await editor.ask("getline('.')", { keys: 'cit<Tab>' });
      await editor.type('<Tab>; fmv<Tab>;<Esc>');
      await imported(editor, MONEY);
      expect((await lines(editor)).slice(0, -1)).toEqual([MONEY, first === 'computeInvoiceTax' ? TOTAL : TAX]);
    });

    test('is worked out again if the text changes meanwhile', async () => {
      const editor = await served('// imports\n▮', { commands: ["call writefile([], $HOME . '/hold')"] });
      await editor.type('fmv<Tab>;<Esc>');
      await editor.waitFor("index(Requests(), 'resolve formatMoneyValue') >= 0");
      await editor.run("call append(0, ['a', 'b'])", "call delete($HOME . '/hold')");
      await imported(editor, MONEY);
      expect(await lines(editor)).toEqual(['a', 'b', '// imports', MONEY, 'formatMoneyValue;']);
    });

    test('waits for the end of a block insert', async () => {
      const editor = await served('// imports\na;▮\nb;');
      await editor.type('<Esc>0<C-v>jIfmv<Tab>(');
      expect(await editor.ask('coc#imagine#import#moment(bufnr())')).toBe(0);
      await editor.type('<Esc>');
      await imported(editor, MONEY);
      expect(await lines(editor)).toEqual(['// imports', MONEY, 'formatMoneyValue(a;', 'formatMoneyValue(b;']);
    });

    test('waits for the end of a snippet', async () => {
      const editor = await served('▮', { commands: ["call writefile([], $HOME . '/hold')"] });
      await editor.type('fmv<Tab>(');
      const end = "{'line': 0, 'character': 17}";
      await editor.run(`call CocAction('snippetInsert', {'start': ${end}, 'end': ${end}}, '$1);$0')`);
      await editor.waitFor("get(b:, 'coc_snippet_active') && getline('.') =~# ';' && col('.') == 18");
      await editor.run("call delete($HOME . '/hold')");
      expect(await editor.ask('coc#imagine#import#moment(bufnr())', { keys: '1' })).toBe(0);
      await editor.type('<Esc>');
      await imported(editor, MONEY);
      expect(await lines(editor)).toEqual([MONEY, 'formatMoneyValue(1);']);
    });

    test('reaches its buffer after the user has left it', async () => {
      const editor = await served('▮');
      await editor.type('fmv<Tab>;<Esc>:enew<CR>');
      await editor.waitFor("len(getbufline('#', 1, '$')) > 1");
      expect(await editor.ask("[getbufline('#', 1, '$'), getline(1, '$')]")).toEqual([
        [MONEY, 'formatMoneyValue;'],
        [''],
      ]);
    });
  });
});
