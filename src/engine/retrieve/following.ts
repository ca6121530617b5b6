import { Entry, MARK_BITS } from '../text/project/project-file';
import { type Corpus, Kind } from './corpus';
import type { LineSimilarity } from './line-similarity';
import { Input } from './place-inputs';
import type { Token } from './tokens';

const MOST_COMPARED = 8;
/** How many tokens past a place the text is looked for. */
const REACH = 24;
/** What a token adds to a match: one that is equal, beside its rarity, and a name that stands for another. */
const WORTH = { equal: 0.4, renamed: 0.25 };

/** Finds the text after the cursor in the rest of a place's line. */
export class Following {
  private readonly symbols: number[];

  constructor(
    private readonly corpus: Corpus,
    private readonly similarity: LineSimilarity,
    after: readonly Token[],
  ) {
    const symbols = after.slice(0, MOST_COMPARED).map(({ text }) => corpus.symbolOf(text));
    this.symbols = [...symbols, Entry.lineBreak].slice(0, MOST_COMPARED);
  }

  /** Returns whether it matches best at the place itself, so that nothing is missing there. */
  describe(position: number, line: number, inputs: Float32Array): boolean {
    const { corpus, symbols } = this;
    const { items, kinds } = corpus;
    const end = Math.min(corpus.endOf(line), corpus.length - 1);
    let [best, distance, endsLine] = [0, 0, false];
    for (let start = position; start < end && start < position + REACH; start++) {
      let [score, count] = [0, 0];
      for (; count < symbols.length && start + count <= end; count++) {
        const theirs = items[start + count] >> MARK_BITS;
        if (theirs === symbols[count]) score += WORTH.equal + this.similarity.rarityOf(theirs);
        else if (kinds[theirs] >= Kind.word && kinds[symbols[count]] >= Kind.word) score += WORTH.renamed;
        else break;
      }
      if (score <= best) continue;
      best = score;
      distance = start - position;
      endsLine = count === symbols.length;
    }
    const isFound = best >= WORTH.equal;
    inputs[Input.followingIsMissing] = +!isFound;
    inputs[Input.followingMatch] = Math.sqrt(best);
    inputs[Input.followingEndsLine] = +endsLine;
    inputs[Input.followingDistance] = isFound ? Math.log1p(distance) / 2 : 0;
    inputs[Input.followingIsHere] = +(isFound && distance === 0);
    return isFound && distance === 0;
  }
}
