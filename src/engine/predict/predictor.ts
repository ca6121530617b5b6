import { endsWithWord, startsWithWord } from '../language/characters';
import { onlyCloses } from '../language/closers';
import { type LexerState, scan } from '../language/lexer-state';
import { type ByCorpus, byCorpus, CORPORA, type CorpusName, headOf } from '../retrieve/attention';
import { Kind, kindOfToken, type Origin } from '../retrieve/corpus';
import { type CursorContext, cursorContextOf, type Neighbourhood, neighbourhoodOf } from '../retrieve/cursor-context';
import type { LineContext } from '../retrieve/line-context';
import { cursorPoint } from '../retrieve/token-diff';
import { type CursorLine, tokensOf, type Wanted, wordsAmong } from '../retrieve/tokens';
import { Ballot, NO_VOTES, type Tally } from '../retrieve/votes';
import type { NamePlace } from '../text/place';
import { Mark } from '../text/project/project-file';
import { Memo } from './memo';
import type { Model } from './model';
import { chancesOf } from './network/network';
import { valuesOf } from './network/weights';
import { candidatesOf, deletedAt, type Facts, type LineSetting } from './tokens/facts';
import { FEATURES, SITUATION } from './tokens/features';

/** Places are retrieved again for so many letters of a word. Later letters only filter their votes. */
const RETRIEVED_LETTERS = 2;
export const BACKSLASH = '\\';
/** A guess is held from at most this many letters back. */
const HELD_LETTERS = 12;
/** A token that is this likely is not weighed again while it is typed out. */
export const SURE_TOKEN = 0.95;
/** How much of a long line counts: characters after the cursor, and tokens before it. */
const AFTER_COMPARED = 200;
const TOKENS_COMPARED = 300;

/** A moment in the typing of a line. */
export interface Moment {
  /** The whole tokens before the cursor, and what is typed of the next one, with its blank. */
  head: string;
  typed: string;
  after: string;
}

/** A token that may come next. */
export interface Guess {
  /** With its blank, if it has one. */
  spelling: string;
  probability: number;
  /** The place that speaks most for it, if any does. */
  source: { origin: Origin; row: number } | undefined;
}

/** A word, a number, a run of blanks, or the backslash of an escape. */
function mayGrow(token: string): boolean {
  return kindOfToken(token) >= Kind.word || token.trim() === '' || token === BACKSLASH;
}

/** What places are retrieved for. Escapes are among the tokens that need no letter. */
export function retrievedLetters(typed: string): string {
  const letters = typed.trimStart();
  return letters === BACKSLASH ? '' : letters.slice(0, RETRIEVED_LETTERS);
}

function keyOf({ head, typed, after }: Moment): string {
  return `${head}\n${typed}\n${after}`;
}

function sourceOf({ votes }: Facts): Guess['source'] {
  const { origin, row } = CORPORA.map((corpus) => votes[corpus]).reduce((a, b) => (b.weight > a.weight ? b : a));
  return origin && { origin, row };
}

/** Answers what is being typed, for any text of one line. */
export class Predictor {
  readonly start: LexerState;
  private readonly ballots = new Memo<Partial<ByCorpus<Ballot>>>(24);
  private readonly guesses = new Memo<Guess[]>(2000);
  private readonly neighbourhoods = new Memo<Neighbourhood>(4);

  constructor(
    private readonly line: LineSetting,
    readonly context: LineContext,
    readonly model: Model,
  ) {
    this.start = line.start;
  }

  momentAt(before: string, after: string): Moment {
    const last = tokensOf(before, this.start).at(-1);
    const isOpen = last?.end === before.length && mayGrow(last.text);
    const typed = isOpen ? (last.marks & Mark.spaced ? ' ' : '') + last.text : last && before.endsWith(' ') ? ' ' : '';
    return { head: before.slice(0, before.length - typed.length), typed, after };
  }

  cursorLine(head: string, after: string): CursorLine {
    const tokens = tokensOf(after.slice(0, AFTER_COMPARED).trimEnd(), scan(head, this.start, false));
    if (tokens.length > 0 && /^\s/.test(after)) tokens[0].marks |= Mark.spaced;
    return { before: tokensOf(head, this.start).slice(-TOKENS_COMPARED), after: tokens, joins: !onlyCloses(after) };
  }

  knows(moment: Moment): boolean {
    return this.guesses.has(keyOf(moment));
  }

  /** The tokens that start with what is typed, that itself among them, the likeliest first. The rest is something new. */
  next(moment: Moment): Guess[] {
    return this.guesses.get(keyOf(moment), () => {
      const candidates = this.candidates(moment);
      if (candidates.length === 0) return [];
      const rows = candidates.map((facts) => valuesOf(FEATURES, facts));
      const chances = chancesOf(this.model.tokens, valuesOf(SITUATION, candidates[0].situation), rows);
      return candidates
        .map((facts, at) => ({ spelling: facts.spelling, probability: chances[at], source: sourceOf(facts) }))
        .sort((a, b) => b.probability - a.probability);
    });
  }

  /** The likeliest token. A letter that fits a token never makes it less likely, so that a guess stays while it is typed. */
  likeliest(moment: Moment): Guess | undefined {
    const { typed } = moment;
    let best: Guess | undefined;
    for (let length = Math.max(0, typed.length - HELD_LETTERS); length <= typed.length; length++) {
      const [guess] = this.next({ ...moment, typed: typed.slice(0, length) });
      if (guess?.spelling.startsWith(typed) && guess.probability > (best?.probability ?? 0)) best = guess;
      if (best && best.probability >= SURE_TOKEN) break;
    }
    // An old word is whole, unless another is likelier.
    return best?.spelling === typed && this.endsInOldWord(moment.head + typed) ? { ...best, probability: 1 } : best;
  }

  /** Whether the word that ends this text stood there before the edit, so that it was neither deleted nor typed. */
  endsInOldWord(before: string): boolean {
    const { oldLine } = this.context;
    return oldLine.startsWith(before) && endsWithWord(before) && !startsWithWord(oldLine.slice(before.length));
  }

  candidates({ head, typed, after }: Moment): Facts[] {
    const line = this.cursorLine(head, after);
    const ballots = this.ballotsAt(head, after, retrievedLetters(typed), line);
    const votes = byCorpus((corpus) => ballots[corpus]?.after(typed) ?? NO_VOTES);
    return candidatesOf(this.line, this.context, head, line, typed, votes);
  }

  /** The votes for the names that similar places go on with, whatever is typed. */
  expectedNames(before: string, after: string): ByCorpus<ReadonlyMap<string, Tally>> {
    const head = before.replace(/(?<=\S) $/, '');
    const ballots = this.ballotsAt(head, after, '');
    return byCorpus((corpus) => ballots[corpus]?.names() ?? new Map());
  }

  /** The votes for some words, one of which comes next. */
  votesFor(line: CursorLine, words: ReadonlySet<string>): ByCorpus<Map<string, Tally>> {
    return byCorpus((corpus) => this.ballotOf(corpus, line, words)?.names() ?? new Map());
  }

  /** The words of the old line that are missing at the cursor. */
  deletedWords(line: CursorLine, before: string): string[] {
    const { oldTokens } = this.context;
    if (this.endsInOldWord(before)) return [];
    return wordsAmong(deletedAt(oldTokens, cursorPoint(oldTokens, line.before, line.after)));
  }

  cursorContextOf(place: NamePlace): CursorContext {
    const key = JSON.stringify([place.head, place.after, place.mirrors]);
    return cursorContextOf(
      place,
      this.neighbourhoods.get(key, () => neighbourhoodOf(place)),
    );
  }

  private ballotsAt(head: string, after: string, letters: string, known?: CursorLine): Partial<ByCorpus<Ballot>> {
    return this.ballots.get(keyOf({ head, typed: letters, after }), () => {
      const line = known ?? this.cursorLine(head, after);
      return byCorpus((corpus) => this.ballotOf(corpus, line, letters || undefined));
    });
  }

  private ballotOf(corpus: CorpusName, line: CursorLine, wanted: Wanted | undefined): Ballot | undefined {
    const retriever = this.context.retrievers[corpus];
    return retriever && new Ballot(retriever, this.model.attention[headOf(corpus, wanted !== undefined)], line, wanted);
  }
}
