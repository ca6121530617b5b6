import { expect, test } from 'vitest';
import { inSharedEditor, report, said } from '../support/editors';

const word = {
  fn: 'function () {\n\t|\n}',
  two: 'a\nb',
  up: 'below\u001bO',
  mark: 'a\u001bo(|)',
  kk: '<Esc> ${1} <C-r>',
  fo: { body: 'for ${1:x} in ${2:xs}:$0' },
  mi: { body: '$1 = ${1:x};\n$1' },
  ca: { body: 'g($1, $2)$0' },
};
const theirs = {
  Choice: { prefix: 'ch', body: '${1|one,two|} ${2:x}' },
  Lines: { prefix: 'ml', body: ['a ${1:f(', '\tb,', ')} $2'] },
  Break: { prefix: 'br', body: ['a${1:', 'b', '}c $2'] },
  Fraction: { prefix: 'frac', body: 'frac{${1:a}}{$2}' },
  Setter: { prefix: 'st', body: '${1:a_b} set${1/(.*)/${1:/pascalcase}/} $2' },
  Own: { prefix: 'own', body: '${1/(.*)/${1:/upcase}/} ${2/(.*)/<$1>/};' },
  Twice: { prefix: 'twice', body: '${1/(.*)/${1:/pascalcase}/} ${1/_/-/} ${2/^$/none/}$3.' },
  Brace: { prefix: 'ob', body: 'f(${1:{}}) $2' },
  Lost: { prefix: 'lost', body: '(${1:a $0}) z' },
  List: { prefix: 'two-parts', body: '- $1 - $2;' },
  Plain: { prefix: 'dbg', body: 'debugger; $CLIPBOARD' },
  Ends: { prefix: 'ends', body: ['/**', ' * $1', ' */', ''] },
  Block: { prefix: 'blk', body: ['$TM_FILENAME {', '$1', '}'] },
};
const files = {
  'config/imagine/text.json': JSON.stringify({ word }),
  'config/imagine/theirs.code-snippets': JSON.stringify(theirs),
};
const html = { file: 'a.html' };
const spaces = 'setlocal expandtab shiftwidth=2 softtabstop=2';
const hostile = [
  spaces,
  'setlocal autoindent cindent textwidth=8 formatoptions=tcroa comments=://',
  'inoremap <buffer> ( ()<Left>',
];

inSharedEditor({ files }, ({ open, cases }) => {
  cases([
    [
      'dot repeats the typed field too',
      '▮\n',
      'cl<Tab>x<Esc>j.',
      'console.log(x);\nconsole.log(▮x);',
      { file: 'a.js' },
    ],
    ...['virtualedit=all', 'selection=old', 'selection=exclusive'].map((setting) => [
      `a default between line breaks, under ${setting}`,
      '▮',
      'br<Tab>1<Tab>2',
      'a1c 2▮',
      { commands: [`set ${setting}`], check: `execute('set virtualedit? selection?') =~# '${setting}'` },
    ]),
    ['straight after :edit', '▮', ':edit new.txt<CR>ifo<Tab>a<Tab>b', 'for a in b▮:', { normal: true }],
    ['several lines', '  ▮ z', 'fn<Tab>x', '  function () {\n    x▮\n  } z', { commands: [spaces] }],
    ['under every formatting option', '  // fn▮ z', '<Tab>', '  // function () {\n    ▮\n  } z', { commands: hostile }],
    [
      "dot under 'autoindent'",
      '  ▮\n  ',
      'two<Tab><Esc>j$.',
      '  a\n  b\n  a\n  ▮b',
      { commands: ['setlocal autoindent'] },
    ],
    ['taken back', '  a ▮ z\nend', 'fn<Tab><C-u>', '  a fn▮ z\nend', { commands: [spaces] }],
    ['key names are text', '▮', 'kk<Tab>', '<Esc> ${1} <C-r>▮'],
    ['Normal-mode keys', '▮', 'up<Tab>x', 'x▮\nbelow'],
    ['a mark among the keys', '▮', 'mark<Tab>x', 'a\n(x▮)'],
    ['keys taken back', 'a ▮ z', 'up<Tab><C-u>!', 'a up!▮ z'],
    ['fields, in a burst', '▮', 'fo<Tab>i<Tab>ys<Tab>;', 'for i in ys:;▮'],
    ['a default is kept', '▮', 'fo<Tab><Tab>ys<S-Tab>i', 'for i▮ in ys:'],
    ['a body taken back', 'a ▮ z', 'fo<Tab><C-u>!', 'a fo!▮ z'],
    ['in a field Tab completes, then jumps', 'retryCount\n▮', 'ca<Tab>rc<Tab><Tab>2', 'retryCount\ng(retryCount, 2▮)'],
    ['a snippet that was left', '▮', 'ca<Tab>1<Esc>o<Tab>', 'g(1, )\n\t▮'],
    ['a snippet left by a new line in its field', '▮', 'blk<Tab>1<Esc>o<Tab>', 'main.txt {\n1\n\t▮\n}'],
    ['a field that is taken up again', '▮', 'ca<Tab>1<Esc>a<Tab>2', 'g(1, 2▮)'],
    ['a choice', '▮', 'ch<Tab><Tab>y', 'one y▮'],
    ['typing replaces a choice', '▮', 'ch<Tab>x<Tab>y', 'x y▮'],
    ['a register replaces a choice', '▮abc', '<Esc>yiwoch<Tab><C-r>0', 'abc\nabc▮ x'],
    ['Tab completes an option', '▮', 'ch<Tab>tw<Tab><Tab>y', 'two y▮'],
    ['a default of several lines', '▮', 'ml<Tab>x<Tab>y', 'a x y▮'],
    ['a default between line breaks', '▮', 'br<Tab>x<Tab>y', 'axc y▮'],
    ...['selection=exclusive', 'selectmode=cmd'].map((option) => [
      `a default under ${option}`,
      '▮',
      `ml<Tab>x<Tab>y<C-o>:set ${option.split('=')[0]}&<CR>`,
      'a x y▮',
      { commands: [`set ${option}`] },
    ]),
    ['typing over a default keeps the yank', '▮abc', '<Esc>yiwoml<Tab>x<Tab><C-r>"', 'abc\na x abc▮'],
    ['deleting a default keeps the yank', '▮abc', '<Esc>yiwoml<Tab><BS><Tab><C-r>"', 'abc\na  abc▮'],
    ['a default with an open brace', '▮', 'ob<Tab>x<Tab>y', 'f(x}) y▮'],
    ['the final place typed over', '▮', 'lost<Tab>x<Tab>y', '(x) zy▮'],
    ['a field is transformed when it is left', '▮', 'own<Tab>zq<Tab>é1<Tab>y', 'ZQ <é1>;y▮'],
    ['also backwards, and key by key', '▮', 'own<Tab>zq<Tab>1<S-Tab>', 'Z▮Q <1>;', { paced: true }],
    ['its mirror goes by what was typed', '▮', 'twice<Tab>zq_x1<Tab><Tab>y', 'ZqX1 zq-x1 noney▮.'],
    ['also in a nested snippet', '▮', 'ca<Tab>own<Tab>zq<Tab>1<Tab><Tab>zq<Tab>y', 'g(ZQ <1>;, zq)y▮'],
    ['a mirror in PascalCase', '▮', 'st<Tab>oauth2_id<Tab>y', 'oauth2_id setOauth2Id y▮'],
    ['a body in a field', '▮', 'frac<Tab>frac<Tab>1<Tab>2<Tab><Tab>3', 'frac{frac{1}{2}}{3▮}'],
    ['a body in a field taken back', '▮', 'frac<Tab>frac<Tab><C-u><Tab>3', 'frac{frac}{3▮}'],
    ['a template in a field', '▮', 'frac<Tab>two<Tab><Tab>3', 'frac{a\nb}{3▮}'],
    [
      'Emmet in a body in Emmet',
      '▮',
      'b*2<Tab>two-parts<Tab>i*2<Tab>1<Tab>2<Tab>3<Tab><Tab>4',
      '<b>- <i>1</i><i>2</i> - 3;</b><b>4▮</b>',
      html,
    ],
    ['a body in a macro', '▮', '<Esc>@q', 'for 1 in ▮2:', { commands: ['let @q = "Afo\\t1\\t2\\e"'] }],
    [
      'dot repeats a body with no fields',
      '▮a',
      '<Esc>ylodbg<Tab><Esc>.',
      'a\ndebugger; a\ndebugger; ▮a',
      { needs: "!has('clipboard_working')" },
    ],
    ['a body that ends in a line break', '\t▮ z', 'ends<Tab>x<Tab>y', '\t/**\n\t * x\n\t */\n\ty▮ z'],
    ['a snippet left within the insert', '▮\nx ', 'ca<Tab>1<Down><Tab>', 'g(1, )\nx \t▮'],
    ['a snippet that was deleted', '▮', 'ca<Tab><Esc>cc<Tab>', '\t▮'],
    ['Emmet', '▮', 'ul>li*2<Tab>x', '<ul>\n\t<li>x▮</li>\n\t<li></li>\n</ul>', html],
    ["Emmet's fields", '▮', 'p*3<Tab>é<Tab>2<Tab>3<S-Tab><S-Tab>1', '<p>é1▮</p>\n<p>2</p>\n<p>3</p>', html],
    ['fields in a macro', '▮\n', '<Esc>qqAb*2<Tab>1<Tab>2<Esc>jq@q', '<b>1</b><b>2</b>\n<b>1</b><b>▮2</b>', html],
    ['fields under dot', '▮\n', 'b*2<Tab>1<Tab>2<Esc>j.', '<b>1</b><b>2</b>\n<b>1</b><b>▮2</b>', html],
    ['fields left by a new line', '▮', 'p*2<Tab>1<Esc>o<Tab>', '<p>1</p>\n\t▮\n<p></p>', html],
    ['fields left and come back to', '▮', 'p*2<Tab>1 <Esc>jA<Esc>k0f a<Tab>', '<p>1 \t▮</p>\n<p></p>', html],
    ['Emmet taken back', '<p>▮</p>', 'ul>li*2<Tab><C-u>', '<p>ul>li*2▮</p>', html],
    ['a large expansion', 'a ▮ z', 'p*500<Tab>x', `a <p>x▮</p>${'\n<p></p>'.repeat(499)} z`, html],
    [
      'a large expansion taken back',
      'a ▮ z\nend',
      'p{x}*500+b<Tab><C-u>!',
      'a p{x}*500+b!▮ z\nend',
      { file: 'a.html' },
    ],
    ['Emmet mode', '▮', '<C-f>word<Tab>', '<word>▮</word>', { file: 'a.html', check: 'b:vim_imagine_use_emmet' }],
    ['<C-f> outside Emmet', '\t\t▮x', '<C-f>', '▮x', { commands: ['setlocal cindent'] }],
  ]);

  test.each(['ch<Tab>', 'ch<Tab><Tab><S-Tab>'])('after %s the menu lists the choice', async (keys) => {
    const editor = await open('');
    await editor.type(keys);
    await editor.waitFor('coc#pum#visible() && coc#pum#info().size == 2');
  });

  test('a macro records only the keys that were typed', async () => {
    const editor = await open('', { normal: true });
    await editor.type('qqAfo<Tab>1<Tab>2');
    expect(await editor.ask('@q[: 6]', { keys: '<Esc>q' })).toBe('Afo\t1\t2');
  });

  test("a field's mirrors do not make its letters a word", async () => {
    const editor = await open('retryCount\n', { commands: ['let b:coc_suggest_disable = 1'] });
    await editor.type('mi<Tab>');
    await editor.type('rc');
    await editor.waitFor("getline(3) ==# 'rc'");
    await editor.type('<Tab>');
    await editor.waitFor("getline(2, 3) ==# ['retryCount = retryCount;', 'retryCount']");
  });

  test('editSnippets starts a file, a save counts at once, and a broken file is named once', async () => {
    const editor = await open('retryCount\n', { file: 'a.go', normal: true });
    await editor.run('CocCommand imagine.editSnippets');
    await editor.waitFor("&filetype ==# 'jsonc' && expand('%:p') ==# $HOME . '/config/imagine/go.json'");
    expect(await editor.ask('getline(1)')).toMatch(/^\/\/ Snippets/);
    await editor.run('silent %delete', `call setline(1, ['{"word": {"hi": "hello",', '"a": 1}}'])`, 'silent wq');
    expect(await editor.ask("getline('.')", { keys: 'GAhi<Tab> rc<Tab>' })).toBe('hello retryCount');
    expect(await said(editor)).toEqual([expect.stringContaining('go.json, line 2: "a" must be')]);
    expect(await report(editor, 'health')).toContain('go.json, line 2');
  });

  test('toggleEmmet', async () => {
    const editor = await open('', { file: 'a.html', normal: true });
    await editor.run('CocCommand imagine.toggleEmmet');
    await editor.waitFor("get(b:, 'vim_imagine_use_emmet')");
  });
});
