// Stops a replay of commits at some of the lines that they add.
import type { OtherBuffer } from '../src/engine/ranking/match';
import type { Place } from '../src/engine/text/place';
import { ProjectIndex } from '../src/engine/text/project/project-index';
import { pick, type Random, seeded } from './abbreviations';
import type { Case } from './case';
import type { Revision } from './names';
import { type Commit, openBuffers, replayCommits } from './replay';
import type { Repository } from './repositories';
import { indexed, type WorkTree } from './work-tree';

const LONGEST_LINE = 120;
const MOST_PER_COMMIT = 8;
/** A longer line that the commit also removes was moved, not typed. */
const MOVED_LENGTH = 12;

/** How often a line differs from one that a commit inserts, typed with the project read and one file open. */
export interface LineMix {
  /** The share of the lines that replace others which are drawn too. */
  replacing: number;
  withoutProject: number;
  withOpenBuffers: number;
  /** The share of lines typed in a buffer of a few lines, with a few lines of other files or none. */
  excerpts: number;
  prose: number;
  leastShareOfCommits: number;
}

export const INSERTED_LINES: LineMix = {
  replacing: 0,
  withoutProject: 0,
  withOpenBuffers: 0,
  excerpts: 0,
  prose: 0,
  leastShareOfCommits: 1 / 3,
};

/** A line that is about to be typed, with the cursor after its indent. It is valid until the next is drawn. */
export interface LineCase extends Case {
  line: string;
}

interface AddedLine {
  row: number;
  /** Where the old lines that stand below it start. */
  oldRow: number;
}

function addedLines(
  random: Random,
  { lines, hunks }: Revision,
  removed: ReadonlySet<string>,
  mix: LineMix,
): AddedLine[] {
  return hunks.flatMap(({ oldStart, oldEnd, start, end }) => {
    if (oldEnd > oldStart && random() >= mix.replacing) return [];
    return Array.from({ length: end - start }, (_, at) => ({ row: start + at, oldRow: oldEnd })).filter(({ row }) => {
      const text = lines[row].trim();
      return text !== '' && lines[row].length <= LONGEST_LINE && !(text.length > MOVED_LENGTH && removed.has(text));
    });
  });
}

/** A few lines from a few files, around one that starts as the line does if there is one. */
function smallProject(random: Random, tree: WorkTree, own: string, line: string): ProjectIndex {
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

function excerptOf(random: Random, drawn: LineCase): LineCase {
  const { place, tree, path, line } = drawn;
  const lines = place.index.lines.slice(Math.max(0, place.row - pick(random, [0, 2, 4, 8, 16, 32, 32])), place.row + 1);
  const small = { ...place, index: indexed(lines, path), row: lines.length - 1 };
  return { ...drawn, place: small, project: random() < 0.4 ? smallProject(random, tree, path, line) : undefined };
}

function* linesIn(random: Random, { tree, revisions }: Commit, mix: LineMix): Generator<LineCase> {
  const removed = new Set(
    revisions.flatMap(({ oldLines, hunks }) =>
      hunks.flatMap(({ oldStart, oldEnd }) => oldLines.slice(oldStart, oldEnd).map((line) => line.trim())),
    ),
  );
  const added = revisions.map((revision) => addedLines(random, revision, removed, mix));
  const rate = Math.min(0.25, MOST_PER_COMMIT / added.flat().length);
  const isWithOthers = random() < mix.withOpenBuffers;
  for (const [at, { path, lines, oldLines }] of revisions.entries()) {
    const drawn = added[at].filter(() => random() < rate);
    const others: OtherBuffer[] =
      isWithOthers && drawn.length > 0 ? openBuffers(random, tree, path, revisions.slice(0, at)) : [];
    const index = indexed(drawn.length > 0 ? oldLines : [], path);
    for (const { row, oldRow } of drawn) {
      const line = lines[row].trimEnd();
      const before = line.slice(0, line.length - line.trimStart().length);
      index.update([...lines.slice(0, row), before, ...oldLines.slice(oldRow)]);
      index.indexSome(row, Infinity);
      const place: Place = { index, row, before, after: '' };
      const project = random() < mix.withoutProject ? undefined : tree.project;
      const whole = { path, line, word: '', place, inFile: place, fewestLetters: 1, tree, project, others };
      yield random() < mix.excerpts ? excerptOf(random, whole) : whole;
    }
    tree.write(path, lines.join('\n'), true);
  }
}

/** Up to `count` lines from a repository's last commits, with the project as it stood when each was typed. */
export function* lineCasesOf(repository: Repository, count: number, seed: number, mix: LineMix): Generator<LineCase> {
  const random = seeded(seed);
  let drawn = 0;
  for (const commit of replayCommits(
    repository,
    random,
    () => (count - drawn) / 2,
    mix.prose,
    mix.leastShareOfCommits,
  )) {
    for (const line of linesIn(random, commit, mix)) {
      yield line;
      if (++drawn === count) return;
    }
  }
}
