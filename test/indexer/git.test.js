// The reader must leave out what git itself does.
import { execFileSync } from 'node:child_process';
import { appendFileSync, mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import fc from 'fast-check';
import { afterEach, expect, test, vi } from 'vitest';
import { THIS_PLATFORM } from '../../src/engine/platform';
import { ProjectIndex } from '../../src/engine/text/project/project-index';
import { Contents } from '../../src/indexer/contents';
import { rootOf } from '../../src/indexer/extent';
import { Project } from '../../src/indexer/project';
import { BUDGET } from '../../src/indexer/protocol';
import { Selection } from '../../src/indexer/selection';
import { folderWith } from '../support/folders';
import { has, need } from '../support/platform';

afterEach(() => vi.unstubAllEnvs());

function git(cwd, command) {
  const args = ['-c', 'user.name=a', '-c', 'user.email=a@example.com', ...command.split(' ')];
  return execFileSync('git', args, { cwd, encoding: 'utf8', stdio: 'pipe' });
}

const REPOSITORY = { 'work/shop/.git/HEAD': 'ref: refs/heads/topic/one\n' };

/** A home folder with a repository in `work/shop`. `mine` and `other` are ignore files. */
function home(files = {}, variables = {}) {
  const sources = { 'work/shop/a.js': '', 'work/shop/b.js': '', 'work/shop/c.js': '' };
  const folder = folderWith({ ...sources, ...REPOSITORY, mine: 'b.js', other: 'c.js', ...files });
  vi.stubEnv('HOME', folder).stubEnv('XDG_CONFIG_HOME', undefined).stubEnv('GIT_CONFIG_GLOBAL', undefined);
  vi.stubEnv('GIT_CONFIG_SYSTEM', join(folder, 'system')).stubEnv('GIT_CONFIG_NOSYSTEM', undefined);
  for (const [name, value] of Object.entries(variables)) vi.stubEnv(name, value.replace('~', folder));
  const root = join(folder, 'work/shop');
  if (has('git')) git(root, 'init -q');
  return { folder, root };
}

function open(root) {
  const selection = new Selection({ root, exclude: [], excludeFiletypes: [] });
  const project = new Project(root, new Contents(new ProjectIndex(), selection, new Map(), BUDGET, () => {}));
  return () => {
    project.refresh();
    project.workFor(Infinity);
    return [...project.contents.index.files.keys()].sort();
  };
}

const listedByGit = (root) => git(root, 'ls-files -z -co --exclude-standard').split('\0').filter(Boolean).sort();

/** Git confirms the expectation, where it is installed. */
function expectRead(root, paths, read = open(root)) {
  expect(read()).toEqual(paths);
  if (has('git')) expect(listedByGit(root)).toEqual(paths);
}

const MINE = '[core]\n\texcludesFile = ~/mine\n';
const OTHER = '[core]\n\texcludesFile = ~/other\n';
const includedIf = (condition) => ({ '.gitconfig': `${OTHER}[includeIf "${condition}"]\npath = more`, more: MINE });

test.each([
  ['by default', { '.config/git/ignore': 'b.js' }],
  ['under XDG_CONFIG_HOME', { 'xdg/git/ignore': 'b.js' }, { XDG_CONFIG_HOME: '~/xdg' }],
  ['in the stronger of two files', { '.config/git/config': OTHER, '.gitconfig': MINE }],
  ['twice', { '.gitconfig': OTHER + MINE }],
  ['before a comment', { '.gitconfig': '[core] excludesfile = ~/mine ; was ~/other\n# excludesfile = ~/other' }],
  ['in quotes', { '.gitconfig': '[CORE]\r\nExcludesFile="~/my #1" \r\n', 'my #1': 'b.js' }],
  ['over two lines', { '.gitconfig': '\ufeff[core]\nexcludesfile = ~/mi\\\nne' }],
  ['beside a look-alike', { '.gitconfig': `${MINE}[core "x"]\nexcludesfile = ~/other\n[a]\nexcludesfile = ~/other` }],
  ['by a relative path', { '.gitconfig': '[core]\nexcludesfile = ../../mine' }],
  [
    'through two includes',
    { '.gitconfig': '[include]\npath = d/one', 'd/one': '[include]\npath = two', 'd/two': MINE },
  ],
  ['after an include', { '.gitconfig': `[include]\npath = ~/more\npath = missing\n${MINE}`, more: OTHER }],
  ['in GIT_CONFIG_GLOBAL', { '.gitconfig': OTHER, global: MINE }, { GIT_CONFIG_GLOBAL: '~/global' }],
  ["in the system's file", { system: MINE }],
  [
    'in the environment',
    { '.gitconfig': OTHER },
    { GIT_CONFIG_COUNT: '1', GIT_CONFIG_KEY_0: 'core.excludesFile', GIT_CONFIG_VALUE_0: '~/mine' },
  ],
  ...['gitdir:~/work/', 'gitdir:./work/', 'gitdir:shop/.git', 'gitdir/i:WORK/', 'onbranch:topic/'].map((condition) => [
    `if ${condition}`,
    includedIf(condition),
  ]),
])("the user's ignore file is found %s", (_, files, variables) => {
  const { root } = home(files, variables);
  expectRead(root, ['a.js', 'c.js']);
});

test.each(['gitdir:~/play/', 'gitdir:~/work', 'onbranch:main', 'unknown:x'])('%s includes nothing', (condition) => {
  const { root } = home(includedIf(condition));
  expectRead(root, ['a.js', 'b.js']);
});

test.each([
  [MINE, ['a.js', 'c.js']],
  ['[core]\nexcludesfile =', ['a.js', 'b.js', 'c.js']],
  ['[remote "origin"]\nurl = https://example.com/shop/a.git', ['a.js', 'c.js']],
  ['[core]\nignorecase\nexcludesfile = ~/capitals', ['b.js', 'c.js']],
  ['[core]\nignorecase = false\nexcludesfile = ~/capitals', ['a.js', 'b.js', 'c.js']],
])("a change to the repository's configuration holds: %j", (text, paths) => {
  const { root } = home({ ...includedIf('hasconfig:remote.*.url:https://example.com/**'), capitals: 'A.JS' });
  const read = open(root);
  expect(read()).toEqual(['a.js', 'b.js']);
  appendFileSync(join(root, '.git/config'), text);
  expectRead(root, paths, read);
});

test('a folder that is a link satisfies gitdir', (context) => {
  need(context, 'symbolic links');
  const { folder } = home(includedIf('gitdir:~/work/'));
  symlinkSync('work', join(folder, 'link'));
  expect(open(join(folder, 'link/shop'))()).toEqual(['a.js', 'c.js']);
});

test('files that include each other are read to an end', () => {
  const { folder, root } = home();
  writeFileSync(join(folder, '.gitconfig'), `[include]\n${'path = .gitconfig\n'.repeat(50)}${MINE}`);
  expect(open(root)()).toEqual(['a.js', 'c.js']);
});

test('any patterns leave what git lists', (context) => {
  need(context, 'git');
  const { root } = home();
  for (const path of ['a/a.x', 'a/b/a.x', 'a/b/c', 'b/a/b', 'b/c', 'c']) {
    mkdirSync(dirname(join(root, path)), { recursive: true });
    writeFileSync(join(root, path), '');
  }
  const names = fc.array(fc.constantFrom('a', 'b', 'c', '*', '*.x', '**', '[ab]'), { minLength: 1, maxLength: 2 });
  const pattern = fc
    .tuple(fc.constantFrom('', '', '!', '/', '!/'), names, fc.constantFrom('', '', '/'))
    .map(([start, parts, end]) => start + parts.join('/') + end);
  const files = ['.gitignore', 'a/.gitignore', '.git/info/exclude'];
  const holds = (...lists) => {
    for (const [at, file] of files.entries()) writeFileSync(join(root, file), lists[at].join('\n'));
    expect(open(root)()).toEqual(listedByGit(root));
  };
  mkdirSync(join(root, '.git/info'), { recursive: true });
  fc.assert(fc.property(...files.map(() => fc.array(pattern, { maxLength: 3 })), holds), { numRuns: 100 });
});

test.for(['../beside', 'trees/inside'])('the worktree %s is a project of its own', (place, context) => {
  need(context, 'git');
  const { root } = home();
  for (const command of ['add -A', 'commit -qm a', `worktree add -q ${place}`]) git(root, command);
  const tree = join(root, place);
  writeFileSync(join(root, '.git/info/exclude'), 'ignored.js');
  for (const name of ['own.js', 'ignored.js']) writeFileSync(join(tree, name), '');
  const gitFolder = git(tree, 'rev-parse --absolute-git-dir').trim();
  for (const file of [`${tree}/new/a.js`, `${gitFolder}/COMMIT_EDITMSG`, `${gitFolder}/rebase-merge/git-rebase-todo`])
    expect(rootOf(THIS_PLATFORM.native(file), root)).toBe(THIS_PLATFORM.native(tree));
  expect(rootOf(`${tree}/new/a.js`, `${tree}/new`)).toBe(`${tree}/new`);
  expect(rootOf(`${root}/.git/COMMIT_EDITMSG`, root)).toBe(root);
  expect([open(root)(), open(tree)()]).toEqual([['a.js', 'b.js', 'c.js'], listedByGit(tree)]);
});
