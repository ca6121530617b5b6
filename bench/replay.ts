// Replays a repository's commits, with the project as it stood before each.
import type { OtherBuffer } from '../src/engine/text/place';
import { nameOf } from '../src/engine/text/project/file-name';
import type { WordIndex } from '../src/engine/text/word-index';
import { pick, type Random } from './abbreviations';
import { hunksOf } from './diff';
import { type FileChange, History } from './history';
import type { Revision } from './names';
import { cloneOf, type Repository } from './repositories';
import { indexed, WorkTree } from './work-tree';

export const COMMITS = 1500;
/** Larger commits are mostly moved or generated code. */
const MOST_ADDED_LINES = 300;
export const MOST_FILES = 20;
const COMMITS_READ_AHEAD = 50;
const OPEN_BUFFER_LINES = 2000;

/** A commit that is about to be typed. The typist writes each of its files to the tree in turn. */
export interface Commit {
  tree: WorkTree;
  revisions: Revision[];
}

export function revisionsOf(history: History, changes: readonly FileChange[]): Revision[] {
  const texts = history.texts(changes.flatMap(({ from, to }) => [from, to]));
  return changes.flatMap(({ path, from, to }, at) => {
    const [oldLines, lines] = [texts[2 * at]?.split('\n'), texts[2 * at + 1]?.split('\n')];
    if (!lines || !to || (from && !oldLines)) return [];
    return { path, lines, oldLines: oldLines ?? [], hunks: hunksOf(oldLines ?? [], lines) };
  });
}

function edited({ path, oldLines, lines }: Revision): WordIndex {
  const index = indexed(oldLines.slice(0, OPEN_BUFFER_LINES), path);
  index.update(lines.slice(0, OPEN_BUFFER_LINES));
  index.indexSome(0, Infinity);
  return index;
}

/** The commit's last written files with their edits, a file from the same folder, and any other. */
export function openBuffers(random: Random, tree: WorkTree, own: string, written: readonly Revision[]): OtherBuffer[] {
  const { folder, family } = nameOf(own);
  const unchanged = [...tree.files.keys()].filter(
    (path) => path !== own && !written.some((each) => each.path === path),
  );
  const neighbours = unchanged.filter((path) => path.startsWith(folder));
  const read = [...new Set([pick(random, neighbours), pick(random, unchanged)])].filter(Boolean);
  return [
    ...written.slice(-2).map((revision) => ({ path: revision.path, index: edited(revision) })),
    ...read.map((path) => ({
      path,
      index: indexed(tree.files.get(path)?.split('\n').slice(0, OPEN_BUFFER_LINES) ?? [], path),
    })),
  ]
    .map(({ path, index }) => ({ index, sameFiletype: nameOf(path).family === family }))
    .sort((a, b) => Number(b.sameFiletype) - Number(a.sameFiletype));
}

/** Some of the last commits. `wanted` says how many more are needed, and `prose` in what share Markdown files count. */
export function* replayCommits(
  repository: Repository,
  random: Random,
  wanted: () => number,
  prose: number,
  leastShare = 1 / 3,
  readsProject = true,
): Generator<Commit> {
  const history = new History(cloneOf(repository));
  const [start, ...commits] = history.commits(repository.tip, COMMITS);
  const tree = new WorkTree(history);
  tree.apply(start);
  const hasCode = (changes: readonly FileChange[]): boolean =>
    changes.length <= MOST_FILES && changes.some(({ path }) => repository.files.test(path));
  let commitsLeft = commits.filter(hasCode).length;
  let readUpTo = 0;
  for (const [at, changes] of commits.entries()) {
    // Neighbouring commits are the cheapest to replay, so those that are drawn are not spread thinner than `leastShare`.
    const chance = hasCode(changes) ? wanted() / commitsLeft-- : 0;
    if (chance > leastShare && random() < chance) {
      if (at >= readUpTo) {
        readUpTo = at + COMMITS_READ_AHEAD;
        history.readAhead(commits.slice(at, readUpTo).filter(hasCode));
      }
      const withProse = random() < prose;
      const typed = changes.filter(({ path }) => repository.files.test(path) || (withProse && path.endsWith('.md')));
      const revisions = revisionsOf(history, typed);
      const added = revisions.flatMap(({ hunks }) => hunks).reduce((sum, { start, end }) => sum + end - start, 0);
      if (added <= MOST_ADDED_LINES) {
        if (readsProject) tree.checkOut();
        // Mostly the editor was started for this commit.
        if (random() < 0.8) tree.project.changes.clear();
        yield { tree, revisions };
      }
    }
    tree.apply(changes);
  }
}
