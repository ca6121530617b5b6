// A line as the predictor reads it: words, single marks and runs of blanks, each with or without one blank before it.
import { Flag } from '../language/flags';
import type { LexerState } from '../language/lexer-state';
import { isWord } from '../language/names';
import { tokenize } from '../language/tokenizer';
import { Mark, zoneMarks } from '../text/project/project-file';
import { isWideGap, Spacing } from '../text/spacing';

export interface Token {
  text: string;
  /** Its zone, and whether a blank comes first, as `Mark`s. */
  marks: number;
}

export interface PlacedToken extends Token {
  /** The offset in the line at which it ends. */
  end: number;
}

/** Once a word is begun: its first letters, or the words that an abbreviation may stand for. */
export type Wanted = string | ReadonlySet<string>;

export function isWanted(wanted: Wanted | undefined, text: string): boolean {
  return typeof wanted === 'object' ? wanted.has(text) : text.startsWith(wanted ?? '');
}

export function tokensOf(line: string, state: LexerState): PlacedToken[] {
  const tokens: PlacedToken[] = [];
  const spacing = new Spacing();
  spacing.start(line);
  const addGap = (gap: string, end: number): void => {
    if (isWideGap(gap)) tokens.push({ text: gap, marks: 0, end });
  };
  const add = (text: string, flags: number): void => {
    if (flags & Flag.compound) return;
    const gap = spacing.before(text);
    addGap(gap, spacing.end - text.length);
    tokens.push({ text, marks: zoneMarks(flags) | (gap === ' ' ? Mark.spaced : 0), end: spacing.end });
  };
  tokenize(line, add, state);
  if (/^[ \t]+$/.test(line.slice(spacing.end))) addGap(line.slice(spacing.end), line.length);
  return tokens;
}

export function wordsAmong(tokens: readonly Token[]): string[] {
  return tokens.map(({ text }) => text).filter(isWord);
}

/** A token as it is written. Votes and candidates are known by this. */
export function spelling({ text, marks }: Token): string {
  return marks & Mark.spaced ? ` ${text}` : text;
}

/** The token of a spelling. A run of blanks is one in itself. */
export function textOf(spelling: string): string {
  return /^ \S/.test(spelling) ? spelling.slice(1) : spelling;
}

/** The cursor's line, as the places are compared with it. */
export interface CursorLine {
  before: readonly Token[];
  after: readonly Token[];
  /** Whether what is typed has to join the tokens after the cursor. Mere closers are stepped over instead. */
  joins: boolean;
}
