import { expect, test } from 'vitest';
import { WordIndex } from '../../../src/engine/text/word-index';

const COMMAND = Symbol('a command starts');

/** The edits, oldest first, each as `old > new`. */
function logAfter(first, ...versions) {
  const index = new WordIndex(first.split('\n'));
  for (const version of versions) {
    if (version === COMMAND) index.edits.startCommand();
    else index.update(version.split('\n'));
  }
  return index.edits.all.map(({ old, text }) => `${old} > ${text}`.trim());
}

const many = (count) => Array.from({ length: count }, (_, n) => `line${n}`).join('\n');

test.each([
  ['opening a file is no edit', ['one\ntwo'], []],
  ['nor is reading it again', ['one\ntwo', 'one\ntwo'], []],
  ['nor moving or indenting lines', ['one\ntwo', '  two\none'], []],
  ['nor a whole new text', ['one', many(1000)], []],
  ['a new line', ['one\ntwo', 'one\nnew words\ntwo'], ['> new words']],
  ['a line typed key by key', ['f(old)', 'f(old, n)', 'f(old, ne)', 'f(old, new)'], ['f(old) > f(old, new)']],
  ['a line that is emptied first', ['f(old)', '', 'g', 'g()'], ['f(old) > g()']],
  ['a burst with a line break', ['f(old)', 'f(old);\nnext'], ['f(old) > f(old);', '> next']],
  ['the latest edit comes last', ['a\nb', 'a\nb c', 'a d\nb c'], ['b > b c', 'a > a d']],
  ['a second stay is another edit', ['a\nb', 'a c\nb', 'a c\nb d', 'a e\nb d'], ['b > b d', 'a c > a e']],
  ['two commands in a line', ['f(a)', 'g(f(a)', COMMAND, 'g(f(a))'], ['f(a) > g(f(a))']],
  ['a new line is old text to the next command', ['a', 'a\nf(b)', COMMAND, 'a\nf(c)'], ['f(b) > f(c)']],
  ['a deleted line is forgotten', ['one', 'one\ntwo', 'one'], []],
  ['so is an edit that is undone', ['a\nb', 'a c\nb', 'a c\nb d', 'a c\nb', 'a\nb'], []],
  [
    'undoing a second stay leaves the first',
    ['a\nb', 'a c\nb', 'a c\nb d', 'a e\nb d', 'a c\nb d'],
    ['a > a c', 'b > b d'],
  ],
  ['two changes far apart', [`a1\n${many(2000)}\nb1`, `a2\n${many(2000)}\nb2`], ['a1 > a2', 'b1 > b2']],
])('%s', (_, versions, expected) => expect(logAfter(...versions)).toEqual(expected));

test("a buffer's first text is no edit", () => {
  const index = new WordIndex([]);
  index.replace(0, 0, ['one']);
  expect(index.edits.all).toEqual([]);
});

test('only the last 120 edits are kept', () => {
  const log = logAfter('', many(100), many(200));
  expect([log.length, log[0]]).toEqual([120, '> line80']);
});
