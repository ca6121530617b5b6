import { Flag } from '../engine/language/flags';
import { LIMITS } from '../engine/limits';
import { endsWithMemberOperator, nameTails, readings, singleLetter } from '../engine/matching/readings';
import { isBetterThanScattered, shapeOf } from '../engine/matching/shape';
import { evidenceOnly, type WordSource } from '../engine/suggest/source';
import { bufferSource } from '../engine/suggest/sources/buffer';
import type { Suggestions, SuggestOptions } from '../engine/suggest/suggest';
import { type Place, zoneAt } from '../engine/text/place';
import { catchUp, isAllRead, readLikelyLines } from './catch-up';
import { prefersVim } from './settings/settings';
import type { Context } from './step';
import { optionsOf, placeFor, serverFor, sourcesFor, suggestFrom } from './word-sources';

const SURE = 0.9;
/** The probability takes no account of a server that has not been heard, so not waiting for one needs more. */
const SETTLED = 0.97;
const LIKELIER_THAN_NOT = 0.5;

export interface FoundWords extends Suggestions {
  /** Whether the first word leaves little doubt. */
  isSure: boolean;
}

/** One press's search. `server` is the language server as a source, if it takes part. */
type Ask = (server?: WordSource) => Promise<Suggestions | undefined>;

function isSure(found: Suggestions | undefined): found is Suggestions {
  if (!found) return false;
  const [{ word, promotion, probability = 1 }] = found.candidates;
  return promotion !== undefined || (probability >= SURE && isBetterThanScattered(found.typed, word));
}

function isSettled(found: Suggestions | undefined): found is Suggestions {
  if (!isSure(found)) return false;
  const [{ word, origin, promotion, probability = 1 }] = found.candidates;
  // A word from another file may need an import, which only the server knows of.
  if (origin !== 'buffer') return promotion === 'favoured';
  const { skippedParts, skippedJoiners } = shapeOf(found.typed, word);
  return promotion !== undefined || (probability >= SETTLED && skippedParts + skippedJoiners === 0);
}

async function askAllText(context: Context, place: Place, ask: Ask): ReturnType<Ask> {
  const { ranking, customMethods } = optionsOf(context);
  // Context ranking reads the near lines itself. The rest look only at the vocabulary.
  const needsAllLines = ranking === 'classic' || customMethods.length > 0;
  let found: Suggestions | undefined;
  if (!needsAllLines && !isAllRead(context, place)) {
    await readLikelyLines(context, place, nameTails(place.before, place));
    found = await ask();
    if (found && !found.isFarFetched) return found;
  }
  await catchUp(context, place, found && isBetterThanScattered(found.typed, found.candidates[0].word));
  return context.isAbandoned?.() ? undefined : ask();
}

/** Keeps a first word in its place, so that Tab gives what was shown, whatever else is found. */
export function ledBy<Words extends Suggestions>(sure: Words | undefined, all: Words | undefined): Words | undefined {
  if (!sure) return all;
  if (all?.typed !== sure.typed) return sure;
  const others = [...all.words.keys()].filter((at) => all.candidates[at].word !== sure.candidates[0].word);
  return {
    ...all,
    isFarFetched: false,
    words: [sure.words[0], ...others.map((at) => all.words[at])],
    candidates: [sure.candidates[0], ...others.map((at) => all.candidates[at])],
  };
}

/** With under two letters after a member operator, only the server knows what can follow. */
async function firstMember(context: Context, place: Place): ReturnType<Ask> {
  const typed = nameTails(place.before, place).at(-1) ?? '';
  const head = place.before.slice(0, place.before.length - typed.length);
  const isMember = endsWithMemberOperator(head, place.index.language) && !/(?<![\w$])\d+\.$/.test(head);
  if (typed.length >= LIMITS.shortestAbbreviation || !isMember || zoneAt(place, head) !== 0) return undefined;
  const server = await serverFor(context, [typed], true);
  const options = {
    ...optionsOf(context),
    ranking: 'context' as const,
    customMethods: [],
    confidence: 0,
    readings: [typed],
  };
  return server && suggestFrom(context, place, [server, evidenceOnly(bufferSource(place.index))], options);
}

/** After a member operator and in a string, the server may rule out any word but its own. */
export function serverMayRuleOut(place: Place, head: string): boolean {
  return endsWithMemberOperator(head, place.index.language) || zoneAt(place, head) === Flag.string;
}

/** Asks all sources about these readings of the text, and waits for the server where its answer matters. */
async function askAll(
  context: Context,
  place: Place,
  texts: readonly string[],
  options: SuggestOptions,
): ReturnType<Ask> {
  const ask: Ask = (server) => suggestFrom(context, place, sourcesFor(context, place, server), options);
  const head = place.before.slice(0, -texts[texts.length - 1].length);
  if (serverMayRuleOut(place, head)) {
    const server = await serverFor(context, texts, true);
    return askAllText(context, place, () => ask(server));
  }
  const own = await askAllText(context, place, ask);
  const server = await serverFor(context, texts, !isSettled(own));
  if (!server) return own;
  return isSettled(own) ? ledBy(own, await ask(server)) : ask(server);
}

async function search(context: Context): ReturnType<Ask> {
  const place = await placeFor(context);
  const texts = readings(place.before, place);
  const member = await firstMember(context, place);
  return member || texts.length === 0 ? member : askAll(context, place, texts, optionsOf(context));
}

function finished(context: Context, found: Suggestions | undefined): FoundWords | undefined {
  if (!found) return undefined;
  const candidates = context.settings['fuzzy.autoImport']
    ? found.candidates
    : found.candidates.map((candidate) => ({ ...candidate, needsImport: false }));
  return { isSure: isSure(found), ...found, candidates };
}

/** Several steps ask within one press, and must get one answer for one wait. */
const answers = new WeakMap<Context, Promise<FoundWords | undefined>>();

/** The words that the text before the cursor abbreviates, from every source that is on. */
export function findWords(context: Context): Promise<FoundWords | undefined> {
  const answer = answers.get(context) ?? search(context).then((found) => finished(context, found));
  answers.set(context, answer);
  return answer;
}

/** Whether the user has said which of Vim's completions to try: by a setting, a context of their own, or by hand. */
export function hasChosenType({ settings, press: { retainedSince } }: Context): boolean {
  const duration = settings['supertab.retainCompletionDuration'];
  const isRetained = retainedSince === duration || (retainedSince === 'insert' && duration === 'session');
  const hasOwnContext = settings['supertab.completionContexts'].some((name) => name !== 's:ContextText');
  return prefersVim(settings) || hasOwnContext || isRetained;
}

function optionsForLetter(context: Context, letter: string): SuggestOptions {
  const confidence = Math.max(LIKELIER_THAN_NOT, context.settings['fuzzy.confidence']);
  return { ...optionsOf(context), customMethods: [], confidence, readings: [letter] };
}

/** The words that a single letter starts. The first is far-fetched unless it is likelier than not. */
export async function findWordsForLetter(context: Context): Promise<FoundWords | undefined> {
  const { settings } = context;
  if (hasChosenType(context) || settings['fuzzy.ranking'] === 'classic') return undefined;
  const place = await placeFor(context);
  const letter = singleLetter(place.before, place);
  if (!letter) return undefined;
  const options = optionsForLetter(context, letter);
  // For a member, `findWords` has asked the server already. One that is late knows better than any guess.
  const isMember = endsWithMemberOperator(place.before.slice(0, -letter.length), place.index.language);
  if (isMember && (await context.host.isServerLate?.())) return undefined;
  const found = isMember
    ? await askAllText(context, place, () =>
        suggestFrom(context, place, sourcesFor(context, place, undefined), options),
      )
    : await askAll(context, place, [letter], options);
  const words = finished(context, found);
  // A letter may be a whole name, which a sure word in coc's menu would spoil on Enter.
  return words && { ...words, isSure: false };
}
