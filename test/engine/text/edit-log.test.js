import { expect, test } from 'vitest';
import { WordIndex } from '../../../src/engine/text/word-index';

/** The edited lines, oldest first, with `+` before each word that an edit brought. */
function logAfter(first, ...versions) {
  const index = new WordIndex(first.split('\n'));
  for (const version of versions) index.update(version.split('\n'));
  return index.edits.lines.map(({ words }) => [...words].map(([word, isNew]) => (isNew ? '+' : '') + word).join(' '));
}

const many = (count) => Array.from({ length: count }, (_, n) => `line${n}`).join('\n');

test.each([
  ['opening a file is no edit', ['one\ntwo'], []],
  ['nor is reading it again', ['one\ntwo', 'one\ntwo'], []],
  ['nor moving or indenting lines', ['one\ntwo', '  two\none'], []],
  ['nor a whole new text', ['one', many(1000)], []],
  ['a new line', ['one\ntwo', 'one\nnew words\ntwo'], ['+new +words']],
  ['a line typed key by key', ['f(old)', 'f(old, n)', 'f(old, ne)', 'f(old, new)', 'f(old, new);'], ['f old +new']],
  ['the latest edit comes last', ['a\nb', 'a\nb c', 'a d\nb c'], ['b +c', 'a +d']],
  ['a deleted line is forgotten', ['one', 'one\ntwo', 'one'], []],
  ['two changes far apart', [`a\n${many(2000)}\nb`, `c\n${many(2000)}\nd`], ['+c', '+d']],
])('%s', (_, versions, expected) => expect(logAfter(...versions)).toEqual(expected));

test("a buffer's first text is no edit", () => {
  const index = new WordIndex([]);
  index.replace(0, 0, ['one']);
  expect(index.edits.lines).toEqual([]);
});

test('only the last lines are kept', () => {
  expect(logAfter('', many(200), many(400))).toEqual(
    many(400)
      .split('\n')
      .slice(100)
      .map((word) => `+${word}`),
  );
});
