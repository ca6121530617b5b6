// Picks the few hundred places of a corpus that are worth aligning with the cursor's.
import { MARK_BITS, Mark } from '../words/project/project-file';
import { type Corpus, Kind, MARKS } from './corpus';
import { fits, isInWord, type Prefix } from './pieces';

/** How many places are taken, the nearest first, by how many pieces before them are equal: none, up to three. */
const QUOTAS = [120, 150, 150, 250];
/** In the buffer, the names among this many nearest pieces count wherever they stand, as in a cache model. */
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

export function choosePlaces(
  corpus: Corpus,
  voters: readonly number[],
  likenessAbove: Float32Array,
  prefix: Prefix,
  take: (position: number, line: number) => void,
): void {
  const { items, kinds, starts, length, texts } = corpus;
  const itemAt = (position: number): number => (position < 0 ? NO_ITEM : items[position]);
  const first = itemAt(length - 1);
  const second = itemAt(length - 2);
  const third = itemAt(length - 3);
  const isName = (item: number): boolean => kinds[item >> MARK_BITS] >= Kind.word;
  const followsName = isName(first);
  const startsLine = first <= MARKS;
  const isTyping = isInWord(prefix);
  const fitting = new Uint8Array(texts.length);
  if (isTyping)
    for (let symbol = 2; symbol < texts.length; symbol++) if (fits(prefix, texts[symbol])) fitting[symbol] = 1;
  const left = QUOTAS.slice();
  let unfitting = UNFITTING;

  /** The quota that a place comes under, or -1. `seen` is how many pieces are nearer. */
  function levelOf(at: number, line: number, seen: number): number {
    const before = items[at - 1];
    if (before === first) {
      if (likenessAbove[line] > LIKE_LINE) return 3;
      return itemAt(at - 2) !== second ? 1 : itemAt(at - 3) !== third || startsLine ? 2 : 3;
    }
    if (isTyping) return fitting[items[at] >> MARK_BITS] - 1;
    if (seen < CACHE && isName(items[at])) return 0;
    const isAlike = followsName
      ? isName(before) && (seen < NEAR || itemAt(at - 2) === second)
      : startsLine && before <= MARKS;
    return isAlike ? 0 : -1;
  }

  function consider(at: number, line: number, seen: number): void {
    const level = levelOf(at, line, seen);
    if (level < 0 || left[level] === 0) return;
    const item = items[at];
    if (isTyping && fitting[item >> MARK_BITS] === 0) {
      if (!isName(item) || unfitting-- <= 0) return;
    } else if (prefix.hasBlank && !(item & Mark.spaced) && !isName(item)) return;
    left[level]--;
    take(at, line);
  }

  let seen = corpus.origins[voters[0]]?.file === '' ? 0 : NEAR;
  for (let turn = 0; turn < voters.length; turn++) {
    const line = voters[turn];
    const end = Math.min(corpus.endOf(line), length - 1);
    let at = starts[line] + 1;
    for (; at <= end && (seen < NEAR || (startsLine && at === starts[line] + 1)); at++) consider(at, line, seen++);
    const alike = followsName && !isTyping && left[0] > 0 ? second : NO_ITEM;
    for (; at <= end; at++) {
      at = nextHit(items, at, end, first, alike, fitting);
      if (at <= end) consider(at, line, seen);
    }
  }
}
