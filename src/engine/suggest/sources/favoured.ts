import { LIMITS } from '../../limits';
import { includeFromStart } from '../../matching/methods';
import type { WordSource } from '../source';

/** The user's favoured words, which match from their first letter whichever methods are on. One letter is too few. */
export function favouredSource(words: readonly string[]): WordSource {
  return {
    state: words,
    find: ({ typed }) =>
      words
        .filter(
          (word) => typed.length >= LIMITS.shortestAbbreviation && word !== typed && includeFromStart(typed, word),
        )
        .map((word) => ({ word, origin: 'favoured words', isFavoured: true })),
  };
}
