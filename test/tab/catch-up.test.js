import { performance } from 'node:perf_hooks';
import { expect, onTestFinished, test, vi } from 'vitest';
import { Typist } from '../../harness/typist';
import { WordIndex } from '../../src/engine/text/word-index';
import { findWords } from '../../src/tab/find-words';

/** A question at the end of a long buffer that nothing has read yet. */
async function contextAfter(typed, more, confidence = 0) {
  const lines = ['shippingAddress', ...Array(25_000).fill(''), typed];
  const place = { index: new WordIndex(lines), row: lines.length - 1, before: typed, after: '' };
  const context = (await new Typist('', { settings: { 'fuzzy.confidence': confidence } }).type(typed)).context();
  return { ...context, ...more, host: { ...context.host, place: async () => place } };
}

test.each([
  ['only the likely lines', 'shad'],
  ['all lines', 'spgd'],
])('a press that reads %s lets no other work in between', async (_, typed) => {
  const context = await contextAfter(typed);
  const otherWork = vi.fn();
  setImmediate(otherWork);
  expect((await findWords(context)).words).toEqual(['shippingAddress']);
  expect(otherWork).not.toHaveBeenCalled();
});

test('a preview stops reading at the next key', async () => {
  let hasKey = false;
  const context = await contextAfter('spgd', { isAbandoned: () => hasKey });
  setImmediate(() => {
    hasKey = true;
  });
  expect(await findWords(context)).toBeUndefined();
});

test.each([
  ['fits clearly', 'sa', false],
  ['is scattered', 'spgd', true],
])('if a doubtful word %s (%s), all lines are read: %s', async (_, typed, isComplete) => {
  let now = 0;
  const clock = vi.spyOn(performance, 'now').mockImplementation(() => ++now);
  onTestFinished(() => clock.mockRestore());
  const context = await contextAfter(typed, {}, 1);
  expect((await findWords(context)).words).toEqual(['shippingAddress']);
  expect((await context.host.place()).index.isComplete).toBe(isComplete);
});
