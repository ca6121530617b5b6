// What we list in coc's menu. coc selects the first item and many people confirm it with Enter, so an item that nobody
// asked for could replace a finished word.
import { readings } from '../engine/matching/readings';
import { isProseAt, type Place, zoneAt } from '../engine/text/place';
import type { Forecast } from './loop';
import type { Context } from './step';
import { triggersAt } from './steps/snippet';

export interface MenuItem {
  /** The text before the cursor that `word` replaces. */
  typed: string;
  word: string;
  /** Set for a snippet's trigger, which expands when it is chosen. */
  description?: string;
  /** Whether Tab prefers a name that the language server lists, so that this item belongs below that one. */
  followsServer?: boolean;
}

const MOST_ITEMS = 20;
const IN_SENTENCE = /\p{L}[^\s=]*\s+[("'*_`[]*$/u;

function isInWriting(place: Place, typed: string): boolean {
  const head = place.before.slice(0, place.before.length - typed.length);
  return zoneAt(place, head) !== 0 || (isProseAt(place, head) && IN_SENTENCE.test(head.slice(-100)));
}

/** The server's own item has its kind, its documentation and its import. */
async function namesOfServer({ settings, host }: Context, typed: string): Promise<Set<string>> {
  const isOn = settings['fuzzy.sources'].includes('languageServer');
  const names = isOn ? await host.serverNames(typed, settings['fuzzy.languageServerTimeout']) : [];
  return new Set(names.flatMap(({ word, text }) => [word, text]));
}

async function sureWord(context: Context, { outcome: { completion } }: Forecast): Promise<MenuItem[]> {
  if (!completion?.ring || !completion.isSure || completion.isKnownWord) return [];
  const { typed, words } = completion.ring;
  if (isInWriting(await context.host.place(), typed)) return [];
  const served = await namesOfServer(context, typed);
  return served.has(typed) || served.has(words[0]) ? [] : [{ typed, word: words[0] }];
}

async function wordsAndTriggers(context: Context, { step, outcome: { completion } }: Forecast): Promise<MenuItem[]> {
  const { typed = '', words = [] } = completion?.ring ?? {};
  const served = await namesOfServer(context, typed);
  const firstServed = words.findIndex((word) => served.has(word));
  const own = words.flatMap((word, at) =>
    served.has(word) ? [] : { typed, word, followsServer: firstServed >= 0 && at > firstServed },
  );
  const letters = readings(context.press.before, await context.host.place()).at(-1) ?? '';
  const triggers = (context.settings.chain.includes('snippet') ? await triggersAt(context) : []).map(
    ({ trigger, description }) => ({ typed: letters, word: trigger, description, followsServer: firstServed >= 0 }),
  );
  const tabsTrigger = triggers.filter(({ word }) => step === 'snippet' && word === letters);
  return [...new Set([...tabsTrigger, ...own.slice(0, MOST_ITEMS), ...triggers.slice(0, MOST_ITEMS)])];
}

/** Best first. `isRequested` says that the user asked for the menu with a key. */
export async function menuOf(context: Context, forecast: Forecast, isRequested: boolean): Promise<MenuItem[]> {
  // Tab would be a tab here, or go on with something else.
  if (!forecast.outcome.completion) return [];
  const items = await (isRequested ? wordsAndTriggers : sureWord)(context, forecast);
  // coc inserts a word as it is, control characters included.
  return items.filter(({ word }) => !/\p{Cc}/u.test(word));
}
