import { symlinkSync } from 'node:fs';
import { homedir } from 'node:os';
import { isAbsolute, join } from 'node:path';
import fc from 'fast-check';
import ignore from 'ignore';
import { Minimatch } from 'minimatch';
import { expect, test } from 'vitest';
import { Platform } from '../../../src/engine/platform';
import { faultsInExclude } from '../../../src/tab/settings/exclude-faults';
import { excluder } from '../../../src/tab/settings/exclude-patterns';
import { isExcluded } from '../../../src/tab/settings/exclusion';
import { folderWith } from '../../support/folders';
import { need } from '../../support/platform';

const BASE = '/tmp/build/app';
const excludes = (patterns, path, base = BASE) =>
  excluder(patterns, [base])(isAbsolute(path) ? path : join(base, path));

test.each([
  [['secrets/'], ['secrets/a', 'src/secrets/b/c', '/other/secrets/a'], ['secrets', 'secrets.js']],
  [['secrets'], ['secrets', 'src/secrets/a'], ['secrets.js']],
  [['./secrets/**'], ['secrets/a/b'], ['src/secrets/a']],
  [['./notes.txt'], ['notes.txt'], ['src/notes.txt']],
  [['/secrets'], ['secrets/a', '/secrets/a'], ['src/secrets/a']],
  [
    ['build/', 'tmp', '/tmp', '/tmp/*', 'app'],
    ['build/a', 'tmp/a'],
    ['a', 'src/a'],
  ],
  [['/tmp/build'], ['a'], ['/tmp/a']],
  [['~/private/', '$HOME/*.txt'], [join(homedir(), 'private/a'), join(homedir(), 'a.txt')], ['private/a']],
  [
    ['*.env', '!example.env'],
    ['a.env', 'src/.env'],
    ['example.env', 'a.js'],
  ],
  [['!example.env'], [], ['a.js', 'example.env']],
  [
    ['data/*', '*.js'],
    ['data/a', 'src/a.js'],
    ['data/old/a', 'three.js/README'],
  ],
  [['data/*/', './keys/*', '/tmp*'], ['data/old/a', 'keys/old/a', 'tmp1/a'], ['data/a']],
  [['keys/**', '!keys/*.pub'], ['keys/a', 'keys/old/a.pub'], ['keys/a.pub']],
  [
    ['# a', '', '\\#b', '\\!c', 'd  '],
    ['#b', '!c', 'd'],
    ['# a', 'a'],
  ],
  [['*.{csv,tsv}', '+(a|b).log'], ['x/a.tsv', 'ab.log'], ['c.log']],
  [['**/build/**'], ['a', 'src/a'], ['/tmp/a']],
  [['/tmp/build/app/data/*.csv', '../shared/**'], ['data/a.csv', '/tmp/build/shared/a'], ['a.csv']],
])('%j excludes %j, but not %j', (patterns, excluded, others) => {
  expect([...excluded, ...others].filter((path) => excludes(patterns, path))).toEqual(excluded);
});

test('a folder under the home folder is excluded when it holds the project', () => {
  expect(excludes(['~/private'], 'a', join(homedir(), 'private/app'))).toBe(true);
});

test('a repository is excluded by its name from a working directory outside it', () => {
  expect(excluder(['secrets/'], ['/home/app', '/srv/secrets'])('/srv/secrets/a')).toBe(true);
});

const joined = (...names) =>
  fc.array(fc.constantFrom(...names), { minLength: 1, maxLength: 3 }).map((parts) => parts.join('/'));
const paths = joined('a', 'b', 'a.x', '.b');
const globs = joined('a', 'b', '*.x', 'a*', '?');
const line = (...parts) => fc.tuple(...parts).map((texts) => texts.join(''));

test('names, folders and negations agree with .gitignore', () => {
  const starts = fc.constantFrom('', '/', '**/');
  const lines = fc.oneof(
    line(starts, joined('a', 'b')),
    line(starts, globs, fc.constantFrom('/', '/a', '/**')),
    line(fc.constant('!'), starts, globs, fc.constantFrom('', '/', '/*')),
  );
  fc.assert(
    fc.property(fc.array(lines, { maxLength: 4 }), paths, (patterns, path) => {
      expect(excludes(patterns, path, '/home/project')).toBe(ignore().add(patterns).ignores(path));
    }),
  );
});

test('it excludes whatever a plain glob matches', () => {
  const lines = line(fc.constantFrom('', '**/', `${BASE}/`, '{a,b}/'), globs, fc.constantFrom('', '/**'));
  fc.assert(
    fc.property(lines, paths, (pattern, path) => {
      const glob = new Minimatch(pattern, { dot: true, matchBase: true });
      expect(excludes([pattern], path) || !(glob.match(path) || glob.match(join(BASE, path)))).toBe(true);
    }),
  );
});

test('a glob that ends in a wildcard excludes nothing else', () => {
  const lines = line(fc.constantFrom('', 'a/', '**/', `${BASE}/`), fc.constantFrom('*', '*.x', 'a*', '?', '[ab]'));
  fc.assert(
    fc.property(lines, paths, (pattern, path) => {
      const glob = new Minimatch(pattern, { dot: true, matchBase: true });
      expect(excludes([pattern], path)).toBe(glob.match(path) || glob.match(join(BASE, path)));
    }),
  );
});

test("a pattern also starts at the top of the file's repository", () => {
  const top = folderWith({ '.git/HEAD': '' });
  const file = { filetype: 'text', path: join(top, 'config/keys/a'), cwd: join(top, 'config/keys') };
  const verdicts = ['/config/keys', 'keys/', 'other/'].map((pattern) =>
    isExcluded({ exclude: [pattern], excludeFiletypes: [] }, file),
  );
  expect(verdicts).toEqual([true, true, false]);
});

test.each([
  [['!*.js'], 'follows no pattern'],
  [['keys/', '!keys/a.pub'], 'exclude keys/** in its place'],
  [['.*\\.env$'], 'regular expression'],
  [['keys\\old'], 'parted by /'],
  [['$WORK/keys'], 'only ~/'],
  [['./'], 'names no file'],
  [['a'.repeat(70_000)], 'longer than any path'],
])('fault %# is named, and the other patterns count', (patterns, cause) => {
  expect(faultsInExclude(patterns, new Platform('linux'))).toEqual([expect.stringContaining(cause)]);
  expect(excludes([...patterns, '*.csv'], 'a.csv')).toBe(true);
});

test('patterns that work get no message', () => {
  expect(faultsInExclude(['', '# a', 'keys/*', '!keys/a.pub', '~/a', '$HOME/a', '~$*', 'a\\ b', '.*'])).toEqual([]);
});

const THROUGH_LINKS = [
  ['TOP/private/', 'store/private/a'],
  ['TOP/private/*.txt', 'store/private/a.txt'],
  ['TOP/store/private/', 'private/a'],
  ['private/', 'store/private/a'],
  ['./shortcut/**', 'store/private/a'],
  ['store/', 'shortcut/a'],
];

test.for([...THROUGH_LINKS, ['*.key', 'notes.txt']])('%s excludes %s through a link', ([pattern, path], context) => {
  need(context, 'symbolic links');
  const top = folderWith({ 'store/private/a.key': '', 'store/public/a': '' });
  for (const name of ['private', 'shortcut']) symlinkSync('store/private', join(top, name));
  symlinkSync('store/private/a.key', join(top, 'notes.txt'));
  const settings = { exclude: [pattern.replace('TOP', top)], excludeFiletypes: [] };
  const verdict = (file) => isExcluded(settings, { filetype: 'text', path: join(top, file), cwd: top });
  expect([verdict(path), verdict('other/a')]).toEqual([true, false]);
});

const WINDOWS = new Platform('win32', () => 'C:\\Users\\Me (work)');

test.each([
  ['~/private/', 'c:\\Users\\Me (work)\\private\\a'],
  ['~\\private\\', 'C:/Users/Me (work)/private/a'],
  ['C:/keys/**', 'c:\\keys\\a'],
  ['c:\\keys\\*.txt', 'C:\\Keys\\a.TXT'],
  ['D:/shop', 'd:\\shop\\a'],
  ['/c/keys/', 'C:\\keys\\a'],
  ['data\\old', 'd:\\shop\\data\\old\\a'],
  ['./data/*.csv', '/d/shop/Data/a.csv'],
  ['//server/share/keys/', '\\\\server\\share\\keys\\a'],
  ['*.pem', 'e:\\a.PEM'],
])('on Windows, %s excludes %s', (pattern, path) => {
  const isExcluded = excluder([pattern], ['D:\\shop'], WINDOWS, String);
  expect([isExcluded(path), isExcluded('e:\\other\\a')]).toEqual([true, false]);
  expect(faultsInExclude([pattern], WINDOWS)).toEqual([]);
});

test.each(THROUGH_LINKS)('on Windows, %s excludes %s through a junction', (pattern, path) => {
  const resolveLinks = (given) => given.replace(/^d:\\shop\\(?:private|shortcut)\b/, 'D:\\shop\\store\\private');
  const isExcluded = excluder([pattern.replace('TOP', 'D:\\shop')], ['D:\\shop'], WINDOWS, resolveLinks);
  expect([path, 'other/a'].map((file) => isExcluded(WINDOWS.path.join('D:\\shop', file)))).toEqual([true, false]);
});

test.each([
  ['linux', 'keys/', 'Keys/a', false],
  ['darwin', 'keys/', 'Keys/a', true],
  ['darwin', 'r\u00e9sum\u00e9.txt', 're\u0301sume\u0301.txt', true],
  ['darwin', 're\u0301sume\u0301/', 'r\u00e9sum\u00e9/a', true],
])('on %s, that %s excludes %s is %s', (name, pattern, path, verdict) =>
  expect(excluder([pattern], ['/shop'], new Platform(name), String)(`/shop/${path}`)).toBe(verdict),
);
