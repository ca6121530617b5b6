import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Postings } from '../../../src/engine/text/project/postings';

function listOf(postings, id) {
  const list = [];
  for (let at = postings.startOf(id); at < postings.endOf(id); at++)
    list.push([postings.files[at], postings.uses[at], postings.codeUses[at]]);
  return list.sort(([a], [b]) => a - b);
}

test('each word lists the files that were added and not removed', () => {
  const toggles = fc.array(fc.tuple(fc.nat(3), fc.nat(12), fc.nat(255), fc.nat(255)), { maxLength: 200, size: 'max' });
  const holds = (steps) => {
    const postings = new Postings();
    const expected = [[], [], [], []];
    for (const [id, file, uses, codeUses] of steps) {
      if (expected[id][file]) postings.remove(id, file);
      else postings.add(id, file, uses, codeUses);
      expected[id][file] = expected[id][file] ? undefined : [file, uses, codeUses];
    }
    expect(expected.map((_, id) => listOf(postings, id))).toEqual(expected.map((list) => list.filter(Boolean)));
  };
  fc.assert(fc.property(toggles, holds));
});

test('a file that is read again and again takes no more room', () => {
  const postings = new Postings();
  for (let file = 0; file < 5; file++) postings.add(0, file, 1, 1);
  const room = postings.files.length;
  for (let round = 0; round < 100; round++) {
    postings.remove(0, 4);
    postings.add(0, 4, 1, 1);
  }
  expect(postings.files.length).toBe(room);
});
