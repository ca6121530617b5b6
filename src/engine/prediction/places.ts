// Finds the places in a corpus that resemble the cursor's, and describes each by the inputs of the attention.
import { Entry, MARK_BITS, Mark } from '../words/project/project-file';
import { Alignment } from './alignment';
import { type Corpus, Kind, MARKS, ZONE_MARKS } from './corpus';
import { LineLikeness } from './line-likeness';
import { fits, isInWord, type Piece, type Prefix } from './pieces';
import { countedUp, renamedInside } from './renaming';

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

/** How many places are compared, the nearest first, by how many pieces before them are equal: none, up to three. */
const QUOTAS = [120, 150, 150, 250];
/** The nearest pieces offer themselves wherever they stand, as a cache model's do. */
const CACHE = 120;
/** How many places that do not fit the typed letters are compared in case a counterpart does. */
const UNFITTING = 60;
const PART_CHANGES = 12;
const LIKE_LINE = 0.4;

/** Is told of each piece that a place offers. `inputs` and `alignment` hold only until it returns. */
export type Visit = (item: number, line: number, change: number, inputs: Float32Array, alignment: Alignment) => void;

/** A finished corpus, ready to be asked about any text of the cursor's line. */
export class Places {
  private readonly likeness: LineLikeness;
  private readonly alignment: Alignment;
  private readonly inputs = new Float32Array(PLACE_INPUTS.length);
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

  search(line: readonly Piece[], prefix: Prefix, visit: Visit): void {
    const { corpus, voters } = this;
    corpus.setLastLine(line);
    const { items, kinds, starts, length, texts } = corpus;
    const { above } = this.likeness;
    const [first, second, third] = [1, 2, 3].map((back) => items[length - back] ?? -1);
    const followsName = kinds[first >> MARK_BITS] >= Kind.word;
    const isTyping = isInWord(prefix);
    const fitting = new Uint8Array(isTyping ? texts.length : 0);
    for (let symbol = 2; symbol < fitting.length; symbol++) if (fits(prefix, texts[symbol])) fitting[symbol] = 1;
    const left = QUOTAS.slice();
    let unfitting = UNFITTING;
    let cache = corpus.origins[voters[0]]?.file === '' ? CACHE : 0;
    this.previousWord = this.wordBefore(length);
    this.partChanges = PART_CHANGES;
    for (let turn = 0; turn < voters.length; turn++) {
      const voter = voters[turn];
      const end = Math.min(corpus.endOf(voter), length - 1);
      for (let at = starts[voter] + 1; at <= end; at++, cache--) {
        const before = items[at - 1];
        const symbol = items[at] >> MARK_BITS;
        let level = 0;
        if (before === first) {
          level = items[at - 2] !== second ? 1 : items[at - 3] !== third ? 2 : 3;
          if (above[voter] > LIKE_LINE) level = 3;
          else if (level === 3 && first <= MARKS) level = 2;
        } else if (isTyping ? fitting[symbol] === 0 : cache <= 0 || kinds[symbol] < Kind.word) {
          const isAlike = followsName
            ? items[at - 2] === second && kinds[before >> MARK_BITS] >= Kind.word
            : first <= MARKS && before <= MARKS;
          if (!isAlike && !(followsName && cache > -10 * CACHE && kinds[before >> MARK_BITS] >= Kind.word)) continue;
        }
        if (left[level] === 0) continue;
        if (isTyping && fitting[symbol] === 0) {
          if (level === 0 || kinds[symbol] < Kind.word || unfitting-- <= 0) continue;
        } else if (prefix.hasBlank && !(items[at] & Mark.spaced) && kinds[symbol] < Kind.word) continue;
        left[level]--;
        this.alignment.compare(at);
        this.describe(at, voter);
        this.offer(at, voter, prefix, visit);
      }
    }
  }

  private wordBefore(position: number): number {
    const { items, kinds } = this.corpus;
    for (let at = position - 1; at >= 0 && at >= position - 8; at--)
      if (kinds[items[at] >> MARK_BITS] === Kind.word) return items[at] >> MARK_BITS;
    return -1;
  }

  private describe(position: number, line: number): void {
    const { inputs, alignment, likeness } = this;
    const { items, openers, starts, rows, indents, origins, length } = this.corpus;
    const { exact } = alignment;
    const own = starts.length - 1;
    const pieces = length - starts[own] - 1;
    const [theirOpener, ourOpener] = [openers[position], openers[length]];
    const isOpenHere = ourOpener > starts[own];
    const isInSameBracket =
      isOpenHere === theirOpener > starts[line] &&
      (theirOpener < 0 || ourOpener < 0 ? theirOpener === ourOpener : items[theirOpener] === items[ourOpener]);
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
    inputs[at++] = +(pieces > 0 && line !== own && items[starts[line] + 1] === items[starts[own] + 1]);
    inputs[at++] = +isInSameBracket;
    inputs[at++] = +(
      isInSameBracket &&
      ourOpener > 0 &&
      items[theirOpener - 1] >> MARK_BITS === items[ourOpener - 1] >> MARK_BITS
    );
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
  private offer(position: number, line: number, prefix: Prefix, visit: Visit): void {
    const { corpus, inputs, alignment } = this;
    const { texts, kinds, rows } = corpus;
    const item = corpus.items[position];
    const symbol = item >> MARK_BITS;
    inputs.fill(0, OF_OFFER);
    if (kinds[symbol] < Kind.word) {
      visit(symbol === Entry.lineBreak ? 0 : item, line, Change.none, inputs, alignment);
      return;
    }
    const pair = alignment.pairOf(symbol);
    const offerAs = (offered: number, change: number): void => {
      if (!fits(prefix, texts[offered])) return;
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
      visit((offered << MARK_BITS) | (item & MARKS), line, change, inputs, alignment);
    };
    offerAs(symbol, Change.none);
    if (alignment.shape === 0) return;
    if (pair >= 0) {
      offerAs(alignment.ours[pair], Change.counterpart);
      return;
    }
    if (alignment.pairs > 0 && alignment.shape >= 3 && kinds[symbol] === Kind.word && this.partChanges-- > 0) {
      for (let other = 0; other < Math.min(alignment.pairs, 3); other++) {
        const renamed = renamedInside(texts[symbol], texts[alignment.theirs[other]], texts[alignment.ours[other]]);
        if (renamed) offerAs(corpus.symbolOf(renamed), Change.inside);
      }
    }
    const distance = rows[rows.length - 1] - rows[line];
    const next =
      alignment.shape >= 2 &&
      distance >= 0 &&
      distance < 8 &&
      corpus.origins[line].file === '' &&
      countedUp(texts[symbol]);
    if (next) offerAs(corpus.symbolOf(next), Change.counted);
  }
}
