import { offer } from '../edits';
import { type FoundWords, findWords, findWordsForLetter, ledBy } from '../find-words';
import { noteIfSettled, settledWord } from '../settled-word';
import type { Outcome, Step } from '../step';

export function offerWords({ typed, words, candidates, isAnyWord, isSure }: FoundWords): Outcome {
  const { reply, completion } = offer(typed, words);
  return { reply, completion: { ...completion, candidates, isKnownWord: isAnyWord, isSure } };
}

export const fuzzy: Step = {
  name: 'fuzzy',
  async run(context) {
    const settled = context.isGlance ? await settledWord(context) : undefined;
    if (settled) return { ...offerWords(settled), onlyWord: settled };
    const found = ledBy(context.shownWord, await findWords(context));
    const best = found && !found.isFarFetched ? found : await findWordsForLetter(context);
    if (!best || best.isFarFetched) return undefined;
    if (context.isGlance) await noteIfSettled(context, best);
    return offerWords(best);
  },
};
