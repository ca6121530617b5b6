import { Flag } from '../language/flags';
import { endsWithMemberOperator } from '../matching/readings';
import type { IndexView } from '../words/index-view';
import { lowerPartsOf } from '../words/parts';
import { isProseAt, zoneAt } from '../words/place';
import { idOf, type Token } from '../words/vocabulary';
import { type Blocks, blocksAround, callAt } from './blocks';
import { type Habits, habitsAround } from './habits';
import { type Bag, bagOf, cursorHistory, firstWordIn, indentOf, previousRow, TOKENS_PER_LINE } from './lines';
import type { Query } from './query';

/** How many lines above the cursor each of these looks at. */
const LINES = { parts: 12, passage: 5 };

/** What stands around the cursor, worked out once for all candidates. */
export interface Surroundings extends Blocks, Habits {
  /** The ids of the tokens before the typed text, nearest first. */
  history: readonly number[];
  previousWord: number;
  nextToken: number;
  /** The text of the token before the typed letters, or '' at the start of a line. */
  previousText: string;
  followsKeyword: boolean;
  head: string;
  /** The last character of the nearest line above that has any. */
  endAbove: string;
  zone: number;
  isProse: boolean;
  indent: number;
  isMember: boolean;
  followsWord: boolean;
  lineBag: Bag;
  previousLineBag: Bag;
  /** The words of this line and of the few above it. */
  passageBag: Bag;
  nextLineBag: Bag;
  call: ReturnType<typeof callAt>;
  lineParts: ReadonlySet<string>;
  /** The parts of the names on the lines that open the blocks around the cursor. */
  openerParts: ReadonlySet<string>;
  /** The parts of the names on the lines above, each with the distance to its nearest line. */
  partsAbove: ReadonlyMap<string, number>;
  /** The parts of the nearest name before the cursor that has several, on this line or the one above. */
  lastNameParts: readonly string[];
  /** The parts of the name that stands in the cursor's place on the line above. */
  slotParts: readonly string[];
  /** 1 for a part that this line has and the start of the one above has not, -1 for the reverse: `y` and `x`. */
  changedParts: ReadonlyMap<string, number>;
}

/** The parts of each name among the tokens. A hyphenated name is one name, a dotted one several. */
function namesIn({ vocabulary: { texts, masks } }: IndexView, tokens: readonly Token[]): string[][] {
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

export function surroundingsOf(query: Query): Surroundings {
  const { index, row, head, after } = query;
  const tokens = index.tokensAt(row);
  const { history, position } = cursorHistory(query);
  const next = tokens.find((token, at) => at >= position && !(token & Flag.compound));
  const partsAbove = new Map<string, number>();
  for (let above = Math.max(0, row - LINES.parts); above < row; above++) {
    for (const name of namesIn(index, index.tokensAt(above)))
      for (const part of name) partsAbove.set(part, row - above);
  }
  const indent = indentOf(head);
  const blocks = blocksAround(index, row, indent);
  const rowAbove = previousRow(index, row);
  const names = namesIn(index, tokens.slice(0, position));
  const namesAbove = rowAbove < 0 ? [] : namesIn(index, index.tokensAt(rowAbove));
  return {
    history,
    previousWord: firstWordIn(index, history, history.length),
    nextToken: after === '' || next === undefined ? -1 : idOf(next),
    previousText: index.vocabulary.texts[history[0]] ?? '',
    followsKeyword: index.language.keywords.has(index.vocabulary.texts[history[0]]),
    head,
    endAbove: index.lines[rowAbove]?.trimEnd().slice(-1) ?? '',
    zone: zoneAt(query, head),
    isProse: isProseAt(query, head),
    indent,
    isMember: endsWithMemberOperator(head, index.language),
    followsWord: history[0] >= 0 && index.vocabulary.masks[history[0]] !== 0,
    lineBag: bagOf(index, row),
    previousLineBag: bagOf(index, rowAbove),
    passageBag: bagOf(index, row - LINES.passage, row),
    nextLineBag: bagOf(index, row + 1, Math.min(row + 2, index.lines.length - 1)),
    call: callAt(index, row, position),
    ...blocks,
    openerParts: new Set(blocks.openers.flatMap((opener) => namesIn(index, index.tokensAt(opener)).flat())),
    lineParts: new Set(namesIn(index, tokens).flat()),
    partsAbove,
    lastNameParts: [...namesAbove, ...names].findLast((parts) => parts.length > 1) ?? [],
    slotParts: namesAbove[names.length] ?? [],
    changedParts: changedParts(names, namesAbove),
    ...habitsAround(index, row, history, indent),
  };
}
