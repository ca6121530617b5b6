import { Entry, MARK_BITS } from '../text/project/project-file';
import { type Corpus, Kind, MARKS, ZONE_MARKS } from './corpus';
import type { LineSimilarity } from './line-similarity';

const MOST_STEPS = 36;
const MOST_SKIPS = 3;
/** Each token counts this much of the one after it. */
const FADE = 0.93;
/** A bracket that opened further back is not skipped to. */
const SKIP_REACH = 40;

/**
 * Compares what comes before a place with what comes before the cursor, token by token and backwards. A name may
 * stand for another name. Where the two differ otherwise, both skip to the start of their string, bracket or line.
 * One object serves for thousands of places in turn.
 */
export class Alignment {
  /** The tokens that are equal up to the first difference, and their rarity. */
  exact = 0;
  exactRarity = 0;
  /** The tokens up to the first skip. */
  shape = 0;
  /** The rarity of all equal tokens, fading with distance: on the cursor's line, and before it. */
  onLine = 0;
  beforeLine = 0;
  /** On the cursor's line: the names that differ, how common they are, and the skips. */
  renames = 0;
  commonRenames = 0;
  skips = 0;
  /** The names that stand for two different ones. */
  conflicts = 0;
  reachesLineStart = false;
  /** For an earlier edit: a bit for each of `REPETITIONS` that holds. */
  repetitions = 0;
  /** The pairs of names, nearest first: the place's, and the cursor's. */
  readonly theirs = new Int32Array(2 * MOST_STEPS);
  readonly ours = new Int32Array(2 * MOST_STEPS);
  pairs = 0;
  pairsOnLine = 0;

  private there = 0;
  private here = 0;

  constructor(
    private readonly corpus: Corpus,
    private readonly similarity: LineSimilarity,
  ) {}

  /** The number of the pair in which the place has this name, or -1. */
  pairOf(symbol: number): number {
    for (let pair = 0; pair < this.pairs; pair++) if (this.theirs[pair] === symbol) return pair;
    return -1;
  }

  compare(position: number): void {
    const { items, kinds, length } = this.corpus;
    this.exact = this.exactRarity = this.shape = this.onLine = this.beforeLine = 0;
    this.renames = this.commonRenames = this.skips = this.conflicts = this.pairs = this.pairsOnLine = 0;
    this.repetitions = 0;
    this.reachesLineStart = false;
    this.there = position - 1;
    this.here = length - 1;
    let skips = 0;
    let isOnLine = true;
    for (let step = 0, weight = 1; step < MOST_STEPS && this.there >= 0; step++, weight *= FADE) {
      const their = items[this.there];
      const our = items[this.here];
      const theirSymbol = their >> MARK_BITS;
      const ourSymbol = our >> MARK_BITS;
      const kind = kinds[ourSymbol];
      if (theirSymbol === ourSymbol) {
        const rarity = this.similarity.rarityOf(ourSymbol);
        if (their === our && this.exact === step) {
          this.exact++;
          this.exactRarity += rarity;
        }
        if (isOnLine) this.onLine += weight * rarity;
        else this.beforeLine += weight * rarity;
        if (kind >= Kind.word) this.pair(theirSymbol, ourSymbol, isOnLine);
        if (ourSymbol === Entry.lineBreak && isOnLine) {
          isOnLine = false;
          this.reachesLineStart = skips === 0;
        }
      } else if (kind >= Kind.word && kinds[theirSymbol] >= Kind.word && (their & MARKS) === (our & MARKS)) {
        this.pair(theirSymbol, ourSymbol, isOnLine);
      } else {
        if (isOnLine) this.skips++;
        if (++skips > MOST_SKIPS) break;
        this.skip();
        continue;
      }
      if (skips === 0) this.shape++;
      this.there--;
      this.here--;
    }
  }

  pair(their: number, our: number, isOnLine: boolean): void {
    const known = this.pairOf(their);
    if (known >= 0) {
      if (this.ours[known] !== our) this.conflicts++;
      return;
    }
    if (their === our) return;
    this.theirs[this.pairs] = their;
    this.ours[this.pairs++] = our;
    if (!isOnLine) return;
    this.pairsOnLine = this.pairs;
    this.renames++;
    this.commonRenames += 2 - this.similarity.rarityOf(their) - this.similarity.rarityOf(our);
  }

  private skip(): void {
    const { items, openers } = this.corpus;
    const { there, here } = this;
    const zone = items[here] & ZONE_MARKS;
    if (zone !== 0 && zone === (items[there] & ZONE_MARKS)) {
      this.there = this.zoneStart(there, zone);
      this.here = this.zoneStart(here, zone);
      if (this.there !== there || this.here !== here) return;
    }
    const theirOpener = openers[there + 1];
    const ourOpener = openers[here + 1];
    const isNear = theirOpener >= 0 && ourOpener >= 0 && there - theirOpener + here - ourOpener < SKIP_REACH;
    const isAlike = isNear && items[theirOpener] >> MARK_BITS === items[ourOpener] >> MARK_BITS;
    const theirStart = this.lineStart(there);
    const ourStart = this.lineStart(here);
    const isInBracket = isAlike && theirOpener > theirStart && ourOpener > ourStart;
    this.there = isInBracket ? theirOpener : theirStart;
    this.here = isInBracket ? ourOpener : ourStart;
  }

  private zoneStart(position: number, zone: number): number {
    const { items } = this.corpus;
    let at = position;
    while (at > 0 && items[at - 1] > MARKS && (items[at - 1] & ZONE_MARKS) === zone) at--;
    return at;
  }

  private lineStart(position: number): number {
    const { items } = this.corpus;
    let at = position;
    while (items[at] > MARKS) at--;
    return at;
  }
}
