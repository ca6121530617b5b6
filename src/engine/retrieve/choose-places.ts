// Picks the few hundred places of a corpus that are worth aligning with the cursor's.
import { Entry, MARK_BITS } from '../text/project/project-file';
import { type Corpus, Kind, MARKS } from './corpus';
import type { Wanted } from './tokens';

/**
 * How many places are taken, the nearest first, by how many tokens before them are equal: none, up to three. Tokens
 * are predicted at most keys, and gain little from more. Names are searched seldom, and rare ones need the far places.
 * The last quota outlasts a rule such as `====`, where each character matches, so that an earlier rule's end votes.
 */
const QUOTAS = { tokens: [60, 40, 60, 250], names: [120, 150, 150, 250] };
/** In the buffer, the names among this many nearest tokens count wherever they stand, as in a cache model. */
const CACHE = 120;
/** Among this many, so does whatever follows a name, if the cursor does. */
const NEAR = 1300;
/** How many places that do not fit the typed letters are taken in case a counterpart does. */
const UNFITTING = 60;
/** A place below a line that is this much like the one above the cursor counts as a long match. */
const LIKE_LINE = 0.4;
const NO_ITEM = -1;
const NOWHERE = 2 ** 30 - 1;

/** The next position up to `end` that stands `distance` after an item. */
function nextAfter(items: Int32Array, from: number, end: number, item: number, distance: number): number {
  for (let at = Math.max(0, from - distance); at <= end - distance; at++) if (items[at] === item) return at + distance;
  return NOWHERE;
}

function nextFitting(items: Int32Array, from: number, end: number, fitting: Uint8Array): number {
  for (let at = from; at <= end; at++) if (fitting[items[at] >> MARK_BITS] !== 0) return at;
  return NOWHERE;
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
  private readonly left: number[];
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
    this.left = QUOTAS[typeof wanted === 'object' ? 'names' : 'tokens'].slice();
  }

  choose(voters: readonly number[]): void {
    if (this.corpus.origins[voters[0]]?.file === '') this.chooseByLine(voters);
    // Other files' lines vote in their order, so they are one stretch.
    else this.chooseFrom(0, 1, this.corpus.starts[voters.length]);
  }

  private chooseByLine(voters: readonly number[]): void {
    const { corpus } = this;
    let seen = 0;
    for (let turn = 0; turn < voters.length; turn++) {
      const line = voters[turn];
      const end = Math.min(corpus.endOf(line), corpus.length - 1);
      let at = corpus.starts[line] + 1;
      for (; at <= end && seen < NEAR && !this.isTyping && this.left[0] > 0; at++) this.consider(at, line, seen++);
      this.chooseFrom(line, at, end);
    }
  }

  /** Considers the far places from one position to another, in their order. The first is on `firstLine`. */
  private chooseFrom(firstLine: number, from: number, end: number): void {
    const { items, starts } = this.corpus;
    let equal = nextAfter(items, from, end, this.first, 1);
    let alike = this.nextAlike(firstLine, from, end);
    for (let line = firstLine, at = Math.min(equal, alike); at <= end; at = Math.min(equal, alike)) {
      while (line + 1 < starts.length && at > starts[line + 1]) line++;
      this.consider(at, line, NEAR);
      if (at === equal) equal = nextAfter(items, at + 1, end, this.first, 1);
      if (at === alike) alike = this.nextAlike(line, at + 1, end);
    }
  }

  /** The next position that may count with no equal token before it. Once there are enough, none is looked for. */
  private nextAlike(line: number, from: number, end: number): number {
    const { items, starts } = this.corpus;
    if (this.left[0] === 0) return NOWHERE;
    if (this.isTyping) return nextFitting(items, from, end, this.fitting);
    if (this.followsName) return nextAfter(items, from, end, this.second, 2);
    if (!this.startsLine) return NOWHERE;
    return from === starts[line] + 1 ? from : line + 1 < starts.length ? starts[line + 1] + 1 : NOWHERE;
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
