// Describes the places in a corpus that resemble the cursor's, by the inputs of the attention.
import { Entry, MARK_BITS } from '../text/project/project-file';
import { Alignment } from './alignment';
import { PlaceChooser, type Taker } from './choose-places';
import { type Corpus, Kind, MARKS, ZONE_MARKS } from './corpus';
import { LineLikeness } from './line-likeness';
import { fits, NO_PREFIX, type Piece, type Prefix } from './pieces';
import { counted, renamedInside } from './renaming';

/** What a place's weight depends on, in the order in which `describe` and `offer` write it. */
export const PLACE_INPUTS = [
  'always',
  'one piece before it is equal',
  'two are',
  'three are',
  'four are',
  'six are',
  'nine are',
  'their rarity',
  'the length of the same shape',
  'equal pieces on the line',
  'equal pieces before the line',
  'other names on the line',
  'how common those are',
  'names that stand for two others',
  'skips on the line',
  'the line has the same shape',
  'the line is equal so far',
  'the line starts with the same piece',
  'it is in the same kind of bracket',
  'it is in the same call',
  'it follows the same call',
  'it follows the same keyword and brackets',
  'the line starts with the same piece, and is past a bracket',
  'it is in the same zone',
  'it follows the same word',
  'the line above is alike',
  'the same, at the start of a line',
  'the passage is alike',
  'the line below is alike',
  'the same, at the start of a line too',
  'its distance',
  'it is below the cursor',
  "it is on the cursor's line",
  'it has the same indent',
  "its file's relevance",
  'its file was edited lately',
  'it offers a name',
  "a name's distance",
  "a name's rarity",
  'a name, after another piece',
  'a name that has a counterpart here',
  'the counterpart',
  'the counterpart, from this line',
  'a name with a part changed',
  'a number counted up',
] as const;
const OF_DISTANCE = PLACE_INPUTS.indexOf('its distance');
const OF_OFFER = PLACE_INPUTS.indexOf('it offers a name');

/** How a place's piece was changed to fit the cursor's line. */
export const Change = { none: 0, counterpart: 1, inside: 2, counted: 3 } as const;

/** How many places of one search may have a part of their name changed. */
const PART_CHANGES = 12;
/** A number is counted up from this many lines above. */
const COUNTING_LINES = 8;
/** A word with less rarity is a keyword, or as good as one. */
const COMMON = 0.6;

export interface Visitor {
  /** Is told of each piece that a place offers. `inputs` and `alignment` hold only until it returns. */
  visit(item: number, line: number, change: number, inputs: Float32Array, alignment: Alignment): void;
}

/** A finished corpus, ready to be asked about any text of the cursor's line. */
export class Places implements Taker {
  private readonly likeness: LineLikeness;
  private readonly alignment: Alignment;
  private readonly inputs = new Float32Array(PLACE_INPUTS.length);
  /** What holds for the current search. */
  private prefix = NO_PREFIX;
  private visitor: Visitor | undefined;
  private previousWord = -1;
  private partChanges = 0;

  /** `voters` are the lines that are searched, the nearest or likest first. */
  constructor(
    readonly corpus: Corpus,
    readonly voters: readonly number[],
    readonly below: readonly Piece[],
  ) {
    this.likeness = new LineLikeness(corpus, below);
    this.alignment = new Alignment(corpus, this.likeness);
  }

  search(line: readonly Piece[], prefix: Prefix, visitor: Visitor): void {
    const { corpus, voters } = this;
    corpus.setLastLine(line);
    this.prefix = prefix;
    this.visitor = visitor;
    this.previousWord = this.wordBefore(corpus.length);
    this.partChanges = PART_CHANGES;
    new PlaceChooser(corpus, this.likeness.above, prefix, this).choose(voters);
  }

  take(position: number, line: number): void {
    this.alignment.compare(position);
    this.describe(position, line);
    this.offer(position, line);
  }

  private wordBefore(position: number): number {
    const { items, kinds } = this.corpus;
    for (let at = position - 1; at >= 0 && at >= position - 8; at--)
      if (kinds[items[at] >> MARK_BITS] === Kind.word) return items[at] >> MARK_BITS;
    return -1;
  }

  private describe(position: number, line: number): void {
    const { inputs, alignment, likeness } = this;
    const { items, kinds, openers, starts, rows, indents, origins, length } = this.corpus;
    const { exact } = alignment;
    const own = starts.length - 1;
    const pieces = length - starts[own] - 1;
    const theirOpener = openers[position];
    const ourOpener = openers[length];
    const isOpenHere = ourOpener > starts[own];
    const isInSameBracket =
      isOpenHere === theirOpener > starts[line] &&
      (theirOpener < 0 || ourOpener < 0 ? theirOpener === ourOpener : items[theirOpener] === items[ourOpener]);
    const startsAlike = pieces > 0 && line !== own && items[starts[line] + 1] === items[starts[own] + 1];
    const ourClosed = kinds[items[length - 1] >> MARK_BITS] === Kind.closer ? openers[length - 1] : -1;
    const isAfterSameCall = ourClosed > 0 && exact > 0 && items[openers[position - 1] - 1] === items[ourClosed - 1];
    const origin = origins[line];
    const isOwnFile = origin.file === '';
    let at = 0;
    inputs[at++] = 1;
    inputs[at++] = +(exact >= 1);
    inputs[at++] = +(exact >= 2);
    inputs[at++] = +(exact >= 3);
    inputs[at++] = +(exact >= 4);
    inputs[at++] = +(exact >= 6);
    inputs[at++] = +(exact >= 9);
    inputs[at++] = Math.sqrt(alignment.exactRarity);
    inputs[at++] = Math.sqrt(alignment.shape) / 3;
    inputs[at++] = Math.sqrt(alignment.onLine);
    inputs[at++] = Math.sqrt(alignment.beforeLine);
    inputs[at++] = Math.sqrt(alignment.renames);
    inputs[at++] = Math.sqrt(Math.max(0, alignment.commonRenames));
    inputs[at++] = Math.min(alignment.conflicts, 2);
    inputs[at++] = Math.min(alignment.skips, 2);
    inputs[at++] = +(pieces > 0 && alignment.reachesLineStart);
    inputs[at++] = +(pieces > 0 && exact >= pieces && alignment.reachesLineStart);
    inputs[at++] = +startsAlike;
    inputs[at++] = +isInSameBracket;
    inputs[at++] = +(
      isInSameBracket &&
      ourOpener > 0 &&
      items[theirOpener - 1] >> MARK_BITS === items[ourOpener - 1] >> MARK_BITS
    );
    inputs[at++] = +isAfterSameCall;
    inputs[at++] = +(isAfterSameCall && likeness.rarityOf(items[ourClosed - 1] >> MARK_BITS) < COMMON);
    inputs[at++] = +(startsAlike && ourClosed > 0);
    inputs[at++] = +(pieces > 0 && ((items[position - 1] ^ items[length - 1]) & ZONE_MARKS) === 0);
    inputs[at++] = +(this.previousWord >= 0 && this.wordBefore(position) === this.previousWord);
    inputs[at++] = line === own ? 0 : likeness.above[line];
    inputs[at++] = pieces === 0 ? likeness.above[line] : 0;
    inputs[at++] = Math.min(likeness.passage[line], 1);
    inputs[at++] = likeness.below[line];
    inputs[at++] = pieces === 0 ? likeness.below[line] : 0;
    inputs[at++] = isOwnFile ? Math.log(1 + Math.abs(rows[line] - rows[own])) / 3 : 0;
    inputs[at++] = +(isOwnFile && rows[line] > rows[own]);
    inputs[at++] = +(line === own);
    inputs[at++] = +(isOwnFile && indents[line] === indents[own]);
    inputs[at++] = origin.relevance / 3;
    inputs[at] = +origin.isRecent;
  }

  /** Offers the place's piece, and what it would be with the names of the cursor's line. */
  private offer(position: number, line: number): void {
    const { corpus, inputs, alignment } = this;
    const { texts, kinds, rows } = corpus;
    const item = corpus.items[position];
    const symbol = item >> MARK_BITS;
    inputs.fill(0, OF_OFFER);
    if (kinds[symbol] < Kind.word) {
      this.visitor?.visit(symbol === Entry.lineBreak ? 0 : item, line, Change.none, inputs, alignment);
      return;
    }
    const pair = alignment.pairOf(symbol);
    this.offerName(item, line, pair, symbol, Change.none);
    if (alignment.shape === 0) return;
    if (pair >= 0) {
      this.offerName(item, line, pair, alignment.ours[pair], Change.counterpart);
      return;
    }
    if (alignment.pairs > 0 && alignment.shape >= 3 && kinds[symbol] === Kind.word && this.partChanges-- > 0) {
      for (let other = 0; other < Math.min(alignment.pairs, 3); other++) {
        const renamed = renamedInside(texts[symbol], texts[alignment.theirs[other]], texts[alignment.ours[other]]);
        if (renamed) this.offerName(item, line, pair, corpus.symbolOf(renamed), Change.inside);
      }
    }
    const distance = rows[rows.length - 1] - rows[line];
    const isJustAbove = corpus.origins[line].file === '' && distance >= 0 && distance < COUNTING_LINES;
    const next = isJustAbove && alignment.shape >= 2 && counted(texts[symbol], 1);
    // A number that only repeats is no count.
    if (next && (corpus.counts[symbol] <= 1 || corpus.counts[corpus.find(counted(texts[symbol], -1) ?? '')] > 0))
      this.offerName(item, line, pair, corpus.symbolOf(next), Change.counted);
  }

  /** `pair` is the number of the pair that the place's own name is in, or -1. */
  private offerName(item: number, line: number, pair: number, offered: number, change: number): void {
    const { inputs, alignment } = this;
    if (!fits(this.prefix, this.corpus.texts[offered])) return;
    let at = OF_OFFER;
    inputs[at++] = 1;
    inputs[at++] = inputs[OF_DISTANCE];
    inputs[at++] = this.likeness.rarityOf(offered);
    inputs[at++] = +(alignment.exact === 0);
    inputs[at++] = +(change === Change.none && pair >= 0);
    inputs[at++] = +(change === Change.counterpart);
    inputs[at++] = +(change === Change.counterpart && pair < alignment.pairsOnLine);
    inputs[at++] = +(change === Change.inside);
    inputs[at] = +(change === Change.counted);
    this.visitor?.visit((offered << MARK_BITS) | (item & MARKS), line, change, inputs, alignment);
  }
}
