import fc from 'fast-check';
import { expect, test } from 'vitest';
import { hunksOf } from '../../bench/diff';

test('a changed line and an added one are two hunks', () => {
  expect(hunksOf(['one', 'two', 'three', 'four'], ['one', '2', 'three', 'new', 'four'])).toEqual([
    { oldStart: 1, oldEnd: 2, start: 1, end: 2 },
    { oldStart: 3, oldEnd: 3, start: 3, end: 4 },
  ]);
});

test('the hunks turn the old text into the new', () => {
  const text = fc.array(fc.constantFrom('', '}', 'one', 'two', 'three', 'four'), { maxLength: 20 });
  fc.assert(
    fc.property(text, text, (old, lines) => {
      const patched = hunksOf(old, lines).reduceRight(
        (result, { oldStart, oldEnd, start, end }) =>
          result.toSpliced(oldStart, oldEnd - oldStart, ...lines.slice(start, end)),
        old,
      );
      expect(patched).toEqual(lines);
    }),
  );
});
