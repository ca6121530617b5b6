// Which names of a changed file are typed, and what the buffer holds meanwhile.
import { pick, type Random } from './abbreviations';
import type { Hunk } from './diff';

/** Comments are typed too, but their words would outnumber the names. */
const COMMENT_SHARE = 0.15;
const COMMENT = /^\s*(?:\/\/|\/\*|\*|--|#(?!include|define|if|\[))/;
const UNWRITTEN_LINES = 20;
const LONGEST_LINE = 200;
const CLOSERS: Record<string, string | undefined> = { '(': ')', '[': ']', '{': '}', '"': '"', "'": "'", '`': '`' };

const NAME = /(?<![\w\\])_*[A-Za-z]\w*/g;
const HYPHENATED = /(?<![\w\\-])[A-Za-z]\w*(?:-\w+)*/g;
const DOTTED = /(?<![\w.$@\\-])[A-Za-z]\w*(?:\.[A-Za-z]\w*)+/g;

/** The share of the words that are drawn, by their length. Of longer words, all are. */
export type ShareByLength = readonly number[];

/** People seldom complete a short word. */
export const COMPLETED: ShareByLength = [0, 0, 0, 0, 0.04, 0.12];

/** A file as it stands after a commit, and how it got there. */
export interface Revision {
  path: string;
  lines: readonly string[];
  oldLines: readonly string[];
  hunks: readonly Hunk[];
}

/** A name that is about to be typed. */
export interface Name {
  word: string;
  row: number;
  column: number;
  /** The lines that stand below it meanwhile. */
  below(): readonly string[];
  /** The lines that its line replaces. */
  replaced: readonly string[];
}

function namesOn(
  random: Random,
  path: string,
  line: string,
  isDotted: boolean,
  shares: ShareByLength,
): RegExpExecArray[] {
  if (line.length > LONGEST_LINE || (COMMENT.test(line) && random() > COMMENT_SHARE)) return [];
  const hasHyphens = /css$/.test(path) || (/["']/.test(line) && random() < 0.5);
  const found = [...line.matchAll(isDotted ? DOTTED : hasHyphens ? HYPHENATED : NAME)];
  return found.filter(([word]) => random() < (shares[word.length] ?? 1));
}

/** The names that a commit types: the file is written down to each, and is as it was from there on. */
export function addedNames(random: Random, { path, lines, oldLines, hunks }: Revision, shares: ShareByLength): Name[] {
  return hunks.flatMap(({ oldStart, oldEnd, start, end }) => {
    const replaced = oldLines.slice(oldStart, oldEnd);
    const kept = new Set(replaced.join('\n').match(/css$/.test(path) ? HYPHENATED : NAME));
    const below = (): string[] => oldLines.slice(oldEnd);
    return lines.slice(start, end).flatMap((line, offset) =>
      namesOn(random, path, line, false, shares)
        .filter(([word]) => !kept.has(word))
        .map(({ 0: word, index: column }) => ({ word, row: start + offset, column, below, replaced })),
    );
  });
}

/** A name from anywhere in the file, as if a few lines from there on were being written again. */
export function rewrittenName(
  random: Random,
  { path, lines }: Pick<Revision, 'path' | 'lines'>,
  isDotted: boolean,
  shares = COMPLETED,
): Name | undefined {
  const row = Math.floor(random() * lines.length);
  const found = pick(random, namesOn(random, path, lines[row], isDotted, shares));
  if (!found) return undefined;
  const below = lines.slice(row + 1 + pick(random, [0, 5, UNWRITTEN_LINES, UNWRITTEN_LINES]));
  // Nobody abbreviates a chain of members that the file does not have yet.
  if (isDotted && ![...lines.slice(0, row), ...below].some((line) => line.includes(found[0]))) return undefined;
  return { word: found[0], row, column: found.index, below: () => below, replaced: [lines[row]] };
}

/** What an auto-pairs plugin has put after the cursor. */
export function closersAfter(before: string): string {
  const open: string[] = [];
  for (const character of before) {
    const closer = CLOSERS[character];
    if (character === open[0]) open.shift();
    else if (closer) open.unshift(closer);
  }
  return open.join('');
}

/** The longest end of the line that a replaced line had too, and that an edit inside the line leaves standing. */
export function unchangedEnd(rest: string, replaced: readonly string[]): string {
  for (const { index } of rest.matchAll(/\W/g)) {
    if (replaced.some((line) => line.endsWith(rest.slice(index)))) return rest.slice(index);
  }
  return '';
}
