import { includeFromStart } from '../../matching/methods';
import type { WordSource } from '../source';

/** The user's favoured words, which match from their first letter whichever methods are on. */
export function favouredSource(words: readonly string[]): WordSource {
  return {
    state: words,
    find: ({ typed }) =>
      words
        .filter((word) => word !== typed && includeFromStart(typed, word))
        .map((word) => ({ word, origin: 'favoured words', isFavoured: true })),
  };
}
