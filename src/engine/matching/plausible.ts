// Among the many words of a project, a language or a server, some hold any letters. These are the ones worth ranking.
import { initialOf, type VocabularyView } from '../text/vocabulary';
import { FEWEST_IN_LATER_PARTS, laterPartsStart } from './later-parts';
import { sameInitial } from './methods';
import { slipIn } from './slips';

/** Whether the letters start as the word does, or spell its later parts, or are its start with a slip. */
export function startsPlausibly(typed: string, word: string): boolean {
  if (sameInitial(typed, word)) return true;
  return (
    typed.length >= FEWEST_IN_LATER_PARTS && (laterPartsStart(typed, word) > 0 || slipIn(typed, word) !== undefined)
  );
}

/** The ids of the words that hold the typed characters, in any order, and start plausibly. */
export function plausibleIds(typed: string, vocabulary: VocabularyView): number[] {
  if (typed.length < FEWEST_IN_LATER_PARTS) return vocabulary.holding(typed, initialOf(typed));
  return vocabulary.holding(typed).filter((id) => startsPlausibly(typed, vocabulary.texts[id]));
}
