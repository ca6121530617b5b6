// When the letters before the cursor mean a word, though a snippet, Emmet or a field would take the key.
import { emmetSite } from '../../engine/emmet/language';
import { isBetterThanScattered, shapeOf } from '../../engine/matching/shape';
import { positionAt } from '../../engine/text/position-at';
import { type FoundWords, findWords } from '../find-words';
import type { Context, Outcome } from '../step';
import { offerWords } from './fuzzy';

/** In a whole project or a server's list some word fits any letters, so a word from there has to be sure. */
const LOCAL_ORIGINS = new Set(['buffer', 'other buffer', 'favoured words']);

async function wordsAt(context: Context): Promise<FoundWords | undefined> {
  return context.settings.chain.includes('fuzzy') ? findWords(context) : undefined;
}

/** The same question, with no words from other files or a server. */
export function withOwnWordsOnly(context: Context): Context {
  const { settings } = context;
  const sources = settings['fuzzy.sources'].filter((source) => source === 'buffer');
  return { ...context, settings: { ...settings, 'fuzzy.sources': sources } };
}

/** Whether the cursor is in an element's text, where most letters are a finished word. */
export async function isBetweenTags({ press, settings, host }: Context): Promise<boolean> {
  const place = await host.place();
  const position = emmetSite(place, press.filetype, settings['emmet.filetypes'])?.position;
  return ['content', 'prose'].includes((position ?? positionAt(place, press.filetype)).slotOf(''));
}

/** The rank of the first word that the letters clearly abbreviate, or -1. */
function firstClear({ typed, candidates, isSure }: FoundWords): number {
  return candidates.findIndex(
    ({ word, origin }, rank) =>
      (LOCAL_ORIGINS.has(origin) || (rank === 0 && isSure)) && isBetterThanScattered(typed, word),
  );
}

export async function hasSureWord(context: Context): Promise<boolean> {
  return (await wordsAt(context))?.isSure ?? false;
}

/** Letters that are no word themselves also abbreviate a word of the project or a server, if they are its initials. */
export async function abbreviatesWord(context: Context): Promise<boolean> {
  const found = await wordsAt(context);
  if (!found) return false;
  const { typed, candidates, isKnownWord, isFarFetched } = found;
  return firstClear(found) >= 0 || (!isKnownWord && !isFarFetched && shapeOf(typed, candidates[0].word).isInitials);
}

export async function wordsWithInitials(context: Context): Promise<string[]> {
  const found = await wordsAt(context);
  return found?.candidates.map(({ word }) => word).filter((word) => shapeOf(found.typed, word).isInitials) ?? [];
}

/** The words that the letters clearly abbreviate, unless they are a word already. */
export async function clearCompletion(context: Context): Promise<Outcome | undefined> {
  const found = await wordsAt(context);
  const clear = found && !found.isKnownWord && !found.isFarFetched ? firstClear(found) : -1;
  return found && clear >= 0
    ? offerWords({ ...found, candidates: found.candidates.slice(clear), words: found.words.slice(clear) })
    : undefined;
}
