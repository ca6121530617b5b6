// Joins predicted pieces into the rest of the line.
import { setImmediate as pause } from 'node:timers/promises';
import { Kind, kindOfPiece } from '../prediction/corpus';
import { NO_PREFIX, type Prefix, piecesOf } from '../prediction/pieces';
import { LINE_BREAK, OMITTED } from '../text/project/project-file';
import type { Guess, Predictor } from './predictor';

const SHORTEST = 3;
const LONGEST = 120;
/** How many pieces are guessed in search of a word, when none of them is sure. */
const MOST_UNSURE = 6;
/** Two of these with no blank between are one operator. */
const OPERATOR = /^[-+=<>!&|:*/%?]{2}$/;

export interface Continuation {
  /** The line up to the continuation's end. */
  line: string;
  /** The probability that all of it is right. */
  probability: number;
  /** Its pieces. The first may begin with what was typed. */
  guesses: Guess[];
}

/** Tab's word, which a continuation has to start with. */
export interface FirstWord {
  /** The text before the cursor once it is there. */
  line: string;
  probability: number;
}

export interface Request {
  predictor: Predictor;
  confidence: number;
  /** Set where a key may come meanwhile. Once it is true, the search ends and its result means nothing. */
  isAbandoned?(): boolean;
}

/** Other work gets its turn before each piece that is not known yet. */
async function guessesAfter({ predictor, isAbandoned }: Request, head: string, prefix: Prefix): Promise<Guess[]> {
  if (isAbandoned && !predictor.knows(head, prefix)) await pause();
  return isAbandoned?.() ? [] : predictor.next(head, prefix);
}

/** Parts the text before the cursor into whole pieces, and what has been typed of the next. */
export function splitPrefix({ start }: Predictor, before: string): { head: string; prefix: Prefix } {
  const pieces = piecesOf(before, start);
  const last = pieces.at(-1);
  const isInWord = last?.end === before.length && kindOfPiece(last.text) >= Kind.word;
  const letters = isInWord ? last.text : '';
  const rest = before.slice(0, before.length - letters.length);
  const hasBlank = /\S $/.test(rest);
  return { head: hasBlank ? rest.slice(0, -1) : rest, prefix: { hasBlank, letters } };
}

function isEnd({ spelling }: Guess): boolean {
  return spelling === LINE_BREAK || spelling.endsWith(OMITTED);
}

/** Takes the likeliest piece each time, for as long as `goesOn` says. Each step is a continuation, one piece longer. */
async function rollOut(
  request: Request,
  from: Continuation,
  first: Prefix,
  goesOn: (next: Continuation) => boolean,
): Promise<Continuation[]> {
  const steps = [from];
  for (let last = from, prefix = first; last.line.length < from.line.length + LONGEST; prefix = NO_PREFIX) {
    const [guess] = await guessesAfter(request, last.line, prefix);
    if (!guess || isEnd(guess)) break;
    last = {
      line: last.line + guess.spelling,
      probability: last.probability * guess.probability,
      guesses: [...last.guesses, guess],
    };
    steps.push(last);
    if (!goesOn(last)) break;
  }
  return steps;
}

/** The longest continuation that is sure enough. `typed` is the length that is there already. */
async function longestFrom(
  request: Request,
  from: Continuation,
  prefix: Prefix,
  typed: number,
): Promise<Continuation | undefined> {
  const isSure = ({ probability }: Continuation): boolean => probability >= request.confidence;
  if (!isSure(from)) return undefined;
  const steps = await rollOut(request, from, prefix, isSure);
  const splitsOperator = ({ line }: Continuation, at: number): boolean =>
    OPERATOR.test(steps[at + 1]?.line.slice(line.length - 1) ?? '');
  const last = steps.findLast((step, at) => at > 0 && isSure(step) && !splitsOperator(step, at));
  return last && last.line.length >= typed + SHORTEST ? last : undefined;
}

function emptyAt(line: string, probability = 1): Continuation {
  return { line, probability, guesses: [] };
}

function continuationAfter(request: Request, before: string): Promise<Continuation | undefined> {
  const { head, prefix } = splitPrefix(request.predictor, before);
  return longestFrom(request, emptyAt(head), prefix, before.length);
}

/** The offset after the last piece's start that the model did not expect. No continuation reaches across that piece. */
async function lastSurprise(request: Request, before: string): Promise<number> {
  const { predictor, confidence } = request;
  const indent = before.length - before.trimStart().length;
  const ends = [indent, ...piecesOf(before, predictor.start).map(({ end }) => end)].filter(
    (end) => end < before.length,
  );
  for (let at = ends.length - 1; at >= 0; at--) {
    const [guess] = await guessesAfter(request, before.slice(0, ends[at]), NO_PREFIX);
    const typed = before.slice(ends[at], ends[at + 1]);
    const isExpected = at === ends.length - 1 ? guess?.spelling.startsWith(typed) : guess?.spelling === typed;
    if (!isExpected || guess.probability < confidence) return ends[at] + 1;
  }
  return indent;
}

/**
 * The continuation that has been on the screen since it first showed. It is found by typing the line again from its
 * last surprise, so that it depends on the text alone, and not on how fast that was typed.
 */
async function heldContinuation(request: Request, before: string): Promise<Continuation | undefined> {
  let held: Continuation | undefined;
  for (let typed = await lastSurprise(request, before); typed <= before.length; typed++) {
    const text = before.slice(0, typed);
    const left = held?.line.startsWith(text) ? held.line.length - typed : 0;
    // Its last characters are no reason to hold back one that goes further.
    if (left < SHORTEST) held = (await continuationAfter(request, text)) ?? (left > 0 ? held : undefined);
  }
  return held;
}

function startsWithWord(line: string, word: FirstWord): boolean {
  return line.startsWith(word.line) && !/^[\p{L}\p{N}_]/u.test(line.slice(word.line.length));
}

/** The rest of the line, if enough of it is sure. With `word`, it starts with that word and goes beyond it. */
export async function sureContinuation(
  request: Request,
  before: string,
  word?: FirstWord,
): Promise<Continuation | undefined> {
  const held = await heldContinuation(request, before);
  if (!word) return held;
  if (held && startsWithWord(held.line, word)) return held.line === word.line ? undefined : held;
  let { probability } = word;
  if (word.line.startsWith(before) && word.line !== before) {
    // The ranker takes it that the letters are to be completed, and they may be a whole word or a new one.
    const { head, prefix } = splitPrefix(request.predictor, before);
    const guesses = await guessesAfter(request, head, prefix);
    const own = guesses.find(({ spelling }) => head + spelling === word.line)?.probability;
    probability = own ?? probability / 2;
  }
  return longestFrom(request, emptyAt(word.line, probability), NO_PREFIX, Math.min(before.length, word.line.length));
}

/** The line up to the end of its likeliest next word, however unsure. `isWhole` says that the last word needs no more letters. */
export async function likeliestWord(
  request: Request,
  before: string,
  isWhole: boolean,
): Promise<Continuation | undefined> {
  const { head, prefix } = isWhole ? { head: before, prefix: NO_PREFIX } : splitPrefix(request.predictor, before);
  const lacksWord = ({ line, guesses }: Continuation): boolean =>
    line.length <= before.length ||
    (guesses.length < MOST_UNSURE && kindOfPiece(guesses[guesses.length - 1].spelling.trim()) < Kind.word);
  const last = (await rollOut(request, emptyAt(head), prefix, lacksWord)).at(-1);
  return last && last.line.length > before.length ? last : undefined;
}
