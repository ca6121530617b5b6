// Picks the few hundred places of a corpus that are worth aligning with the cursor's.
import { Entry, MARK_BITS, Mark } from '../words/project/project-file';
import { type Corpus, Kind, MARKS } from './corpus';
import { isInWord, type Prefix } from './pieces';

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

/** By symbol: 1 for those that fit what is typed of a word. */
function fittingIn(corpus: Corpus, { letters, words }: Prefix): Uint8Array {
  const { texts, initials } = corpus;
  const fitting = new Uint8Array(texts.length);
  if (words) {
    for (const word of words) if (corpus.find(word) > Entry.omitted) fitting[corpus.find(word)] = 1;
  } else if (letters !== '') {
    const initial = letters.charCodeAt(0);
    for (let symbol = initials.indexOf(initial); symbol >= 0; symbol = initials.indexOf(initial, symbol + 1))
      if (texts[symbol].startsWith(letters)) fitting[symbol] = 1;
  }
  return fitting;
}

export function choosePlaces(
  corpus: Corpus,
  voters: readonly number[],
  likenessAbove: Float32Array,
  prefix: Prefix,
  take: (position: number, line: number) => void,
): void {
  const { items, kinds, starts, length } = corpus;
  const itemAt = (position: number): number => (position < 0 ? NO_ITEM : items[position]);
  const first = itemAt(length - 1);
  const second = itemAt(length - 2);
  const third = itemAt(length - 3);
  const isName = (item: number): boolean => kinds[item >> MARK_BITS] >= Kind.word;
  const followsName = isName(first);
  const startsLine = first <= MARKS;
  const isTyping = isInWord(prefix);
  const fitting = fittingIn(corpus, prefix);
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

  const alike = (): number => (followsName && !isTyping && left[0] > 0 ? second : NO_ITEM);
  if (corpus.origins[voters[0]]?.file !== '' && !startsLine) {
    // Other files' lines vote in their order, so one pass finds their hits.
    const end = Math.min(starts[voters.length], length - 1);
    for (let at = 1, line = 0; at <= end; at++) {
      at = nextHit(items, at, end, first, alike(), fitting);
      while (at <= end && at > starts[line + 1]) line++;
      if (at <= end) consider(at, line, NEAR);
    }
    return;
  }
  let seen = corpus.origins[voters[0]]?.file === '' ? 0 : NEAR;
  for (let turn = 0; turn < voters.length; turn++) {
    const line = voters[turn];
    const end = Math.min(corpus.endOf(line), length - 1);
    let at = starts[line] + 1;
    for (; at <= end && (seen < NEAR || (startsLine && at === starts[line] + 1)); at++) consider(at, line, seen++);
    for (; at <= end; at++) {
      at = nextHit(items, at, end, first, alike(), fitting);
      if (at <= end) consider(at, line, seen);
    }
  }
}
