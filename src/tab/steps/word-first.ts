// When the letters before the cursor mean a word, though a snippet, Emmet or a field would take the key.
import { isBetterThanScattered } from '../../engine/matching/shape';
import type { Context, Outcome } from '../step';
import { type FoundWords, findWords, offerWords } from './fuzzy';

async function wordsAt(context: Context): Promise<FoundWords | undefined> {
  return context.settings.chain.includes('fuzzy') ? findWords(context) : undefined;
}

export async function hasSureWord(context: Context): Promise<boolean> {
  return (await wordsAt(context))?.isSure ?? false;
}

/** Among all keywords and projects some word fits any letters, so it must be sure, or in this buffer. */
export async function abbreviatesWord(context: Context): Promise<boolean> {
  const found = await wordsAt(context);
  if (!found) return false;
  const { vocabulary } = (await context.host.place()).index;
  const isSure = found.isSure && !found.isKnownWord;
  return found.candidates.some(
    ({ word }, rank) =>
      isBetterThanScattered(found.typed, word) && ((isSure && rank === 0) || vocabulary.find(word) >= 0),
  );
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
