import { hasCapital } from '../language/characters';
import type { LexerState } from '../language/lexer-state';
import type { IndexView } from './index-view';
import { lexerStateAt, type Place } from './place';

/** A sigil's place is judged by this much of the text before it. */
const LOOKBACK = 200;

/** Whether the word is the same word in another case: in prose it is, in most code it is not. */
function isCaseFree({ isProse, grammar }: LexerState): boolean {
  return isProse || grammar.ignoresCase === true;
}

/** The letters that words are matched against. Under 'infercase', `Neverth` finds `nevertheless`. */
export function lettersToMatch(place: Place<IndexView>, typed: string): string {
  const infers = place.index.language.infersCase && /^(?:\p{Lu}\p{Ll}+|\p{Lu}+)$/u.test(typed);
  return infers && isCaseFree(lexerStateAt(place, place.before)) ? typed.toLowerCase() : typed;
}

/** A word of one part takes the case of the typed letters. `userName` is a name, and stays. */
function inCaseOf(typed: string, word: string): string {
  if (!/^(?:\p{L}\p{Ll}*|\p{Lu}+)$/u.test(word)) return word;
  if (!hasCapital(typed)) return word.toLowerCase();
  if (typed === typed.toUpperCase()) return word.toUpperCase();
  return hasCapital(typed[0]) ? word[0].toUpperCase() + word.slice(1).toLowerCase() : word;
}

function needs(mark: string, head: string, { grammar, zone, region }: LexerState): boolean {
  const works = zone === 0 || grammar.isText || (mark === '$' && region?.interpolates);
  return Boolean(works && grammar.sigils?.find((sigil) => sigil.mark === mark)?.isNeededAfter(head.slice(-LOOKBACK)));
}

/**
 * The word as it is inserted: with its sigil if the language needs that here, and in the case that 'infercase' asks.
 * `sigil` is what another source knows it to carry, which counts where this buffer does not tell.
 */
export function spell(place: Place<IndexView>, typed: string, word: string, sigil?: string): string {
  const { vocabulary, language } = place.index;
  const head = place.before.slice(0, place.before.length - typed.length);
  const state = lexerStateAt(place, head);
  // In a string or a comment, the `$` of `$el` is not read with the typed letters.
  const [start] = /^[$#*+]*/.exec(word) ?? [''];
  if (start !== '' && !typed.startsWith(start) && head.endsWith(start)) return word.slice(start.length);
  const mark = vocabulary.sigilOf(word) ?? sigil;
  if (mark && needs(mark, head, state)) return mark + word;
  return language.infersCase && !mark && isCaseFree(state) ? inCaseOf(typed, word) : word;
}
