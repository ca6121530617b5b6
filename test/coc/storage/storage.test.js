import { chmodSync, mkdirSync, readdirSync, readFileSync, rmdirSync, statSync, utimesSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { Preferences } from '../../../src/coc/storage/preferences';
import { folderWith } from '../../support/folders';
import { need } from '../../support/platform';

function open(folder) {
  const warnings = new Set();
  return { warnings, preferences: new Preferences(folder, (problem) => warnings.add(problem)) };
}

const choice = (typed, word) => ({ filetype: 'c', typed, word });

test('format 1 opens', () => {
  const folder = folderWith({
    'favoured.json': '{"version": 1, "words": ["myName"]}',
    'choices.json': '{"version": 1, "choices": [{"filetype": "c", "typed": "un", "word": "userName"}]}',
  });
  const { preferences } = open(folder);
  expect([preferences.favouredWords, preferences.learned('c', 'un')]).toEqual([['myName'], 'userName']);
  expect(preferences.learned('go', 'un')).toBeUndefined();
});

test('a file saved by another program opens', () => {
  const folder = folderWith({
    'favoured.json': Buffer.from('\ufeff// mine\r\n{"version": 1, "words": ["größe",]}', 'utf16le'),
  });
  expect(open(folder).preferences.favouredWords).toEqual(['größe']);
});

test('nothing but the file is left behind', async () => {
  const folder = join(folderWith(), 'data');
  await open(folder).preferences.favour('word');
  expect(readdirSync(folder)).toEqual(['favoured.json']);
});

test('files are private', async (context) => {
  need(context, 'file modes');
  const folder = join(folderWith(), 'data');
  await open(folder).preferences.favour('word');
  expect([folder, join(folder, 'favoured.json')].map((path) => statSync(path).mode & 0o777)).toEqual([0o700, 0o600]);
});

test("two editors keep each other's changes", async () => {
  const folder = folderWith();
  const [one, two] = [open(folder).preferences, open(folder).preferences];
  await one.favour('a');
  await two.favour('b');
  await one.unfavour('a');
  await two.favour('c');
  expect([one.favouredWords, open(folder).preferences.favouredWords]).toEqual([
    ['b', 'c'],
    ['b', 'c'],
  ]);
});

test('a write waits for the lock, and breaks a stale one', async () => {
  const folder = folderWith();
  const lock = join(folder, 'favoured.json.lock');
  const { preferences } = open(folder);
  mkdirSync(lock);
  const waiting = preferences.favour('a');
  expect(open(folder).preferences.favouredWords).toEqual([]);
  rmdirSync(lock);
  await waiting;
  mkdirSync(lock);
  utimesSync(lock, 0, 0);
  await preferences.favour('b');
  expect(open(folder).preferences.favouredWords).toEqual(['a', 'b']);
});

test.each([
  ['{"version": 1, "wor', 0o600, 'is damaged'],
  ['', 0o600, 'is damaged'],
  ['{"version": 1, "words": [1]}', 0o600, 'is damaged'],
  ['{"version": 2, "words": []}', 0o600, 'from a newer coc-imagine'],
  ['{"version": 1, "words": []}', 0o400, 'read-only'],
])('%j with mode %i is named, never overwritten, and changes last in memory', async (content, mode, cause) => {
  const folder = folderWith({ 'favoured.json': content });
  const path = join(folder, 'favoured.json');
  chmodSync(path, mode);
  const { preferences, warnings } = open(folder);
  await preferences.favour('a');
  await preferences.favour('b');
  expect([readFileSync(path, 'utf8'), preferences.favouredWords]).toEqual([content, ['a', 'b']]);
  expect([...warnings]).toEqual([expect.stringContaining(cause)]);
  expect(preferences.problems).toEqual([expect.stringContaining(path)]);
});

test('the oldest choices give way, a new choice replaces the old, and all can be forgotten', async () => {
  const choices = Array.from({ length: 2000 }, (_, n) => choice(`t${n}`, 'word'));
  const folder = folderWith({ 'choices.json': JSON.stringify({ version: 1, choices }) });
  const { preferences } = open(folder);
  await preferences.learn(choice('un', 'userName'));
  await preferences.learn(choice('un', 'userNote'));
  expect(['t0', 't1', 'un'].map((typed) => preferences.learned('c', typed))).toEqual([undefined, 'word', 'userNote']);
  await preferences.forget();
  expect(open(folder).preferences.choiceCount).toBe(0);
});
