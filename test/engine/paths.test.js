import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test, vi } from 'vitest';
import { within } from '../../src/engine/errors';
import { matchPaths } from '../../src/engine/paths';
import { folderWith } from '../support/folders';

const FILES = { 'src/userHelpers.js': '', 'src/uhm.js': '', 'src/.env': '', 'src/a\nb': '', 'my docs/the plan.md': '' };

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
])('%j gives %j', async (before, names) =>
  expect((await matchPaths(before, [folderWith(FILES)]))?.names).toEqual(names),
);

test('from the root, from home and from a variable', async () => {
  const folder = folderWith(FILES);
  vi.stubEnv('HOME', folder);
  for (const before of [`${folder}/sr`, '~/sr', '$HOME/sr'])
    expect((await matchPaths(before, [])).names).toEqual(['src/']);
  vi.unstubAllEnvs();
});

test('the first place with a match wins', async () => {
  const bases = [folderWith({ beside: '' }), folderWith({ below: '', other: '' })];
  expect((await matchPaths('./be', bases)).names).toEqual(['beside']);
  expect((await matchPaths('./ot', bases)).names).toEqual(['other']);
});

test('a link to a folder is a folder, and a broken one a file', async () => {
  const folder = folderWith(FILES);
  symlinkSync('src', join(folder, 'link1'));
  symlinkSync('gone', join(folder, 'link2'));
  expect((await matchPaths('./li', [folder])).names).toEqual(['link1/', 'link2']);
});

test('work that hangs or fails gives the fallback', async () => {
  expect(await within(1, new Promise(() => {}), 'late')).toBe('late');
  expect(await within(60_000, Promise.reject(new Error('no')), 'failed')).toBe('failed');
});
