import type { Evidence, Provenance } from '../ranking/match';
import { acceptor, customWords, type Query } from '../ranking/query';
import { initialOf, type VocabularyView } from '../words/vocabulary';

/** A word that fits, and what one source knows of it. With no origin, it counts only if another source has it too. */
export interface Finding extends Partial<Evidence>, Partial<Provenance> {
  word: string;
}

/** Somewhere that words come from. */
export interface WordSource {
  /** Values of which one changes whenever the findings could. */
  state: readonly unknown[];
  find(query: Query): Finding[] | Promise<Finding[]>;
  /** The words that custom methods are shown. */
  words?(): readonly string[];
}

/** A source that answers at once. */
export interface LocalSource extends WordSource {
  find(query: Query): Finding[];
}

/** With this many words that start with the typed letter, the others are not looked for. */
const ENOUGH = 10;

/** The ids of a vocabulary's words that fit. */
export function fittingIds(query: Query, vocabulary: VocabularyView): number[] {
  const { typed, options } = query;
  const accepts = acceptor(query);
  const custom = customWords(query).map((word) => vocabulary.find(word));
  const fitting = (initial?: number): number[] =>
    [...new Set([...vocabulary.holding(typed, initial), ...custom])].filter(
      (id) => id >= 0 && accepts(vocabulary.texts[id]),
    );
  const likely = options.ranking === 'classic' ? [] : fitting(initialOf(typed));
  return likely.length >= ENOUGH ? likely : fitting();
}

/** The source's evidence for the words that other sources have, and no word of its own. */
export function evidenceOnly(source: LocalSource): WordSource {
  return { ...source, find: (query) => source.find(query).map((finding) => ({ ...finding, origin: undefined })) };
}
