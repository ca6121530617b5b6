import { MARK_BITS, Mark } from '../text/project/project-file';
import type { Alignment } from './alignment';
import { scoreOfPlace } from './attention';
import { type Corpus, JOIN_SYMBOL, Kind, type Origin } from './corpus';
import { REPETITIONS } from './repetition';
import { Change, type Retriever, type Visitor } from './retriever';
import type { CursorLine, Wanted } from './tokens';

/** The numbers of equal tokens at which places are also counted one by one, as an n-gram model would. */
export const ORDERS = [1, 2, 3, 5, 8];
/** The same for tokens of the same shape. Here a place counts for the counterpart of its name, if that has one. */
export const SHAPE_ORDERS = [4, 10, 22];

const NO_REPEATS: readonly number[] = REPETITIONS.map(() => 0);

/** The votes for one token, or for all. */
export class Tally {
  weight = 0;
  /** The sum of the weights' squares, which tells one heavy vote from many light ones. */
  squares = 0;
  /** The part of `weight` that comes from renaming. */
  renamedWeight = 0;
  /** The score of the best place, and where that is. */
  best = -20;
  origin: Origin | undefined = undefined;
  row = 0;
  /** The most tokens before a place that equal the cursor's, and that have their shape. */
  longest = 0;
  longestShape = 0;
  /** The places at each of `ORDERS`. */
  counts = [0, 0, 0, 0, 0];
  /** The places at each of `SHAPE_ORDERS`, and last those whose line is the cursor's so far. */
  shapeCounts = [0, 0, 0, 0];
  /** The earlier edits under each of `REPETITIONS`. */
  repeats = NO_REPEATS;
}

export const NO_VOTE = new Tally();

export interface Votes {
  /** By a token's spelling. */
  tokens: ReadonlyMap<string, Tally>;
  all: Tally;
}

export function addTally(sum: Tally, more: Tally): Tally {
  if (more.best > sum.best) Object.assign(sum, { best: more.best, origin: more.origin, row: more.row });
  sum.weight += more.weight;
  sum.squares += more.squares;
  sum.renamedWeight += more.renamedWeight;
  sum.longest = Math.max(sum.longest, more.longest);
  sum.longestShape = Math.max(sum.longestShape, more.longestShape);
  for (let order = 0; order < ORDERS.length; order++) sum.counts[order] += more.counts[order];
  for (let order = 0; order <= SHAPE_ORDERS.length; order++) sum.shapeCounts[order] += more.shapeCounts[order];
  if (more.repeats !== NO_REPEATS) sum.repeats = sum.repeats.map((count, kind) => count + more.repeats[kind]);
  return sum;
}

export const NO_VOTES: Votes = { tokens: new Map(), all: NO_VOTE };

class VoteCounter implements Visitor {
  /** By twice a symbol, plus 1 if a blank comes first. */
  readonly tallies = new Map<number, Tally>();
  /** A name's blank depends on what comes before it, so it is decided once for all names. */
  blankBeforeName = 0;

  constructor(
    private readonly corpus: Corpus,
    private readonly weights: Float32Array,
    private readonly lineLength: number,
    private readonly marksAfter: number,
  ) {}

  visit(item: number, voter: number, change: number, inputs: Float32Array, alignment: Alignment): void {
    const { tallies } = this;
    const { kinds, origins, rows } = this.corpus;
    const { exact, shape, repetitions } = alignment;
    const symbol = item >> MARK_BITS;
    const isName = kinds[symbol] >= Kind.word;
    const hasOwnBlank = isName || (symbol === JOIN_SYMBOL && this.marksAfter & Mark.spaced);
    const key = 2 * symbol + (!hasOwnBlank && item & Mark.spaced ? 1 : 0);
    let tally = tallies.get(key);
    if (!tally) {
      tally = new Tally();
      tallies.set(key, tally);
    }
    const score = scoreOfPlace(this.weights, inputs);
    const weight = Math.exp(score);
    if (isName && exact > 0) this.blankBeforeName += item & Mark.spaced ? weight : -weight;
    tally.weight += weight;
    tally.squares += weight * weight;
    if (score > tally.best) {
      tally.best = score;
      tally.origin = origins[voter];
      tally.row = rows[voter];
    }
    if (shape > tally.longestShape) tally.longestShape = shape;
    const fitsCursor =
      change === Change.counterpart || (change === Change.none && !(isName && alignment.pairOf(symbol) >= 0));
    if (repetitions !== 0 && (fitsCursor || change === Change.inside))
      tally.repeats = tally.repeats.map((count, kind) => count + ((repetitions >> kind) & 1));
    if (fitsCursor) {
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

/** What the places that resemble the cursor's go on with. It is counted once, and filtered as more is typed. */
export class Ballot {
  private readonly entries: { text: string; isName: boolean; isSpaced: boolean; tally: Tally }[] = [];

  constructor(retriever: Retriever, weights: Float32Array, line: CursorLine, wanted: Wanted | undefined) {
    const { corpus } = retriever;
    const counter = new VoteCounter(corpus, weights, line.before.length, line.after[0]?.marks ?? 0);
    retriever.search(line, wanted, counter);
    const last = line.before.at(-1)?.text;
    const canBeSpaced = last !== undefined && last.trim() !== '';
    const isNameSpaced = corpus.kinds[corpus.find(last ?? '')] >= Kind.word || counter.blankBeforeName > 0;
    for (const [key, tally] of counter.tallies) {
      const isName = corpus.kinds[key >> 1] >= Kind.word;
      const isSpaced = canBeSpaced && (isName ? isNameSpaced : key % 2 === 1);
      this.entries.push({ text: corpus.texts[key >> 1], isName, isSpaced, tally });
    }
  }

  /** The votes for the tokens whose spelling starts with what is typed. */
  after(typed: string): Votes {
    const tokens = new Map<string, Tally>();
    const all = new Tally();
    for (const { text, isName, isSpaced, tally } of this.entries) {
      const spelling = (isName && typed !== '' ? typed[0] === ' ' : isSpaced) ? ` ${text}` : text;
      if (!spelling.startsWith(typed)) continue;
      const same = tokens.get(spelling);
      tokens.set(spelling, same ? addTally(addTally(new Tally(), same), tally) : tally);
      addTally(all, tally);
    }
    return { tokens, all };
  }

  /** The votes for each name, whatever blank comes first. */
  names(): Map<string, Tally> {
    return new Map(this.entries.filter(({ isName }) => isName).map(({ text, tally }) => [text, tally]));
  }
}
