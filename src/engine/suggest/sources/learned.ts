import { LIMITS } from '../../limits';
import { readings } from '../../matching/readings';
import type { Place } from '../../text/place';
import type { WordSource } from '../source';

/** The word that the user last chose for these letters. It counts only while another source still has it. */
export function learnedSource(place: Place, learned: (typed: string) => string | undefined): WordSource {
  return {
    state: readings(place.before, place).map(learned),
    find({ before, head }) {
      const typed = before.slice(head.length);
      // What one letter meant once says little about the next time.
      const word = typed.length >= LIMITS.shortestAbbreviation ? learned(typed) : undefined;
      return word === undefined ? [] : [{ word, isLearned: true }];
    },
  };
}
