import { letterMask } from '../language/characters';
import { LIMITS } from '../limits';
import type { CustomMethod } from '../matching/custom-methods';
import { includeFromStart } from '../matching/methods';
import { canFollow, endsWithMemberOperator, readings } from '../matching/readings';
import { rankClassic } from '../ranking/classic';
import { affordable } from '../ranking/pool';
import type { Candidate, FuzzyOptions, Query, Sources } from '../ranking/query';
import { rankByContext } from '../ranking/rank';
import { withoutTyped } from '../words/place';
import type { WordIndex } from '../words/word-index';

export interface Request extends Sources {
  row: number;
  before: string;
  after: string;
  options: FuzzyOptions;
  customMethods: readonly CustomMethod[];
  learned(typed: string): string | undefined;
}

export interface Suggestions {
  /** The text before the cursor that a candidate replaces. */
  typed: string;
  /** Whether that text is itself a word of the buffer. */
  isKnownWord: boolean;
  candidates: Candidate[];
}

/** A method that may match without the typed letters is shown every word of a vocabulary up to this size. */
const SMALL_VOCABULARY = 5000;

const PROMOTIONS = ['favoured', 'learned', 'member', undefined];

async function customMatches(request: Request, typed: string): Promise<Map<string, Set<string>>> {
  const matches = new Map<string, Set<string>>();
  if (request.customMethods.length === 0) return matches;
  const indexes = [request.index, ...affordable(request.others).map(({ index }) => index)];
  const all = [...new Set([...indexes.flatMap(({ vocabulary }) => vocabulary.texts), ...request.offered])];
  const mask = letterMask(typed);
  const holding = all.filter((word) => (letterMask(word) & mask) === mask);
  for (const method of request.customMethods) {
    const pool = method.needsTypedLetters || all.length > SMALL_VOCABULARY ? holding : all;
    const { words } = method;
    const own = pool.filter((word) => word.length > 1 && (!words || word.match(words)?.[0] === word));
    matches.set(method.name, new Set(await method.filter(typed, own)));
  }
  return matches;
}

function promote(query: Query, candidates: Candidate[]): Candidate[] {
  const favoured = new Set(query.favoured);
  const isMember = endsWithMemberOperator(query.head);
  for (const candidate of candidates) {
    const { word } = candidate;
    if (favoured.has(word) && includeFromStart(query.typed, word)) candidate.promotion = 'favoured';
    else if (word === query.learned) candidate.promotion = 'learned';
    else if (isMember && query.offered.has(word)) candidate.promotion = 'member';
  }
  return candidates.sort((a, b) => PROMOTIONS.indexOf(a.promotion) - PROMOTIONS.indexOf(b.promotion));
}

/** The query for one reading. Run it inside `withoutTyped`. */
export function queryFor(request: Request, typed: string, custom: Query['custom']): Query {
  const isClassic = request.options.ranking === 'classic';
  const head = request.before.slice(0, -typed.length);
  return { ...request, typed, head, custom, learned: isClassic ? undefined : request.learned(typed) };
}

/** Longest first, but `socket.rc` is a finished name and a member if the buffer knows `socket`. */
function orderedReadings(request: Request): string[] {
  const all = readings(request.before);
  if (request.options.ranking === 'classic' || !all[0]?.includes('.')) return all;
  const hasFinishedName = (typed: string): boolean =>
    typed.includes('.') && request.index.vocabulary.find(typed.slice(0, typed.indexOf('.'))) >= 0;
  return withoutTyped(request, all[0], () =>
    all.toSorted((a, b) => Number(hasFinishedName(a)) - Number(hasFinishedName(b))),
  );
}

async function search(request: Request): Promise<Suggestions | undefined> {
  const rank = request.options.ranking === 'classic' ? rankClassic : rankByContext;
  for (const typed of orderedReadings(request)) {
    const query = queryFor(request, typed, await customMatches(request, typed));
    const found = withoutTyped(request, typed, () => ({
      typed,
      candidates: promote(query, rank(query))
        .filter(({ word }) => canFollow(query.head, typed, word))
        .slice(0, LIMITS.candidates),
      isKnownWord: request.index.vocabulary.find(typed) >= 0,
    }));
    if (found.candidates.length > 0) return found;
  }
  return undefined;
}

/** The last search in each index. Tab mostly asks what the menu asked a moment before. */
const lastSearches = new WeakMap<WordIndex, { inputs: string; found: Suggestions | undefined }>();

function inputsOf({ index, row, before, after, options, favoured, offered, others, learned }: Request): string {
  const buffers = [index.version, others.map((other) => [other.index.version, other.sameFiletype])];
  return JSON.stringify([buffers, row, before, after, options, favoured, [...offered], readings(before).map(learned)]);
}

/** The words that the text before the cursor abbreviates, best first. */
export async function suggest(request: Request): Promise<Suggestions | undefined> {
  // A Vim function may answer differently each time.
  if (request.customMethods.length > 0) return search(request);
  const last = lastSearches.get(request.index);
  if (last?.inputs === inputsOf(request)) return last.found;
  const found = await search(request);
  // Taken anew, since the search may have read lines and so changed the index's version.
  lastSearches.set(request.index, { inputs: inputsOf(request), found });
  return found;
}
