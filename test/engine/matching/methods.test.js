import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { align } from '../../../src/engine/matching/alignment';
import { patternMethod, wordsBetween } from '../../../src/engine/matching/custom-methods';
import { METHODS } from '../../../src/engine/matching/methods';
import { isBetterThanScattered } from '../../../src/engine/matching/shape';

test.each([
  ['capital', 'adg', 'abcDefGhi', true],
  ['capital_except_first', 'adg', 'AbcDefGhi', true],
  ['capital', 'ad', 'abcDefGhi', false],
  ['capital', 'ph', 'parseHTML', true],
  ['capital', 'phtml', 'parseHTML', true],
  ['capital', 'to', 'toObject', false],
  ['capital', 'adg', 'abc_def_ghi', false],
  ['dot', 'adg', 'abc.def.ghi', true],
  ['dot', 'ad', 'abc.def.ghi', false],
  ['hyphen', 'ad', 'abc-def-ghi', true],
  ['underscore', 'mrc', 'MAX_RETRY_COUNT', true],
  ['underscore', 'a_d', 'abc_def', true],
  ['include', 'xyz', '000x111y222z', true],
  ['include', 'zyx', '000x111y222z', false],
  ['include', 'Un', 'userName', false],
  ['include', 'b-py', 'btn-padding-y', true],
  ['include', 'n-tc', 'btn-text-color', false],
  ['include', 'a-e', 'abc-def', false],
])('%s: %s for %s is %s', (method, typed, word, expected) => expect(METHODS.get(method)(typed, word)).toBe(expected));

test('letters are aligned with the starts of parts', () => expect(align('gbi', 'grabById')).toEqual([0, 4, 6]));

test.each([
  ['rc', 'retryCount', true],
  ['ret', 'retryCount', true],
  ['rtry', 'retryCount', true],
  ['rn', 'retryCount', false],
  ['cou', 'retryCount', false],
])('%s for %s is better than scattered: %s', (typed, word, expected) => {
  expect(isBetterThanScattered(typed, word)).toBe(expected);
});

test('no text makes a method throw, and a match holds the typed letters', () => {
  const text = fc.oneof(
    fc.string({ unit: 'binary' }),
    fc.string({ unit: fc.constantFrom(...'aA.-_[(*\\$^'), maxLength: 14 }),
  );
  const custom = patternMethod('all', { between: '.*' }, () => expect.unreachable());
  fc.assert(
    fc.property(text, text, (typed, word) => {
      for (const method of METHODS.values())
        if (method(typed, word)) expect(word.length).toBeGreaterThanOrEqual(typed.length);
      expect(custom.filter(typed, [typed])).toEqual([typed]);
    }),
  );
});

test('a method does work in proportion to the word, where a pattern would backtrack', () => {
  for (const method of METHODS.values()) expect(method(`${'a'.repeat(13)}b`, 'a'.repeat(100_000))).toBe(false);
});

test('a custom pattern that backtracks is stopped, named once and left off', () => {
  const onTimeout = vi.fn();
  const method = patternMethod('slow', { before: '^(a+)+', after: '$' }, onTimeout);
  expect(method.filter('bc', [`${'a'.repeat(60)}cb`])).toEqual([]);
  expect(method.filter('bc', ['abc'])).toEqual([]);
  expect(onTimeout).toHaveBeenCalledOnce();
});

test("vim-imagine's splits say where words end", () => {
  expect('a.b->c(d-e, $f'.match(wordsBetween('(,->,,'))).toEqual(['a.b', 'c', 'd-e', '$f']);
});
