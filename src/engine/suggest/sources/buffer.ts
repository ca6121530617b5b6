import { letterMask } from '../../language/characters';
import { sameInitial } from '../../matching/methods';
import { acceptor, customWords, type Query } from '../../predict/names/query';
import { idOf } from '../../text/vocabulary';
import type { WordIndex } from '../../text/word-index';
import { type Finding, fittingIds, type LocalSource } from '../source';

/** Uses are looked at within this many lines and tokens of the cursor. Beyond, a word counts only by its number of uses. */
const REACH = { lines: 1500, tokens: 40_000 };
const PLACES_PER_WORD = 60;

/** The places of the fitting words near the cursor, by id. */
function nearPlaces(query: Query): Map<number, number[]> {
  const { index, row } = query;
  const { texts, masks } = index.vocabulary;
  const fits = acceptor(query);
  // A single letter can only start a word.
  const accepts = query.typed.length === 1 ? (word: string) => sameInitial(query.typed, word) && fits(word) : fits;
  const mask = letterMask(query.typed);
  const custom = new Set(customWords(query));
  const hasCustom = custom.size > 0;
  const found = new Map<number, number[]>();
  const refused = new Set<number>();
  let seen = 0;
  const scan = (at: number): void => {
    const tokens = index.tokensAt(at);
    seen += tokens.length;
    for (let position = 0; position < tokens.length; position++) {
      const id = idOf(tokens[position]);
      if ((masks[id] & mask) !== mask && !(hasCustom && custom.has(texts[id]))) continue;
      const places = found.get(id);
      if (places) {
        if (places.length < 2 * PLACES_PER_WORD) places.push(at, position);
      } else if (!refused.has(id) && accepts(texts[id])) found.set(id, [at, position]);
      else refused.add(id);
    }
  };
  scan(row);
  for (let distance = 1; distance <= REACH.lines && seen < REACH.tokens; distance++) {
    if (row - distance >= 0) scan(row - distance);
    if (row + distance < index.lines.length) scan(row + distance);
  }
  return found;
}

function find(query: Query): Finding[] {
  const { vocabulary } = query.index;
  // First, since it may read new lines.
  const near = nearPlaces(query);
  return [...new Set([...near.keys(), ...fittingIds(query, vocabulary)])].map((id) => ({
    word: vocabulary.texts[id],
    origin: 'buffer',
    uses: vocabulary.usesOf(id),
    places: near.get(id) ?? [],
  }));
}

/** The buffer that the cursor is in. */
export function bufferSource(index: WordIndex): LocalSource {
  return { find, words: () => index.vocabulary.texts };
}
