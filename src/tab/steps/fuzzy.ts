import { beingTyped } from '../being-typed';
import { offer } from '../edits';
import { type FoundWords, findWords, findWordsForLetter, ledBy } from '../find-words';
import { isQuiet } from '../quiet';
import type { Outcome, Step } from '../step';

export function offerWords({ typed, words, candidates, isAnyWord, isSure }: FoundWords): Outcome {
  const { reply, completion } = offer(typed, words);
  return { reply, completion: { ...completion, candidates, isKnownWord: isAnyWord, isSure } };
}

export const fuzzy: Step = {
  name: 'fuzzy',
  async run(context) {
    const typing = await beingTyped(context);
    const sure = typing === 'no name' ? undefined : typing;
    // The preview needs no other word, and so is spared the search.
    if (context.press.mode === 'preview') {
      if (sure) return { ...offerWords(sure), isPartial: true };
      if (typing === 'no name' && isQuiet(context.settings)) return undefined;
    }
    const found = await findWords(context);
    const best = ledBy(sure, found && !found.isFarFetched ? found : ((await findWordsForLetter(context)) ?? found));
    return best && !best.isFarFetched ? offerWords(best) : undefined;
  },
};
