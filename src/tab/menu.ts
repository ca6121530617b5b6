// What we add to coc's menu. coc selects the first item and many people confirm it with Enter, so the first item
// decides what becomes of a finished word. No list can hold every such word. So ours goes first only in a menu that
// coc opens anyway, and where its own first item would replace the text too.
import { readings } from '../engine/matching/readings';
import { isProseAt, type Place, zoneAt } from '../engine/words/place';
import type { Forecast } from './loop';
import type { Context } from './step';
import { triggersAt } from './steps/snippet';

export interface MenuItem {
  /** The text before the cursor that `word` replaces. */
  typed: string;
  word: string;
  /** Set for a snippet's trigger, which expands when it is chosen. */
  description?: string;
}

/** What coc's other sources list for the text. */
export interface Rivals {
  /** Whether coc opens a menu for them alone. */
  hasMenu: boolean;
  /** Whether one of them is sure to stand above our items, other than the first. */
  staysAhead: boolean;
  /** Whether one of them is the word that coc reads before the cursor, which may be only the end of ours. */
  hasInput: boolean;
  has(word: string): boolean;
}

export interface MenuQuestion {
  context: Context;
  forecast: Forecast;
  rivals: Rivals;
  /** Whether the user asked for the menu with a key. */
  isRequested: boolean;
}

export interface Menu {
  /** It goes before every other item. */
  first?: MenuItem;
  /** They go after the good matches of the other sources. */
  more: readonly MenuItem[];
}

export const NO_MENU: Menu = { more: [] };

const MOST_ITEMS = 20;
/** Less likely words are only clutter in a menu that nobody asked for. */
const LEAST_PROBABILITY = 0.02;
const FEWEST_INITIALS = 3;
const IN_SENTENCE = /\p{L}[^\s=]*\s+[("'*_`[]*$/u;

function mayBeFinished({ forecast, rivals }: MenuQuestion, place: Place, typed: string): boolean {
  const { completion } = forecast.outcome;
  const isSureName = completion?.candidates && !completion.ring?.isHeldBack;
  if (!isSureName || completion.isKnownWord || rivals.hasInput || rivals.has(typed)) return true;
  const head = place.before.slice(0, place.before.length - typed.length);
  return zoneAt(place, head) !== 0 || (isProseAt(place, head) && IN_SENTENCE.test(head.slice(-100)));
}

/** The one menu that we open: coc reads `abc.def.ghi` as three words, and cannot list it for `adg`. */
function spellsDottedName({ outcome }: Forecast, { typed, word }: MenuItem): boolean {
  const initials = word.split('.').map((part) => part[0]);
  const isOfThisBuffer = outcome.completion?.candidates?.[0].origin === 'buffer';
  return isOfThisBuffer && initials.length >= FEWEST_INITIALS && initials.join('') === typed;
}

function wordItems({ forecast, isRequested }: MenuQuestion): MenuItem[] {
  const { ring, candidates } = forecast.outcome.completion ?? {};
  // coc has a source of its own for paths.
  if (!ring || !(candidates || isRequested)) return [];
  const isLikely = (at: number): boolean => at === 0 || (candidates?.[at].probability ?? 1) >= LEAST_PROBABILITY;
  // It inserts a word as it is, control characters included.
  return ring.words
    .filter((word, at) => (isRequested || isLikely(at)) && !/\p{Cc}/u.test(word))
    .map((word) => ({ typed: ring.typed, word }));
}

async function triggerItems(context: Context, place: Place): Promise<MenuItem[]> {
  const typed = readings(place.before, place).at(-1) ?? '';
  return (await triggersAt(context)).map(({ trigger, description }) => ({ typed, word: trigger, description }));
}

export async function menuOf(question: MenuQuestion): Promise<Menu> {
  const { context, forecast, rivals, isRequested } = question;
  // Tab would be a tab here, or go on with something else.
  if (!forecast.outcome.completion) return NO_MENU;
  const place = await context.host.place();
  const words = wordItems(question);
  const triggers = context.settings.chain.includes('snippet') ? await triggerItems(context, place) : [];
  const best = forecast.step === 'snippet' ? triggers.find(({ typed, word }) => typed === word) : words.at(0);
  const isAbbreviation = best !== undefined && !mayBeFinished(question, place, best.typed);
  const leads = isRequested || (isAbbreviation && (rivals.hasMenu || spellsDottedName(forecast, best)));
  if (!leads && !rivals.staysAhead) return NO_MENU;
  const first = leads ? best : undefined;
  const more = [...triggers, ...words.filter(({ word }) => !rivals.has(word))];
  return { first, more: more.filter((item) => item !== first).slice(0, MOST_ITEMS) };
}
