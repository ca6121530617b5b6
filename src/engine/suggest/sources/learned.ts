import { readings } from '../../matching/readings';
import type { Place } from '../../words/place';
import type { WordSource } from '../source';

/** The word that the user last chose for these letters. It counts only while another source still has it. */
export function learnedSource({ before }: Place, learned: (typed: string) => string | undefined): WordSource {
  return {
    state: readings(before).map(learned),
    find({ typed }) {
      const word = learned(typed);
      return word === undefined ? [] : [{ word, isLearned: true }];
    },
  };
}
