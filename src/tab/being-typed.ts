// What the predictor can tell of the letters before the cursor without a search for names.
import { include } from '../engine/matching/methods';
import { readings, singleLetter } from '../engine/matching/readings';
import { isBetterThanScattered } from '../engine/matching/shape';
import { bareMatch, candidateOf, type Match } from '../engine/predict/names/match';
import { type Guess, type Moment, type Predictor, SURE_TOKEN } from '../engine/predict/predictor';
import { Kind, kindOfToken } from '../engine/retrieve/corpus';
import { textOf } from '../engine/retrieve/tokens';
import { isFavouredBy } from '../engine/suggest/sources/favoured';
import { withoutTyped } from '../engine/text/place';
import { type FoundWords, hasChosenType, serverMayRuleOut } from './find-words';
import type { Context } from './step';
import { favouredWordsOf, optionsOf, placeFor, predictorFor, serverFor } from './word-sources';

const SURE = { word: SURE_TOKEN, finished: 0.75 };
/** One letter abbreviates nothing, so below this chance of its likeliest token no name is going to be likely. */
const HOPELESS = 0.15;
/** From this chance of a hyphen after it, a token may be only the start of the name. */
const HYPHEN = 0.05;
/** A longer line is data, or a paragraph that is not wrapped, and its start would cost more to read than it tells. */
export const LONGEST_LINE = 400;

/** The word that the letters are sure to start, 'no name' if they are whole or could be anything, or undefined. */
export type Typing = FoundWords | 'no name' | undefined;

/** Whether the user's own words or rules have a say about these readings. */
function isUpToUser(context: Context, texts: readonly string[]): boolean {
  const { ranking, customMethods } = optionsOf(context);
  const isChosen = (typed: string): boolean =>
    context.host.learnedWord(typed) !== undefined || favouredWordsOf(context).some((word) => isFavouredBy(typed, word));
  return ranking === 'classic' || customMethods.length > 0 || texts.some(isChosen);
}

/** A token that this buffer lacks, if another file has it. One that was made by renaming is no name yet. */
function matchElsewhere({ context }: Predictor, word: string, source: Guess['source']): Match | undefined {
  if (!source?.origin.file || !context.retrievers.files?.corpus.has(word)) return undefined;
  const { file, isBuffer, edit } = source.origin;
  return Object.assign(bareMatch(word, isBuffer || edit ? 'other buffer' : 'project'), { file });
}

/**
 * Whether the letters abbreviate a word that was likelier before they were typed, as `cli` does `Client` beside `client`.
 * A token is sure only among those that the letters start.
 */
function hasRival(predictor: Predictor, moment: Moment, word: string): boolean {
  const typed = textOf(moment.typed);
  const expected = predictor.next({ ...moment, typed: moment.typed.slice(0, -typed.length) });
  const fits = (text: string): boolean => include(typed, text) && isBetterThanScattered(typed, text);
  const first = expected
    .map(({ spelling }) => textOf(spelling))
    .find((text) => (text.startsWith(typed) ? text === word : fits(text)));
  return first !== undefined && first !== word;
}

export async function beingTyped(context: Context): Promise<Typing> {
  const place = await placeFor(context);
  const { before, after, index } = place;
  const texts = readings(before, place);
  const typed = texts.at(-1) ?? (hasChosenType(context) ? undefined : singleLetter(before, place));
  if (!typed || before.length > LONGEST_LINE || isUpToUser(context, texts)) return undefined;
  const predictor = await predictorFor(context, place);
  const moment = predictor.momentAt(before, after);
  const guess = textOf(moment.typed) === typed ? predictor.likeliest(moment) : undefined;
  if (!guess || place.row >= index.lines.length) return undefined;
  const { spelling, probability, source } = guess;
  const word = textOf(spelling);
  if (word === typed) return probability >= SURE.finished ? 'no name' : undefined;
  if (typed.length === 1 && probability < HOPELESS) return 'no name';
  if (probability < SURE.word || kindOfToken(word) !== Kind.word) return undefined;
  if (hasRival(predictor, moment, word)) return undefined;

  const { vocabulary } = withoutTyped(place, typed);
  const match = vocabulary.find(word) >= 0 ? bareMatch(word, 'buffer') : matchElsewhere(predictor, word, source);
  const next = predictor.next({ head: moment.head + spelling, typed: '', after });
  if (!match || next.some((each) => each.spelling === '-' && each.probability > HYPHEN)) return undefined;
  const isKnownWord =
    vocabulary.find(typed) >= 0 ||
    index.language.keywords.has(typed) ||
    predictor.context.retrievers.files?.corpus.has(typed) === true;
  // A word from another file may need an import, which only the server knows of.
  const needsServer = match.origin !== 'buffer' || serverMayRuleOut(place, before.slice(0, -typed.length));
  if (needsServer && (await serverFor(context, [typed], true))) return undefined;
  const candidate = Object.assign(candidateOf(match, 'prefix'), { probability, unaskedProbability: probability });
  const isSure = typed.length > 1;
  return {
    typed,
    words: [word],
    candidates: [candidate],
    isKnownWord,
    isAnyWord: isKnownWord,
    isFarFetched: false,
    isSure,
  };
}
