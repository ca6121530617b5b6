import type { WordIndex } from '../words/word-index';

export interface FuzzyOptions {
  ranking: 'context' | 'classic';
  chain: readonly string[];
  nearChain: readonly string[];
  near: readonly number[];
}

export interface OtherBuffer {
  index: WordIndex;
  sameFiletype: boolean;
}

/** Where words come from. */
export interface Sources {
  index: WordIndex;
  /** The most useful first: a query reads only as many as it has time for. */
  others: readonly OtherBuffer[];
  favoured: readonly string[];
  /** What the language server offers here. */
  offered: ReadonlySet<string>;
}

/** One reading of the typed text, while the index holds the cursor's line without it. */
export interface Query extends Sources {
  typed: string;
  row: number;
  /** The line before the typed text, and after the cursor. */
  head: string;
  after: string;
  options: FuzzyOptions;
  learned: string | undefined;
  /** The words that each custom method matches. */
  custom: ReadonlyMap<string, ReadonlySet<string>>;
}

export type Origin = 'buffer' | 'other buffer' | 'other filetype' | 'language server' | 'favoured words';

export interface Candidate {
  word: string;
  method: string;
  origin: Origin;
  /** Why it goes before words that score more. */
  promotion?: 'favoured' | 'learned' | 'member';
  /** Under `context` ranking: the weighted sum, and the value of each of `FEATURES`. */
  score?: number;
  values?: readonly number[];
}
