import { LIMITS } from '../limits';
import type { CustomMethod } from '../matching/custom-methods';
import { canFollow, readings } from '../matching/readings';
import { rankClassic } from '../ranking/classic';
import { type Candidate, type Match, NO_EVIDENCE } from '../ranking/match';
import type { FuzzyOptions, Query } from '../ranking/query';
import { rankByContext } from '../ranking/rank';
import { type Place, withoutTyped } from '../words/place';
import type { WordIndex } from '../words/word-index';
import { customMatches } from './custom-matches';
import type { WordSource } from './source';

export interface SuggestOptions extends FuzzyOptions {
  customMethods: readonly CustomMethod[];
}

export interface Suggestions {
  /** The text before the cursor that a candidate replaces. */
  typed: string;
  /** Whether that text is itself a word of the buffer. */
  isKnownWord: boolean;
  candidates: Candidate[];
}

const PROMOTIONS = ['favoured', 'learned', 'member', undefined];

/** Longest first, but `socket.rc` is a finished name and a member if the buffer knows `socket`. */
function orderedReadings(place: Place, options: FuzzyOptions): string[] {
  const all = readings(place.before);
  if (options.ranking === 'classic' || !all[0]?.includes('.')) return all;
  const hasFinishedName = (typed: string): boolean =>
    typed.includes('.') && place.index.vocabulary.find(typed.slice(0, typed.indexOf('.'))) >= 0;
  return withoutTyped(place, all[0], () =>
    all.toSorted((a, b) => Number(hasFinishedName(a)) - Number(hasFinishedName(b))),
  );
}

/** Every source's findings, put together by word. */
async function gather(query: Query, sources: readonly WordSource[]): Promise<Match[]> {
  const findings = await Promise.all(withoutTyped(query, query.typed, () => sources.map(({ find }) => find(query))));
  const found = new Map<string, Match>();
  for (const { word, origin } of findings.flat()) {
    if (origin && !found.has(word)) found.set(word, { ...NO_EVIDENCE, word, origin });
  }
  for (const finding of findings.flat()) {
    const match = found.get(finding.word);
    if (match) Object.assign(match, finding, { origin: match.origin });
  }
  return [...found.values()];
}

async function search(
  place: Place,
  sources: readonly WordSource[],
  options: SuggestOptions,
): Promise<Suggestions | undefined> {
  const isClassic = options.ranking === 'classic';
  const rank = isClassic ? rankClassic : rankByContext;
  for (const typed of orderedReadings(place, options)) {
    const head = place.before.slice(0, -typed.length);
    const custom = await customMatches(typed, options.customMethods, sources);
    const query = { ...place, typed, head, options, custom, isWide: isClassic };
    let matches = await gather(query, sources);
    if (matches.length < LIMITS.candidates / 5) matches = await gather({ ...query, isWide: true }, sources);
    const found = withoutTyped(place, typed, () => ({
      typed,
      candidates: rank(query, matches)
        .sort((a, b) => PROMOTIONS.indexOf(a.promotion) - PROMOTIONS.indexOf(b.promotion))
        .filter(({ word }) => canFollow(head, typed, word))
        .slice(0, LIMITS.candidates),
      isKnownWord: place.index.vocabulary.find(typed) >= 0,
    }));
    if (found.candidates.length > 0) return found;
  }
  return undefined;
}

/** The last search in each index. Tab mostly asks what the menu asked a moment before. */
const lastSearches = new WeakMap<WordIndex, { inputs: string; found: Suggestions | undefined }>();

function inputsOf({ index, row, before, after }: Place, sources: readonly WordSource[], options: FuzzyOptions): string {
  return JSON.stringify([index.version, row, before, after, options, sources.map(({ state }) => state)]);
}

/** The words that the text before the cursor abbreviates, best first. */
export async function suggest(
  place: Place,
  sources: readonly WordSource[],
  options: SuggestOptions,
): Promise<Suggestions | undefined> {
  // A Vim function may answer differently each time.
  if (options.customMethods.length > 0) return search(place, sources, options);
  const last = lastSearches.get(place.index);
  if (last?.inputs === inputsOf(place, sources, options)) return last.found;
  const found = await search(place, sources, options);
  // Taken anew, since the search may have read lines and so changed the index's version.
  lastSearches.set(place.index, { inputs: inputsOf(place, sources, options), found });
  return found;
}
