// A line as the next-token model reads it: words and single marks, each with or without a blank before it.
import { Flag } from '../language/flags';
import type { LexerState } from '../language/lexer-state';
import { tokenize } from '../language/tokenizer';
import { Mark, OMITTED, zoneMarks } from '../text/project/project-file';
import { Gap, Spacing } from '../text/spacing';

export interface Piece {
  text: string;
  /** Its zone, and whether a blank comes first, as `Mark`s. */
  marks: number;
}

export interface PlacedPiece extends Piece {
  /** The offset in the line at which it ends. */
  end: number;
}

/** What has been typed of the next piece. */
export interface Prefix {
  hasBlank: boolean;
  letters: string;
  /** Where the letters are an abbreviation: the words that it may stand for. */
  words?: ReadonlySet<string>;
}

export function isInWord({ letters, words }: Prefix): boolean {
  return letters !== '' || words !== undefined;
}

export function fits({ letters, words }: Prefix, text: string): boolean {
  return words ? words.has(text) : text.startsWith(letters);
}

export const NO_PREFIX: Prefix = { hasBlank: false, letters: '' };

export function piecesOf(line: string, state: LexerState): PlacedPiece[] {
  const pieces: PlacedPiece[] = [];
  const spacing = new Spacing();
  spacing.start(line);
  const add = (text: string, flags: number): void => {
    if (flags & Flag.compound) return;
    const gap = spacing.before(text);
    const { end } = spacing;
    if (gap === Gap.other) pieces.push({ text: OMITTED, marks: 0, end: end - text.length });
    pieces.push({ text, marks: zoneMarks(flags) | (gap === Gap.blank ? Mark.spaced : 0), end });
  };
  tokenize(line, add, state);
  return pieces;
}

/** A piece as it is written. Votes and candidates are known by this. */
export function spelling({ text, marks }: Piece): string {
  return marks & Mark.spaced ? ` ${text}` : text;
}
