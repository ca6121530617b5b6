import { expect, test } from 'vitest';
import { Typist } from '../../../harness/typist';
import { WordIndex } from '../../../src/engine/text/word-index';
import { findWords } from '../../../src/tab/find-words';
import { typedLine } from '../../support/typing';

const TEXT = '// See the documentation of the platform.\nfunc start() {}\nvar lock ';
const anything = { 'fuzzy.customMethods': { any: { between: '.*' } }, 'fuzzy.chain': ['any'], 'fuzzy.nearChain': [] };

test.each([
  ['a far-fetched word is held back', 'umt<Tab>', 'umt'],
  ['the next Tab takes it', 'umt<Tab><Tab>', 'documentation'],
  ['and can be taken back', 'umt<Tab><Tab><C-u>', 'umt'],
  ['after a known word the key is passed on', 'umt umt<Tab>', 'umt umt\t'],
  ['unless it starts a word of a buffer', 'doc doc<Tab>', 'doc doc', { 'fuzzy.confidence': 1 }],
  ['which the next Tab takes', 'doc doc<Tab><Tab>', 'doc documentation', { 'fuzzy.confidence': 1 }],
  ['0 always guesses', 'umt<Tab>', 'documentation', { 'fuzzy.confidence': 0 }],
  ['1 never does', 'doc<Tab>', 'doc', { 'fuzzy.confidence': 1 }],
  ['classic ranking is not held back', 'umt<Tab>', 'documentation', { 'fuzzy.ranking': 'classic' }],
  ['nor a custom method', 'umt<Tab>', 'documentation', anything],
  [
    'nor a favoured word',
    'dmt<Tab>',
    'documentation',
    { 'fuzzy.confidence': 1, 'fuzzy.favouredWords': ['documentation'] },
  ],
  ['nor a learned choice', 'umt<Tab>', 'documentation', {}, { learnedWord: () => 'documentation' }],
])('%s', async (...[, keys, word, settings, host]) => {
  expect(await typedLine(TEXT, keys, { press: { filetype: 'go' }, settings, host })).toBe(`var lock ${word}`);
});

test.each([
  ['abc-def-ghi', 'adg'],
  ['abcDefGhi', 'adg'],
  ['abc.def.ghi', 'adg'],
  ['abc_def_ghi', 'adg'],
  ['000x111y222z', 'xyz'],
])("vim-imagine's example %s completes at the first press", async (word, letters) => {
  expect(await typedLine(`${word}\n`, `${letters}<Tab>`)).toBe(word);
});

test('three exact initials of a name in the buffer are never held back', async () => {
  const options = { settings: { 'fuzzy.confidence': 1 } };
  expect(await typedLine('isSurrogatePair\n', 'isp<Tab>', options)).toBe('isSurrogatePair');
  expect(await typedLine('isSurrogate\n', 'is<Tab>', options)).toBe('is');
});

test('a doubtful word near by does not win only because the rest of the buffer is not read yet', async () => {
  const lines = ['reportRequiredEndingLinebreak', ...Array(2000).fill(''), 'Recursively', 'rrel'];
  const place = { index: new WordIndex(lines), row: lines.length - 1, before: 'rrel', after: '' };
  const typist = await new Typist('', { settings: { 'fuzzy.confidence': 0 } }).type('rrel');
  const context = typist.context();
  const found = await findWords({ ...context, host: { ...context.host, place: async () => place } });
  expect(found.words[0]).toBe('reportRequiredEndingLinebreak');
});
