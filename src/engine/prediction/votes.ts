import { MARK_BITS, Mark } from '../text/project/project-file';
import type { Alignment } from './alignment';
import { ATTENTION, headOf, scoreOfPlace } from './attention';
import { type Corpus, Kind } from './corpus';
import { isInWord, type Piece, type Prefix } from './pieces';
import { Change, type Places, type Visitor } from './places';

/** The numbers of equal pieces at which places are also counted one by one, as an n-gram model would. */
export const ORDERS = [1, 2, 3, 5, 8];
/** The same for pieces of the same shape. Here a place counts for the counterpart of its name, if that has one. */
export const SHAPE_ORDERS = [4, 10, 22];

/** The votes for one piece, or for all. It passes between threads, so it has no methods. */
export class Tally {
  weight = 0;
  /** The sum of the weights' squares, which tells one heavy vote from many light ones. */
  squares = 0;
  /** The part of `weight` that comes from renaming. */
  renamedWeight = 0;
  /** The score of the best place, and where that is. */
  best = -20;
  file = '';
  row = 0;
  /** The most pieces before a place that equal the cursor's, and that have their shape. */
  longest = 0;
  longestShape = 0;
  /** The places at each of `ORDERS`. */
  counts = [0, 0, 0, 0, 0];
  /** The places at each of `SHAPE_ORDERS`, and last those whose line is the cursor's so far. */
  shapeCounts = [0, 0, 0, 0];
}

export const NO_VOTE = new Tally();

export interface Votes {
  /** By a piece's spelling, the heaviest first. */
  pieces: Map<string, Tally>;
  all: Tally;
}

export function addTally(sum: Tally, more: Tally): Tally {
  if (more.best > sum.best) Object.assign(sum, { best: more.best, file: more.file, row: more.row });
  sum.weight += more.weight;
  sum.squares += more.squares;
  sum.renamedWeight += more.renamedWeight;
  sum.longest = Math.max(sum.longest, more.longest);
  sum.longestShape = Math.max(sum.longestShape, more.longestShape);
  for (let order = 0; order < ORDERS.length; order++) sum.counts[order] += more.counts[order];
  for (let order = 0; order <= SHAPE_ORDERS.length; order++) sum.shapeCounts[order] += more.shapeCounts[order];
  return sum;
}

export function mergeVotes(all: readonly Votes[]): Votes {
  if (all.length === 1) return all[0];
  const pieces = new Map<string, Tally>();
  for (const [text, tally] of all.flatMap((votes) => [...votes.pieces]))
    pieces.set(text, addTally(pieces.get(text) ?? new Tally(), tally));
  return { pieces, all: all.reduce((sum, votes) => addTally(sum, votes.all), new Tally()) };
}

class VoteCounter implements Visitor {
  /** By twice a symbol, plus 1 if a blank comes first. */
  readonly tallies = new Map<number, Tally>();
  /** A name's blank depends on what comes before it, so it is decided once for all names. */
  blankBeforeName = 0;

  constructor(
    private readonly corpus: Corpus,
    private readonly weights: (typeof ATTENTION)[number],
    private readonly lineLength: number,
  ) {}

  visit(item: number, voter: number, change: number, inputs: Float32Array, alignment: Alignment): void {
    const { tallies } = this;
    const { kinds, origins, rows } = this.corpus;
    const { exact, shape } = alignment;
    const symbol = item >> MARK_BITS;
    const isName = kinds[symbol] >= Kind.word;
    const key = 2 * symbol + (!isName && item & Mark.spaced ? 1 : 0);
    let tally = tallies.get(key);
    if (!tally) {
      tally = new Tally();
      tallies.set(key, tally);
    }
    const score = scoreOfPlace(this.weights, inputs);
    const weight = Math.exp(score);
    if (isName && shape > 0) this.blankBeforeName += item & Mark.spaced ? weight : -weight;
    tally.weight += weight;
    tally.squares += weight * weight;
    if (score > tally.best) {
      tally.best = score;
      tally.file = origins[voter].file;
      tally.row = rows[voter];
    }
    if (shape > tally.longestShape) tally.longestShape = shape;
    if (change === Change.counterpart || (change === Change.none && !(isName && alignment.pairOf(symbol) >= 0))) {
      for (let order = 0; order < SHAPE_ORDERS.length && shape >= SHAPE_ORDERS[order]; order++)
        tally.shapeCounts[order]++;
      if (this.lineLength > 0 && exact >= this.lineLength && alignment.reachesLineStart)
        tally.shapeCounts[SHAPE_ORDERS.length]++;
    }
    if (change !== Change.none) {
      tally.renamedWeight += weight;
      return;
    }
    if (exact > tally.longest) tally.longest = exact;
    for (let order = 0; order < ORDERS.length && exact >= ORDERS[order]; order++) tally.counts[order]++;
  }
}

/** What the places that resemble the cursor's go on with, for the `most` heaviest pieces. */
export function votesOf(
  places: Places,
  line: readonly Piece[],
  prefix: Prefix,
  isOwnBuffer: boolean,
  most: number,
): Votes {
  const { texts, kinds } = places.corpus;
  const counter = new VoteCounter(places.corpus, ATTENTION[headOf(isOwnBuffer, prefix)], line.length);
  places.search(line, prefix, counter);
  const { tallies, blankBeforeName } = counter;
  const last = line.at(-1);
  const followsName = last !== undefined && kinds[places.corpus.find(last.text)] >= Kind.word;
  const isNameSpaced = prefix.hasBlank || (!isInWord(prefix) && (followsName || (last && blankBeforeName > 0)));
  const all = new Tally();
  for (const tally of tallies.values()) addTally(all, tally);
  const heaviest = [...tallies].sort((a, b) => b[1].weight - a[1].weight).slice(0, most);
  const spell = (key: number): string =>
    (key & 1 || (isNameSpaced && kinds[key >> 1] >= Kind.word) ? ' ' : '') + texts[key >> 1];
  return { pieces: new Map(heaviest.map(([key, tally]) => [spell(key), tally])), all };
}
