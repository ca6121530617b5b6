import type { OtherBuffer } from '../src/engine/ranking/match';
import { partsOf } from '../src/engine/words/parts';
import type { Place } from '../src/engine/words/place';
import { nameOf } from '../src/engine/words/project/file-name';
import { ProjectIndex } from '../src/engine/words/project/project-index';
import type { WordIndex } from '../src/engine/words/word-index';
import { pick, type Random, seeded } from './abbreviations';
import { type FileChange, History } from './history';
import { addedNames, type Name, type Revision, rewrittenName } from './names';
import { cloneOf, type Repository } from './repositories';
import { indexed, WorkTree } from './work-tree';

const COMMITS = 1500;
/** Larger commits are mostly moved or generated code. */
const MOST_ADDED_LINES = 300;
const MOST_FILES = 20;
const MOST_NAMES_PER_COMMIT = 14;
/** For rewritten names: the tries in one buffer, and the share and size of buffers that join several files. */
const NAMES_PER_BUFFER = 30;
const LONG_BUFFERS = 0.08;
const LONG_BUFFER_LINES = 12_000;

/** How often a case differs from typing a commit's new names with the project read and one file open. */
export interface Mix {
  rewriting: number;
  withoutProject: number;
  withOpenBuffers: number;
  /** The share of cases with only a few lines in the buffer, and at most a few other files. */
  scrap: number;
  /** The share of cases that want a long name from anywhere in the project, whatever stands around the cursor. */
  unrelated: number;
  /** How much oftener than usual a word of four or five letters is abbreviated. */
  shortWords: number;
  /** The share of commits whose Markdown files count too. */
  prose: number;
}

export const COMMITS_ALONE: Mix = {
  rewriting: 0,
  withoutProject: 0,
  withOpenBuffers: 0,
  scrap: 0,
  unrelated: 0,
  shortWords: 1,
  prose: 0,
};

/** A name that is about to be typed. It is valid until the next case is drawn. */
export interface Case {
  path: string;
  word: string;
  /** The cursor, with none of the name typed yet. */
  place: Place;
  /** The same in the whole file, where `place` has only a scrap of it. */
  inFile: Place;
  /** People type more letters for a name that nothing near by suggests. */
  fewestLetters: number;
  tree: WorkTree;
  /** The tree's own index, that of a few files, or none. */
  project: ProjectIndex | undefined;
  others: OtherBuffer[];
}

function revisionsOf(history: History, changes: readonly FileChange[]): Revision[] {
  const texts = history.texts(changes.flatMap(({ from, to }) => [from, to]));
  return changes.flatMap(({ path, from, to }, at) => {
    const [oldLines, lines] = [texts[2 * at]?.split('\n'), texts[2 * at + 1]?.split('\n')];
    if (!lines || !to || (from && !oldLines)) return [];
    const hunks = from ? history.hunks(from, to) : [{ oldStart: 0, oldEnd: 0, start: 0, end: lines.length }];
    return { path, lines, oldLines: oldLines ?? [], hunks };
  });
}

function placeOf(index: WordIndex, { lines }: Revision, name: Name, keepsRest: boolean): Place {
  const { word, row, column } = name;
  const before = lines[row].slice(0, column);
  const rest = lines[row].slice(column + word.length);
  const after = keepsRest ? rest : '';
  index.update([...lines.slice(0, row), before + after, ...name.below()]);
  index.indexSome(row, Infinity);
  return { index, row, before, after };
}

/** A few of the lines above the cursor, and one that has the name. Half of the time their language is unknown. */
function scrapOf(random: Random, { index, row, before, after }: Place, word: string, path: string): Place {
  const near = index.lines.slice(Math.max(0, row - pick(random, [0, 0, 1, 2, 4, 8, 16])), row);
  const holder = index.lines.findLast((line, at) => at < row - near.length && line.includes(word));
  const lines = [...(holder && random() < 0.8 ? [holder] : []), ...near, before + after];
  return { index: indexed(lines, random() < 0.5 ? path : ''), row: lines.length - 1, before, after };
}

/** A few lines from each of a few files, most of which have the name. */
function scrapProject(random: Random, tree: WorkTree, word: string, own: string): ProjectIndex {
  const project = new ProjectIndex();
  const holders = [...tree.files].filter(([path, text]) => path !== own && text.includes(word));
  for (const [path, text] of [pick(random, holders), pick(random, [...tree.files])].filter(Boolean)) {
    const lines = text.split('\n');
    const row = Math.max(
      0,
      lines.findIndex((line) => line.includes(word)),
    );
    project.set(path, lines.slice(row, row + pick(random, [1, 3, 10, 100])).join('\n'));
  }
  return project;
}

function unrelatedName(random: Random, { project }: WorkTree): string | undefined {
  const parts = pick(random, [3, 4, 5, 6]);
  const drawn = Array.from({ length: 300 }, () => pick(random, project.vocabulary.texts));
  return drawn.find((word) => /^[A-Za-z_]{12,}$/.test(word) && partsOf(word).length >= parts);
}

function openBuffers(random: Random, tree: WorkTree, own: string, written: readonly string[]): OtherBuffer[] {
  const { folder } = nameOf(own);
  const all = [...tree.files.keys()];
  const paths = [
    ...written.slice(-2),
    pick(
      random,
      all.filter((path) => path.startsWith(folder)),
    ),
    pick(random, all),
  ];
  return [...new Set(paths)]
    .filter((path) => path !== own && tree.files.has(path))
    .map((path) => ({
      index: indexed(tree.files.get(path)?.split('\n').slice(0, 2000) ?? [], path),
      sameFiletype: nameOf(path).family === nameOf(own).family,
    }))
    .sort((a, b) => Number(b.sameFiletype) - Number(a.sameFiletype));
}

function* casesIn(
  random: Random,
  tree: WorkTree,
  revisions: readonly Revision[],
  mix: Mix,
  density: number,
): Generator<Case> {
  const names = revisions.map((revision) => addedNames(random, revision, mix.shortWords));
  const rate = Math.min(density, MOST_NAMES_PER_COMMIT / names.flat().length);
  const isWithOthers = random() < mix.withOpenBuffers;
  for (const [at, revision] of revisions.entries()) {
    const { path, lines } = revision;
    const drawn = names[at].filter(() => random() < rate);
    const index = indexed(drawn.length > 0 ? lines : [], path);
    const written = revisions.slice(0, at).map((earlier) => earlier.path);
    const others = isWithOthers && drawn.length > 0 ? openBuffers(random, tree, path, written) : [];
    for (const added of drawn) {
      const rewritten = random() < mix.rewriting ? rewrittenName(random, revision, random() < 0.3) : undefined;
      const name = rewritten ?? added;
      const place = placeOf(index, revision, name, rewritten !== undefined && random() < 0.25);
      const project = random() < (rewritten ? 0.6 : mix.withoutProject) ? undefined : tree.project;
      const whole = { path, word: name.word, place, inFile: place, fewestLetters: 2, tree, project, others };
      yield whole;
      const unrelated = random() < mix.unrelated && unrelatedName(random, tree);
      if (unrelated) yield { ...whole, word: unrelated, fewestLetters: 5, project: tree.project };
      if (random() >= mix.scrap) continue;
      const scrap = scrapOf(random, place, name.word, path);
      yield {
        ...whole,
        place: scrap,
        project: random() < 0.5 ? scrapProject(random, tree, name.word, path) : undefined,
      };
    }
    tree.write(path, lines.join('\n'), true);
  }
}

/** About `count` names from a repository's last commits, with the project as it stood when each was typed. */
export function* casesOf(repository: Repository, count: number, seed: number, mix: Mix): Generator<Case> {
  const random = seeded(seed);
  const history = new History(cloneOf(repository));
  const [start, ...commits] = history.commits(repository.tip, COMMITS);
  const tree = new WorkTree(history);
  tree.apply(start);
  const hasCode = (changes: readonly FileChange[]): boolean =>
    changes.length <= MOST_FILES && changes.some(({ path }) => repository.files.test(path));
  let [drawn, commitsLeft] = [0, commits.filter(hasCode).length];
  for (const changes of commits) {
    // A commit gives about five cases, and the commits are spread over the whole history.
    if (hasCode(changes) && random() < (count - drawn) / 4 / commitsLeft--) {
      const withProse = random() < mix.prose;
      const typed = changes.filter(({ path }) => repository.files.test(path) || (withProse && path.endsWith('.md')));
      const revisions = revisionsOf(history, typed);
      const added = revisions.flatMap(({ hunks }) => hunks).reduce((sum, { start, end }) => sum + end - start, 0);
      if (added <= MOST_ADDED_LINES) {
        tree.checkOut();
        // Mostly the editor was started for this commit.
        if (random() < 0.8) tree.project.changes.clear();
        for (const drawnCase of casesIn(random, tree, revisions, mix, 0.25)) {
          yield drawnCase;
          if (++drawn === count) return;
        }
      }
    }
    tree.apply(changes);
  }
}

export type Whereabouts = 'buffer' | 'project' | 'nowhere';

/** Where the name stands already. Any text counts, not only what the indexes take for a word. */
export function whereaboutsOf({ word, place, path, tree }: Case): Whereabouts {
  const pattern = new RegExp(`\\b${word.replaceAll('.', '\\.')}\\b`);
  const holds = (text: string): boolean => text.includes(word) && pattern.test(text);
  if (place.index.lines.some(holds)) return 'buffer';
  return [...tree.files].some(([other, text]) => other !== path && holds(text)) ? 'project' : 'nowhere';
}

/** Names of the last commit's files, typed again with no project. Some buffers are many files long. */
export function* rewrittenCasesOf(repository: Repository, count: number, seed: number): Generator<Case> {
  const random = seeded(seed);
  const history = new History(cloneOf(repository));
  const tree = new WorkTree(history);
  const files = history.commits(repository.tip, 1)[0].filter(({ path }) => repository.files.test(path));
  const texts = history.texts(files.map(({ to }) => to)).map((text) => text?.split('\n') ?? []);
  const byLength = [...texts.keys()].flatMap((at) =>
    Array<number>(Math.min(20, Math.floor(texts[at].length / 40))).fill(at),
  );
  for (let drawn = 0; drawn < count; ) {
    const at = pick(random, byLength);
    const { path } = files[at];
    const lines = random() < LONG_BUFFERS ? texts.slice(at).flat().slice(0, LONG_BUFFER_LINES) : texts[at];
    const revision = { path, lines, oldLines: [], hunks: [] };
    const index = indexed(lines, path);
    for (let turn = 0; turn < NAMES_PER_BUFFER; turn++) {
      const name = rewrittenName(random, revision, !/css$/.test(path) && random() < 0.3);
      if (!name) continue;
      const place = placeOf(index, revision, name, random() < 0.15);
      yield { path, word: name.word, place, inFile: place, fewestLetters: 2, tree, project: undefined, others: [] };
      drawn++;
    }
  }
}
