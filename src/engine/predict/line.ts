// Joins predicted tokens into the rest of the line, or into what is missing before the text after the cursor.
import { setImmediate as pause } from 'node:timers/promises';
import { onlyCloses } from '../language/closers';
import { JOIN, Kind, kindOfToken } from '../retrieve/corpus';
import { textOf } from '../retrieve/tokens';
import { LINE_BREAK } from '../text/project/project-file';
import { OMITTED } from '../text/spacing';
import type { Guess, Moment, Predictor } from './predictor';

/** Less would save no key. */
const SHORTEST = 2;
/** Bounds the time of a press. The next one goes on. */
const MOST_TOKENS = 32;
/** Places hold only the start of a long line, and so cannot tell where a row of data ends. */
const LONG_LINE = { characters: 200, tokens: 4 };
/** How many tokens are guessed in search of a word, when none of them is sure. */
const MOST_UNSURE = 6;
/** Two of these with no blank between are one operator. */
const OPERATOR = /^[-+=<>!&|:*/%?]{2}$/;
const WORD = /[\p{L}\p{N}]/u;
const TWO_LETTERS = /^[\p{L}\p{N}_]{2}$/u;

export interface Continuation {
  /** The line up to the continuation's end. */
  line: string;
  /** The probability that all of it is right. */
  probability: number;
  /** Its tokens. The first may begin with what was typed. */
  guesses: Guess[];
  /** Whether it is predicted to meet the text after the cursor. */
  isJoined?: boolean;
}

/** Tab's word, for a continuation to start with. */
export interface FirstWord {
  /** The text before the cursor once it is there. */
  line: string;
  probability: number;
}

export interface Request {
  predictor: Predictor;
  after: string;
  confidence: number;
  /** Set where a key may come meanwhile. Once it is true, the search ends and its result means nothing. */
  isAbandoned?(): boolean;
}

function isName(text: string): boolean {
  return kindOfToken(textOf(text)) >= Kind.word;
}

/** Takes the likeliest token each time, for as long as `goesOn` says. Each step is a continuation, one token longer. */
async function rollOut(
  { predictor, after, isAbandoned }: Request,
  from: Continuation,
  typed: string,
  goesOn: (next: Continuation) => boolean,
): Promise<Continuation[]> {
  const steps = [from];
  const most = from.line.length > LONG_LINE.characters ? LONG_LINE.tokens : MOST_TOKENS;
  for (let last = from; steps.length <= most; ) {
    const moment: Moment = { head: last.line, typed: last === from ? typed : '', after };
    // Other work gets its turn before each token that is not known yet.
    if (isAbandoned && !predictor.knows(moment)) await pause();
    const guess = isAbandoned?.() ? undefined : predictor.likeliest(moment);
    if (!guess || guess.spelling === LINE_BREAK || guess.spelling.endsWith(OMITTED)) break;
    const isJoined = guess.spelling.endsWith(JOIN);
    last = {
      line: last.line + (isJoined ? guess.spelling.slice(0, -1) : guess.spelling),
      probability: last.probability * guess.probability,
      guesses: isJoined ? last.guesses : [...last.guesses, guess],
      isJoined,
    };
    steps.push(last);
    if (isJoined || !goesOn(last)) break;
  }
  return steps;
}

function splitsWord(text: string, at: number): boolean {
  return TWO_LETTERS.test(text.slice(Math.max(0, at - 1), at + 1));
}

/** Whether the new text would run into the text after the cursor, or say its start again. Only a join may end alike. */
function clashes(added: string, after: string, isJoined: boolean): boolean {
  if (onlyCloses(after)) return false;
  if (!isJoined && splitsWord(added + after, added.length)) return true;
  const [text, following] = [added.trimEnd(), after.trim()];
  for (let at = 0; at < text.length; at++) {
    const shared = text.slice(at, at + following.length);
    const isWhole = !splitsWord(text, at) && !splitsWord(following, shared.length);
    if (isWhole && following.startsWith(shared) && (!isJoined || WORD.test(shared))) return true;
  }
  return false;
}

/** Whether it only puts back what was just deleted, up to the last word of that. */
function restores({ predictor, after }: Request, before: string, { line }: Continuation): boolean {
  const { oldLine } = predictor.context;
  const deleted = oldLine.endsWith(after) ? oldLine.slice(0, oldLine.length - after.length) : oldLine;
  return deleted.startsWith(line) && WORD.test(deleted.slice(before.length)) && !WORD.test(deleted.slice(line.length));
}

function isAllowed(request: Request, before: string, step: Continuation): boolean {
  const added = step.line.slice(before.length);
  return !clashes(added, request.after, step.isJoined === true) && !restores(request, before, step);
}

/** The longest continuation that is sure enough. `before` is what is there already. */
async function longestFrom(
  request: Request,
  from: Continuation,
  typed: string,
  before: string,
): Promise<Continuation | undefined> {
  const isSure = ({ probability }: Continuation): boolean => probability >= request.confidence;
  if (!isSure(from)) return undefined;
  const steps = await rollOut(request, from, typed, isSure);
  const splitsOperator = ({ line }: Continuation, at: number): boolean =>
    OPERATOR.test(steps[at + 1]?.line.slice(line.length - 1) ?? '');
  // A sure join is no reason to drop the last token, so it does not count against the confidence.
  const last = steps.findLast(
    (step, at) =>
      at > 0 &&
      (isSure(step) || (step.isJoined && step.line === steps[at - 1].line)) &&
      !splitsOperator(step, at) &&
      isAllowed(request, before, step),
  );
  return last && last.line.length >= before.length + SHORTEST ? last : undefined;
}

function emptyAt(line: string, probability = 1): Continuation {
  return { line, probability, guesses: [] };
}

/** What goes on from the text before the cursor, if enough of it is sure. */
export function sureContinuation(request: Request, before: string): Promise<Continuation | undefined> {
  const { head, typed } = request.predictor.momentAt(before, request.after);
  return longestFrom(request, emptyAt(head), typed, before);
}

/** The same after a word that is not there yet. */
export function continuationAfter(request: Request, word: FirstWord): Promise<Continuation | undefined> {
  return longestFrom(request, emptyAt(word.line, word.probability), '', word.line);
}

/** The line up to the end of its likeliest next word, however unsure. `isWhole` says that the last word needs no more letters. */
export async function likeliestWord(
  request: Request,
  before: string,
  isWhole: boolean,
): Promise<Continuation | undefined> {
  const { head, typed } = isWhole ? { head: before, typed: '' } : request.predictor.momentAt(before, request.after);
  const lacksWord = ({ line, guesses }: Continuation): boolean =>
    line.length <= before.length || (guesses.length < MOST_UNSURE && !isName(guesses[guesses.length - 1].spelling));
  const steps = await rollOut(request, emptyAt(head), typed, lacksWord);
  // Inside a line, a mere guess must not close or end what the following text belongs to.
  const isHarmless = (added: string): boolean =>
    onlyCloses(request.after) || (WORD.test(added) && !/[)\]};]/.test(added));
  return steps.findLast(
    (step) =>
      step.line.length > before.length &&
      isHarmless(step.line.slice(before.length)) &&
      isAllowed(request, before, step),
  );
}
