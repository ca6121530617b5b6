import { pick, type Random } from './abbreviations';
import type { Hunk } from './history';

/** How often a word of this length is abbreviated, against a longer one. */
const SHORT_WORD_SHARE: Record<number, number> = { 1: 0, 2: 0, 3: 0, 4: 0.04, 5: 0.12 };
/** Comments are typed too, but their words would outnumber the names. */
const COMMENT_SHARE = 0.15;
const COMMENT = /^\s*(?:\/\/|\/\*|\*|--|#(?!include|define|if|\[))/;
const UNWRITTEN_LINES = 20;
const LONGEST_LINE = 200;

const NAME = /(?<![\w\\])[A-Za-z]\w*/g;
const HYPHENATED = /(?<![\w\\-])[A-Za-z]\w*(?:-\w+)*/g;
const DOTTED = /(?<![\w.$@\\-])[A-Za-z]\w*(?:\.[A-Za-z]\w*)+/g;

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
}

function namesOn(random: Random, path: string, line: string, isDotted: boolean, shortWords = 1): RegExpExecArray[] {
  if (line.length > LONGEST_LINE || (COMMENT.test(line) && random() > COMMENT_SHARE)) return [];
  const hasHyphens = /css$/.test(path) || (/["']/.test(line) && random() < 0.5);
  const found = [...line.matchAll(isDotted ? DOTTED : hasHyphens ? HYPHENATED : NAME)];
  return found.filter(([word]) => random() < shortWords * (SHORT_WORD_SHARE[word.length] ?? 1));
}

/** The names that a commit types: the file is written down to each, and is as it was from there on. */
export function addedNames(random: Random, { path, lines, oldLines, hunks }: Revision, shortWords: number): Name[] {
  return hunks.flatMap(({ oldStart, oldEnd, start, end }) => {
    const kept = new Set(
      oldLines
        .slice(oldStart, oldEnd)
        .join('\n')
        .match(/css$/.test(path) ? HYPHENATED : NAME),
    );
    const below = (): string[] => oldLines.slice(oldEnd);
    return lines.slice(start, end).flatMap((line, offset) =>
      namesOn(random, path, line, false, shortWords)
        .filter(([word]) => !kept.has(word))
        .map(({ 0: word, index: column }) => ({ word, row: start + offset, column, below })),
    );
  });
}

/** A name from anywhere in the file, as if a few lines from there on were being written again. */
export function rewrittenName(random: Random, { path, lines }: Revision, isDotted: boolean): Name | undefined {
  const row = Math.floor(random() * lines.length);
  const found = pick(random, namesOn(random, path, lines[row], isDotted));
  const below = lines.slice(row + 1 + pick(random, [0, 5, UNWRITTEN_LINES, UNWRITTEN_LINES]));
  // Nobody abbreviates a chain of members that the file does not have yet.
  if (!found || (isDotted && ![...lines.slice(0, row), ...below].some((line) => line.includes(found[0]))))
    return undefined;
  return { word: found[0], row, column: found.index, below: () => below };
}
