// When the letters before the cursor mean a word, though a snippet, Emmet or a field would take the key.
import { isBetterThanScattered, shapeOf } from '../../engine/matching/shape';
import type { Context, Outcome } from '../step';
import { type FoundWords, findWords, offerWords } from './fuzzy';

async function wordsAt(context: Context): Promise<FoundWords | undefined> {
  return context.settings.chain.includes('fuzzy') ? findWords(context) : undefined;
}

export async function hasSureWord(context: Context): Promise<boolean> {
  return (await wordsAt(context))?.isSure ?? false;
}

/** In a whole project some word fits any letters. It must be sure, in this buffer, or have them as initials. */
export async function abbreviatesWord(context: Context): Promise<boolean> {
  const found = await wordsAt(context);
  if (!found) return false;
  const { vocabulary } = (await context.host.place()).index;
  const { typed, candidates, isSure, isKnownWord } = found;
  return candidates.some(({ word }, rank) => {
    const isLikely = (rank === 0 && isSure && !isKnownWord) || vocabulary.find(word) >= 0;
    return (isLikely && isBetterThanScattered(typed, word)) || (!isKnownWord && shapeOf(typed, word).isInitials);
  });
}

/** The words that the letters clearly abbreviate, unless they are a word already. */
export async function clearCompletion(context: Context): Promise<Outcome | undefined> {
  const found = await wordsAt(context);
  if (!found || found.isKnownWord) return undefined;
  const clear = found.candidates.findIndex(({ word }) => isBetterThanScattered(found.typed, word));
  return clear < 0
    ? undefined
    : offerWords({ ...found, candidates: found.candidates.slice(clear), words: found.words.slice(clear) });
}
