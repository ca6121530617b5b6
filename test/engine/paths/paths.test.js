import { readdirSync, symlinkSync } from 'node:fs';
import { opendir } from 'node:fs/promises';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { placeIn } from '../../../harness/place';
import { within } from '../../../src/engine/errors';
import { LIMITS } from '../../../src/engine/limits';
import { entriesOf } from '../../../src/engine/paths/folders';
import { matchPaths } from '../../../src/engine/paths/match';
import { Platform } from '../../../src/engine/platform';
import { folderWith } from '../../support/folders';
import { need } from '../../support/platform';
import { typedLine } from '../../support/typing';

vi.mock('node:fs/promises', async (original) => {
  const real = await original();
  return { ...real, opendir: vi.fn(real.opendir) };
});

const FILES = { 'src/userHelpers.js': '', 'src/uhm.js': '', 'src/.env': '', 'my docs/the plan.md': '' };

async function namesAfter(text, bases, facts, disk) {
  return (await matchPaths(placeIn(text, facts), bases, disk))?.names;
}

test.each([
  ['./sr', ['src/']],
  ['import "./src/uh', ['uhm.js', 'userHelpers.js']],
  ['src/', ['uhm.js', 'userHelpers.js']],
  ['src/.', ['.env']],
  ['see ./my docs/the p', ['the plan.md']],
  ['x=src/../my', ['my docs/']],
  ['sum/sr', undefined],
  ['(a + b)/', undefined],
  ['a /', undefined],
  ['a / ', undefined],
  ['</', undefined],
  ['//', undefined],
  ['http://', undefined],
  ['src/uhm.js/', undefined],
  ['./*', undefined],
  ['src', undefined],
])('%j gives %j', async (before, names) => expect(await namesAfter(before, [folderWith(FILES)])).toEqual(names));

test('from the root, from home and from a variable', async () => {
  const folder = folderWith(FILES);
  const disk = { platform: new Platform(process.platform, () => folder), entriesOf };
  for (const before of [`${folder}/sr`, '~/sr', '$HOME/sr'])
    expect(await namesAfter(before, [], undefined, disk)).toEqual(['src/']);
});

test('a name with a line break is not offered', async (context) => {
  need(context, 'line breaks in file names');
  expect(await namesAfter('./a', [folderWith({ 'a\nb': '', ab: '' })])).toEqual(['ab']);
});

test('the first place with a match wins', async () => {
  const bases = [folderWith({ beside: '' }), folderWith({ below: '', other: '' })];
  expect(await namesAfter('./be', bases)).toEqual(['beside']);
  expect(await namesAfter('./ot', bases)).toEqual(['other']);
});

test('a link to a folder is a folder, and a broken one a file', async (context) => {
  need(context, 'symbolic links');
  const folder = folderWith(FILES);
  symlinkSync('src', join(folder, 'link1'));
  symlinkSync('gone', join(folder, 'link2'));
  expect(await namesAfter('./li', [folder])).toEqual(['link1/', 'link2']);
});

test.each([
  ['sh', 'cat /us', true],
  ['text', 'see /us', true],
  ['yaml', 'volume: /us', true],
  ['vim', 'source /us', true],
  ['python', "open('/us", true],
  ['python', '#!/usr/bi', true],
  ['python', "x = '/usr/bi", true],
  ['javascript', "const a = '/usr/lib';\nconst b = '/us", true],
  ['javascript', "const b = '/us", false],
  ['javascript', "app.get('/us", false],
  ['javascript', "app.get('/usr/bi", false],
  ['javascript', 'const half = total /us', false],
  ['javascript', 'name.match(/us', false],
  ['python', "@app.route('/us", false],
  ['java', '@GetMapping("/us', false],
  ['go', 'http.HandleFunc("/us', false],
  ['ruby', "get '/us", false],
  ['yaml', '/users:\n/us', false],
  ['html', '<a href="/us', false],
  ['html', '{{/us', false],
  ['html', '<img alt="" /', false],
  ['svelte', '{/us', false],
  ['css', 'a { background: url(/us', false],
  ['markdown', '[all](/us', false],
  ['text', 'GET /us', false],
])('%s: that %j is a path is %s', async (filetype, text, isPath) => {
  const root = folderWith({ 'usr/bin/env': '', 'usr/lib/a': '' });
  const disk = { platform: new Platform('linux'), entriesOf: (folder) => entriesOf(join(root, folder)) };
  expect((await namesAfter(text, [], filetype, disk)) !== undefined).toBe(isPath);
});

test.each([
  ['typescript', "import a from './a'\nimport b from './sub", 'subject'],
  ['typescript', "import a from './a.js'\nimport b from './sub", 'subject.js'],
  ['typescript', "import a from './a.ts'\nimport b from './sub", 'subject.ts'],
  ['typescript', "import b from './sub▮'\nexport * from '../a.js'", 'subject.js'],
  ['typescript', "import './a.css'\nimport r from 'react'\nimport b from './sub", 'subject'],
  ['typescript', "import a from './a'\nimport b from './ty", 'types'],
  ['typescript', "import a from './a'\nimport b from './da", 'data.json'],
  ['typescript', "import b from './subject.", 'subject.ts'],
  ['typescript', "import a from './a'\nreadFile('./sub", 'subject.ts'],
  ['javascript', "import r from 'react'\nimport b from './he", 'helper.js'],
  ['javascript', "const a = require('./a');\nconst b = require('./he", 'helper'],
  ['vue', "<script>\nimport a from './a'\nimport b from './he", 'helper'],
  ['scss', "@use './th", 'theme'],
  ['ruby', "require_relative './mo", 'model'],
  ['c', '#include "./li', 'list.h'],
  [{ filetype: 'unheard', suffixesadd: '.h' }, 'include "./a"\ninclude "./li', 'list'],
])('%s: the import %j gets %s', async (facts, text, name) => {
  const files = ['subject.ts', 'types.d.ts', 'data.json', 'helper.js', 'theme.scss', 'model.rb', 'list.h'];
  const folder = folderWith(Object.fromEntries(files.map((file) => [file, ''])));
  expect(await namesAfter(text, [folder], facts)).toEqual([name]);
});

test.each([
  ['sh', 'cat ./my', 'my\\ docs/'],
  ['sh', 'cat ./my\\ docs/the\\ p', 'the\\ plan.md'],
  ['sh', 'cat "./my docs/t', 'the plan.md'],
  ['sh', 'cat ./my d', undefined],
  ['sh', 'cat ./it', "it\\'s\\ \\$5"],
  ['sh', 'cat "./it', "it's \\$5"],
  ['sh', "cat './it", "it'\\''s $5"],
  ['sh', '# see ./my', 'my docs/'],
  ['make', '\tcp ./my', 'my\\ docs/'],
  ['python', "open('./it", "it\\'s $5"],
  ['text', "'./it", "it's $5"],
])('%s: %j goes on with %j', async (filetype, text, name) =>
  expect((await namesAfter(text, [folderWith({ ...FILES, "it's $5": '' })], filetype))?.[0]).toBe(name),
);

test.each([
  ['typescript', "import a from './ty", ['types', 'types.test', 'types-old']],
  ['typescript', "import a from './Bu", ['Button', 'Button/', 'Button.css', 'Button.stories']],
  ['sh', 'cat ./ty', ['types.ts', 'types.test.ts', 'types-old.ts']],
])('%s: %j gives a module before its relatives', async (filetype, text, names) => {
  const files = 'types.ts types.test.ts types-old.ts Button.tsx Button.css Button.stories.tsx Button/a'.split(' ');
  expect(await namesAfter(text, [folderWith(Object.fromEntries(files.map((file) => [file, ''])))], filetype)).toEqual(
    names,
  );
});

test.each([
  ['markdown', 'See a/b and [more](ex', 'exceptions.md'],
  ['markdown', '![plan](my', 'my%20docs/'],
  ['markdown', '[plan](my%20docs/th', 'the%20plan.md'],
  ['markdown', '[plan](<my', 'my docs/'],
  ['markdown', '[more]: ex', 'exceptions.md'],
  ['markdown', '[^note]: ex', undefined],
  ['markdown', '[more](', undefined],
  ['markdown', '[more](#ex', undefined],
  ['markdown', 'more (ex', undefined],
  ['markdown', '[more](ot', undefined],
  ['javascript', 'handlers[name](ex', undefined],
  ['html', '<a href="ex', 'exceptions.md'],
  ['css', 'a { background: url(sr', 'src/'],
  ['c', '#include "sr', 'src/'],
])('%s: the link %j goes on with %j', async (filetype, text, name) => {
  const bases = [folderWith({ ...FILES, 'exceptions.md': '' }), folderWith({ other: '' })];
  expect((await namesAfter(text, bases, filetype))?.[0]).toBe(name);
});

test('a name matches however its accents are stored', async () => {
  const folder = folderWith({ 're\u0301sume\u0301.txt': '', 'caf\u00e9.txt': '' });
  expect(await namesAfter('./r\u00e9', [folder])).toEqual(['re\u0301sume\u0301.txt']);
  expect(await namesAfter('./cafe\u0301', [folder])).toEqual(['caf\u00e9.txt']);
});

test('a huge folder is read only up to the limit', async () => {
  let read = 0;
  opendir.mockImplementationOnce(async function* () {
    while (true) yield { name: `${read++}.png`, isSymbolicLink: () => false, isDirectory: () => false };
  });
  expect((await namesAfter('./12', ['/huge']))[0]).toBe('12.png');
  expect(read).toBe(LIMITS.folderEntries);
});

describe('on Windows', () => {
  const FOLDERS = {
    'c:\\': ['Users/'],
    'c:\\Users': ['me/'],
    'c:\\Users\\me': ['notes.txt'],
    'd:\\shop': ['src/'],
    'd:\\shop\\src': ['main.c'],
  };
  const platform = new Platform('win32', () => 'C:\\Users\\me');
  const entriesOf = vi.fn(async (folder) =>
    (FOLDERS[platform.path.resolve(folder)] ?? []).map((name) => ({
      name: name.replace('/', ''),
      isFolder: async () => name.endsWith('/'),
    })),
  );

  test.each([
    ['text', '.\\sr', 'src\\'],
    ['text', 'see src\\ma', 'main.c'],
    ['text', './sr', 'src/'],
    ['text', 'C:\\Us', 'Users\\'],
    ['text', 'C:/USE', 'Users/'],
    ['text', '~\\no', 'notes.txt'],
    ['python', 'open("C:\\\\Users\\\\m', 'me\\\\'],
    ['python', 'open(r"C:\\Users\\m', 'me\\'],
    ['python', 'print("\\s', undefined],
    ['tex', '\\sr', undefined],
    ['sh', 'cat /c/Us', 'Users/'],
    ['sh', 'cat .\\sr', undefined],
  ])('%s: %j goes on with %j', async (filetype, text, name) =>
    expect((await matchPaths(placeIn(text, filetype), ['D:\\shop'], { platform, entriesOf }))?.names[0]).toBe(name),
  );

  test.each(['\\\\host\\share\\a', '//host/share/a'])('%s contacts no host', async (text) => {
    entriesOf.mockClear();
    await matchPaths(placeIn(text), ['D:\\shop'], { platform, entriesOf });
    expect(entriesOf).not.toHaveBeenCalled();
  });
});

describe('a slow folder', () => {
  /** Presses Tab, lets time pass, and then lets the folder answer. */
  async function lineAfter(passTime) {
    const cwd = folderWith({ 'tutorial.md': '' });
    const entries = readdirSync(cwd, { withFileTypes: true });
    vi.useFakeTimers();
    onTestFinished(() => vi.useRealTimers());
    opendir.mockImplementationOnce(async () => {
      await Promise.resolve();
      await passTime();
      return entries;
    });
    return typedLine('retryCountTotal tutor\n', './tut<Tab>', { press: { cwd } });
  }

  test('is waited for', async () =>
    expect(await lineAfter(() => vi.advanceTimersByTimeAsync(LIMITS.folderMs / 2))).toBe('./tutorial.md'));

  test('that hangs leaves the text as it is', async () =>
    expect(await lineAfter(() => vi.advanceTimersByTimeAsync(LIMITS.folderMs * 2))).toBe('./tut'));
});

test('work that hangs or fails gives the fallback', async () => {
  expect(await within(1, new Promise(() => {}), 'late')).toBe('late');
  expect(await within(60_000, Promise.reject(new Error('no')), 'failed')).toBe('failed');
});
