import { Flag } from '../language/flags';
import type { Language } from '../language/language';
import { type LexerState, scan } from '../language/lexer-state';
import { chancesOf } from '../network/network';
import { valuesOf } from '../network/weights';
import { bufferPlaces } from '../prediction/buffer-corpus';
import { CLOSERS, Kind, kindOfPiece } from '../prediction/corpus';
import { type Piece, type Prefix, piecesOf } from '../prediction/pieces';
import type { Places } from '../prediction/places';
import { mergeVotes, NO_VOTE, type Tally, type Votes, votesOf } from '../prediction/votes';
import type { OtherBuffer } from '../ranking/match';
import type { Place } from '../text/place';
import { LINE_BREAK, MARK_BITS } from '../text/project/project-file';
import { type Facts, FEATURES, SITUATION, type Situation } from './features';
import { lineNetwork } from './model';
import { otherBufferPlaces, VOTED } from './other-files';
import { type LineQuestion, type Surroundings, surroundingsOf } from './question';

/** How many of the voted pieces the network scores. */
const CANDIDATES = 10;
const PREDICTIONS_KEPT = 2000;

/** A project's index, wherever it is kept. */
export interface LineProject {
  /** The buffer's file, from the root. */
  path: string;
  /** Changes whenever an answer could. */
  version: string;
  /** Undefined if it is slow to answer. */
  votes(question: LineQuestion): Promise<Votes | undefined>;
}

export interface LineSources {
  others: readonly OtherBuffer[];
  project: LineProject | undefined;
}

/** A piece that may come next. */
export interface Guess {
  /** With its blank, if it has one. */
  spelling: string;
  probability: number;
  /** The place that speaks most for it: a file, or with '' a row of this buffer. Undefined if none does. */
  source: Pick<Tally, 'file' | 'row'> | undefined;
}

function keyOf(head: string, { hasBlank, letters }: Prefix): string {
  return `${head}\n${hasBlank ? ' ' : ''}${letters}`;
}

/** Predicts the next piece for any text of one line. */
export class Predictor {
  readonly start: LexerState;
  readonly surroundings: Surroundings;
  private readonly language: Language;
  private readonly followsBlankLine: boolean;
  private readonly otherBuffers: Places | undefined;
  private readonly predictions = new Map<string, Promise<Guess[]>>();

  constructor(
    { index, row }: Place,
    readonly buffer: Places,
    private readonly sources: LineSources,
  ) {
    this.start = index.stateAt(row);
    this.language = index.language;
    this.followsBlankLine = index.lines[row - 1]?.trim() === '';
    this.surroundings = surroundingsOf(buffer);
    this.otherBuffers = otherBufferPlaces(sources.others, this.surroundings);
  }

  knows(head: string, prefix: Prefix): boolean {
    return this.predictions.has(keyOf(head, prefix));
  }

  /** The pieces that may follow `head` and start with the prefix, the likeliest first. */
  next(head: string, prefix: Prefix): Promise<Guess[]> {
    const key = keyOf(head, prefix);
    if (this.predictions.size === PREDICTIONS_KEPT) this.predictions.clear();
    const guesses = this.predictions.get(key) ?? this.predict(head, prefix);
    this.predictions.set(key, guesses);
    return guesses;
  }

  /** The candidates with the network's inputs. */
  async candidates(
    head: string,
    prefix: Prefix,
  ): Promise<{ facts: Facts; values: Float32Array; situation: Float32Array }[]> {
    const { surroundings, otherBuffers } = this;
    const { project } = this.sources;
    const line = piecesOf(head, this.start);
    const asked = project?.votes({ path: project.path, surroundings, line, prefix });
    const here = votesOf(this.buffer, line, prefix, true, VOTED);
    const inBuffers = otherBuffers && votesOf(otherBuffers, line, prefix, false, VOTED);
    const elsewhere = mergeVotes([await asked, inBuffers].filter((votes) => votes !== undefined));
    const situation = this.situationAt(head, line, prefix, here.all, elsewhere.all);
    const situationValues = valuesOf(SITUATION, situation);
    return spellingsFor(situation, here, elsewhere).map((spelling) => {
      const facts = this.factsOf(spelling, situation, here, elsewhere);
      return { facts, values: valuesOf(FEATURES, facts), situation: situationValues };
    });
  }

  private async predict(head: string, prefix: Prefix): Promise<Guess[]> {
    const candidates = await this.candidates(head, prefix);
    if (candidates.length === 0) return [];
    const rows = candidates.map(({ values }) => values);
    const chances = chancesOf(lineNetwork(), candidates[0].situation, rows);
    const guesses = candidates.map(({ facts: { text, isSpaced, here, elsewhere } }, at) => {
      const { file, row, weight } = here.weight >= elsewhere.weight ? here : elsewhere;
      return {
        spelling: (isSpaced ? ' ' : '') + text,
        probability: chances[at],
        source: weight > 0 ? { file, row } : undefined,
      };
    });
    return guesses.sort((a, b) => b.probability - a.probability);
  }

  private situationAt(
    head: string,
    line: readonly Piece[],
    prefix: Prefix,
    allHere: Tally,
    allElsewhere: Tally,
  ): Situation {
    const { corpus } = this.buffer;
    // Another question may have used the corpus while the project answered.
    corpus.setLastLine(line);
    const lineStart = corpus.starts[corpus.starts.length - 1];
    const opener = corpus.openers[corpus.length];
    const state = scan(head, this.start, false);
    const last = line.at(-1)?.text ?? LINE_BREAK;
    const lastWord = line.findLast(({ text }) => kindOfPiece(text) === Kind.word);
    return {
      line,
      prefix,
      last,
      lastKind: kindOfPiece(last),
      followsKeyword: this.language.keywords.has(last),
      lastWordUses: corpus.counts[corpus.find(lastWord?.text ?? '')] ?? 0,
      width: head.length,
      breakMarks: corpus.items[lineStart],
      followsBlankLine: this.followsBlankLine,
      zone: state.zone,
      isProseFile: state.grammar.isText === true,
      closer: opener < 0 ? '' : CLOSERS[corpus.texts[corpus.items[opener] >> MARK_BITS]],
      quote: state.zone === Flag.string ? (state.close?.[0] ?? '') : '',
      isOpenOnLine: opener > lineStart,
      bufferTokens: lineStart,
      allHere,
      allElsewhere,
    };
  }

  private factsOf(spelling: string, situation: Situation, here: Votes, elsewhere: Votes): Facts {
    const { corpus } = this.buffer;
    const isSpaced = spelling[0] === ' ';
    const text = isSpaced ? spelling.slice(1) : spelling;
    const symbol = corpus.find(text);
    const uses = corpus.counts[symbol] ?? 0;
    return {
      situation,
      text,
      isSpaced,
      kind: kindOfPiece(text),
      isKeyword: this.language.keywords.has(text),
      uses,
      distance: uses > 0 ? corpus.length - corpus.lastUses[symbol] : Infinity,
      isOnLine: situation.line.some((piece) => piece.text === text),
      here: here.pieces.get(spelling) ?? NO_VOTE,
      elsewhere: elsewhere.pieces.get(spelling) ?? NO_VOTE,
    };
  }
}

/** The pieces with most votes, and those that need none: what closes, what ends the line, and the typed word itself. */
function spellingsFor({ prefix, closer, quote, line }: Situation, here: Votes, elsewhere: Votes): string[] {
  const shares = new Map<string, number>();
  for (const { pieces, all } of [here, elsewhere]) {
    for (const [spelling, { weight }] of pieces)
      shares.set(spelling, (shares.get(spelling) ?? 0) + weight / all.weight);
  }
  const blank = prefix.hasBlank ? ' ' : '';
  const voted = [...shares.keys()].sort((a, b) => (shares.get(b) ?? 0) - (shares.get(a) ?? 0));
  const closing = quote || closer;
  const given = prefix.letters ? [blank + prefix.letters] : [closing && blank + closing, line.length > 0 && LINE_BREAK];
  const fits = (spelling: string | false): spelling is string =>
    !!spelling && spelling.startsWith(blank + prefix.letters);
  return [...new Set([...voted.filter(fits).slice(0, CANDIDATES), ...given.filter(fits)])];
}

let latest: { key: string; predictor: Predictor } | undefined;

/** It lasts, with all that it has predicted, while only the cursor's line changes. */
export function predictorAt(place: Place, sources: LineSources): Predictor {
  const buffer = bufferPlaces(place.index.view(place.row), place.row, place.before);
  const { others, project } = sources;
  const key = JSON.stringify([others.map(({ index }) => index.version), project?.path, project?.version]);
  if (latest?.key !== key || latest.predictor.buffer !== buffer)
    latest = { key, predictor: new Predictor(place, buffer, sources) };
  return latest.predictor;
}
