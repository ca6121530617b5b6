import { letterMask } from '../../language/characters';
import type { Language } from '../../language/language';
import { startsPlausibly } from '../../matching/plausible';
import { acceptor } from '../../predict/names/query';
import { zoneAt } from '../../text/place';
import type { WordSource } from '../source';

const lists = new WeakMap<Language, { words: string[]; masks: number[] }>();

/** The keywords of the buffer's language, outside strings and comments. */
export function keywordsSource(language: Language): WordSource {
  const list = lists.get(language) ?? { words: [...language.keywords], masks: [...language.keywords].map(letterMask) };
  lists.set(language, list);
  const { words, masks } = list;
  return {
    words: () => words,
    find(query) {
      // A custom method may match a word that lacks the letters.
      const mask = query.custom.size > 0 ? 0 : letterMask(query.typed);
      return (zoneAt(query, query.head) === 0 ? words : [])
        .filter((word, at) => (masks[at] & mask) === mask && startsPlausibly(query.typed, word))
        .filter(acceptor(query))
        .map((word) => ({ word, origin: 'keywords', isKeyword: true }));
    },
  };
}
