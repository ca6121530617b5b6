// Reads context from indexed lines, the same way at the cursor and at each use of a candidate.
import { Flag } from '../language/flags';
import { tokenize } from '../language/tokenizer';
import type { IndexView } from '../text/index-view';
import type { NamePlace } from '../text/place';
import { idOf } from '../text/vocabulary';

/** Stands for the start of a line among token ids. */
export const LINE_START = -2;
/** Only this much of a line counts when lines are compared. */
export const TOKENS_READ = 100;
/** How many tokens before a word are compared with those before the cursor. */
const HISTORY = 8;
/** The same for the tokens after it. */
const FOLLOWING = 3;
/** When tokens are compared in their places, each counts this much of the one after it. */
export const PATTERN_FADE = 0.85;

/** Some lines' words by id, each weighted by its rarity. The weights add up to 1. */
export type Bag = ReadonlyMap<number, number>;

export function indentOf(line: string): number {
  let at = 0;
  while (line[at] === ' ' || line[at] === '\t') at++;
  return at;
}

/** The nearest row above that is not blank, if there is one close by, else -1. */
export function previousRow(index: IndexView, row: number): number {
  for (let above = row - 1; above >= 0 && above >= row - 3; above--) {
    if (index.tokensAt(above).length > 0) return above;
  }
  return -1;
}

/** Writes into `history` the ids of the tokens before a place, nearest first. Returns how many there are. */
export function readHistory(index: IndexView, row: number, position: number, history: number[]): number {
  let count = 0;
  let tokens = index.tokensAt(row);
  let line = row;
  for (let at = position - 1; count < HISTORY; at--) {
    if (at >= 0) {
      if (!(tokens[at] & Flag.compound)) history[count++] = idOf(tokens[at]);
      continue;
    }
    history[count++] = LINE_START;
    line = previousRow(index, line);
    if (line < 0) break;
    tokens = index.tokensAt(line);
    at = tokens.length;
  }
  return count;
}

/** The ids of the tokens before the typed letters, nearest first, and the position of those letters on their line. */
export function cursorHistory({ index, row, head }: NamePlace): { history: number[]; position: number } {
  let count = 0;
  tokenize(head, () => count++, index.stateAt(row));
  const position = Math.min(count, index.tokensAt(row).length);
  const history: number[] = [];
  readHistory(index, row, position, history);
  return { history, position };
}

/** The ids of the first tokens after the cursor, on its line. `position` is that of the typed letters. */
export function tokensAfterCursor({ index, row }: NamePlace, position: number): number[] {
  const tokens = index.tokensAt(row).slice(position, position + TOKENS_READ);
  return tokens
    .filter((token) => !(token & Flag.compound))
    .slice(0, FOLLOWING)
    .map(idOf);
}

export function firstWordIn(index: IndexView, history: readonly number[], count: number): number {
  for (let at = 0; at < count; at++) {
    if (history[at] >= 0 && index.vocabulary.masks[history[at]] !== 0) return history[at];
  }
  return -1;
}

export function bagOf(index: IndexView, first: number, last = first): Bag {
  const { vocabulary } = index;
  const bag = new Map<number, number>();
  for (let row = Math.max(first, 0); row <= last; row++) {
    for (const token of index.tokensAt(row).slice(-TOKENS_READ)) {
      const id = idOf(token);
      if (vocabulary.masks[id] !== 0) bag.set(id, 1 / Math.log2(1 + vocabulary.usesOf(id)));
    }
  }
  const total = [...bag.values()].reduce((sum, weight) => sum + weight, 0);
  for (const [id, weight] of bag) bag.set(id, weight / total);
  return bag;
}
