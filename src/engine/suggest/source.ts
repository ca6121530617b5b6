import type { Evidence, Origin } from '../ranking/match';
import { acceptor, customWords, type Query } from '../ranking/query';
import { initialOf, type Vocabulary } from '../words/vocabulary';

/** A word that fits, and what one source knows of it. With no origin, it counts only if another source has it too. */
export interface Finding extends Partial<Evidence> {
  word: string;
  origin?: Origin;
}

/** Somewhere that words come from. */
export interface WordSource {
  /** Values of which one changes whenever the findings could. */
  state: readonly unknown[];
  find(query: Query): Finding[] | Promise<Finding[]>;
  /** The words that custom methods are shown. */
  words?(): readonly string[];
}

/** The ids of a vocabulary's words that fit. */
export function fittingIds(query: Query, vocabulary: Vocabulary): number[] {
  const accepts = acceptor(query);
  const usual = vocabulary.holding(query.typed, query.isWide ? undefined : initialOf(query.typed));
  const custom = customWords(query).map((word) => vocabulary.find(word));
  return [...new Set([...usual, ...custom])].filter((id) => id >= 0 && accepts(vocabulary.texts[id]));
}
