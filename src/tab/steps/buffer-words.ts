// Vim's keyword search, answered from the indexes: it then has a preview, and keeps to the same rules as any word.
import { hasCapital } from '../../engine/language/characters';
import { atomEnd } from '../../engine/language/names';
import { LIMITS } from '../../engine/limits';
import { endsWithMemberOperator, nameTails } from '../../engine/matching/readings';
import type { IndexView } from '../../engine/text/index-view';
import { nearestWords } from '../../engine/text/nearest';
import { lexerStateAt, type Place, withoutTyped, zoneAt } from '../../engine/text/place';
import { spell } from '../../engine/text/spelling';
import { initialOf } from '../../engine/text/vocabulary';
import { catchUp, isAllRead } from '../catch-up';
import { offer } from '../edits';
import { findWords } from '../find-words';
import { prefersVim, type Settings } from '../settings/settings';
import type { Context, Step } from '../step';

export interface KeywordSearch {
  /** The start of a word, or ''. */
  typed: string;
  words: string[];
  /** Whether no search may answer, since it would put in what the fuzzy step would not. */
  isBarred: boolean;
  /** The same for the search of included files and tags alone. */
  isBarredInProject: boolean;
}

const IN_BUFFERS = ['buffer', 'other buffer', 'other filetype'];

/** Whether the fuzzy step has had its turn when Vim's completions get theirs. */
export function followsFuzzy({ chain }: Settings): boolean {
  return chain.slice(0, Math.max(0, chain.indexOf('supertab'))).includes('fuzzy');
}

/** A number is finished as it is. */
function typedAt(place: Place): string {
  const typed = nameTails(place.before, place).at(-1) ?? '';
  return /\p{L}|^_/u.test(typed) ? typed : '';
}

function startTest({ press, settings }: Context, place: Place, typed: string): (word: string) => boolean {
  const mode = settings['supertab.completeCase'];
  const isSmart = press.smartCase && !place.index.language.infersCase && hasCapital(typed);
  const ignoresCase = mode === 'inherit' ? press.ignoresCase && !isSmart : mode === 'ignore';
  const lower = typed.toLowerCase();
  return (word) => (ignoresCase ? word.slice(0, typed.length).toLowerCase() === lower : word.startsWith(typed));
}

/** Only the server knows what can follow a member operator and one letter. */
async function awaitsServer({ settings, host }: Context, place: Place, typed: string): Promise<boolean> {
  const head = place.before.slice(0, -1);
  const isMember = typed.length === 1 && endsWithMemberOperator(head, place.index.language);
  const isAsked = isMember && zoneAt(place, head) === 0 && settings['fuzzy.sources'].includes('languageServer');
  return isAsked && ((await host.isServerLate?.()) ?? false);
}

function wordsIn(context: Context, place: Place, typed: string): string[] {
  const { press, host } = context;
  const flags = press.complete.split(',').map((item) => item[0]);
  const starts = startTest(context, place, typed);
  const { names } = lexerStateAt(place, place.before);
  const fits = (word: string): boolean => starts(word) && word !== typed && atomEnd(word, 0, names) === word.length;
  const anywhereIn = ({ vocabulary }: IndexView): string[] =>
    vocabulary
      .holding(typed, initialOf(typed))
      .sort((a, b) => vocabulary.usesOf(b) - vocabulary.usesOf(a))
      .map((id) => vocabulary.texts[id])
      .filter(fits);
  const view = withoutTyped(place, typed);
  const own = flags.includes('.');
  const words = own ? nearestWords(view, place.row, fits, press.action === 'backward') : [];
  const isFull = (): boolean => words.length >= LIMITS.candidates;
  if (own && !isFull()) words.push(...anywhereIn(view).filter((word) => !words.includes(word)));
  for (const { index, isVisible, isListed } of host.openBuffers?.() ?? []) {
    if (isFull() || !((isVisible && flags.includes('w')) || flags.includes(isListed ? 'b' : 'U'))) continue;
    words.push(...anywhereIn(index).filter((word) => !index.vocabulary.isSecret(word) && !words.includes(word)));
  }
  const spelled = words.slice(0, LIMITS.candidates).map((word) => spell(place, typed, word));
  return [...new Set(spelled)].filter((word) => word !== typed);
}

async function search(context: Context): Promise<KeywordSearch> {
  const { press, settings, host } = context;
  const place = await host.place();
  const typed = typedAt(place);
  const obeysFuzzy = followsFuzzy(settings) && !settings.choseCompletionType && press.action === 'forward';
  const found = obeysFuzzy ? await findWords(context) : undefined;
  const starts = startTest(context, place, found?.typed ?? '');
  const held = found?.isFarFetched ? found.candidates.filter(({ word }) => starts(word)) : [];
  const isBarred =
    held.some(({ origin }) => IN_BUFFERS.includes(origin)) ||
    (obeysFuzzy && (await awaitsServer(context, place, typed)));
  const isAnswered = typed !== '' && !isBarred && (press.avoidsVimSearch || !prefersVim(settings));
  let words = isAnswered ? wordsIn(context, place, typed) : [];
  if (isAnswered && words.length === 0 && !isAllRead(context, place)) {
    await catchUp(context, place);
    words = wordsIn(context, place, typed);
  }
  return { typed, words, isBarred, isBarredInProject: held.some(({ origin }) => origin === 'project') };
}

const searches = new WeakMap<Context, Promise<KeywordSearch>>();

export function searchKeywords(context: Context): Promise<KeywordSearch> {
  const result = searches.get(context) ?? search(context);
  searches.set(context, result);
  return result;
}

/** It follows the supertab step, wherever that stands in the chain. Shift-Tab goes through the words the other way. */
export const bufferWords: Step = {
  name: 'buffer words',
  async run(context) {
    const { typed, words } = await searchKeywords(context);
    if (words.length === 0) return undefined;
    return context.press.action === 'forward'
      ? offer(typed, words)
      : offer(typed, words.toReversed(), words.length - 1);
  },
};
