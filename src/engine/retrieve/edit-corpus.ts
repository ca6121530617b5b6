// Earlier edits as places: their new lines are the corpus, and their old lines are compared with the cursor's.
import type { LineEdit } from '../text/edit-log';
import { secretsIn } from '../text/secret-lines';
import type { Span } from '../text/secret-text';
import { OMITTED } from '../text/spacing';
import type { Alignment } from './alignment';
import { TOKENS_PER_LINE } from './buffer-corpus';
import { Corpus, Kind, type Origin } from './corpus';
import type { LineSimilarity } from './line-similarity';
import { Input } from './place-inputs';
import { repetitionsOf } from './repetition';
import { cursorPoint, type EditPoint, pointsOf } from './token-diff';
import { type CursorLine, type Token, tokensOf } from './tokens';

/** How many of the last edits vote. `docs/reference.md` states it. */
const VOTING_EDITS = 40;
const OLD_TOKENS_COMPARED = 6;

export interface EditInFile extends LineEdit {
  /** '' for the cursor's own buffer. */
  file: string;
}

function secretsOf({ start, file }: EditInFile, line: string): readonly Span[] {
  return file === '' ? [] : secretsIn(line, start);
}

/** The edit as `imagine.explain` may quote it in another file. */
function quotable(edit: EditInFile): Origin['edit'] {
  const masked = (line: string): string =>
    secretsOf(edit, line).reduceRight((text, { from, to }) => `${text.slice(0, from)}…${text.slice(to)}`, line);
  return { old: masked(edit.old), text: masked(edit.text) };
}

function tokensToOffer(edit: EditInFile): Token[] {
  const { text, start } = edit;
  const secrets = secretsOf(edit, text);
  return tokensOf(text, start.lexer)
    .slice(0, TOKENS_PER_LINE)
    .map((token) =>
      secrets.some(({ from, to }) => token.end > from && token.end - token.text.length < to)
        ? { ...token, text: OMITTED }
        : token,
    );
}

export class EditCorpus {
  readonly corpus = new Corpus();
  /** The latest first. */
  readonly voters: number[];
  /** Where insertions begin, and first the old text at the cursor. No equal token need lead to these places. */
  readonly edges: [position: number, line: number][] = [];
  /** By line: its old symbols, and its points. */
  private readonly olds: number[][] = [];
  private readonly points: EditPoint[][] = [];
  private readonly oldSymbols: number[];
  private cursor: EditPoint;

  /** `edits` are the oldest first. `old` is what the cursor's line held, which votes too. */
  constructor(
    edits: readonly EditInFile[],
    private readonly old: readonly Token[],
  ) {
    const { corpus } = this;
    const own = { file: '', relevance: 0, isRecent: false };
    this.add(own, old, old);
    for (const edit of edits.slice(-VOTING_EDITS)) {
      const origin = { file: edit.file, relevance: 0, isRecent: edit.file === '', edit: quotable(edit) };
      this.add(origin, tokensOf(edit.old, edit.start.lexer).slice(0, TOKENS_PER_LINE), tokensToOffer(edit));
    }
    this.voters = [0, ...[...corpus.starts.keys()].slice(1).reverse()];
    corpus.startLine(own, 0);
    [this.oldSymbols] = this.olds;
    this.cursor = cursorPoint(old, [], []);
  }

  setLine({ before, after }: CursorLine): void {
    this.cursor = cursorPoint(this.old, before, after);
    this.edges[0] = [1 + this.cursor.anchor, 0];
  }

  /** Adds the names that stand for each other to the alignment. Returns whether the edit has nothing more to insert. */
  describe(
    position: number,
    line: number,
    inputs: Float32Array,
    alignment: Alignment,
    similarity: LineSimilarity,
  ): boolean {
    const { cursor, oldSymbols: ours, corpus } = this;
    const offset = position - corpus.starts[line] - 1;
    inputs.fill(0, Input.editAge, Input.offersJoin);
    if (line === 0) {
      inputs[Input.isOldText] = 1;
      inputs[Input.isNextDeleted] = +(offset === cursor.anchor && cursor.deleted > 0);
      return ours.length > 0 && offset === cursor.anchor + cursor.deleted;
    }
    const theirs = this.olds[line];
    const point = this.points[line][offset];
    const age = this.olds.length - 1 - line;
    inputs[Input.editAge] = Math.log1p(age) / 2;
    inputs[Input.isLastEdit] = +(age === 0);
    inputs[Input.isNewLine] = +(theirs.length === 0);
    inputs[Input.bothAreNewLines] = +(theirs.length === 0 && ours.length === 0);
    if (theirs.length === 0) return false;
    inputs[Input.wasInserted] = +point.isInserted;
    if (ours.length === 0) return false;

    let [count, equal, rarity] = [0, 0, 0];
    for (; count < OLD_TOKENS_COMPARED; count++) {
      const their = theirs[point.anchor + count];
      const our = ours[cursor.anchor + count];
      if (their === undefined || our === undefined) break;
      if (their === our) {
        if (equal === count) equal++;
        rarity += similarity.rarityOf(our);
      } else if (corpus.kinds[their] >= Kind.word && corpus.kinds[our] >= Kind.word) alignment.pair(their, our, true);
      else break;
    }
    const bothDelete = point.deleted > 0 && cursor.deleted > 0;
    const insertsSame = point.isInserted && point.inserted === cursor.inserted && alignment.exact >= point.inserted;
    const deletesSameText =
      bothDelete && point.deleted === cursor.deleted && equal >= Math.min(point.deleted, count || 1);
    inputs[Input.bothAreChanges] = 1;
    inputs[Input.sameInsertionSoFar] = +insertsSame;
    inputs[Input.bothAreInInsertion] = +(point.inserted > 0 && cursor.inserted > 0);
    inputs[Input.onlyOneIsInInsertion] = +(point.inserted > 0 !== cursor.inserted > 0);
    inputs[Input.bothDeleteNothing] = +(point.deleted + cursor.deleted === 0);
    inputs[Input.bothDeleteAsMuch] = +(bothDelete && point.deleted === cursor.deleted);
    inputs[Input.onlyOneDeletes] = +(!bothDelete && point.deleted + cursor.deleted > 0);
    inputs[Input.deletesSameToken] = +(bothDelete && equal > 0);
    inputs[Input.deletesSameText] = +deletesSameText;
    inputs[Input.sameReplacementSoFar] = +(deletesSameText && insertsSame);
    inputs[Input.oldTextEqual] = Math.sqrt(rarity);
    inputs[Input.oldTextShape] = Math.sqrt(count) / 2;
    inputs[Input.oldTextEndsAlike] = +(point.anchor + count === theirs.length && cursor.anchor + count === ours.length);
    if (
      point.inserted === cursor.inserted &&
      alignment.shape >= point.inserted &&
      (point.isInserted || point.inserted > 0)
    ) {
      const endsAlike = point.anchor === theirs.length && cursor.anchor === ours.length;
      alignment.repetitions = repetitionsOf({
        'any edit': true,
        'an edit that is past its first token': point.inserted > 0 && alignment.exact >= point.inserted,
        'an edit after the same token': alignment.exact > point.inserted,
        'an edit before the same old text': equal > 0 || endsAlike,
        'an edit that deleted the same': deletesSameText,
        'an edit in the same call': inputs[Input.inSameCall] > 0,
        'the last edit': age === 0,
        'one of the last four edits': age < 4,
      });
    }
    alignment.shape += count;
    return !point.isInserted && point.inserted > 0 && point.deleted >= cursor.deleted;
  }

  private add(origin: Origin, old: readonly Token[], tokens: readonly Token[]): void {
    const { corpus } = this;
    const line = corpus.starts.length;
    const points = pointsOf(old, tokens);
    corpus.startLine(origin, 0, -1);
    for (const [at, { isInserted, inserted }] of points.entries()) {
      const isEdge = line === 0 ? at === 0 : old.length > 0 && isInserted && inserted === 0;
      if (isEdge) this.edges.push([corpus.length + at, line]);
    }
    corpus.pushAll(tokens);
    this.olds.push(old.map(({ text }) => corpus.symbolOf(text)));
    this.points.push(points);
  }
}
