// More letters of a name that is settled only make it likelier, so the preview does not rank again while it is typed out.
import { readings } from '../engine/matching/readings';
import { isFavouredBy } from '../engine/suggest/sources/favoured';
import type { Place } from '../engine/text/place';
import type { WordIndex } from '../engine/text/word-index';
import { isAllRead } from './catch-up';
import { type FoundWords, isSettled, serverMayRuleOut } from './find-words';
import type { Settings } from './settings/settings';
import type { Context } from './step';
import { favouredWordsOf, optionsOf } from './word-sources';

const latest = new WeakMap<WordIndex, { key: string; settings: Settings; found: FoundWords }>();

/** Stays the same while a name is typed after `head`. */
function keyOf({ index, row, after }: Place, head: string): string {
  return JSON.stringify([index.revisionOutside(row), row, head, after]);
}

function headOf({ before }: Place, typed: string): string {
  return before.slice(0, before.length - typed.length);
}

/** One letter seldom stands for a dotted name, so a second may put that ahead of its first part. */
function mayGrow({ typed, candidates }: FoundWords): boolean {
  const stem = `${candidates[0].word}.`;
  return typed.length === 1 && candidates.some(({ word }) => word.startsWith(stem));
}

/** Remembers the first word, if it is settled by the ranking alone. */
export async function noteIfSettled(context: Context, found: FoundWords): Promise<void> {
  const place = await context.host.place();
  const head = headOf(place, found.typed);
  const { ranking, customMethods } = optionsOf(context);
  const isRanked = ranking === 'context' && customMethods.length === 0 && !found.candidates[0].promotion;
  if (isRanked && isSettled(found) && !mayGrow(found) && isAllRead(context, place) && !serverMayRuleOut(place, head))
    latest.set(place.index, { key: keyOf(place, head), settings: context.settings, found });
}

/** The word that the start of the typed letters settled, without the others that fit. */
export async function settledWord(context: Context): Promise<FoundWords | undefined> {
  const place = await context.host.place();
  const earlier = latest.get(place.index);
  if (earlier?.settings !== context.settings) return undefined;
  const { found, key } = earlier;
  const [[word], [candidate]] = [found.words, found.candidates];
  const [typed, ...others] = readings(place.before, place);
  const goesOn = typed?.startsWith(found.typed) && word.startsWith(typed) && ![word, found.typed].includes(typed);
  if (!goesOn || others.length > 0 || key !== keyOf(place, headOf(place, typed))) return undefined;
  const isChosen =
    context.host.learnedWord(typed) !== undefined || favouredWordsOf(context).some((each) => isFavouredBy(typed, each));
  return isChosen ? undefined : { ...found, typed, words: [word], candidates: [candidate] };
}
