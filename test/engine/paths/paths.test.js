import { symlinkSync } from 'node:fs';
import { readdir } from 'node:fs/promises';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { placeIn } from '../../../harness/place';
import { within } from '../../../src/engine/errors';
import { LIMITS } from '../../../src/engine/limits';
import { matchPaths } from '../../../src/engine/paths/match';
import { folderWith } from '../../support/folders';
import { typedLine } from '../../support/typing';

vi.mock('node:fs/promises', async (original) => {
  const real = await original();
  return { ...real, readdir: vi.fn(real.readdir) };
});

const FILES = { 'src/userHelpers.js': '', 'src/uhm.js': '', 'src/.env': '', 'src/a\nb': '', 'my docs/the plan.md': '' };

async function namesAfter(text, bases, facts) {
  return (await matchPaths(placeIn(text, facts), bases))?.names;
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
  vi.stubEnv('HOME', folder);
  for (const before of [`${folder}/sr`, '~/sr', '$HOME/sr']) expect(await namesAfter(before, [])).toEqual(['src/']);
  vi.unstubAllEnvs();
});

test('the first place with a match wins', async () => {
  const bases = [folderWith({ beside: '' }), folderWith({ below: '', other: '' })];
  expect(await namesAfter('./be', bases)).toEqual(['beside']);
  expect(await namesAfter('./ot', bases)).toEqual(['other']);
});

test('a link to a folder is a folder, and a broken one a file', async () => {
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
])('%s: that %j is a path is %s', async (filetype, text, isPath) =>
  expect((await namesAfter(text, [], filetype)) !== undefined).toBe(isPath),
);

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

describe('a slow folder', () => {
  /** Presses Tab, lets time pass, and then lets the folder answer. */
  async function lineAfter(passTime) {
    const cwd = folderWith({ 'tutorial.md': '' });
    const entries = await readdir(cwd, { withFileTypes: true });
    vi.useFakeTimers();
    onTestFinished(() => vi.useRealTimers());
    readdir.mockImplementationOnce(async () => {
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
