import { Flag, ZONE } from '../language/flags';
import type { IndexView } from '../text/index-view';
import { idOf, type Use } from '../text/vocabulary';
import { callAt } from './blocks';
import type { CursorContext } from './cursor-context';
import {
  type Bag,
  firstWordIn,
  indentOf,
  LINE_START,
  PATTERN_FADE,
  previousRow,
  readHistory,
  TOKENS_READ,
} from './lines';

/** The distance of a word that has no use within reach of the cursor. */
export const FAR = 3000;
/** Comparing lines is the slowest part of ranking, so only a word's nearest uses are compared. */
const COMPARED = { lines: 20, passages: 10 };
const PASSAGE = { above: 4, below: 1 };

/** How a word is used within reach of the cursor, and how much those places resemble this one. */
export class Usage {
  count = 0;
  onThisLine = 0;
  above = FAR;
  below = FAR;
  /** The distance to the nearest use above that is not in a closed block. */
  visibleAbove = FAR;
  inFunction = 0;
  onOpener = false;
  /** The rows of its first and last use, and the least indentation among them. */
  firstRow = Infinity;
  lastRow = -1;
  leastIndent = Infinity;
  /** Uses, fading with distance. */
  nearbyUses = 0;
  /** `followed[n]` counts the uses after the same n + 1 tokens as the cursor. */
  followed = [0, 0, 0, 0];
  /** The uses after the same token, and the same two, fading with distance. */
  followedNearby = [0, 0];
  longestHistory = 0;
  /** The most tokens before a use that equal the cursor's in their places, the nearer counting for more. */
  pattern = 0;
  followedWord = 0;
  asMember = 0;
  opensLine = 0;
  afterWord = 0;
  /** The uses before `(`, and before a member operator. */
  called = 0;
  asReceiver = 0;
  assigned = 0;
  inComment = 0;
  /** Whether its nearest use above gives it a value or a type. */
  wasJustAssigned = false;
  isAssignedHere = false;
  inSameCall = 0;
  asSameArgument = 0;
  followedOnThisLine = false;
  isPreviousToken = false;
  opensBlock = false;
  /** `preceded[n]` counts the uses before the same n + 1 tokens as the cursor. */
  preceded = [0, 0, 0];
  betweenSame = 0;
  /** The uses on lines that equal the cursor's up to there, indent included. */
  onLikeLine = 0;
  /** Its uses in the diff under a commit message. A header names the file or the function that is changed. */
  inDiff = { added: 0, removed: 0, inHeader: 0 };
  inSameZone = 0;
  asHyphenPart = 0;
  /** Whether a line of this block starts as the cursor's does and goes on with the word. Calls repeat; keys do not. */
  isSibling = false;
  isSiblingKey = false;
  isSiblingCall = false;
  similarLine = 0;
  similarPreviousLine = 0;
  similarNextLine = 0;
  similarPassage = 0;
}

// Scratch space, since this runs for thousands of uses a press.
const history: number[] = [];
const counted: number[] = [];

function nearnessAt(distance: number): number {
  return 1 / (1 + Math.abs(distance) / 8);
}

function isMemberSign(last: string, beforeLast: string | undefined): boolean {
  return last === '.' || (last === '>' && beforeLast === '-') || (last === ':' && beforeLast === ':');
}

/** The share of the bag that the rows hold, leaving one word out. */
function overlap(index: IndexView, first: number, last: number, bag: Bag, except: number): number {
  const { masks } = index.vocabulary;
  let sum = 0;
  let found = 0;
  for (let row = Math.max(first, 0); row <= last && row < index.lines.length && bag.size > 0; row++) {
    const tokens = index.tokensAt(row);
    for (let at = 0; at < tokens.length && at < TOKENS_READ; at++) {
      const id = idOf(tokens[at]);
      const weight = masks[id] === 0 || id === except ? undefined : bag.get(id);
      if (weight === undefined || (found > 0 && counted.lastIndexOf(id, found - 1) >= 0)) continue;
      counted[found++] = id;
      sum += weight;
    }
  }
  return sum;
}

/** The position of the token after a word. A compound's own parts come first, and are skipped. */
function positionAfter(index: IndexView, tokens: readonly Use[], position: number): number {
  const { texts } = index.vocabulary;
  let at = position;
  for (let left = texts[idOf(tokens[at])].length; left > 0 && at < tokens.length; at++) {
    if (!(tokens[at] & Flag.compound)) left -= texts[idOf(tokens[at])].length;
  }
  return at;
}

function addDiffLine({ inDiff }: Usage, line: string): void {
  if (/^(?:@@|diff |\+\+\+ |--- )/.test(line)) inDiff.inHeader++;
  else if (line[0] === '+') inDiff.added++;
  else if (line[0] === '-') inDiff.removed++;
}

/** Gathers a word's `Usage` from its uses. */
export class UsageReader {
  constructor(
    private readonly index: IndexView,
    private readonly cursorRow: number,
    private readonly around: CursorContext,
  ) {}

  /** `places` are pairs of a row and a position among its tokens, nearest first. */
  read(places: readonly number[]): Usage {
    const usage = new Usage();
    for (let place = 0; place < places.length; place += 2) {
      const row = places[place];
      const token = this.index.tokensAt(row)[places[place + 1]];
      this.addPlace(usage, row, token);
      const opensLine = this.addHistory(usage, row, places[place + 1]);
      this.addFollowing(usage, row, places[place + 1]);
      this.addFollower(usage, row, places[place + 1], opensLine);
      this.addCall(usage, row, places[place + 1]);
      if (row !== this.cursorRow) this.addResemblance(usage, row, idOf(token));
    }
    return usage;
  }

  private addPlace(usage: Usage, row: number, token: Use): void {
    const distance = Math.abs(row - this.cursorRow);
    usage.count++;
    usage.nearbyUses += nearnessAt(distance);
    if ((token & ZONE) === this.around.zone) usage.inSameZone++;
    if (token & Flag.comment) usage.inComment++;
    if (token & Flag.hyphenPart) usage.asHyphenPart++;
    if (idOf(token) === this.around.history[0]) usage.isPreviousToken = true;
    usage.firstRow = Math.min(usage.firstRow, row);
    usage.lastRow = Math.max(usage.lastRow, row);
    usage.leastIndent = Math.min(usage.leastIndent, indentOf(this.index.lines[row]));
    if (row > this.around.diffStart) addDiffLine(usage, this.index.lines[row]);
    if (row > this.cursorRow) {
      usage.below = Math.min(usage.below, distance);
      return;
    }
    if (row >= this.around.functionStart) usage.inFunction++;
    if (this.around.visible.has(row)) usage.visibleAbove = Math.min(usage.visibleAbove, distance);
    if (this.around.openers.includes(row)) usage.onOpener = true;
    if (distance === 0) usage.onThisLine++;
    else usage.above = Math.min(usage.above, distance);
    if (row === this.around.blockStart) usage.opensBlock = true;
  }

  /** Returns whether the line up to the use equals the cursor's. */
  private addHistory(usage: Usage, row: number, position: number): boolean {
    const { index, around, cursorRow } = this;
    const { texts, masks } = index.vocabulary;
    const count = readHistory(index, row, position, history);
    let same = 0;
    let pattern = 0;
    let isSameLine = false;
    for (let back = 0, weight = 1; back < count; back++, weight *= PATTERN_FADE) {
      if (history[back] !== around.history[back]) continue;
      pattern += weight;
      if (same < back) continue;
      if (same < usage.followed.length) usage.followed[same]++;
      if (same < usage.followedNearby.length) usage.followedNearby[same] += nearnessAt(row - cursorRow);
      if (history[same++] === LINE_START) isSameLine = true;
    }
    usage.longestHistory = Math.max(usage.longestHistory, same);
    usage.pattern = Math.max(usage.pattern, pattern);
    if (same > 0 && row === cursorRow) usage.followedOnThisLine = true;
    if (around.previousWord >= 0 && firstWordIn(index, history, count) === around.previousWord) usage.followedWord++;
    if (history[0] === LINE_START) usage.opensLine++;
    else if (masks[history[0]] !== 0) usage.afterWord++;
    else if (isMemberSign(texts[history[0]], texts[history[1]])) usage.asMember++;
    if (isSameLine && indentOf(index.lines[row]) === around.indent) usage.onLikeLine++;
    return isSameLine;
  }

  /** Compares what follows a use with the text after the cursor. `history` still holds what precedes the use. */
  private addFollowing(usage: Usage, row: number, position: number): void {
    const { following } = this.around;
    if (following.length === 0) return;
    const tokens = this.index.tokensAt(row);
    let same = 0;
    for (let at = positionAfter(this.index, tokens, position); at < tokens.length && same < following.length; at++) {
      if (tokens[at] & Flag.compound) continue;
      if (idOf(tokens[at]) !== following[same]) break;
      usage.preceded[same++]++;
    }
    if (same > 0 && history[0] === this.around.history[0]) usage.betweenSame++;
  }

  private addFollower(usage: Usage, row: number, position: number, isSameLine: boolean): void {
    const { index, around, cursorRow } = this;
    const tokens = index.tokensAt(row);
    const next = positionAfter(index, tokens, position);
    if (next >= tokens.length) return;
    const text = index.vocabulary.texts[idOf(tokens[next])];
    if (text === '(') usage.called++;
    if (':='.includes(text)) usage.assigned++;
    if (text === '.' || text === '-') usage.asReceiver++;
    if (cursorRow - row === usage.above && ':='.includes(text)) usage.wasJustAssigned = true;
    if (row === cursorRow && position < around.position && ':='.includes(text)) usage.isAssignedHere = true;
    if (isSameLine && row < cursorRow && row > around.blockStart && indentOf(index.lines[row]) === around.indent) {
      usage.isSibling = true;
      if (':=,'.includes(text)) usage.isSiblingKey = true;
      if ('(.[-'.includes(text)) usage.isSiblingCall = true;
    }
  }

  private addCall(usage: Usage, row: number, position: number): void {
    const { call } = this.around;
    if (call.callee < 0 || row === this.cursorRow || usage.count > COMPARED.lines) return;
    const { callee, argument } = callAt(this.index, row, position);
    if (callee === call.callee) usage.inSameCall++;
    if (callee === call.callee && argument === call.argument) usage.asSameArgument++;
  }

  private addResemblance(usage: Usage, row: number, id: number): void {
    const { index, around, cursorRow } = this;
    if (usage.count > COMPARED.lines) return;
    const previous = previousRow(index, row);
    usage.similarLine = Math.max(usage.similarLine, overlap(index, row, row, around.lineBag, id));
    const afterSimilar = overlap(index, previous, previous, around.previousLineBag, id);
    usage.similarPreviousLine = Math.max(usage.similarPreviousLine, afterSimilar);
    if (usage.count > COMPARED.passages) return;
    if (row > cursorRow + 2 || row < cursorRow - 2) {
      usage.similarNextLine = Math.max(usage.similarNextLine, overlap(index, row + 1, row + 2, around.nextLineBag, id));
    }
    // A passage that overlaps the cursor's own would resemble it for no reason.
    if (row >= cursorRow - 6 && row <= cursorRow + PASSAGE.above) return;
    const passage = overlap(index, row - PASSAGE.above, row + PASSAGE.below, around.passageBag, id);
    usage.similarPassage = Math.max(usage.similarPassage, passage);
  }
}
