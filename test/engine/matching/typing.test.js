import fc from 'fast-check';
import { expect, test } from 'vitest';
import { laterPartsStart } from '../../../src/engine/matching/later-parts';
import { include } from '../../../src/engine/matching/methods';
import { isBetterThanScattered, shapeOf } from '../../../src/engine/matching/shape';
import { slipIn } from '../../../src/engine/matching/slips';

test.each([
  ['retrun', 'return', 'swap', 'return'],
  ['erturn', 'return', 'swap', 'return'],
  ['bypsas', 'bypassSecret', 'swap', 'bypass'],
  ['getsUer', 'getUserName', 'swap', 'getUser'],
  ['priav', '_private', 'swap', 'priva'],
  ['Parse_r', 'parse_retry_after', 'capital', 'parse_r'],
  ['REque', 'Request', 'capital', 'Reque'],
  ['rte', 'return', undefined],
  ['retu', 'return', undefined],
  ['rterun', 'return', undefined],
  ['PArse', 'parse', undefined],
  ['retruns', 'return', undefined],
])('%s for %s has the slip %s', (typed, word, kind, meant) => {
  expect(slipIn(typed, word)).toEqual(kind && expect.objectContaining({ kind, meant }));
});

test('a slip is described as the prefix that was meant, but is never a clear abbreviation', () => {
  expect(shapeOf('retrun', 'return')).toMatchObject({ isPrefix: true, slip: { kind: 'swap' } });
  expect(isBetterThanScattered('form', 'fromIndex')).toBe(false);
});

test.each([
  ['safeeq', 'timingSafeEqual', 6],
  ['equal', 'timingSafeEqual', 10],
  ['retry_af', 'parse_retry_after', 6],
  ['re_af', 'parse_retry_after', 6],
  ['ebi', 'getElementById', 3],
  ['timing', 'timingSafeEqual', -1],
  ['afeeq', 'timingSafeEqual', -1],
  ['elid', 'getElementById', -1],
])('%s spells the parts of %s from offset %i', (typed, word, start) =>
  expect(laterPartsStart(typed, word)).toBe(start),
);

test('later parts hold the letters in order', () => {
  const text = (maxLength) => fc.string({ unit: fc.constantFrom(...'abAB_1'), minLength: 1, maxLength });
  fc.assert(fc.property(text(3), text(10), (typed, word) => laterPartsStart(typed, word) < 0 || include(typed, word)));
});

test.each([
  ['game_st', 'game_state_machine', ['state', 'machine']],
  ['game_', 'game_state_machine', ['state', 'machine']],
  ['gs', 'game_state', ['state']],
])('%s leaves parts of %s open', (typed, word, parts) => expect(shapeOf(typed, word).openParts).toEqual(parts));
