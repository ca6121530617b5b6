import { beingTyped, type Typing } from '../being-typed';
import { offer } from '../edits';
import { type FoundWords, findWords, findWordsForLetter, ledBy } from '../find-words';
import { isQuiet } from '../quiet';
import type { Context, Outcome, Step } from '../step';

export function offerWords({ typed, words, candidates, isAnyWord, isSure }: FoundWords): Outcome {
  const { reply, completion } = offer(typed, words);
  return { reply, completion: { ...completion, candidates, isKnownWord: isAnyWord, isSure } };
}

/** All the words of a press, with the sure one first if there is one. */
export async function wordsLedBy(typing: Typing, context: Context): Promise<FoundWords | undefined> {
  const found = await findWords(context);
  const all = found && !found.isFarFetched ? found : ((await findWordsForLetter(context)) ?? found);
  return typing === 'no name' ? all : ledBy(typing, all);
}

export const fuzzy: Step = {
  name: 'fuzzy',
  async run(context) {
    const typing = await beingTyped(context);
    // The preview needs no other word, and so is spared the search.
    if (context.press.mode === 'preview') {
      if (typeof typing === 'object') return { ...offerWords(typing), isPartial: true };
      if (typing === 'no name' && isQuiet(context.settings)) return undefined;
    }
    const best = await wordsLedBy(typing, context);
    return best && !best.isFarFetched ? offerWords(best) : undefined;
  },
};
