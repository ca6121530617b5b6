// The words of a commit's message, typed above the diff that `git commit --verbose` shows.
import { partsOf } from '../src/engine/words/parts';
import type { Random } from './abbreviations';
import type { Case } from './case';
import type { Revision } from './names';
import { COMMIT_MESSAGE, indexed, type WorkTree } from './work-tree';

const CONTEXT_LINES = 3;
const MOST_LINES = 12;
const WITH_DIFF = 0.85;
/** The share of the words that are completed. Every name of several parts is. */
const PLAIN_WORD_SHARE = 0.12;
const WORD = /(?<![\w/-])_*[A-Za-z]\w{4,}/g;
const TRAILER = /^(?:[\w-]+-by:|Merge )|:\/\//i;

function diffOf({ path, lines, oldLines, hunks }: Revision): string[] {
  const marked = (mark: string, from: readonly string[], start: number, end: number): string[] =>
    from.slice(Math.max(0, start), end).map((line) => mark + line);
  return [
    `diff --git a/${path} b/${path}`,
    `--- a/${path}`,
    `+++ b/${path}`,
    ...hunks.flatMap(({ oldStart, oldEnd, start, end }) => [
      `@@ -${oldStart} +${start} @@ ${oldLines.slice(0, Math.max(0, oldStart - CONTEXT_LINES)).findLast((line) => /^[A-Za-z_]/.test(line)) ?? ''}`,
      ...marked(' ', oldLines, oldStart - CONTEXT_LINES, oldStart),
      ...marked('-', oldLines, oldStart, oldEnd),
      ...marked('+', lines, start, end),
      ...marked(' ', oldLines, oldEnd, oldEnd + CONTEXT_LINES),
    ]),
  ];
}

/** `tree` has the commit's files written already. */
export function* messageCases(
  random: Random,
  tree: WorkTree,
  message: string,
  revisions: readonly Revision[],
): Generator<Case> {
  const below = [
    '# Changes to be committed:',
    ...revisions.map(({ path }) => `#\tmodified:   ${path}`),
    ...(random() < WITH_DIFF ? revisions.flatMap(diffOf) : []),
  ];
  const lines = message.split('\n').slice(0, MOST_LINES);
  const index = indexed(['', ...below], COMMIT_MESSAGE);
  const project = random() < 0.8 ? tree.project : undefined;
  for (const [row, line] of lines.entries()) {
    for (const { 0: word, index: column } of TRAILER.test(line) ? [] : line.matchAll(WORD)) {
      if (partsOf(word).length === 1 && random() > PLAIN_WORD_SHARE) continue;
      const place = { index, row, before: line.slice(0, column), after: '' };
      index.update([...lines.slice(0, row), place.before, ...below]);
      yield { path: COMMIT_MESSAGE, word, place, inFile: place, fewestLetters: 2, tree, project, others: [] };
    }
  }
}
