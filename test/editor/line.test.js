import { expect, test } from 'vitest';
import { inEachEditor, inSharedEditor, lineAfter, report, said } from '../support/editors';
import { EXPECTATION, TESTS } from '../support/lines';
import { rowAfter, SCREEN } from '../support/screen';

const file = 'a.js';
const WHOLE = `${TESTS}${EXPECTATION}▮`;
const NO_MENU = { vimrc: SCREEN, settings: { 'suggest.autoTrigger': 'none' } };
const DRAWS_INLINE = "!has('nvim') || has('nvim-0.10')";
const FLAT = 'setlocal noautoindent indentexpr= formatoptions=';

inSharedEditor({}, ({ cases }) => {
  const rows = [
    ['the key takes the line', TESTS, 'exp<C-l>', WHOLE],
    ['after Tab', TESTS, 'expct<Tab><C-l>', WHOLE],
    ['<C-u> takes it back', TESTS, 'expct<C-l><C-u>', `${TESTS}expct▮`],
    ['a closer is stepped over', TESTS, 'expect()<Left><C-l>', WHOLE],
    ['and comes back', `${TESTS}expect(▮)`, '<C-l><C-u>', `${TESTS}expect(▮)`],
    ['with nothing to give it does nothing', '▮', '<C-l>', '▮'],
    [
      "Vim's own line completion is left alone",
      'bar is a line\n▮',
      'b<C-x><C-l><C-y>',
      'bar is a line\nbar is a line▮',
    ],
  ];
  cases(rows.map((row) => [...row, { file }]));
  cases(rows.map(([name, ...row]) => [`${name}, key by key`, ...row, { file, paced: true }]));
  const twice = `${TESTS}\n${EXPECTATION}\n${EXPECTATION.slice(0, -1)}▮;`;
  const extra = { file, normal: true, commands: [FLAT] };
  cases([
    ['. repeats it', TESTS, 'oexp<C-l><Esc>.', twice, extra],
    ['a macro repeats it', TESTS, 'qqoexpect(res<C-l><Esc>q@q', twice, extra],
  ]);
});

inSharedEditor(NO_MENU, ({ cases, open }) => {
  const BRANCH = 'def f(x):\n  if x:\n    show(x)\n';
  const BRANCHES = `${BRANCH}  else:\n    hide()\n`.repeat(5) + BRANCH;
  const indented = (file, name) => ({
    file,
    commands: [`runtime indent/${name}.vim`, 'setlocal shiftwidth=2 expandtab'],
  });
  const python = indented('a.py', 'python');
  const CALL = 'function f()\n  endTime = now()\n';
  const CALLS = `${`${CALL}end\n`.repeat(5)}function f()\n`;
  const lua = indented('a.lua', 'lua');
  const withKey = (key) => ({ file, commands: [`imap <buffer> ${key} <Plug>(coc-imagine-line)`] });
  const OPENS = 'describe(queue, function () {\n'.repeat(5);
  const mapped = (mapping) => ({ file, commands: [FLAT, `inoremap <buffer> ${mapping}`] });
  const opened = (tail) => `${OPENS}describe(queue, function () {▮${tail}`;
  cases([
    ['else: goes back a level', `${BRANCHES}    ▮`, 'el<C-l>', `${BRANCHES}  else:▮`, python],
    ['<C-u> gives the indent back', `${BRANCHES}    ▮`, 'el<C-l><C-u>', `${BRANCHES}    el▮`, python],
    ['and typing still moves the line', `${BRANCHES}    ▮`, 'el<C-l><C-u>se:', `${BRANCHES}  else:▮`, python],
    [
      'a closing line is foreseen before it moves back',
      `${CALLS}  endTime = now()\n  ▮`,
      '<C-l>',
      `${CALLS}  endTime = now()\nend▮`,
      lua,
    ],
    ['endTime is no end', `${CALLS}  ▮`, '<C-l>', `${CALLS}  endTime = now()▮`, lua],
    ["Tab's end is one", 'end\nif a then\n  ▮', 'en<Tab>', 'end\nif a then\nend▮', lua],
    ["'rightleft'", `${TESTS}expect(▮)`, '<C-l><C-u><C-l>', WHOLE, { file, commands: ['setlocal rightleft'] }],
    [
      'a block insert',
      `${TESTS}expect(▮)\n  expect()`,
      '<C-v>jIres<C-l><Esc>',
      `${TESTS}expect(▮response.status)\n  expect(response.status)`,
      { file, normal: true },
    ],
    ['<Right> takes what is sure', TESTS, 'exp<Right>', WHOLE, withKey('<Right>')],
    ['<Right> moves otherwise', 'other(first▮)', '<Right>', 'other(first)▮', withKey('<Right>')],
    ['Enter breaks the line', 'one ▮two', '<CR>', 'one \n▮two', withKey('<CR>')],

    ['after <C-p>', TESTS, 'expe<C-p><C-l>', WHOLE, { file }],
    ["in Vim's menu it adds a letter", 'alpha alps\n▮', 'a<C-n><C-p><C-l>', 'alpha alps\nal▮', { paced: true }],
    ['a mapping that adds no closer', OPENS, 'desc<C-l>', opened(''), mapped('( <C-g>u(')],
    ['only the mapped bracket is closed', OPENS, 'desc<C-l>', opened('}'), mapped('{ {}<Left>')],
    ['an expression that pairs', OPENS, 'desc<C-l>', opened(')'), mapped('<expr> ( 1 ? "()\\<Left>" : "("')],
    ['and one that is off', OPENS, 'desc<C-l>', opened(''), mapped('<expr> ( 0 ? "()\\<Left>" : "("')],
  ]);

  test('no form feed is typed after an upward search', async () => {
    const editor = await open('total totem\n▮');
    expect(await editor.ask("getline('.')", { keys: 'to<C-x><C-p><C-l>' })).toMatch(/^totem[ -~]*$/);
  });

  test('a pair plugin counts while it is on', async () => {
    const editor = await open('', mapped("( <C-r>=AutoPairsInsert('(')<CR>"));
    expect(await editor.ask('coc#imagine#pairs#openers()')).toBe('(');
    await editor.run('let b:autopairs_enabled = 0');
    expect(await editor.ask('coc#imagine#pairs#openers()')).toBe('');
  });
});

inSharedEditor(NO_MENU, ({ open }) => {
  test.for([
    ['after a prefix', TESTS, 'exp', `  ${EXPECTATION}  <C-l>`, 'ect'],
    ['after an abbreviation', TESTS, 'expct', `  expct → ${EXPECTATION}  <C-l>`, ' → expect'],
    ['with nothing typed', TESTS, '', `  ${EXPECTATION}  <C-l>`, ''],
    ['after Tab', TESTS, 'exp<Tab>', `  ${EXPECTATION}  <C-l>`, ''],
    ['around a closer', `${TESTS}expect(▮)`, '', `  ${EXPECTATION}  <C-l>`, ''],
    [
      'only what is missing before other text',
      `${TESTS}▮.toBe(200);`,
      'exp',
      '  expect(response.status)  <C-l>.toBe(200);',
      'ect',
    ],
  ])('it shows %s', async ([, text, keys, row, word], { skip }) => {
    const editor = await open(text, { file });
    if (!(await editor.ask(DRAWS_INLINE))) skip();
    expect(await rowAfter(editor, keys)).toBe(row);
    expect(await editor.ask('coc#imagine#preview#text()')).toBe(word);
  });

  test("it has its own colour, and a cycle's place comes after the key's name", async () => {
    const editor = await open(`export\n${TESTS}`, { file });
    await rowAfter(editor, 'exp');
    const [word, line] = await editor.ask('[screenattr(winline(), 6), screenattr(winline(), 10)]');
    expect(line).not.toBe(word);
    expect(await rowAfter(editor, '<Tab><Tab><S-Tab>')).toMatch(/^ {2}expect\(.*; {2}<C-l> 1\/\d+ export/);
  });

  test('it stays on the screen from key to key', async () => {
    const editor = await open(TESTS, { file });
    await rowAfter(editor, '');
    await editor.run('let g:rows = []', 'autocmd TextChangedI <buffer> call timer_start(0, {-> add(g:rows, Row())})');
    for (const key of 'expect(re') await rowAfter(editor, key);
    expect(new Set(await editor.ask('g:rows'))).toEqual(new Set([`  ${EXPECTATION}  <C-l>`]));
  });

  test("the key's name stays beside a last word that is typed out, and does not come for a mere word", async () => {
    const editor = await open(`${'step();\nreturn shippingAddress\n'.repeat(5)}step();\nreturn▮`, { file });
    for (const key of ' shipping') expect(await rowAfter(editor, key)).toBe('return shippingAddress  <C-l>');
    expect(await rowAfter(editor, '<Esc>ccreturn ship')).toBe('return shippingAddress');
  });

  test('nothing of it stays when Insert mode ends', async () => {
    const editor = await open(TESTS, { file });
    await rowAfter(editor, 'exp');
    expect(await editor.ask('Row()', { keys: '<C-\\><C-n>' })).toBe('  exp');
  });

  test('a plugin that closes brackets has them closed', async () => {
    const commands = ['inoremap <buffer> ( ()<C-g>U<Left>', 'imap <buffer> <C-b> <Plug>(coc-imagine-line-word)'];
    const editor = await open(TESTS, { file, commands });
    expect(await editor.ask("getline('.')", { keys: 'expect<C-b>' })).toBe('  expect(response)');
    expect(await editor.ask("getline('.')", { keys: '<C-l>' })).toBe(`  ${EXPECTATION}`);
  });

  test("it gives way to another plugin's suggestion", async () => {
    const editor = await open(TESTS, { file, settings: { handOverWhen: "getline('.') =~# 'exp$'" } });
    await rowAfter(editor, 'ex');
    expect(await rowAfter(editor, 'p')).toBe('  exp');
    expect(await editor.ask("getline('.')", { keys: '<C-l>' })).toBe('  exp');
  });

  test('the dismiss key hides it until the next typed character, and the key gives a word only', async () => {
    const editor = await open(TESTS, { file, settings: { 'mappings.dismiss': '<C-b>' } });
    await rowAfter(editor, 'ex');
    expect(await rowAfter(editor, '<C-b>')).toBe('  ex');
    expect(await rowAfter(editor, 'p')).toBe(`  ${EXPECTATION}  <C-l>`);
    expect(await rowAfter(editor, '<C-b><C-l>')).toBe('  expect');
  });

  test('togglePreview turns it off and on', async () => {
    const editor = await open(TESTS, { file });
    for (const row of ['', `  ${EXPECTATION}  <C-l>`]) {
      await editor.run("call CocAction('runCommand', 'imagine.togglePreview')");
      expect(await rowAfter(editor, '')).toBe(row);
    }
  });

  test('explain says where it came from', async () => {
    const editor = await open(TESTS, { file });
    await editor.type('exp<C-l>');
    expect(await report(editor, 'explain')).toMatch(/toBe +as in line \d+ of this buffer/);
  });
});

inEachEditor(({ start }) => {
  test("a mapping of one's own keeps the key, and health says why nothing is continued", async () => {
    const editor = await start({ ...NO_MENU, vimrc: `${SCREEN}\ninoremap <C-l> mine` });
    expect(await rowAfter(editor, `${await editor.open(file, TESTS)}exp`)).toBe('  expect');
    expect(await editor.ask("getline('.')", { keys: '<C-l>' })).toBe('  expmine');
    expect(await report(editor, 'health')).toContain('no key leads to <Plug>(coc-imagine-line)');
    await editor.run('imap <C-b> <Plug>(coc-imagine-line)');
    expect(await rowAfter(editor, `${await editor.open(file, TESTS)}exp`)).toBe(`  ${EXPECTATION}  <C-b>`);
  });

  test('two actions on one key get a message', async () => {
    const editor = await start({ settings: { 'imagine.mappings.line': '<c-F>' } });
    expect(await said(editor)).toContainEqual(expect.stringContaining('both toggle-emmet and line'));
  });

  test("the project's worker continues a line", async () => {
    const check = 'if (error) {\n  return wrapError(error, context);\n}\n'.repeat(3);
    const editor = await start({ ...NO_MENU, files: { 'project/a.js': check, 'project/b.js': check } });
    await expect
      .poll(() => lineAfter(editor, 'if (error) {\n  ', 'return wr<C-l>', 'main.js'), { timeout: 20_000 })
      .toBe('  return wrapError(error, context);');
  });
});
