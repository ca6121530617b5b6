import type { Query } from '../fuzzy/query';
import { endsWithMemberOperator } from '../fuzzy/readings';
import { partsOf } from '../words/parts';
import { Flag, tokenize, zoneAfter } from '../words/tokenizer';
import { hasCapital } from '../words/characters';
import { idOf, type Token } from '../words/vocabulary';
import type { WordIndex } from '../words/word-index';

/** Stands for the start of a line among token ids. */
export const LINE_START = -2;
/** How many tokens before a word are compared with those before the cursor. */
export const HISTORY = 8;
const PART_LINES = 12;
const PASSAGE_LINES = 5;
const BLOCK_LINES = 300;

/** A line's words by id, each weighted by its rarity. The weights add up to 1. */
export type Bag = ReadonlyMap<number, number>;

/** What stands around the cursor, worked out once for all candidates. */
export interface Surroundings {
  /** The ids of the tokens before the typed text, nearest first. */
  history: readonly number[];
  previousWord: number;
  nextToken: number;
  zone: number;
  indent: number;
  isMember: boolean;
  lineBag: Bag;
  previousLineBag: Bag;
  /** The words of this line and of the few above it. */
  passageBag: Bag;
  /** The parts of the nearest name before the cursor that has several, on this line or the one above. */
  lastNameParts: readonly string[];
  /** The parts of the name that stands in the cursor's place on the line above. */
  slotParts: readonly string[];
  /** For each `styleOf`, its share of the words near by that follow the token before the cursor. */
  stylesFollowing: readonly number[];
  /** The first row of the innermost block around the cursor, and of the one around that. */
  blockStart: number;
  outerBlockStart: number;
  lineParts: ReadonlySet<string>;
  /** The parts of the names on the lines above, each with the distance to its nearest line. */
  partsAbove: ReadonlyMap<string, number>;
}

export function indentOf(line: string): number {
  let at = 0;
  while (line[at] === ' ' || line[at] === '\t') at++;
  return at;
}

/** The nearest row above that is not blank, if there is one close by, else -1. */
export function previousRow(index: WordIndex, row: number): number {
  for (let above = row - 1; above >= 0 && above >= row - 3; above--) {
    if (index.tokensAt(above).length > 0) return above;
  }
  return -1;
}

/** Writes into `history` the ids of the tokens before a place, nearest first. Returns how many there are. */
export function readHistory(index: WordIndex, row: number, position: number, history: number[]): number {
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

export function firstWordIn(index: WordIndex, history: readonly number[], count: number): number {
  for (let at = 0; at < count; at++) {
    if (history[at] >= 0 && index.vocabulary.masks[history[at]] !== 0) return history[at];
  }
  return -1;
}

function bagOf(index: WordIndex, first: number, last = first): Bag {
  const { uses, masks } = index.vocabulary;
  const bag = new Map<number, number>();
  for (let row = Math.max(first, 0); row <= last; row++) {
    for (const token of index.tokensAt(row).slice(-100)) {
      const id = idOf(token);
      if (masks[id] !== 0) bag.set(id, 1 / Math.log2(1 + uses[id]));
    }
  }
  const total = [...bag.values()].reduce((sum, weight) => sum + weight, 0);
  for (const [id, weight] of bag) bag.set(id, weight / total);
  return bag;
}

function partsOn(index: WordIndex, row: number): string[] {
  const { texts, masks } = index.vocabulary;
  return index
    .tokensAt(row)
    .slice(-100)
    .filter((token) => !(token & Flag.compound) && masks[idOf(token)] !== 0)
    .flatMap((token) => partsOf(texts[idOf(token)]))
    .map((part) => part.toLowerCase());
}

/** The names among the tokens, with a hyphenated one whole. */
function namesIn(index: WordIndex, tokens: readonly Token[]): string[] {
  const { texts, masks } = index.vocabulary;
  return tokens
    .filter((token) => !(token & Flag.hyphenPart) && masks[idOf(token)] !== 0)
    .map((token) => texts[idOf(token)])
    .filter((name) => !name.includes('.'));
}

function lowerParts(name = ''): string[] {
  return partsOf(name).map((part) => part.toLowerCase());
}

/** 0 for a plain word, then camelCase, Capitalised, CONSTANT, and snake_case or hyphen-ated. */
export function styleOf(word: string): number {
  const name = word.split('.', 1)[0];
  if (!hasCapital(name)) return /[_-]/.test(name) ? 4 : 0;
  if (!hasCapital(name[0])) return 1;
  return name === name.toUpperCase() ? 3 : 2;
}

function stylesFollowing(index: WordIndex, row: number, previous: number, indent: number): number[] {
  const { texts, masks } = index.vocabulary;
  const counts = [0.3, 0.3, 0.3, 0.3, 0.3];
  for (let above = Math.max(0, row - 60); above < Math.min(row + 20, index.lines.length); above++) {
    const tokens = index.tokensAt(above);
    let last = indentOf(index.lines[above]) === indent ? LINE_START : -1;
    for (let at = 0; at < tokens.length && at < 100; at++) {
      const id = idOf(tokens[at]);
      if (last === previous && masks[id] !== 0) counts[styleOf(texts[id])] += 1 / (1 + Math.abs(row - above) / 8);
      last = id;
    }
  }
  const total = counts.reduce((sum, count) => sum + count);
  return counts.map((count) => count / total);
}

function blockStartAbove(index: WordIndex, row: number, indent: number): number {
  const limit = Math.max(0, row - BLOCK_LINES);
  for (let above = row - 1; above >= limit; above--) {
    if (indentOf(index.lines[above]) < indent && index.tokensAt(above).length > 1) return above;
  }
  return limit;
}

export function surroundingsOf({ index, row, head, after }: Query): Surroundings {
  let position = 0;
  tokenize(head, () => position++);
  const history: number[] = [];
  readHistory(index, row, position, history);
  const next = index.tokensAt(row).find((token, at) => at >= position && !(token & Flag.compound));
  const partsAbove = new Map<string, number>();
  for (let above = Math.max(0, row - PART_LINES); above < row; above++) {
    for (const part of partsOn(index, above)) partsAbove.set(part, row - above);
  }
  const indent = indentOf(head);
  const blockStart = blockStartAbove(index, row, indent);
  const names = namesIn(index, index.tokensAt(row).slice(0, position));
  const namesAbove = previousRow(index, row) < 0 ? [] : namesIn(index, index.tokensAt(previousRow(index, row)));
  return {
    passageBag: bagOf(index, row - PASSAGE_LINES, row),
    lastNameParts: lowerParts([...namesAbove, ...names].findLast((name) => partsOf(name).length > 1)),
    slotParts: lowerParts(namesAbove[names.length]),
    stylesFollowing: stylesFollowing(index, row, history[0], indent),
    history,
    previousWord: firstWordIn(index, history, history.length),
    nextToken: after === '' || next === undefined ? -1 : idOf(next),
    zone: zoneAfter(head),
    indent,
    isMember: endsWithMemberOperator(head),
    lineBag: bagOf(index, row),
    previousLineBag: bagOf(index, previousRow(index, row)),
    blockStart,
    outerBlockStart: blockStartAbove(index, blockStart, indentOf(index.lines[blockStart])),
    lineParts: new Set(partsOn(index, row)),
    partsAbove,
  };
}
