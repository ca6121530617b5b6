import { LIMITS } from '../../limits';
import type { WordSource } from '../source';

/** The word that the user last chose for these letters. It counts only while another source still has it. */
export function learnedSource(learned: (typed: string) => string | undefined): WordSource {
  return {
    find({ before, head }) {
      const typed = before.slice(head.length);
      // What one letter meant once says little about the next time.
      const word = typed.length >= LIMITS.shortestAbbreviation ? learned(typed) : undefined;
      return word === undefined ? [] : [{ word, isLearned: true }];
    },
  };
}
