import { expect, test } from 'vitest';
import { tableUnder } from '../support/docs';
import { inSharedEditor } from '../support/editors';

/** The filetype, the buffer, what is typed and the result, beside those in the manual. */
const EXAMPLES = [
  ['javascript', 'vm.$nextTick()', 'app.nt', 'app.$nextTick'],
  ['clojure', '(row->invoice row)', '(ri', '(row->invoice'],
  ['lisp', '(defvar *default-port*)', '(print *default', '(print *default-port*'],
  ['vim', 'call shop#cart#total()', 'call sct', 'call shop#cart#total'],
  ['javascript', 'last = count-1', 'x = cou', 'x = count'],
  ['javascript', "add('nav-menu-item')", "has('nmi", "has('nav-menu-item"],
  ['c', 'int total_count;', 'puts("\\ttc', 'puts("\\ttotal_count'],
  ['text', 'abc-def', 'a-d', 'abc-def'],
  ['text', 'totalCount', 'n-tc', 'n-totalCount'],
  ['python', 'socket.open(); read_chunk()', 'socket.rc', 'socket.read_chunk'],
  ['sh', 'ls $BUILD_DIR', 'cd bd', 'cd $BUILD_DIR'],
  ['sh', 'ls $BUILD_DIR', 'export bd', 'export BUILD_DIR'],
  ['ruby', '@@instance_count = 0', 'puts ic', 'puts @@instance_count'],
  ['python', '@retry_twice', 'rt', '@retry_twice'],
  ['python', '@retry_twice', 'def rt', 'def retry_twice'],
  ['vim', 'let s:line_cache = {}', 'echo lc', 'echo s:line_cache'],
  ['css', 'a { --main-ink: red }', 'a { color: var(mi', 'a { color: var(--main-ink'],
];

inSharedEditor({}, ({ open, cases }) => {
  const examples = [...tableUnder('docs/reference.md', 'Languages'), ...EXAMPLES];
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
