import { LIMITS } from '../limits';
import type { CustomMethod } from '../matching/custom-methods';
import { canFollow, readings, roomAfter } from '../matching/readings';
import { shapeOf } from '../matching/shape';
import { slipIn } from '../matching/slips';
import { rankClassic } from '../predict/names/classic';
import type { Candidate, Match } from '../predict/names/match';
import { customWords, type FuzzyOptions, type Query } from '../predict/names/query';
import { rankByContext } from '../predict/names/rank';
import type { Predictor } from '../predict/predictor';
import { isProseAt, type Place, withoutTyped } from '../text/place';
import { lettersToMatch, spell } from '../text/spelling';
import { customMatches } from './custom-matches';
import { gather } from './gather';
import type { WordSource } from './source';

export interface SuggestOptions extends FuzzyOptions {
  customMethods: readonly CustomMethod[];
  /** The least probability at which a first word is put in. */
  confidence: number;
  /** The texts to complete, in place of those that the place suggests. */
  readings?: readonly string[];
}

export interface Suggestions {
  /** The text before the cursor that a candidate replaces. */
  typed: string;
  candidates: Candidate[];
  /** Each candidate as it is inserted. */
  words: string[];
  /** Whether the typed text is a word that is in use here, and whether any source has it at all. */
  isKnownWord: boolean;
  isAnyWord: boolean;
  /** Whether the first word is too unlikely to be put in unasked. */
  isFarFetched: boolean;
}

/** Two letters are the initials of something by chance. */
const TELLING_INITIALS = 3;
const PROMOTIONS = ['favoured', 'learned', 'member', undefined];
/** A large project has nearly any two or three letters as a word in some file. */
const KNOWN_IN_FILES = 3;

/** Longest first, but `socket.rc` is a finished name and a member if the buffer knows `socket`. */
function orderedReadings(place: Place, options: FuzzyOptions): string[] {
  const all = readings(place.before, place);
  if (options.ranking === 'classic' || !all[0]?.includes('.')) return all;
  const { vocabulary } = withoutTyped(place, all[0]);
  const hasFinishedName = (typed: string): boolean =>
    typed.includes('.') && vocabulary.find(typed.slice(0, typed.indexOf('.'))) >= 0;
  return all.toSorted((a, b) => Number(hasFinishedName(a)) - Number(hasFinishedName(b)));
}

function isInUse({ origin, project, isKeyword, server }: Match): boolean {
  return origin !== 'project' || isKeyword || server !== undefined || (project?.files ?? 0) >= KNOWN_IN_FILES;
}

/** What the user chose or defined is never doubted, nor are letters that are the initials of a long name in this buffer. */
function isFarFetched(query: Query, candidates: readonly Candidate[], confidence: number): boolean {
  const [{ promotion, method, probability = 1 }] = candidates;
  if (probability >= confidence || promotion || query.custom.has(method)) return false;
  const hasInitials = ({ word, origin }: Candidate): boolean =>
    origin === 'buffer' && shapeOf(query.typed, word).isInitials;
  return query.typed.length < TELLING_INITIALS || !candidates.some(hasInitials);
}

/** In prose a capital starts a sentence, and is no slip that a plain word should undo. */
function dropsCapital(query: Query, word: string): boolean {
  const slip = slipIn(query.typed, word);
  return slip?.kind === 'capital' && slip.at === 0 && /^[\p{Ll}-]+$/u.test(word) && isProseAt(query, query.head);
}

/** The server knows its language, and the user may choose any word. */
function canStand(
  query: Query,
  { word, server, isFavoured, isLearned }: Match,
  hasRoom: (word: string) => boolean,
): boolean {
  const { head, before, options } = query;
  if (dropsCapital(query, word)) return false;
  if (server) return true;
  const isChosen = isFavoured || isLearned || options.ranking === 'classic' || customWords(query).includes(word);
  return canFollow(head, before.slice(head.length), word, query) && (isChosen || hasRoom(word));
}

function suggestionsFrom(query: Query, found: Map<string, Match>, confidence: number): Suggestions | undefined {
  const { head, before, options } = query;
  const typed = before.slice(head.length);
  const itself = found.get(typed);
  const hasRoom = roomAfter(query, head);
  const fitting = [...found.values()].filter((match) => match.word !== typed && canStand(query, match, hasRoom));
  if (fitting.length === 0) return undefined;
  const ranked = options.ranking === 'classic' ? rankClassic(query, fitting) : rankByContext(query, fitting, itself);
  const byText = new Map<string, Candidate>();
  for (const candidate of ranked.sort((a, b) => PROMOTIONS.indexOf(a.promotion) - PROMOTIONS.indexOf(b.promotion))) {
    const text = candidate.text ?? spell(query, typed, candidate.word, candidate.sigil);
    if (text !== typed && !byText.has(text) && byText.size < LIMITS.candidates) byText.set(text, candidate);
  }
  const candidates = [...byText.values()];
  if (candidates.length === 0) return undefined;
  return {
    typed,
    candidates,
    words: [...byText.keys()],
    isKnownWord: itself !== undefined && isInUse(itself),
    isAnyWord: itself !== undefined,
    isFarFetched: isFarFetched(query, candidates, confidence),
  };
}

/**
 * The words that the text before the cursor abbreviates, best first: those of the first reading that gives a likely
 * word, else of the one that comes nearest. Earlier sources give a word its origin.
 */
export async function suggest(
  place: Place,
  predictor: Predictor,
  sources: readonly WordSource[],
  options: SuggestOptions,
): Promise<Suggestions | undefined> {
  const chanceOf = (found: Suggestions | undefined): number => found?.candidates[0].probability ?? -1;
  let best: Suggestions | undefined;
  for (const reading of options.readings ?? orderedReadings(place, options)) {
    const typed = lettersToMatch(place, reading);
    const head = place.before.slice(0, place.before.length - reading.length);
    const line = predictor.cursorLine(head, place.after);
    const query = {
      typed,
      head,
      options,
      custom: await customMatches(typed, options.customMethods, sources),
      predictor,
      line,
      deleted: predictor.deletedWords(line, place.before),
      ...place,
    };
    const found = await gather(query, sources, (viewed, matches) =>
      suggestionsFrom(viewed, matches, options.confidence),
    );
    if (found && !found.isFarFetched) return found;
    if (chanceOf(found) > chanceOf(best)) best = found;
  }
  return best;
}
