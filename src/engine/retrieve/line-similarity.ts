import { MARK_BITS } from '../text/project/project-file';
import { type Corpus, JOIN_SYMBOL } from './corpus';
import type { Token } from './tokens';

/** How many lines above a line make its passage. */
export const PASSAGE_LINES = 5;

/** Some symbols: the weight of each, by symbol, and of all. */
interface Bag {
  weights: Float32Array;
  total: number;
}

function raritiesOf({ counts, length }: Corpus): Float32Array {
  // The constant keeps a short text from making every word look common.
  const scale = Math.log(length + 500);
  const rarities = new Float32Array(counts.length);
  for (let symbol = JOIN_SYMBOL + 1; symbol < counts.length; symbol++)
    rarities[symbol] = 1 - Math.log(counts[symbol] + 1) / scale;
  return rarities;
}

function bagOf(symbols: readonly number[], rarities: Float32Array): Bag {
  const weights = new Float32Array(rarities.length);
  let total = 0;
  for (const symbol of new Set(symbols)) {
    weights[symbol] = rarities[symbol] ** 2;
    total += weights[symbol];
  }
  return { weights, total };
}

/** How much the lines around each line of a corpus resemble those around its last one, the cursor's. */
export class LineSimilarity {
  /** By symbol: how much it tells, from 0 for one that is everywhere to about 1 for one that stands once. */
  private readonly rarities: Float32Array;
  /** By line, each from 0 to 1. */
  readonly above: Float32Array;
  readonly passage: Float32Array;
  readonly below: Float32Array;

  constructor(corpus: Corpus, lineBelow: readonly Token[]) {
    const symbolsBelow = lineBelow.map(({ text }) => corpus.symbolOf(text));
    const { items, starts } = corpus;
    const last = starts.length - 1;
    const symbolsOn = (first: number): number[] =>
      Array.from(items.subarray(starts[Math.max(0, first)], starts[last]), (item) => item >> MARK_BITS);
    this.rarities = raritiesOf(corpus);
    [this.above, this.passage, this.below] = [0, 1, 2].map(() => new Float32Array(last + 1 + PASSAGE_LINES));
    const [above, passage, below] = [symbolsOn(last - 1), symbolsOn(last - PASSAGE_LINES), symbolsBelow].map(
      (symbols) => bagOf(symbols, this.rarities),
    );
    this.compare(items, starts, above, passage, below);
  }

  /** A symbol that came later stands nowhere but on the cursor's line. */
  rarityOf(symbol: number): number {
    return symbol < this.rarities.length ? this.rarities[symbol] : 1;
  }

  private compare(items: Int32Array, starts: readonly number[], above: Bag, passage: Bag, below: Bag): void {
    const { rarities } = this;
    const seenOn = new Int32Array(rarities.length).fill(-PASSAGE_LINES);
    for (let line = 0; line < starts.length - 1; line++) {
      let own = 0.01;
      let inAbove = 0;
      let inPassage = 0;
      let inBelow = 0;
      for (let at = starts[line] + 1, end = starts[line + 1]; at < end; at++) {
        const symbol = items[at] >> MARK_BITS;
        if (seenOn[symbol] === line) continue;
        own += rarities[symbol] * rarities[symbol];
        inAbove += above.weights[symbol];
        inBelow += below.weights[symbol];
        if (line - seenOn[symbol] > 2) inPassage += passage.weights[symbol];
        seenOn[symbol] = line;
      }
      this.above[line + 1] = (2 * inAbove) / (own + above.total);
      if (line > 0) this.below[line - 1] = (2 * inBelow) / (own + below.total);
      for (let next = line + 1; next <= line + PASSAGE_LINES; next++)
        this.passage[next] += inPassage / (passage.total + 0.01);
    }
  }
}
