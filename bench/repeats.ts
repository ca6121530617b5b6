// Stretches that follow a repetition, in buffers that hold little else. Commits have too few to learn the odds from.
// They are chosen by what comes before them alone, so those odds stay true.
import { pick, type Random } from './abbreviations';
import { commitsToCallers } from './callers';
import { firstDifference, indentOf, split } from './changes';
import { closersAfter } from './names';
import type { Repository } from './repositories';
import {
  type EditingMix,
  filesAtTip,
  type Stretch,
  stretchesIn,
  stretchesOf,
  stretchesOfCommit,
  treeAtTip,
} from './stretches';
import { indexed } from './work-tree';

/** The share of passages that are kept though the earlier ones go on in different ways. */
const DISAGREEING = 0.15;
/** The share of lines that were begun in an earlier stay in Insert mode. */
const RESUMED = 0.4;
const TRIES_FOR_EACH = 300;
const LINES_SEARCHED = 300;
const CHANGES_READ = 2000;
const COMMITS_MADE_UP = 100;
const EDITS_COMPARED = 4;
const SLIDING = 0.5;
const VARIANTS: Partial<EditingMix>[] = [
  {},
  { isScattered: true },
  { isBare: true },
  { isScattered: true, isBare: true },
];

function withoutLiterals(line: string): string {
  return line.trim().replace(/"[^"]*"|'[^']*'|\b\d+\b/g, '0');
}

/** The last few rows whose line above is like that of this row. */
function likeRows(lines: readonly string[], row: number, count: number): number[] {
  const above = withoutLiterals(lines[row - 1]);
  const rows: number[] = [];
  for (let at = row - 2; at > Math.max(0, row - LINES_SEARCHED) && rows.length < count; at--)
    if (withoutLiterals(lines[at - 1]) === above) rows.unshift(at);
  return /\w.*\W.*\w/.test(above) && rows.length === count ? rows : [];
}

function begun(random: Random, line: string): string {
  const tokens = split(line.trim());
  const head = indentOf(line) + tokens.slice(0, 1 + Math.floor(random() ** 2 * (tokens.length - 1))).join('');
  return random() < 0.5 ? head + closersAfter(head) : head;
}

/** Lines of the repository's files, each below a few passages that start as its own does. */
export function* stretchesAfterPassages(repository: Repository, count: number, random: Random): Generator<Stretch> {
  const files = filesAtTip(repository, repository.files).filter(({ lines }) => lines.length > 40);
  for (let [turn, drawn] = [0, 0]; turn < count * TRIES_FOR_EACH && drawn < count; turn++) {
    const { path, lines } = pick(random, files);
    const row = 1 + Math.floor(random() * (lines.length - 1));
    const text = lines[row].trimEnd();
    const rows = text === '' ? [] : likeRows(lines, row, pick(random, [2, 3, 3, 4, 5]));
    if (rows.length === 0 || (rows.some((at) => lines[at] !== lines[rows[0]]) && random() > DISAGREEING)) continue;
    const [lead, trail] = [pick(random, [1, 2, 2, 3]), pick(random, [0, 1, 1, 2])];
    const above = lines.filter(
      (_, at) => at < row && [...rows, row].some((one) => at >= one - lead && at <= one + trail),
    );
    const old = random() < RESUMED ? begun(random, text) : undefined;
    const index = indexed([...above, old ?? indentOf(text)], path);
    const [first] = stretchesIn({ above, old, text, below: [] }, index, { path, project: undefined, others: [] });
    if (first) yield first;
    drawn++;
  }
}

/** Whether two of the last few edits, in any buffer, put in the same text, or the last put in what the one before took out. */
function followsLikeEdits({ place, others }: Stretch): boolean {
  const edits = [place, ...others].flatMap(({ index }) => index.edits.all).sort((a, b) => a.time - b.time);
  const latest = edits
    .slice(-EDITS_COMPARED)
    .map(({ old, text }) => (old ? { old, ...firstDifference(old, text) } : undefined));
  const texts = latest.flatMap((edit) => edit?.text || []);
  const [one, last] = latest.slice(-2);
  const isShift = one && last && last.text !== '' && last.text === one.old.slice(one.start, one.end);
  return isShift || new Set(texts).size < texts.length;
}

/** Changed lines that come after two edits alike: of real commits, and of some that are made up from real calls. */
export function* stretchesAfterEdits(repository: Repository, mix: EditingMix, random: Random): Generator<Stretch> {
  const tree = treeAtTip(repository, repository.files);
  for (const [seed, variant] of VARIANTS.entries()) {
    const excerpts = { ...mix, excerpts: 1, mostChanged: 8, sliding: SLIDING, ...variant };
    for (const stretch of stretchesOf(repository, CHANGES_READ, seed, excerpts))
      if (followsLikeEdits(stretch)) yield stretch;
    for (const commit of commitsToCallers(tree, COMMITS_MADE_UP, random))
      for (const stretch of stretchesOfCommit(random, commit, { ...excerpts, deletingMore: 0 }))
        if (followsLikeEdits(stretch)) yield stretch;
  }
}
