import { knownPartsOf } from '../matching/known-parts';
import { endsWithMemberOperator } from '../matching/readings';
import type { IndexView } from '../text/index-view';
import type { NamePlace } from '../text/place';
import { isProseAt, zoneAt } from '../text/place';
import { type Blocks, blocksAround, callAt } from './blocks';
import { type Bag, bagOf, cursorHistory, firstWordIn, indentOf, previousRow, tokensAfterCursor } from './lines';
import { type Naming, namingAround } from './naming';
import { NearParts, namesIn } from './near-parts';

/** How many lines from the cursor each of these looks at. */
const LINES = { partsAbove: 16, partsBelow: 6, passage: 5, message: 300 };

/** What the other lines say. It holds no token's id, so it stays true while a word is typed. */
export interface Neighbourhood extends Blocks, Naming {
  /** The parts of the names on the lines that open the blocks around the cursor. */
  openerParts: NearParts;
  partsAbove: NearParts;
  partsBelow: NearParts;
}

/** What stands around the cursor, worked out once for all candidates. */
export interface CursorContext extends Neighbourhood {
  /** The ids of the tokens before the typed text, nearest first. */
  history: readonly number[];
  previousWord: number;
  /** The position of the typed letters among their line's tokens. */
  position: number;
  /** The ids of the first tokens after the cursor, and the text of the first, or ''. */
  following: readonly number[];
  nextText: string;
  /** The first row of the diff under a commit message, or Infinity. */
  diffStart: number;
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
  lineParts: NearParts;
  /** The parts of the nearest name before the cursor that has several, on this line or the one above. */
  lastNameParts: readonly string[];
  /** The parts of the name that stands in the cursor's place on the line above. */
  slotParts: readonly string[];
  /** 1 for a part that this line has and the start of the one above has not, -1 for the reverse: `y` and `x`. */
  changedParts: ReadonlyMap<string, number>;
}

function diffStartIn({ language, lines }: IndexView, row: number): number {
  if (!/commit|description/i.test(language.filetype)) return Infinity;
  const offset = lines.slice(row, row + LINES.message).findIndex((line) => line.startsWith('diff '));
  return offset < 0 ? Infinity : row + offset;
}

/** Up to `count` rows from the one beside the cursor's on, upwards or downwards. */
function rowsFrom({ lines }: IndexView, row: number, count: number, step: 1 | -1): number[] {
  return Array.from({ length: count }, (_, at) => row + step * (at + 1)).filter((at) => at >= 0 && at < lines.length);
}

type Names = readonly (readonly string[])[];

function changedParts(names: Names, namesAbove: Names): Map<string, number> {
  const here = new Set(names.flat());
  const above = new Set(namesAbove.slice(0, names.length).flat());
  const changes = [...here, ...above].map((part) => [part, Number(here.has(part)) - Number(above.has(part))] as const);
  return new Map(changes.some(([, change]) => change === 0) ? changes : []);
}

export function neighbourhoodOf(place: NamePlace): Neighbourhood {
  const { index, row, head } = place;
  const { history } = cursorHistory(place);
  const indent = indentOf(head);
  const blocks = blocksAround(index, row, indent);
  return {
    openerParts: new NearParts(index, blocks.openers),
    partsAbove: new NearParts(index, rowsFrom(index, row, LINES.partsAbove, -1)),
    partsBelow: new NearParts(index, rowsFrom(index, row, LINES.partsBelow, 1)),
    ...blocks,
    ...namingAround(index, row, history, indent),
  };
}

export function cursorContextOf(place: NamePlace, neighbourhood: Neighbourhood): CursorContext {
  const { index, row, head } = place;
  const tokens = index.tokensAt(row);
  const { history, position } = cursorHistory(place);
  const following = tokensAfterCursor(place, position);
  const indent = indentOf(head);
  const rowAbove = previousRow(index, row);
  const names = namesIn(index, tokens.slice(0, position)).map(knownPartsOf);
  const namesAbove = rowAbove < 0 ? [] : namesIn(index, index.tokensAt(rowAbove)).map(knownPartsOf);
  return {
    history,
    previousWord: firstWordIn(index, history, history.length),
    position,
    following,
    nextText: index.vocabulary.texts[following[0]] ?? '',
    diffStart: diffStartIn(index, row),
    previousText: index.vocabulary.texts[history[0]] ?? '',
    followsKeyword: index.language.keywords.has(index.vocabulary.texts[history[0]]),
    head,
    endAbove: index.lines[rowAbove]?.trimEnd().slice(-1) ?? '',
    zone: zoneAt(place, head),
    isProse: isProseAt(place, head),
    indent,
    isMember: endsWithMemberOperator(head, index.language),
    followsWord: history[0] >= 0 && index.vocabulary.masks[history[0]] !== 0,
    lineBag: bagOf(index, row),
    previousLineBag: bagOf(index, rowAbove),
    passageBag: bagOf(index, row - LINES.passage, row),
    nextLineBag: bagOf(index, row + 1, Math.min(row + 2, index.lines.length - 1)),
    call: callAt(index, row, position),
    lineParts: new NearParts(index, [row]),
    lastNameParts: [...namesAbove, ...names].findLast((parts) => parts.length > 1) ?? [],
    slotParts: namesAbove[names.length] ?? [],
    changedParts: changedParts(names, namesAbove),
    ...neighbourhood,
  };
}
