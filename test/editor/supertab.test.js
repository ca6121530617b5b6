import { expect, test } from 'vitest';
import { inSharedEditor, said } from '../support/editors';

const vimrc = String.raw`
function! Complete(words, start, base)
  return a:start ? match(getline('.')[: col('.') - 2], '\w*$') : filter(a:words, 'stridx(v:val, a:base) == 0')
endfunction
function! Omni(start, base)
  return Complete(['fromOmni', 'fromOmni2'], a:start, a:base)
endfunction
function! User(start, base)
  return Complete(['fromUser', 'fromUser2'], a:start, a:base)
endfunction
function! Described(start, base)
  return a:start ? 0 : [{'word': 'one', 'info': 'first'}, {'word': 'other', 'info': 'second'}]
endfunction
function! Empty(start, base)
  return Complete([], a:start, a:base)
endfunction
function! Broken(...)
  call NoSuchFunction()
endfunction
function! Lines()
  return "\<C-x>\<C-l>"
endfunction
`;

const files = {
  'project/words': 'dictum\n',
  'project/tags': 'tagged\tx\t1\n',
  'project/my docs/a\x1b:q|.md': '',
  'project/src/userHelpers.js': '',
};
const BARS = 'bar\nbaz\nbat\n';
const LINE = 'bar is a line\n';
const set = (...commands) => ({ commands });
const type = (keys, ...commands) => set(`let g:SuperTabDefaultCompletionType = '${keys}'`, ...commands);
const functions = 'setlocal omnifunc=Omni completefunc=User';

inSharedEditor({ vimrc, files }, ({ open, cases }) => {
  cases([
    ['one letter', BARS, 'b<Tab>', `${BARS}bat▮`],
    ['Tab and Shift-Tab move', BARS, 'b<Tab><Tab><Tab><S-Tab>', `${BARS}baz▮`],
    ['Shift-Tab starts the other way', BARS, 'b<S-Tab>', `${BARS}bar▮`],
    ['one match, then the typed text', 'bar\n', 'b<Tab><Tab>', 'bar\nb▮'],
    [
      "whatever 'completeopt' says",
      BARS,
      'b<Tab><Tab>',
      `${BARS}baz▮`,
      { commands: ['set completeopt=menuone,noinsert,noselect'], check: "&completeopt =~# 'noselect'" },
    ],
    ['dot', 'bar\n▮\n', 'b<Tab>;<Esc>j.', 'bar\nbar;\nbar▮;'],
    [':normal', `${BARS}▮`, ':normal Ab<C-v><Tab><C-v><Tab> z<C-v><Tab>;<CR>', `${BARS}baz z\t▮;`, { normal: true }],
    ['taken back', BARS, 'x b<Tab><Tab><C-u>!', `${BARS}x b!▮`],
    ['a menu opened by hand with <C-p>', BARS, 'b<C-x><C-p><Tab>', `${BARS}baz▮`],
    ['a menu opened by hand with <C-n>', BARS, 'b<C-x><C-n><Tab>', `${BARS}baz▮`],
    ['<c-n>', BARS, 'b<Tab><Tab>', `${BARS}baz▮`, type('<c-n>')],
    ['lines', LINE, 'b<Tab>', `${LINE}bar is a line▮`, type('<c-x><c-l>')],
    ['a dictionary', '', 'd<Tab>', 'dictum▮', type('<c-x><c-k>', 'setlocal dictionary=words')],
    ["the dictionary in 'complete'", '', 'd<Tab>', 'dictum▮', set('setlocal dictionary=words complete+=k')],
    ["the tags in 'complete'", '', 't<Tab>', 'tagged▮'],
    ['tags', '', 't<Tab>', 'tagged▮', type('<c-x><c-]>')],
    ['file names', '', 'w<Tab>', 'words▮', type('<c-x><c-f>')],
    ['included files', 'bar\n', 'b<Tab>', 'bar\nbar▮', type('<c-x><c-i>')],
    ['definitions', '#define BIG\n', 'B<Tab>', '#define BIG\nBIG▮', type('<c-x><c-d>', 'setlocal define=#define')],
    ['the command line', '', 'echoms<Tab>', 'echomsg▮', type('<c-x><c-v>')],
    ...[
      '<c-x><c-o>',
      '<c-x><c-u>',
      '<c-x><c-k>',
      '<c-x><c-t>',
      '<c-x><c-]>',
      '<c-x><c-l>',
      '<c-x><c-i>',
      '<c-x><c-d>',
      '<c-x>s',
    ].map((keys) => [`${keys} with nothing to find`, '', 'q<Tab>x', 'q\tx▮', type(keys, 'setlocal tags=none')]),
    ['a member', 'x.', '<Tab>', 'x.fromUser▮', { commands: [functions] }],
    ['a member taken back', 'x->', 'f<Tab><C-u>', 'x->f▮', { commands: [functions], check: '&omnifunc ==# "Omni"' }],
    [
      'precedence',
      'x::',
      '<Tab><Tab>',
      'x::fromOmni2▮',
      set(functions, "let b:SuperTabContextTextOmniPrecedence = ['&omnifunc']"),
    ],
    [
      'member patterns',
      'x@',
      '<Tab>',
      'x@fromUser▮',
      set(functions, "let g:SuperTabContextTextMemberPatterns = ['@']"),
    ],
    [
      'an excluded filetype',
      'foo x.',
      'f<Tab>',
      'foo x.foo▮',
      set(functions, "let g:SuperTabContextTextFileTypeExclusions = ['text']"),
    ],
    [
      'falling through',
      'pen pin x.',
      'p<Tab><Tab>',
      'pen pin x.pen▮',
      set('setlocal omnifunc=Empty completefunc=Empty'),
    ],
    ['a closing tag', '<b>x', '</<Tab>', '<b>x</b>▮', { file: 'a.html' }],
    [
      'discovery',
      '',
      'f<Tab>',
      'fromOmni▮',
      set(
        'setlocal omnifunc=Omni',
        "let g:SuperTabCompletionContexts = ['s:ContextDiscover']",
        "let g:SuperTabContextDiscoverDiscovery = ['g:unset:<c-n>', '&omnifunc:<c-x><c-o>']",
      ),
    ],
    [
      "a buffer's own context",
      LINE,
      'b<Tab>',
      `${LINE}bar is a line▮`,
      set("let b:SuperTabCompletionContexts = ['Lines']"),
    ],
    [
      'the secondary default',
      BARS,
      'b<Tab>',
      `${BARS}bar▮`,
      { settings: { 'supertab.contextDefaultCompletionType': '<c-n>' } },
    ],
    [
      'SuperTabSetDefaultCompletionType',
      BARS,
      'b<Tab>',
      `${BARS}bar▮`,
      set("call SuperTabSetDefaultCompletionType('<c-n>')"),
    ],
    ['SuperTabChain', 'bar\n', 'f<Tab> b<Tab>', 'bar\nfromOmni bar▮', set("call SuperTabChain('Omni', '<c-p>')")],
    [
      'a type is kept for the insert',
      LINE,
      'b<C-x><C-l><CR>b<Tab><Esc>ob<Tab>',
      `${LINE.repeat(3)}bar▮`,
      set('set completeopt='),
    ],
    [
      'for the session',
      LINE,
      'b<C-x><C-l><Esc>ob<Tab>',
      `${LINE.repeat(2)}bar is a line▮`,
      set("let g:SuperTabRetainCompletionDuration = 'session'"),
    ],
    [
      'for the completion',
      LINE,
      'b<C-x><C-l><C-y><CR>b<Tab>',
      `${LINE.repeat(2)}bar▮`,
      set("let g:SuperTabRetainCompletionDuration = 'completion'"),
    ],
    ['not after a pattern', 'b1x\n', 'b1<Tab>', 'b1x\nb1\t▮', set("let g:SuperTabNoCompleteAfter = ['\\v,|\\d']")],
    ['not before a pattern', 'bar\n▮)', 'b<Tab>', 'bar\nb\t▮)', { settings: { noCompleteBefore: [')'] } }],
    [
      'not where a function says so',
      'bar\n',
      'b<Tab>',
      'bar\nb\t▮',
      set("let b:SuperTabNoCompleteAfter = {text -> text ==# 'b'}"),
    ],
    [
      'the longest match, enhanced',
      'Foo FooBarA FooBarB\n',
      'F<Tab>B<Tab>',
      'Foo FooBarA FooBarB\nFooBar▮',
      {
        settings: { chain: ['supertab'], 'supertab.longestEnhanced': true },
        commands: ['set completeopt=menu,longest'],
      },
    ],
    [
      'the longest match, highlighted',
      'FooA FooB\n',
      'F<Tab><C-y>',
      'FooA FooB\nFooB▮',
      set('set completeopt=menu,longest', 'let g:SuperTabLongestHighlight = 1'),
    ],
    [
      'matching case',
      'bar Baz\n',
      'b<Tab>',
      'bar Baz\nbar▮',
      { commands: ['set ignorecase', "let g:SuperTabCompleteCase = 'match'"], check: '&ignorecase' },
    ],
    ['ignoring case', 'Baz\n', 'b<Tab>', 'Baz\nBaz▮', set("let g:SuperTabCompleteCase = 'ignore'")],
    ['an undo break', 'bar\n', 'x b<Tab><Esc>uA', 'bar\nx b▮', set('let g:SuperTabUndoBreak = 1')],
    ...['1;', 'all:', '-', '10', 'x.', '//'].map((text) => [
      `a tab after ${text}`,
      'bar 100\n',
      `${text}<Tab>`,
      `bar 100\n${text}\t▮`,
    ]),
    ["a tab after punctuation in 'iskeyword'", '-bar\n', '-<Tab>', '-bar\n-\t▮', set('setlocal iskeyword+=-')],
    [
      'a tab after a number in a list',
      '',
      '1.<Tab>',
      '1.\t▮',
      { file: 'a.md', commands: ['setlocal noexpandtab softtabstop=0'] },
    ],
    ['a chosen type completes after punctuation', 'bar\n', ';<Tab>', 'bar\n;bar▮', type('<c-p>')],
    ['so does a chosen context', 'bar\n', ';<Tab>', 'bar\n;bar▮', type('context')],
    ['so does supertab alone', 'bar\n', ';<Tab>', 'bar\n;bar▮', { settings: { chain: ['supertab'] } }],
    ['a path abbreviation', '', './s<Tab>uh<Tab>', './src/userHelpers.js▮'],
    ['a path beside the file', '', './us<Tab>', './userHelpers.js▮', { file: 'src/app.txt' }],
    ['a file name is text', '', './my<Tab>a<Tab>', './my docs/a\x1b:q|.md▮'],
  ]);

  test.each([
    ['other.txt', 'hidden', 'hidden'],
    ['private.txt', 'k\t', 'kept'],
    ['.env', 'q\t', 'quiet'],
  ])('with %s open, a letter gives %j', async (file, line, word) => {
    await open(word, { file, normal: true, settings: { exclude: ['private.*'] } });
    const editor = await open('');
    const complete = await editor.ask('&complete');
    expect(await editor.ask("[getline('.'), &complete]", { keys: `${word[0]}<Tab>;<Esc>` })).toEqual([
      `${line};`,
      complete,
    ]);
  });

  test.each([
    ['other.txt', 'hidden'],
    ['.env', 'h\t'],
  ])("with %s open, a letter gives %j in Vim's own search too", async (file, line) => {
    await open('hidden', { file, normal: true });
    expect(await (await open('', type('<c-p>'))).ask("getline('.')", { keys: 'h<Tab>' })).toBe(line);
  });

  test('a token stays in its buffer, also if that is an included file', async () => {
    await open('use("zq_7Hx2Kd93LmPw0Qa81VbTz6Ye4Ru5");', { file: 'keys.h', normal: true });
    const editor = await open('#include "keys.h"\n', { file: 'a.c', commands: ['setlocal complete+=i'] });
    expect(await editor.ask("getline('.')", { keys: 'z<Tab>zq<Tab>' })).toMatch(/^z\s+zq\s+$/);
  });

  test('a split window of any kind gives words, and a floating one none', async () => {
    const commands = ["new | setlocal buftype=nofile | call setline(1, 'yakShaving') | wincmd p"];
    const editor = await open('', { commands });
    await editor.run("call coc#dialog#create_cursor_float(0, 0, ['zebraQuartz'], {'close': 0, 'autohide': 0})");
    expect(await editor.ask("getline('.')", { keys: 'y<Tab> z<Tab>' })).toBe('yakShaving z\t');
    await editor.run('call coc#float#close_all()');
  });

  test('Enter ends a completion, and is itself otherwise', async () => {
    const editor = await open(BARS, set('let g:SuperTabCrMapping = 1'));
    await editor.waitFor("maparg('<CR>', 'i') =~# 'imagine'");
    await editor.type('b<Tab><CR>;<CR>x');
    expect(await editor.text()).toBe(`${BARS}bat;\nx▮`);
  });

  test('the preview window closes with the menu', async () => {
    const editor = await open(
      '',
      type('<c-x><c-o>', 'setlocal omnifunc=Described', 'let g:SuperTabClosePreviewOnPopupClose = 1'),
    );
    expect(await editor.ask("winnr('$')", { keys: 'o<Tab>' })).toBe(2);
    await editor.type(' ');
    await editor.waitFor("winnr('$') == 1");
  });

  test("Vim's menu replaces coc's", async () => {
    const editor = await open(BARS, type('<c-p>'));
    await editor.type('b');
    await editor.waitFor('coc#pum#visible()');
    expect(await editor.ask('[pumvisible(), coc#pum#visible()]', { keys: '<Tab>' })).toEqual([1, 0]);
  });

  test.each([
    ['the completion function Broken', 'setlocal omnifunc=Broken'],
    ['the completion context Broken', "let g:SuperTabCompletionContexts = ['Broken']"],
    ['the pattern \\(', "let g:SuperTabNoCompleteBefore = ['\\(']"],
  ])('%s fails, is named once, and Tab goes on', async (what, command) => {
    const editor = await open('bar\n', set(command));
    expect(await editor.ask("getline('.')", { keys: 'x.b<Tab> x.b<Tab>;' })).toBe('x.bar x.bar;');
    await editor.waitFor("execute('messages') =~# 'failed'");
    expect(await said(editor)).toEqual([expect.stringContaining(`${what} failed`)]);
  });
});
