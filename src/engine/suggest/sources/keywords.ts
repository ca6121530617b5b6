import type { Language } from '../../language/language';
import { startsPlausibly } from '../../matching/plausible';
import { acceptor } from '../../ranking/query';
import { zoneAt } from '../../words/place';
import type { WordSource } from '../source';

const lists = new WeakMap<Language, string[]>();

/** The keywords of the buffer's language, outside strings and comments. */
export function keywordsSource(language: Language): WordSource {
  const words = lists.get(language) ?? [...language.keywords];
  lists.set(language, words);
  return {
    state: [language],
    words: () => words,
    find: (query) =>
      (zoneAt(query, query.head) === 0 ? words : [])
        .filter((word) => startsPlausibly(query.typed, word))
        .filter(acceptor(query))
        .map((word) => ({ word, origin: 'keywords', isKeyword: true })),
  };
}
