import type { WordIndex } from '../words/word-index';

export interface OtherBuffer {
  index: WordIndex;
  sameFiletype: boolean;
}

export type Origin = 'buffer' | 'other buffer' | 'other filetype' | 'language server' | 'favoured words';

/** What the sources know of a word. Each fills in its own part. */
export interface Evidence {
  uses: number;
  /** Its nearest uses in this buffer, nearest first, as pairs of a row and a position among that row's tokens. */
  places: readonly number[];
  usesElsewhere: number;
  isOffered: boolean;
  isFavoured: boolean;
  isLearned: boolean;
}

export const NO_EVIDENCE: Evidence = {
  uses: 0,
  places: [],
  usesElsewhere: 0,
  isOffered: false,
  isFavoured: false,
  isLearned: false,
};

/** A word that fits the typed letters. Its origin is the first source that has it. */
export interface Match extends Evidence {
  word: string;
  origin: Origin;
}

export interface Candidate {
  word: string;
  method: string;
  origin: Origin;
  needsImport?: boolean;
  /** Why it goes before words that score more. */
  promotion?: 'favoured' | 'learned' | 'member';
  /** Under `context` ranking: the weighted sum, and the value of each of `FEATURES`. */
  score?: number;
  values?: readonly number[];
}
