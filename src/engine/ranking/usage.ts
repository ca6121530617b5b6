import { Flag, ZONE } from '../words/tokenizer';
import { idOf } from '../words/vocabulary';
import type { WordIndex } from '../words/word-index';
import {
  type Bag,
  firstWordIn,
  indentOf,
  LINE_START,
  previousRow,
  readHistory,
  type Surroundings,
} from './surroundings';

/** The distance of a word that has no use within reach of the cursor. */
export const FAR = 3000;

/** How a word is used within reach of the cursor, and how much those places resemble this one. */
export class Usage {
  count = 0;
  above = FAR;
  below = FAR;
  countAbove = 0;
  onThisLine = 0;
  inBlock = 0;
  inOuterBlock = 0;
  /** Uses, fading with distance. */
  heat = 0;
  recentHeat = 0;
  contextHeat = 0;
  similarPassage = 0;
  isOnLineBefore = false;
  firstAbove = 0;
  /** `followed[n]` counts the uses after the same n + 1 tokens as the cursor. */
  followed = [0, 0, 0, 0];
  longestHistory = 0;
  nearestFollowing = FAR;
  followedWord = 0;
  afterSameKind = 0;
  beforeSameToken = 0;
  inSameZone = 0;
  asHyphenPart = 0;
  asChainStart = 0;
  atSameIndent = 0;
  /** Uses that open a line of this block, as the cursor does: keys and cases are not repeated. */
  asSibling = 0;
  similarLine = 0;
  similarPreviousLine = 0;
  /** Uses just after a line that holds the word before the cursor, or on such a line. */
  nearPreviousWord = 0;
}

const history: number[] = [];
const counted: number[] = [];

function overlap(index: WordIndex, row: number, bag: Bag, except: number, goOn = false): number {
  if (row < 0 || bag.size === 0) return 0;
  const tokens = index.tokensAt(row);
  const { masks } = index.vocabulary;
  let sum = 0;
  if (!goOn) counted.length = 0;
  for (let at = 0; at < tokens.length && at < 100; at++) {
    const id = idOf(tokens[at]);
    if (masks[id] === 0 || id === except) continue;
    const weight = bag.get(id);
    if (weight === undefined || counted.includes(id)) continue;
    counted.push(id);
    sum += weight;
  }
  return sum;
}

function holds(index: WordIndex, row: number, id: number): boolean {
  const tokens = index.tokensAt(row);
  for (let at = 0; at < tokens.length && at < 100; at++) if (idOf(tokens[at]) === id) return true;
  return false;
}

function kindOf(index: WordIndex, id: number): number {
  if (id === LINE_START || id < 0) return 0;
  const { masks, texts } = index.vocabulary;
  if (masks[id] !== 0) return 1;
  return texts[id] === '.' ? 2 : 3;
}

function addPlace(usage: Usage, around: Surroundings, row: number, cursorRow: number): void {
  const distance = Math.abs(row - cursorRow);
  usage.count++;
  usage.heat += 1 / (1 + distance / 8);
  if (row > cursorRow) {
    usage.below = Math.min(usage.below, distance);
    return;
  }
  usage.countAbove++;
  usage.recentHeat += Math.exp(-distance / 15);
  if (row === cursorRow) usage.onThisLine++;
  else usage.above = Math.min(usage.above, distance);
  if (row >= around.blockStart) usage.inBlock++;
  if (row >= around.outerBlockStart) usage.inOuterBlock++;
}

/** `places` are pairs of a row and a position among its tokens. */
export function usageOf(index: WordIndex, cursorRow: number, around: Surroundings, places: readonly number[]): Usage {
  const usage = new Usage();
  const dot = index.vocabulary.find('.');
  for (let place = 0; place < places.length; place += 2) {
    const row = places[place];
    const position = places[place + 1];
    const tokens = index.tokensAt(row);
    const token = tokens[position];
    addPlace(usage, around, row, cursorRow);

    const count = readHistory(index, row, position, history);
    let same = 0;
    while (same < count && history[same] === around.history[same]) same++;
    for (let n = 0; n < same && n < usage.followed.length; n++) usage.followed[n]++;
    usage.longestHistory = Math.max(usage.longestHistory, same);
    if (row !== cursorRow) usage.contextHeat += (same * same) / (1 + Math.abs(row - cursorRow) / 30);
    if (same > 0) usage.nearestFollowing = Math.min(usage.nearestFollowing, Math.abs(row - cursorRow));
    if (around.previousWord >= 0 && firstWordIn(index, history, count) === around.previousWord) usage.followedWord++;
    if (kindOf(index, history[0]) === kindOf(index, around.history[0])) usage.afterSameKind++;

    const next = token & Flag.compound || position + 1 >= tokens.length ? -1 : idOf(tokens[position + 1]);
    if (next >= 0 && next === around.nextToken) usage.beforeSameToken++;
    if (next >= 0 && next === dot) usage.asChainStart++;
    if ((token & ZONE) === around.zone) usage.inSameZone++;
    if (token & Flag.hyphenPart) usage.asHyphenPart++;
    if (row === cursorRow) continue;

    if (indentOf(index.lines[row]) === around.indent) {
      usage.atSameIndent++;
      const opensLine = same > 0 && around.history.slice(0, same).includes(LINE_START);
      if (opensLine && row < cursorRow && row > around.blockStart) usage.asSibling++;
    }
    const id = idOf(token);
    const previous = previousRow(index, row);
    if (place < 24 && (row > cursorRow + 3 || row < cursorRow - 6)) {
      let sum = 0;
      for (let near = Math.max(0, row - 4); near <= Math.min(row + 1, index.lines.length - 1); near++) sum += overlap(index, near, around.passageBag, id, near > Math.max(0, row - 4));
      usage.similarPassage = Math.max(usage.similarPassage, sum);
    }
    usage.similarLine = Math.max(usage.similarLine, overlap(index, row, around.lineBag, id));
    usage.similarPreviousLine = Math.max(
      usage.similarPreviousLine,
      overlap(index, previous, around.previousLineBag, id),
    );
    if (around.previousWord !== id && holds(index, row, around.previousWord)) usage.nearPreviousWord++;
  }
  return usage;
}
