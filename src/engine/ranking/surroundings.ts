import { hasCapital } from '../language/characters';
import { Flag, tokenize, zoneAfter } from '../language/tokenizer';
import { endsWithMemberOperator } from '../matching/readings';
import { lowerPartsOf } from '../words/parts';
import { idOf, type Token } from '../words/vocabulary';
import type { WordIndex } from '../words/word-index';
import { type Bag, bagOf, firstWordIn, indentOf, LINE_START, previousRow, readHistory, TOKENS_PER_LINE } from './lines';
import type { Query } from './query';

/** How many lines above the cursor each of these looks at. */
const LINES = { parts: 12, passage: 5, block: 300, styles: 60 };

/** What stands around the cursor, worked out once for all candidates. */
export interface Surroundings {
  /** The ids of the tokens before the typed text, nearest first. */
  history: readonly number[];
  previousWord: number;
  nextToken: number;
  zone: number;
  indent: number;
  isMember: boolean;
  followsWord: boolean;
  lineBag: Bag;
  previousLineBag: Bag;
  /** The words of this line and of the few above it. */
  passageBag: Bag;
  /** The first row of the innermost block around the cursor. */
  blockStart: number;
  lineParts: ReadonlySet<string>;
  /** The parts of the names on the lines above, each with the distance to its nearest line. */
  partsAbove: ReadonlyMap<string, number>;
  /** The parts of the nearest name before the cursor that has several, on this line or the one above. */
  lastNameParts: readonly string[];
  /** The parts of the name that stands in the cursor's place on the line above. */
  slotParts: readonly string[];
  /** 1 for a part that this line has and the start of the one above has not, -1 for the reverse: `y` and `x`. */
  changedParts: ReadonlyMap<string, number>;
  /** For each `styleOf`, its share of the words near by that follow the token before the cursor. */
  stylesFollowing: readonly number[];
}

/** 0 for a plain word, then camelCase, Capitalised, CONSTANT, and snake_case or hyphen-ated. */
export function styleOf(word: string): number {
  const name = word.includes('.') ? word.slice(0, word.indexOf('.')) : word;
  if (!hasCapital(name)) return name.includes('_') || name.includes('-') ? 4 : 0;
  if (!hasCapital(name[0])) return 1;
  return name === name.toUpperCase() ? 3 : 2;
}

function stylesFollowing(index: WordIndex, row: number, previous: number, indent: number): number[] {
  const { texts, masks } = index.vocabulary;
  const counts = [0.3, 0.3, 0.3, 0.3, 0.3];
  for (let near = Math.max(0, row - LINES.styles); near < Math.min(row + 20, index.lines.length); near++) {
    const tokens = index.tokensAt(near);
    let last = indentOf(index.lines[near]) === indent ? LINE_START : -1;
    for (let at = 0; at < tokens.length && at < TOKENS_PER_LINE; at++) {
      const id = idOf(tokens[at]);
      if (last === previous && masks[id] !== 0) counts[styleOf(texts[id])] += 1 / (1 + Math.abs(row - near) / 8);
      last = id;
    }
  }
  const total = counts.reduce((sum, count) => sum + count);
  return counts.map((count) => count / total);
}

/** The parts of each name among the tokens. A hyphenated name is one name, a dotted one several. */
function namesIn({ vocabulary: { texts, masks } }: WordIndex, tokens: readonly Token[]): string[][] {
  return tokens
    .slice(-TOKENS_PER_LINE)
    .filter((token) => !(token & Flag.hyphenPart) && masks[idOf(token)] !== 0 && !texts[idOf(token)].includes('.'))
    .map((token) => lowerPartsOf(texts[idOf(token)]));
}

function changedParts(names: readonly string[][], namesAbove: readonly string[][]): Map<string, number> {
  const here = new Set(names.flat());
  const above = new Set(namesAbove.slice(0, names.length).flat());
  const changes = [...here, ...above].map((part) => [part, Number(here.has(part)) - Number(above.has(part))] as const);
  return new Map(changes.some(([, change]) => change === 0) ? changes : []);
}

function blockStartAbove(index: WordIndex, row: number, indent: number): number {
  const limit = Math.max(0, row - LINES.block);
  for (let above = row - 1; above >= limit && indent > 0; above--) {
    if (indentOf(index.lines[above]) < indent && index.tokensAt(above).length > 1) return above;
  }
  return limit - 1;
}

export function surroundingsOf({ index, row, head, after }: Query): Surroundings {
  const tokens = index.tokensAt(row);
  let position = 0;
  tokenize(head, () => position++);
  const history: number[] = [];
  readHistory(index, row, Math.min(position, tokens.length), history);
  const next = tokens.find((token, at) => at >= position && !(token & Flag.compound));
  const partsAbove = new Map<string, number>();
  for (let above = Math.max(0, row - LINES.parts); above < row; above++) {
    for (const name of namesIn(index, index.tokensAt(above)))
      for (const part of name) partsAbove.set(part, row - above);
  }
  const indent = indentOf(head);
  const blockStart = blockStartAbove(index, row, indent);
  const rowAbove = previousRow(index, row);
  const names = namesIn(index, tokens.slice(0, position));
  const namesAbove = rowAbove < 0 ? [] : namesIn(index, index.tokensAt(rowAbove));
  return {
    history,
    previousWord: firstWordIn(index, history, history.length),
    nextToken: after === '' || next === undefined ? -1 : idOf(next),
    zone: zoneAfter(head),
    indent,
    isMember: endsWithMemberOperator(head),
    followsWord: history[0] >= 0 && index.vocabulary.masks[history[0]] !== 0,
    lineBag: bagOf(index, row),
    previousLineBag: bagOf(index, rowAbove),
    passageBag: bagOf(index, row - LINES.passage, row),
    blockStart,
    lineParts: new Set(namesIn(index, tokens).flat()),
    partsAbove,
    lastNameParts: [...namesAbove, ...names].findLast((parts) => parts.length > 1) ?? [],
    slotParts: namesAbove[names.length] ?? [],
    changedParts: changedParts(names, namesAbove),
    stylesFollowing: stylesFollowing(index, row, history[0], indent),
  };
}
