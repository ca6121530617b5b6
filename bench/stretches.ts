// Replays changes in order, and stops at each stretch that is typed.
import type { OtherBuffer } from '../src/engine/text/place';
import { nameOf } from '../src/engine/text/project/file-name';
import { ProjectIndex } from '../src/engine/text/project/project-index';
import type { WordIndex } from '../src/engine/text/word-index';
import { pick, type Random, seeded } from './abbreviations';
import type { Workspace } from './case';
import { type Change, changesOf, firstDifference, indentOf, type Replacement, removedBy, split } from './changes';
import { hunksOf } from './diff';
import { History } from './history';
import type { Revision } from './names';
import { type Commit, replayCommits } from './replay';
import { cloneOf, type Repository } from './repositories';
import { indexed, WorkTree } from './work-tree';

const LONGEST_LINE = 160;

/** Text that is about to be typed at a place. It is valid until the next is drawn. */
export interface Stretch extends Workspace {
  text: string;
  /** The whole line, once all its stretches are typed. */
  line: string;
  isNewLine: boolean;
}

/** How editing differs from typing just what a commit changes, with the project read. */
export interface EditingMix {
  /** The most new lines, and changed ones, that are drawn from one commit. All are replayed. */
  mostNew: number;
  mostChanged: number;
  /** The share of changes in which more is deleted than differs. */
  deletingMore: number;
  /** The share of insertions that start as early as they can, or nearly: before a comma or its blank, and not after. */
  sliding?: number;
  withoutProject: number;
  /** The share of commits that are typed in buffers of a few lines, with a few lines of other files or none. */
  excerpts: number;
  prose: number;
  leastShareOfCommits: number;
  /** Whether each change of an excerpt is in a file of its own. */
  isScattered?: boolean;
  /** Whether an excerpt's lines lose their last `;` or `{`, so that more edits stand before closers alone, as in Python. */
  isBare?: boolean;
}

export const WHOLE_COMMITS: EditingMix = {
  mostNew: 10,
  mostChanged: 10,
  deletingMore: 0,
  withoutProject: 0,
  excerpts: 0,
  prose: 0,
  leastShareOfCommits: 1 / 3,
};

/** As with `C`, or with `cw` on more than has to change. */
function widened(random: Random, old: string, line: string, { start, end, text }: Replacement): Replacement {
  const [head, tail] = [split(old.slice(indentOf(old).length, start)), split(old.slice(end))];
  const earlier = head.slice(head.length - Math.min(head.length, pick(random, [0, 0, 1, 2, 4]))).join('');
  const from = start - earlier.length;
  if (random() < 0.35) return { start: from, end: old.length, text: line.slice(from) };
  const later = tail.slice(0, pick(random, [0, 1, 1, 2, 3])).join('');
  const isKept =
    line.startsWith(later, start + text.length) &&
    !/^\w\w$/.test(line.substr(start + text.length + later.length - 1, 2));
  return isKept
    ? { start: from, end: end + later.length, text: earlier + text + later }
    : { start: from, end, text: earlier + text };
}

function slid(random: Random, old: string, exact: Replacement): Replacement {
  const { start, end, text } = exact;
  const mark = old[start - 1] ?? '';
  if (start < end || start <= indentOf(old).length || !/\W/.test(mark) || !text.endsWith(mark)) return exact;
  const earlier = { start: start - 1, end: end - 1, text: mark + text.slice(0, -1) };
  return random() < 0.5 ? earlier : slid(random, old, earlier);
}

/** Brings the index to the change, gives its stretches if it `isDrawn`, and makes the change. */
export function* stretchesIn(
  change: Change,
  index: WordIndex,
  around: Omit<Workspace, 'place'>,
  isDrawn = true,
  widen: (old: string, replacement: Replacement) => Replacement = (_, replacement) => replacement,
): Generator<Stretch> {
  const { above, old, text: line } = change;
  const row = above.length;
  let current = old ?? indentOf(line);
  index.update([...above, current, ...change.below]);
  index.edits.startCommand();
  index.indexSome(row, Infinity);
  for (let turn = 0; isDrawn && line.length <= LONGEST_LINE && current !== line; turn++) {
    const exact = firstDifference(current, line);
    const { start, end, text } = turn === 0 && old !== undefined ? widen(current, exact) : exact;
    const place = { index, row, before: current.slice(0, start), after: current.slice(end) };
    if (text !== '') yield { ...around, place, text, line, isNewLine: old === undefined };
    current = place.before + text + place.after;
  }
  index.replace(row, row + 1, [line]);
}

/** The revision with only a few lines around each change. */
function excerptOf(random: Random, { path, lines, oldLines, hunks }: Revision): Revision {
  const [above, below] = [pick(random, [0, 1, 2, 4, 8, 16, 32]), pick(random, [0, 0, 1, 4])];
  const [kept, oldKept]: string[][] = [[], []];
  for (const [at, { oldStart, oldEnd, start, end }] of hunks.entries()) {
    const lead = lines.slice(Math.max(start - above, Math.min(start, (hunks[at - 1]?.end ?? -below) + below)), start);
    const trail = lines.slice(end, Math.min(end + below, hunks[at + 1]?.start ?? Infinity));
    kept.push(...lead, ...lines.slice(start, end), ...trail);
    oldKept.push(...lead, ...oldLines.slice(oldStart, oldEnd), ...trail);
  }
  return { path, lines: kept, oldLines: oldKept, hunks: hunksOf(oldKept, kept) };
}

function bare(revision: Revision): Revision {
  const [lines, oldLines] = [revision.lines, revision.oldLines].map((all) =>
    all.map((line) => line.replace(/(?<=[)\]])(?:[;,:]| \{)$/, '')),
  );
  return { ...revision, lines, oldLines, hunks: hunksOf(oldLines, lines) };
}

/** A few lines from a few files, around one that starts as the line does if there is one. */
function filesWithLine(random: Random, tree: WorkTree, own: string, line: string): ProjectIndex {
  const project = new ProjectIndex();
  const start = line.trim().slice(0, pick(random, [3, 8, 16]));
  const holders = [...tree.files].filter(([path, text]) => path !== own && text.includes(start));
  for (const [path, text] of [pick(random, holders), pick(random, holders)].filter(Boolean)) {
    const lines = text.split('\n');
    const row = lines.findIndex((each) => each.includes(start));
    const reach = pick(random, [2, 6, 30]);
    project.set(path, lines.slice(Math.max(0, row - reach), row + reach).join('\n'));
  }
  return project;
}

export function* stretchesOfCommit(random: Random, { tree, revisions }: Commit, mix: EditingMix): Generator<Stretch> {
  const isExcerpt = random() < mix.excerpts;
  const hasProject = !isExcerpt && random() >= mix.withoutProject;
  const parts = mix.isScattered
    ? revisions.flatMap((each) => each.hunks.map((hunk) => ({ ...each, hunks: [hunk] })))
    : revisions;
  const cut = isExcerpt ? parts.map((revision) => excerptOf(random, revision)) : revisions;
  const typed = mix.isBare ? cut.map(bare) : cut;
  const removed = removedBy(revisions);
  const changes = typed.map((revision) => changesOf(revision, removed));
  const changed = changes.flat().filter(({ old }) => old !== undefined).length;
  const rates = { new: mix.mostNew / (changes.flat().length - changed), changed: mix.mostChanged / changed };
  const open: (OtherBuffer & { path: string })[] = [];
  for (const [at, { path, lines, oldLines }] of typed.entries()) {
    const index = indexed(oldLines, path);
    const others = open.map((other) => ({ ...other, sameFiletype: nameOf(other.path).family === nameOf(path).family }));
    for (const change of changes[at]) {
      const isDrawn = random() < (change.old === undefined ? rates.new : rates.changed);
      const hasFewFiles = isDrawn && isExcerpt && random() < 0.25;
      const project = hasProject
        ? tree.project
        : hasFewFiles
          ? filesWithLine(random, tree, path, change.text)
          : undefined;
      yield* stretchesIn(change, index, { path, project, others }, isDrawn, (old, exact) => {
        if (random() < mix.deletingMore) return widened(random, old, change.text, exact);
        return mix.sliding && random() < mix.sliding ? slid(random, old, exact) : exact;
      });
    }
    index.update(lines);
    index.indexSome(0, Infinity);
    open.unshift({ index, path, sameFiletype: true });
    if (mix.withoutProject < 1) tree.write(path, revisions[at].lines.join('\n'), true);
  }
}

/** Up to `count` stretches from a repository's last commits, with the project and the edits as they stood at each. */
export function* stretchesOf(repository: Repository, count: number, seed: number, mix: EditingMix): Generator<Stretch> {
  const random = seeded(seed);
  let drawn = 0;
  const wanted = (): number => (count - drawn) / (mix.mostNew > 0 ? 0.25 * (mix.mostNew + mix.mostChanged) : 1);
  for (const commit of replayCommits(
    repository,
    random,
    wanted,
    mix.prose,
    mix.leastShareOfCommits,
    mix.withoutProject < 1,
  )) {
    for (const stretch of stretchesOfCommit(random, commit, mix)) {
      yield stretch;
      if (++drawn === count) return;
    }
  }
}

export function treeAtTip(repository: Repository, pattern: RegExp): WorkTree {
  const history = new History(cloneOf(repository));
  const tree = new WorkTree(history);
  tree.apply(history.commits(repository.tip, 1)[0].filter(({ path }) => pattern.test(path)));
  tree.checkOut();
  return tree;
}

export function filesAtTip(repository: Repository, pattern: RegExp): { path: string; lines: string[] }[] {
  return [...treeAtTip(repository, pattern).files].map(([path, text]) => ({ path, lines: text.split('\n') }));
}

/** Lines of the repository's documents, written from the top with no project. Commits hold too little prose. */
export function* stretchesOfDocuments(repository: Repository, count: number, seed: number): Generator<Stretch> {
  const random = seeded(seed);
  const documents = filesAtTip(repository, /^(?!.*(?:change|history|news|release)).*\.md$/i);
  const long = documents.filter(({ lines }) => lines.length > 40);
  for (let turn = 0; turn < count && long.length > 0; turn++) {
    const { path, lines } = pick(random, long);
    const row = Math.floor(random() * Math.min(lines.length, 1200));
    const text = lines[row]
      .replace(/^(.{60,100}) .*/, (all, start) => (all.length > LONGEST_LINE ? start : all))
      .trimEnd();
    const above = lines.slice(0, row);
    const index = indexed(above.slice(0, Math.max(0, row - pick(random, [0, 5, 40]))), path);
    yield* stretchesIn({ above, old: undefined, text, below: [] }, index, { path, project: undefined, others: [] });
  }
}
