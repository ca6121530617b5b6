import { offer } from '../edits';
import { type FoundWords, findWords, findWordsForLetter, ledBy } from '../find-words';
import { settledWord } from '../settled-word';
import type { Outcome, Step } from '../step';

export function offerWords({ typed, words, candidates, isAnyWord, isSure }: FoundWords): Outcome {
  const { reply, completion } = offer(typed, words);
  return { reply, completion: { ...completion, candidates, isKnownWord: isAnyWord, isSure } };
}

export const fuzzy: Step = {
  name: 'fuzzy',
  async run(context) {
    const settled = context.shownWord ?? (await settledWord(context));
    if (settled && context.isGlance) return { ...offerWords(settled), onlyWord: settled };
    const found = ledBy(settled, await findWords(context));
    const best = found && !found.isFarFetched ? found : await findWordsForLetter(context);
    return best && !best.isFarFetched ? offerWords(best) : undefined;
  },
};
