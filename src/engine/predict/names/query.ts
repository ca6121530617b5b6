import { include, METHODS } from '../../matching/methods';
import { slipIn } from '../../matching/slips';
import type { CursorLine } from '../../retrieve/tokens';
import type { NamePlace } from '../../text/place';
import type { Predictor } from '../predictor';

export interface FuzzyOptions {
  ranking: 'context' | 'classic';
  chain: readonly string[];
  nearChain: readonly string[];
  near: readonly number[];
}

/** One reading of the text before the cursor. */
export interface Query extends NamePlace {
  /** The letters that words are matched against. There are none straight after a member operator. */
  typed: string;
  options: FuzzyOptions;
  /** The words that each custom method matches. */
  custom: ReadonlyMap<string, ReadonlySet<string>>;
  predictor: Predictor;
  /** The line without the letters, and the words that were just deleted there. */
  line: CursorLine;
  deleted: readonly string[];
}

export function matches(query: Query, method: string, word: string): boolean {
  const custom = query.custom.get(method);
  return custom ? custom.has(word) : (METHODS.get(method)?.(query.typed, word) ?? false);
}

/** The words that any custom method matches. */
export function customWords({ custom }: Query): string[] {
  return [...custom.values()].flatMap((words) => [...words]);
}

/** The methods that are on, with `include` last since it matches whatever the others do. */
function methodsOf({ options }: Query): string[] {
  const methods = [...new Set([...options.chain, ...options.nearChain])];
  return methods.sort((a, b) => Number(a === 'include') - Number(b === 'include'));
}

/** What makes a word fit, for `imagine.explain`. */
export function methodFor(query: Query, word: string): string {
  const method = methodsOf(query).find((name) => matches(query, name, word));
  return method ?? (slipIn(query.typed, word) ? 'slip' : 'favoured');
}

/** A test of whether a word fits: any method matches it, it is the typed text, or with `include` on, a slip away. */
export function acceptor(query: Query): (word: string) => boolean {
  const { typed, options } = query;
  const methods = methodsOf(query);
  const isLoose = methods.includes('include');
  const fits: (word: string) => boolean =
    typed === '' || (isLoose && query.custom.size === 0)
      ? (word) => include(typed, word)
      : (word) => word === typed || methods.some((method) => matches(query, method, word));
  return isLoose && options.ranking === 'context' ? (word) => fits(word) || slipIn(typed, word) !== undefined : fits;
}
