// The words of a commit's message, typed above the diff that `git commit --verbose` shows.
import { partsOf } from '../src/engine/text/parts';
import { type Random, seeded } from './abbreviations';
import type { Case } from './case';
import { History } from './history';
import type { Revision } from './names';
import { COMMITS, MOST_FILES, revisionsOf } from './replay';
import { cloneOf, type Repository } from './repositories';
import { COMMIT_MESSAGE, indexed, WorkTree } from './work-tree';

const CONTEXT_LINES = 3;
const MOST_LINES = 12;
const MOST_DIFF_LINES = 1000;
const WITH_DIFF = 0.9;
/** Most messages name no code, and those are drawn seldom. */
const PLAIN_MESSAGE_SHARE = 0.08;
const NAMES_CODE = /[a-z][A-Z]|[a-z]_[a-z]|`\w|\w\(\)/;
/** The share of the words that are completed. Every name of several parts is. */
const PLAIN_WORD_SHARE = 0.05;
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

function* casesIn(random: Random, tree: WorkTree, message: string, revisions: readonly Revision[]): Generator<Case> {
  const below = [
    '# Changes to be committed:',
    ...revisions.map(({ path }) => `#\tmodified:   ${path}`),
    ...(random() < WITH_DIFF ? revisions.flatMap(diffOf).slice(0, MOST_DIFF_LINES) : []),
  ];
  const lines = message.split('\n').slice(0, MOST_LINES);
  const index = indexed(['', ...below], COMMIT_MESSAGE);
  const project = random() < 0.5 ? tree.project : undefined;
  for (const [row, line] of lines.entries()) {
    for (const { 0: word, index: column } of TRAILER.test(line) ? [] : line.matchAll(WORD)) {
      if (partsOf(word).length === 1 && random() > PLAIN_WORD_SHARE) continue;
      const place = { index, row, before: line.slice(0, column), after: '' };
      index.update([...lines.slice(0, row), place.before, ...below]);
      yield { path: COMMIT_MESSAGE, word, place, inFile: place, fewestLetters: 1, tree, project, others: [] };
    }
  }
}

/** Up to `count` words from the messages of a repository's last commits. The project is that of the very last. */
export function* messageCasesOf(repository: Repository, count: number, seed: number): Generator<Case> {
  const random = seeded(seed);
  const history = new History(cloneOf(repository));
  const messages = history.messages(repository.tip, COMMITS);
  const tree = new WorkTree(history);
  tree.apply(history.commits(repository.tip, 1)[0]);
  tree.checkOut();
  let drawn = 0;
  for (const [at, changes] of [...history.commits(repository.tip, COMMITS).entries()].reverse()) {
    const isDrawn = NAMES_CODE.test(messages[at]) || random() < PLAIN_MESSAGE_SHARE;
    if (!isDrawn || changes.length > MOST_FILES || messages[at].startsWith('Merge ')) continue;
    for (const drawnCase of casesIn(random, tree, messages[at], revisionsOf(history, changes))) {
      yield drawnCase;
      if (++drawn === count) return;
    }
  }
}
