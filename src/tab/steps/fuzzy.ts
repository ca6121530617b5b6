import { offer } from '../edits';
import { type FoundWords, findWords } from '../find-words';
import type { Outcome, Step } from '../step';

export function offerWords({ typed, words, candidates, isAnyWord, isSure }: FoundWords): Outcome {
  const { reply, completion } = offer(typed, words);
  return { reply, completion: { ...completion, candidates, isKnownWord: isAnyWord, isSure } };
}

export const fuzzy: Step = {
  name: 'fuzzy',
  async run(context) {
    const found = await findWords(context);
    return found && !found.isFarFetched ? offerWords(found) : undefined;
  },
};
