// Finds the places in a corpus that resemble the cursor's, and describes them by the inputs of the attention.
import { Entry, MARK_BITS, Mark } from '../text/project/project-file';
import { Alignment } from './alignment';
import { PlaceChooser, type Taker } from './choose-places';
import { type Corpus, JOIN_SYMBOL, Kind, MARKS, ZONE_MARKS } from './corpus';
import type { EditCorpus } from './edit-corpus';
import { Following } from './following';
import { LineSimilarity } from './line-similarity';
import { Input, PLACE_INPUTS } from './place-inputs';
import { counted, renamedInside } from './renaming';
import { type CursorLine, isWanted, type Token, type Wanted } from './tokens';

/** How a place's token was changed to fit the cursor's line. */
export const Change = { none: 0, counterpart: 1, inside: 2, counted: 3 } as const;

/** How many places of one search may have a part of their name changed. */
const PART_CHANGES = 12;
/** Parts are changed by so many of the nearest pairs of names, and by the first of an edit's old text. */
const RENAMING_PAIRS = 3;
/** A number is counted up from this many lines above. */
const COUNTING_LINES = 8;
/** A word with less rarity is a keyword, or as good as one. */
const COMMON = 0.6;

export interface Visitor {
  /** Is told of each token that a place offers. `inputs` and `alignment` hold only until it returns. */
  visit(item: number, line: number, change: number, inputs: Float32Array, alignment: Alignment): void;
}

/** A finished corpus, ready to be asked about any text of the cursor's line. */
export class Retriever implements Taker {
  private readonly similarity: LineSimilarity;
  private readonly alignment: Alignment;
  private readonly inputs = new Float32Array(PLACE_INPUTS.length);
  /** What holds for the current search. */
  private wanted: Wanted | undefined;
  private following: Following | undefined;
  private readonly taken = new Set<number>();
  private visitor: Visitor | undefined;
  private previousWord = -1;
  private partChanges = 0;
  /** The alignment's pairs from this number on come from the old text of an edit. */
  private pairsBeforeEdit = 0;

  /** `voters` are the lines that are searched, the nearest or most similar first. */
  constructor(
    readonly corpus: Corpus,
    readonly voters: readonly number[],
    below: readonly Token[],
    private readonly edits?: EditCorpus,
  ) {
    this.similarity = new LineSimilarity(corpus, below);
    this.alignment = new Alignment(corpus, this.similarity);
  }

  search(line: CursorLine, wanted: Wanted | undefined, visitor: Visitor): void {
    const { corpus, voters, edits } = this;
    corpus.setLastLine(line.before);
    corpus.guessOpenZone();
    edits?.setLine(line);
    this.inputs.fill(0);
    this.taken.clear();
    this.following = line.joins ? new Following(corpus, this.similarity, line.after) : undefined;
    this.wanted = wanted;
    this.visitor = visitor;
    this.previousWord = this.wordBefore(corpus.length);
    this.partChanges = PART_CHANGES;
    for (const [position, voter] of edits?.edges ?? []) {
      this.take(position, voter);
      this.taken.add(position);
    }
    new PlaceChooser(corpus, this.similarity.above, wanted, this).choose(voters);
  }

  take(position: number, line: number): void {
    const { inputs, alignment, following, edits } = this;
    if (edits && this.taken.has(position)) return;
    alignment.compare(position);
    this.describe(position, line);
    const matchesFollowing = following?.describe(position, line, inputs);
    this.pairsBeforeEdit = alignment.pairs;
    const endsEdit = edits?.describe(position, line, inputs, alignment, this.similarity);
    // The start of an insertion says nothing of the middle of another, unless the same token leads there.
    if (inputs[Input.onlyOneIsInInsertion] && alignment.exact === 0) return;
    inputs.fill(0, Input.offersJoin);
    if (following && this.wanted === undefined && (matchesFollowing || endsEdit)) {
      inputs[Input.offersJoin] = 1;
      const blank = this.corpus.items[position] & Mark.spaced;
      this.visitor?.visit((JOIN_SYMBOL << MARK_BITS) | blank, line, Change.none, inputs, alignment);
    } else this.offer(position, line);
  }

  private wordBefore(position: number): number {
    const { items, kinds } = this.corpus;
    for (let at = position - 1; at >= 0 && at >= position - 8; at--)
      if (kinds[items[at] >> MARK_BITS] === Kind.word) return items[at] >> MARK_BITS;
    return -1;
  }

  private describe(position: number, line: number): void {
    const { inputs, alignment, similarity } = this;
    const { items, kinds, openers, starts, rows, indents, origins, length } = this.corpus;
    const { exact } = alignment;
    const own = starts.length - 1;
    const tokens = length - starts[own] - 1;
    const theirOpener = openers[position];
    const ourOpener = openers[length];
    const isOpenHere = ourOpener > starts[own];
    const isInSameBracket =
      isOpenHere === theirOpener > starts[line] &&
      (theirOpener < 0 || ourOpener < 0 ? theirOpener === ourOpener : items[theirOpener] === items[ourOpener]);
    const startsAlike = tokens > 0 && line !== own && items[starts[line] + 1] === items[starts[own] + 1];
    const ourClosed = kinds[items[length - 1] >> MARK_BITS] === Kind.closer ? openers[length - 1] : -1;
    const isAfterSameCall = ourClosed > 0 && exact > 0 && items[openers[position - 1] - 1] === items[ourClosed - 1];
    const origin = origins[line];
    const isOwnFile = origin.file === '' && !this.edits;
    inputs[Input.always] = 1;
    inputs[Input.oneEqual] = +(exact >= 1);
    inputs[Input.twoEqual] = +(exact >= 2);
    inputs[Input.threeEqual] = +(exact >= 3);
    inputs[Input.fourEqual] = +(exact >= 4);
    inputs[Input.sixEqual] = +(exact >= 6);
    inputs[Input.nineEqual] = +(exact >= 9);
    inputs[Input.rarityOfEqual] = Math.sqrt(alignment.exactRarity);
    inputs[Input.lengthOfShape] = Math.sqrt(alignment.shape) / 3;
    inputs[Input.equalOnLine] = Math.sqrt(alignment.onLine);
    inputs[Input.equalBeforeLine] = Math.sqrt(alignment.beforeLine);
    inputs[Input.renames] = Math.sqrt(alignment.renames);
    inputs[Input.commonRenames] = Math.sqrt(Math.max(0, alignment.commonRenames));
    inputs[Input.conflictingRenames] = Math.min(alignment.conflicts, 2);
    inputs[Input.skips] = Math.min(alignment.skips, 2);
    inputs[Input.lineHasSameShape] = +(tokens > 0 && alignment.reachesLineStart);
    inputs[Input.lineIsEqual] = +(tokens > 0 && exact >= tokens && alignment.reachesLineStart);
    inputs[Input.lineStartsAlike] = +startsAlike;
    inputs[Input.inSameBracket] = +isInSameBracket;
    inputs[Input.inSameCall] = +(
      isInSameBracket &&
      ourOpener > 0 &&
      items[theirOpener - 1] >> MARK_BITS === items[ourOpener - 1] >> MARK_BITS
    );
    inputs[Input.afterSameCall] = +isAfterSameCall;
    inputs[Input.afterSameKeywordCall] = +(
      isAfterSameCall && similarity.rarityOf(items[ourClosed - 1] >> MARK_BITS) < COMMON
    );
    inputs[Input.startsAlikePastBracket] = +(startsAlike && ourClosed > 0);
    inputs[Input.inSameZone] = +(tokens > 0 && ((items[position - 1] ^ items[length - 1]) & ZONE_MARKS) === 0);
    inputs[Input.afterSameWord] = +(this.previousWord >= 0 && this.wordBefore(position) === this.previousWord);
    inputs[Input.lineAboveIsSimilar] = line === own ? 0 : similarity.above[line];
    inputs[Input.lineAboveAtLineStart] = tokens === 0 ? similarity.above[line] : 0;
    inputs[Input.passageIsSimilar] = Math.min(similarity.passage[line], 1);
    inputs[Input.lineBelowIsSimilar] = similarity.below[line];
    inputs[Input.lineBelowAtLineStart] = tokens === 0 ? similarity.below[line] : 0;
    inputs[Input.distance] = isOwnFile ? Math.log(1 + Math.abs(rows[line] - rows[own])) / 3 : 0;
    inputs[Input.belowCursor] = +(isOwnFile && rows[line] > rows[own]);
    inputs[Input.onCursorLine] = +(line === own);
    inputs[Input.sameIndent] = +(isOwnFile && indents[line] === indents[own]);
    inputs[Input.fileRelevance] = origin.relevance / 3;
    inputs[Input.fileIsRecent] = +origin.isRecent;
  }

  /** Offers the place's token, and what it would be with the names of the cursor's line. */
  private offer(position: number, line: number): void {
    const { corpus, inputs, alignment } = this;
    const { texts, kinds, rows } = corpus;
    const item = corpus.items[position];
    const symbol = item >> MARK_BITS;
    if (kinds[symbol] < Kind.word) {
      if (this.wanted === undefined)
        this.visitor?.visit(symbol === Entry.lineBreak ? 0 : item, line, Change.none, inputs, alignment);
      return;
    }
    const pair = alignment.pairOf(symbol);
    // What an edit took from its old text belongs to that line alone.
    if (pair < this.pairsBeforeEdit) this.offerName(item, line, pair, symbol, Change.none);
    if (alignment.shape === 0) return;
    if (pair >= 0) {
      this.offerName(item, line, pair, alignment.ours[pair], Change.counterpart);
      return;
    }
    if (alignment.pairs > 0 && alignment.shape >= 3 && kinds[symbol] === Kind.word && this.partChanges-- > 0) {
      for (let other = 0; other < alignment.pairs; other++) {
        if (other >= RENAMING_PAIRS && other !== this.pairsBeforeEdit) continue;
        const renamed = renamedInside(texts[symbol], texts[alignment.theirs[other]], texts[alignment.ours[other]]);
        if (renamed) this.offerName(item, line, other, corpus.symbolOf(renamed), Change.inside);
      }
    }
    const distance = rows[rows.length - 1] - rows[line];
    const isJustAbove = corpus.origins[line].file === '' && !this.edits && distance >= 0 && distance < COUNTING_LINES;
    const next = isJustAbove && alignment.shape >= 2 && counted(texts[symbol], 1);
    // A number that only repeats is no count.
    if (next && (corpus.counts[symbol] <= 1 || corpus.counts[corpus.find(counted(texts[symbol], -1) ?? '')] > 0))
      this.offerName(item, line, pair, corpus.symbolOf(next), Change.counted);
  }

  /** `pair` is the number of the pair that the place's own name is in or is renamed by, or -1. */
  private offerName(item: number, line: number, pair: number, offered: number, change: number): void {
    const { inputs, alignment } = this;
    if (!isWanted(this.wanted, this.corpus.texts[offered])) return;
    inputs[Input.offersName] = 1;
    inputs[Input.nameDistance] = inputs[Input.distance];
    inputs[Input.nameRarity] = this.similarity.rarityOf(offered);
    inputs[Input.nameAfterOtherToken] = +(alignment.exact === 0);
    inputs[Input.nameHasCounterpart] = +(change === Change.none && pair >= 0);
    inputs[Input.isCounterpart] = +(change === Change.counterpart);
    inputs[Input.isCounterpartOnLine] = +(change === Change.counterpart && pair < alignment.pairsOnLine);
    inputs[Input.hasPartRenamed] = +(change === Change.inside);
    inputs[Input.isRenamedByOldText] = +(pair >= this.pairsBeforeEdit);
    inputs[Input.isCountedUp] = +(change === Change.counted);
    this.visitor?.visit((offered << MARK_BITS) | (item & MARKS), line, change, inputs, alignment);
  }
}
