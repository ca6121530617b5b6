// Picks the few hundred places of a corpus that are worth aligning with the cursor's.
import { Entry, MARK_BITS } from '../text/project/project-file';
import { type Corpus, Kind, MARKS } from './corpus';
import type { Wanted } from './tokens';

/** How many places are taken, the nearest first, by how many tokens before them are equal: none, up to three. */
const QUOTAS = [120, 150, 150, 250];
/** In the buffer, the names among this many nearest tokens count wherever they stand, as in a cache model. */
const CACHE = 120;
/** Among this many, so does whatever follows a name, if the cursor does. */
const NEAR = 1300;
/** How many places that do not fit the typed letters are taken in case a counterpart does. */
const UNFITTING = 60;
/** A place below a line that is this much like the one above the cursor counts as a long match. */
const LIKE_LINE = 0.4;
const NO_ITEM = -1;

/** The next position up to `end` that follows `first`, follows `second` at one remove, or holds a wanted symbol. */
function nextHit(
  items: Int32Array,
  from: number,
  end: number,
  first: number,
  second: number,
  wanted: Uint8Array,
): number {
  let at = from;
  let before = items[at - 1];
  let beforeThat = at > 1 ? items[at - 2] : 0;
  for (; at <= end; at++) {
    const item = items[at];
    if (before === first || beforeThat === second || wanted[item >> MARK_BITS] !== 0) break;
    beforeThat = before;
    before = item;
  }
  return at;
}

/** By symbol: 1 for those that fit what is typed of a word. */
function fittingIn(corpus: Corpus, wanted: Wanted | undefined): Uint8Array {
  const { texts, initials } = corpus;
  const fitting = new Uint8Array(texts.length);
  if (typeof wanted === 'object') {
    for (const word of wanted) if (corpus.find(word) > Entry.omitted) fitting[corpus.find(word)] = 1;
  } else if (wanted) {
    const initial = wanted.charCodeAt(0);
    for (let symbol = initials.indexOf(initial); symbol >= 0; symbol = initials.indexOf(initial, symbol + 1))
      if (texts[symbol].startsWith(wanted)) fitting[symbol] = 1;
  }
  return fitting;
}

export interface Taker {
  take(position: number, line: number): void;
}

/** One choice of places. It is a class, since V8 throws a closure's compiled code away between two searches. */
export class PlaceChooser {
  /** The last three items before the cursor, nearest first. */
  private readonly first: number;
  private readonly second: number;
  private readonly third: number;
  private readonly followsName: boolean;
  private readonly startsLine: boolean;
  private readonly isTyping: boolean;
  private readonly fitting: Uint8Array;
  private readonly left = QUOTAS.slice();
  private unfitting = UNFITTING;

  constructor(
    private readonly corpus: Corpus,
    private readonly similarityAbove: Float32Array,
    wanted: Wanted | undefined,
    private readonly taker: Taker,
  ) {
    this.first = this.itemAt(corpus.length - 1);
    this.second = this.itemAt(corpus.length - 2);
    this.third = this.itemAt(corpus.length - 3);
    this.followsName = this.isName(this.first);
    this.startsLine = this.first <= MARKS;
    this.isTyping = wanted !== undefined;
    this.fitting = fittingIn(corpus, wanted);
  }

  choose(voters: readonly number[]): void {
    const isOwnBuffer = this.corpus.origins[voters[0]]?.file === '';
    if (isOwnBuffer || this.startsLine) this.chooseByLine(voters, isOwnBuffer ? 0 : NEAR);
    else this.chooseInOrder(voters.length);
  }

  private chooseByLine(voters: readonly number[], nearer: number): void {
    const { corpus, startsLine } = this;
    const { starts } = corpus;
    let seen = nearer;
    for (let turn = 0; turn < voters.length; turn++) {
      const line = voters[turn];
      const end = Math.min(corpus.endOf(line), corpus.length - 1);
      let at = starts[line] + 1;
      for (; at <= end && (seen < NEAR || (startsLine && at === starts[line] + 1)); at++)
        this.consider(at, line, seen++);
      for (; at <= end; at++) {
        at = this.nextHit(at, end);
        if (at <= end) this.consider(at, line, seen);
      }
    }
  }

  /** Other files' lines vote in their order, so one pass finds their hits. */
  private chooseInOrder(lineCount: number): void {
    const { starts, length } = this.corpus;
    const end = Math.min(starts[lineCount], length - 1);
    let line = 0;
    for (let at = this.nextHit(1, end); at <= end; at = this.nextHit(at + 1, end)) {
      while (at > starts[line + 1]) line++;
      this.consider(at, line, NEAR);
    }
  }

  private nextHit(from: number, end: number): number {
    const alike = this.followsName && !this.isTyping && this.left[0] > 0 ? this.second : NO_ITEM;
    return nextHit(this.corpus.items, from, end, this.first, alike, this.fitting);
  }

  private itemAt(position: number): number {
    return position < 0 ? NO_ITEM : this.corpus.items[position];
  }

  private isName(item: number): boolean {
    return this.corpus.kinds[item >> MARK_BITS] >= Kind.word;
  }

  /** The quota that a place comes under, or -1. `seen` is how many tokens are nearer. */
  private levelOf(at: number, line: number, seen: number): number {
    const { items } = this.corpus;
    const before = items[at - 1];
    if (before === this.first) {
      if (this.similarityAbove[line] > LIKE_LINE) return 3;
      return this.itemAt(at - 2) !== this.second ? 1 : this.itemAt(at - 3) !== this.third || this.startsLine ? 2 : 3;
    }
    if (this.isTyping) return this.fitting[items[at] >> MARK_BITS] - 1;
    if (seen < CACHE && this.isName(items[at])) return 0;
    const isAlike = this.followsName
      ? this.isName(before) && (seen < NEAR || this.itemAt(at - 2) === this.second)
      : this.startsLine && before <= MARKS;
    return isAlike ? 0 : -1;
  }

  private consider(at: number, line: number, seen: number): void {
    const level = this.levelOf(at, line, seen);
    if (level < 0 || this.left[level] === 0) return;
    const item = this.corpus.items[at];
    if (this.isTyping && this.fitting[item >> MARK_BITS] === 0) {
      if (!this.isName(item) || this.unfitting-- <= 0) return;
    }
    this.left[level]--;
    this.taker.take(at, line);
  }
}
