import { include, METHODS } from '../matching/methods';
import type { IndexView } from '../words/index-view';
import type { Place } from '../words/place';

export interface FuzzyOptions {
  ranking: 'context' | 'classic';
  chain: readonly string[];
  nearChain: readonly string[];
  near: readonly number[];
}

/** One reading of the text before the cursor. Its view of the index lacks the typed letters. */
export interface Query extends Place<IndexView> {
  /** The letters that words are matched against. There are none straight after a member operator. */
  typed: string;
  /** The line before the typed letters. */
  head: string;
  options: FuzzyOptions;
  /** The words that each custom method matches. */
  custom: ReadonlyMap<string, ReadonlySet<string>>;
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
export function methodsOf({ options }: Query): string[] {
  const methods = [...new Set([...options.chain, ...options.nearChain])];
  return methods.sort((a, b) => Number(a === 'include') - Number(b === 'include'));
}

/** A test of whether a word fits: any method matches it, or it is the typed text itself. */
export function acceptor(query: Query): (word: string) => boolean {
  const { typed } = query;
  const methods = methodsOf(query);
  return typed === '' || (methods.includes('include') && query.custom.size === 0)
    ? (word) => include(typed, word)
    : (word) => word === typed || methods.some((method) => matches(query, method, word));
}
