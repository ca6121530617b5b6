import { join } from 'node:path';
import { expect, test } from 'vitest';
import { BUDGET } from '../../src/indexer/protocol';
import { Reader } from '../../src/indexer/reader';
import { folderWith } from '../support/folders';

function start(files, waiting = [], exclude = []) {
  const extent = { root: folderWith(files), exclude, excludeFiletypes: [] };
  const messages = [];
  const port = { post: (message) => messages.push(message), take: () => waiting.shift() };
  const reader = new Reader(BUDGET, port, () => {});
  reader.receive({ kind: 'enter', extent, path: 'main.js' });
  const isOver = () => messages.some(({ kind, files }) => kind === 'progress' && files === undefined);
  const answers = () => messages.filter(({ kind }) => kind === 'answer').map(({ value }) => value);
  async function reportAtEnd() {
    await expect.poll(isOver, { timeout: 30_000 }).toBe(true);
    reader.receive({ kind: 'report', extent, id: 0 });
    return answers().at(-1);
  }
  return { extent, reader, answers, reportAtEnd };
}

test('a question is answered in the middle of a long file, and a change waits for its end', async () => {
  const waiting = [];
  const { extent, answers, reportAtEnd } = start({ 'long.js': 'word\n'.repeat(2000) }, waiting);
  waiting.push(
    { kind: 'change', file: join(extent.root, 'long.js'), text: 'short' },
    { kind: 'report', extent, id: 1 },
  );
  expect(await reportAtEnd()).toMatchObject({ files: 1, characters: 5 });
  expect(answers()[0]).toMatchObject({ files: 0, isReading: true });
});

test('nothing is read once the source is off', async () => {
  const { reader, reportAtEnd } = start({ 'a.js': 'word' });
  reader.receive({ kind: 'leave' });
  expect(await reportAtEnd()).toMatchObject({ files: 0 });
});

test("a patch keeps an excluded file's lines to itself", async () => {
  const hunk = (path, word) => `--- a/${path}\n+++ b/${path}\n@@ -0,0 +1 @@\n+${word}\n`;
  const files = { 'a.patch': hunk('private/plans.md', 'walnutFerry') + hunk('notes.md', 'walnutGrove') };
  const { extent, reader, answers, reportAtEnd } = start(files, [], ['private/']);
  await reportAtEnd();
  const context = { path: 'main.js', passage: [], buffer: '' };
  const question = { context, line: [], typed: 'waln', deleted: [], known: [] };
  reader.receive({ kind: 'search', extent, id: 1, question });
  expect(
    answers()
      .at(-1)
      .map(({ word }) => word),
  ).toEqual(['walnutGrove']);
});
