// Stops a replay of commits at some of the names that they add.
import { partsOf } from '../src/engine/text/parts';
import type { Place } from '../src/engine/text/place';
import type { Vocabulary } from '../src/engine/text/vocabulary';
import type { WordIndex } from '../src/engine/text/word-index';
import { pick, type Random, seeded } from './abbreviations';
import type { Case } from './case';
import { excerptOf } from './excerpts';
import { type FileChange, History } from './history';
import {
  addedNames,
  COMPLETED,
  closersAfter,
  type Name,
  type Revision,
  rewrittenName,
  type ShareByLength,
  unchangedEnd,
} from './names';
import { openBuffers, replayCommits } from './replay';
import { cloneOf, type Repository } from './repositories';
import { indexed, WorkTree } from './work-tree';

/** For rewritten names: the tries in one buffer, and the share and size of buffers that join several files. */
const NAMES_PER_BUFFER = 30;
const LONG_BUFFERS = 0.12;
const LONG_BUFFER_LINES = 12_000;
/** How many lines of a new file are drawn from. */
const FIRST_LINES = [1, 3, 10, 25];

/** How names are drawn, and how often a case differs from typing a commit from top to bottom with one file open. */
export interface Mix {
  /** The least share of the commits that are drawn, from the first that is on. */
  leastShareOfCommits: number;
  /** The share of a commit's names that are drawn, and the most from one commit. */
  density: number;
  mostPerCommit: number;
  shortWords: ShareByLength;
  /** The share of files in which old lines are typed again, and in which the commit's other lines are all there. */
  rewriting: number;
  revisiting: number;
  /** The share of cases with text after the cursor, where there can be any. */
  midLine: number;
  withoutProject: number;
  withOpenBuffers: number;
  /** The share of files whose first edits were made in an earlier session. */
  reopened: number;
  /** The share of cases that come again in a buffer of a few lines. */
  excerpts: number;
  /** The share of cases that want a long name from anywhere in the project, whatever stands around the cursor. */
  unrelated: number;
  /** The share of commits whose Markdown files count too. */
  prose: number;
}

export const COMMITS_ALONE: Mix = {
  leastShareOfCommits: 1 / 3,
  density: 0.25,
  mostPerCommit: 14,
  shortWords: COMPLETED,
  rewriting: 0,
  revisiting: 0,
  midLine: 0,
  withoutProject: 0,
  withOpenBuffers: 0,
  reopened: 0,
  excerpts: 0,
  unrelated: 0,
  prose: 0,
};

/** Edits the index until it holds the file up to the name. */
function placeOf(random: Random, index: WordIndex, lines: readonly string[], name: Name, midLine: number): Place {
  const { word, row, column, replaced } = name;
  const before = lines[row].slice(0, column);
  const rest = lines[row].slice(column + word.length);
  const after = random() < midLine ? unchangedEnd(rest, replaced) || closersAfter(before) : '';
  // In two steps, or a line that is typed again would count as just deleted, and give the name away.
  index.update([...lines.slice(0, row), '', ...name.below()]);
  index.replace(row, row + 1, [before + after]);
  index.indexSome(row, Infinity);
  return { index, row, before, after };
}

/** A name of several parts, drawn with no regard to the cursor's place. */
function unrelatedName(random: Random, { texts, uses }: Vocabulary, parts: number): string | undefined {
  const drawn = Array.from({ length: 3000 }, () => Math.floor(random() * texts.length));
  const long = drawn.filter((id) => /^[A-Za-z_]{12,}$/.test(texts[id]) && partsOf(texts[id]).length >= parts);
  // A name is wanted as often as it is used.
  return pick(
    random,
    long.flatMap((id) => Array<string>(uses[id]).fill(texts[id])),
  );
}

/** The names as they are typed in one of three ways to work on a file. */
function inSomeOrder(random: Random, revision: Revision, names: Name[], mix: Mix): Name[] {
  const { lines } = revision;
  const way = random();
  if (way < mix.rewriting) {
    return names.flatMap(() => rewrittenName(random, revision, random() < 0.3, mix.shortWords) ?? []);
  }
  if (way >= mix.rewriting + mix.revisiting) return names;
  return names.map((name) => ({
    ...name,
    below: () => lines.slice(name.row + 1),
    replaced: random() < 0.5 ? [lines[name.row]] : name.replaced,
  }));
}

function* casesIn(random: Random, tree: WorkTree, revisions: readonly Revision[], mix: Mix): Generator<Case> {
  const added = revisions.map((revision) => addedNames(random, revision, mix.shortWords));
  const rate = Math.min(mix.density, mix.mostPerCommit / added.flat().length);
  const isWithOthers = random() < mix.withOpenBuffers;
  for (const [at, revision] of revisions.entries()) {
    const { path, lines, oldLines } = revision;
    const drawn = added[at].filter(() => random() < rate);
    const names = inSomeOrder(random, revision, drawn, mix);
    const [first] = names;
    const others = first && isWithOthers ? openBuffers(random, tree, path, revisions.slice(0, at)) : [];
    const isReopened = first && random() < mix.reopened;
    const index = indexed(isReopened ? [...lines.slice(0, first.row), ...first.below()] : first ? oldLines : [], path);
    for (const name of names) {
      const place = placeOf(random, index, lines, name, mix.midLine);
      // Old code is the easier case, so it stands in for work with no project.
      const isOld = name.replaced[0] === lines[name.row];
      const project = random() < (isOld ? 0.6 : mix.withoutProject) ? undefined : tree.project;
      const whole = { path, word: name.word, place, inFile: place, fewestLetters: 1, tree, project, others };
      yield whole;
      const unrelated =
        random() < mix.unrelated && unrelatedName(random, tree.project.vocabulary, pick(random, [3, 4, 5, 6]));
      if (unrelated) yield { ...whole, word: unrelated, fewestLetters: 5, project: tree.project };
      if (random() < mix.excerpts) yield excerptOf(random, whole);
    }
    tree.write(path, lines.join('\n'), true);
  }
}

/** Up to `count` names from a repository's last commits, with the project as it stood when each was typed. */
export function* casesOf(repository: Repository, count: number, seed: number, mix: Mix): Generator<Case> {
  const random = seeded(seed);
  let drawn = 0;
  const commitsWanted = (): number => (count - drawn) / (0.3 * mix.mostPerCommit);
  const commits = replayCommits(repository, random, commitsWanted, mix.prose, mix.leastShareOfCommits);
  for (const { tree, revisions } of commits) {
    for (const drawnCase of casesIn(random, tree, revisions, mix)) {
      yield drawnCase;
      if (++drawn === count) return;
    }
  }
}

function lastFilesOf(repository: Repository): { tree: WorkTree; files: FileChange[]; texts: string[][] } {
  const history = new History(cloneOf(repository));
  const tree = new WorkTree(history);
  const files = history.commits(repository.tip, 1)[0].filter(({ path }) => repository.files.test(path));
  const texts = history.texts(files.map(({ to }) => to)).map((text) => text?.split('\n') ?? []);
  for (const [at, { path }] of files.entries()) tree.files.set(path, texts[at].join('\n'));
  return { tree, files, texts };
}

/** Names of a file's first lines, typed into an empty buffer with no project. */
export function* firstCasesOf(repository: Repository, count: number, seed: number, mix: Mix): Generator<Case> {
  const random = seeded(seed);
  const { tree, files, texts } = lastFilesOf(repository);
  for (let drawn = 0; drawn < count; ) {
    const at = Math.floor(random() * files.length);
    const { path } = files[at];
    const lines = texts[at].slice(0, pick(random, FIRST_LINES));
    const name = lines.length > 0 ? rewrittenName(random, { path, lines }, false, mix.shortWords) : undefined;
    if (!name) continue;
    const place = placeOf(random, indexed([], path), lines, { ...name, below: () => [], replaced: [] }, mix.midLine);
    yield { path, word: name.word, place, inFile: place, fewestLetters: 1, tree, project: undefined, others: [] };
    drawn++;
  }
}

/** Names of the last commit's files, typed again with no project. Some buffers are many files long. */
export function* rewrittenCasesOf(repository: Repository, count: number, seed: number, mix: Mix): Generator<Case> {
  const random = seeded(seed);
  const { tree, files, texts } = lastFilesOf(repository);
  const byLength = [...texts.keys()].flatMap((at) =>
    Array<number>(Math.min(20, Math.floor(texts[at].length / 40))).fill(at),
  );
  for (let drawn = 0; drawn < count; ) {
    const at = pick(random, byLength);
    const { path } = files[at];
    const isLong = random() < LONG_BUFFERS;
    const lines = isLong ? texts.slice(at).flat().slice(0, LONG_BUFFER_LINES) : texts[at];
    const index = indexed(lines, path);
    for (let turn = 0; turn < NAMES_PER_BUFFER; turn++) {
      const name = rewrittenName(random, { path, lines }, !/css$/.test(path) && random() < 0.4, mix.shortWords);
      if (!name) continue;
      const place = placeOf(random, index, lines, name, mix.midLine);
      const whole = {
        path,
        word: name.word,
        place,
        inFile: place,
        fewestLetters: 1,
        tree,
        project: undefined,
        others: [],
      };
      yield whole;
      drawn++;
      const far = isLong && random() < 0.4 && unrelatedName(random, index.vocabulary, 3);
      if (far) yield { ...whole, word: far, fewestLetters: 3 };
      if (random() < mix.excerpts) yield excerptOf(random, whole);
    }
  }
}
