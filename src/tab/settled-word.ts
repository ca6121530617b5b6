// A name that its first letters have settled stays first while it is typed out, so the preview need not rank again.
import { nameTails } from '../engine/matching/readings';
import { isFavouredBy } from '../engine/suggest/sources/favoured';
import { type Suggestions, suggest } from '../engine/suggest/suggest';
import { type Place, withoutTyped } from '../engine/words/place';
import { initialOf } from '../engine/words/vocabulary';
import { isAllRead } from './catch-up';
import { type FoundWords, isSettled, optionsForLetter, serverMayRuleOut } from './find-words';
import type { Context } from './step';
import { favouredWordsOf, optionsOf, placeFor, sourcesFor } from './word-sources';

/** A burst of keys has these ranked too, so that it gives what a slow typist sees. */
const FIRST_LETTERS = 2;

function startsLongerWord(place: Place, typed: string): boolean {
  const { vocabulary } = withoutTyped(place, typed);
  const isLonger = (word: string): boolean => word !== typed && word.startsWith(typed);
  return vocabulary.holding(typed, initialOf(typed)).some((id) => isLonger(vocabulary.texts[id]));
}

/** Whether the user has a say in what these letters mean, which their start knew nothing of. */
function isChosen(context: Context, typed: string): boolean {
  const { ranking, customMethods } = optionsOf(context);
  const hasFavoured = favouredWordsOf(context).some((word) => isFavouredBy(typed, word));
  return (
    ranking === 'classic' || customMethods.length > 0 || hasFavoured || context.host.learnedWord(typed) !== undefined
  );
}

/** What the preview found when `letters` were all that had been typed, which `suggest` remembers. */
function wordsAfter(context: Context, whole: Place, head: string, letters: string): Promise<Suggestions | undefined> {
  const place = { ...whole, before: head + letters };
  const options = letters.length === 1 ? optionsForLetter(context, letters) : optionsOf(context);
  return suggest(place, sourcesFor(context, place, undefined), options);
}

/** The word alone, without the others that fit. It is a word of this buffer, which starts with all the typed letters. */
export async function settledWord(context: Context): Promise<FoundWords | undefined> {
  const place = await placeFor(context);
  const typed = nameTails(place.before, place).at(-1) ?? '';
  const head = place.before.slice(0, place.before.length - typed.length);
  if (typed.length < 2 || place.mirrors?.length || !isAllRead(context, place)) return undefined;
  if (serverMayRuleOut(place, head) || isChosen(context, typed) || !startsLongerWord(place, typed)) return undefined;
  for (let length = 1; length <= FIRST_LETTERS && length < typed.length; length++) {
    const found = await wordsAfter(context, place, head, typed.slice(0, length));
    if (!isSettled(found) || found.typed !== typed.slice(0, length)) continue;
    const [[word], [candidate]] = [found.words, found.candidates];
    if (word !== typed && word.startsWith(typed) && !candidate.promotion)
      return { ...found, typed, words: [word], candidates: [candidate], isSure: true };
    if (word.startsWith(typed.slice(0, FIRST_LETTERS))) break;
  }
  return undefined;
}
