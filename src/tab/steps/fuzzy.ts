import { offer } from '../edits';
import { type FoundWords, findWords, findWordsForLetter } from '../find-words';
import type { Outcome, Step } from '../step';

export function offerWords({ typed, words, candidates, isAnyWord, isSure }: FoundWords): Outcome {
  const { reply, completion } = offer(typed, words);
  return { reply, completion: { ...completion, candidates, isKnownWord: isAnyWord, isSure } };
}

export const fuzzy: Step = {
  name: 'fuzzy',
  async run(context) {
    const found = await findWords(context);
    const best = found && !found.isFarFetched ? found : await findWordsForLetter(context);
    return best && !best.isFarFetched ? offerWords(best) : undefined;
  },
};
