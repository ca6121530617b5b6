import { letterMask } from '../language/characters';
import { LIMITS } from '../limits';
import { alignmentCost } from '../matching/alignment';
import { include, includeFromStart } from '../matching/methods';
import { endsWithMemberOperator } from '../matching/readings';
import { idOf, initialOf } from '../words/vocabulary';
import { customWords, matches, otherWords } from './pool';
import type { Origin, Query } from './query';
import { FAR } from './usage';

/** Uses are looked at within this many lines and tokens of the cursor. Beyond, a word counts only by its number of uses. */
const REACH = { lines: 1500, tokens: 40_000 };
const PLACES_PER_WORD = 60;

export interface Match {
  word: string;
  origin: Origin;
  uses: number;
  usesElsewhere: number;
  /** Its nearest uses, nearest first, as pairs of a row and a position among that row's tokens. */
  places: number[];
}

function createMatch(word: string, origin: Origin, uses = 0): Match {
  return { word, origin, uses, usesElsewhere: 0, places: [] };
}

/** The methods that are on, with `include` last since it matches whatever the others do. */
export function methodsOf({ options }: Query): string[] {
  const methods = [...new Set([...options.chain, ...options.nearChain])];
  return methods.sort((a, b) => Number(a === 'include') - Number(b === 'include'));
}

function addNearMatches(query: Query, accepts: (word: string) => boolean, found: Map<string, Match>): void {
  const { index, row } = query;
  const { texts, masks, uses } = index.vocabulary;
  const mask = letterMask(query.typed);
  const custom = new Set(customWords(query));
  const hasCustom = custom.size > 0;
  const byId = new Map<number, Match | null>();
  let seen = 0;
  const scan = (at: number): void => {
    const tokens = index.tokensAt(at);
    seen += tokens.length;
    for (let position = 0; position < tokens.length; position++) {
      const id = idOf(tokens[position]);
      if ((masks[id] & mask) !== mask && !(hasCustom && custom.has(texts[id]))) continue;
      let match = byId.get(id);
      if (match === undefined) {
        match = accepts(texts[id]) ? createMatch(texts[id], 'buffer') : null;
        byId.set(id, match);
      }
      if (match && match.places.length < 2 * PLACES_PER_WORD) match.places.push(at, position);
    }
  };
  scan(row);
  for (let distance = 1; distance <= REACH.lines && seen < REACH.tokens; distance++) {
    if (row - distance >= 0) scan(row - distance);
    if (row + distance < index.lines.length) scan(row + distance);
  }
  for (const [id, match] of byId) {
    if (!match) continue;
    // Counted only now, since the scan may have read new lines.
    match.uses = uses[id];
    found.set(match.word, match);
  }
}

/** Adds the words out of reach and in other buffers: those with the typed initial, or with `anywhere` all. */
function addFarMatches(query: Query, accepts: (word: string) => boolean, found: Map<string, Match>, anywhere: boolean) {
  const { vocabulary } = query.index;
  const custom = customWords(query).map((word) => vocabulary.find(word));
  for (const id of vocabulary.holding(query.typed, anywhere ? undefined : initialOf(query.typed)).concat(custom)) {
    const word = vocabulary.texts[id];
    if (id >= 0 && accepts(word) && !found.has(word)) found.set(word, createMatch(word, 'buffer', vocabulary.uses[id]));
  }
  for (const [word, { uses, sameFiletype }] of otherWords(query, anywhere)) {
    if (!accepts(word)) continue;
    const match = found.get(word) ?? createMatch(word, sameFiletype ? 'other buffer' : 'other filetype');
    match.usesElsewhere = uses;
    found.set(word, match);
  }
}

/** A cheap stand-in for the score: enough to keep the winner among the first few dozen. */
function roughScore({ typed, row }: Query, { word, uses, usesElsewhere, places }: Match): number {
  const distance = places.length > 0 ? Math.abs(places[0] - row) : FAR;
  const popularity = uses > 0 ? Math.log(1 + uses) : Math.log(1 + usesElsewhere) / 2 - 1;
  return popularity - 0.7 * Math.log(2 + distance) - 0.8 * alignmentCost(typed, word) - word.length / 30;
}

/** The matches that are worth a full score. */
export function shortlist(query: Query): Match[] {
  const { typed, offered } = query;
  const methods = methodsOf(query);
  const accepts =
    methods.includes('include') && query.custom.size === 0
      ? (word: string) => word !== typed && include(typed, word)
      : (word: string) => word !== typed && methods.some((method) => matches(query, method, word));
  const found = new Map<string, Match>();
  addNearMatches(query, accepts, found);
  addFarMatches(query, accepts, found, false);
  if (found.size < LIMITS.candidates / 5) addFarMatches(query, accepts, found, true);

  const isMember = endsWithMemberOperator(query.head);
  // Elsewhere a server offers thousands of globals, and some would hold any letters.
  for (const word of offered) {
    if (found.has(word) || !accepts(word) || !(isMember || includeFromStart(typed, word))) continue;
    found.set(word, createMatch(word, 'language server'));
  }
  const favoured = new Set(query.favoured.filter((word) => word !== typed && includeFromStart(typed, word)));
  for (const word of favoured) if (!found.has(word)) found.set(word, createMatch(word, 'favoured words'));

  if (found.size <= LIMITS.candidates) return [...found.values()];
  const bonus = (word: string): number =>
    favoured.has(word) || word === query.learned ? 2000 : isMember && offered.has(word) ? 1000 : 0;
  return [...found.values()]
    .map((match) => ({ match, score: roughScore(query, match) + bonus(match.word) }))
    .sort((a, b) => b.score - a.score)
    .slice(0, LIMITS.candidates)
    .map(({ match }) => match);
}
