import type { OtherBuffer } from '../src/engine/ranking/match';
import type { Place } from '../src/engine/words/place';
import { nameOf } from '../src/engine/words/project/file-name';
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

/** How often a case differs from typing a commit's new names with the project read and one file open. */
export interface Mix {
  rewriting: number;
  withoutProject: number;
  withOpenBuffers: number;
  /** The share of commits whose Markdown files count too. */
  prose: number;
}

export const COMMITS_ALONE: Mix = { rewriting: 0, withoutProject: 0, withOpenBuffers: 0, prose: 0 };

/** A name that is about to be typed. It is valid until the next case is drawn. */
export interface Case {
  path: string;
  word: string;
  /** The cursor, with none of the name typed yet. */
  place: Place;
  /** The finished line from the name on. */
  rest: string;
  tree: WorkTree;
  hasProject: boolean;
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
  const names = revisions.map((revision) => addedNames(random, revision));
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
      const hasProject = random() >= (rewritten ? 0.6 : mix.withoutProject);
      yield { path, word: name.word, place, rest: lines[name.row].slice(name.column), tree, hasProject, others };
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
