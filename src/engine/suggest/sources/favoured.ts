import { LIMITS } from '../../limits';
import { includeFromStart } from '../../matching/methods';
import type { WordSource } from '../source';

/** A favoured word matches from its first letter, whichever methods are on. One letter is too few. */
export function isFavouredBy(typed: string, word: string): boolean {
  return typed.length >= LIMITS.shortestAbbreviation && word !== typed && includeFromStart(typed, word);
}

export function favouredSource(words: readonly string[]): WordSource {
  return {
    find: ({ typed }) =>
      words
        .filter((word) => isFavouredBy(typed, word))
        .map((word) => ({ word, origin: 'favoured words', isFavoured: true })),
  };
}
