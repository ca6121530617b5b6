import { plausibleIds } from '../matching/plausible';
import type { Evidence, Provenance } from '../predict/names/match';
import { acceptor, customWords, type Query } from '../predict/names/query';
import type { VocabularyView } from '../text/vocabulary';

/** A word that fits, and what one source knows of it. With no origin, it counts only if another source has it too. */
export interface Finding extends Partial<Evidence>, Partial<Provenance> {
  word: string;
}

/** Somewhere that words come from. */
export interface WordSource {
  find(query: Query): Finding[] | Promise<Finding[]>;
  /** The words that custom methods are shown. */
  words?(): readonly string[];
}

/** A source that answers at once. */
export interface LocalSource extends WordSource {
  find(query: Query): Finding[];
}

/** With this many words that start plausibly, the others are not looked for. */
const ENOUGH = 10;

/** The ids of a vocabulary's words that fit. */
export function fittingIds(query: Query, vocabulary: VocabularyView): number[] {
  const { typed, options } = query;
  const accepts = acceptor(query);
  const custom = customWords(query).map((word) => vocabulary.find(word));
  const fitting = (ids: readonly number[]): number[] =>
    (custom.length > 0 ? [...new Set([...ids, ...custom])] : ids).filter(
      (id) => id >= 0 && accepts(vocabulary.texts[id]),
    );
  const likely = options.ranking === 'classic' ? [] : fitting(plausibleIds(typed, vocabulary));
  return likely.length >= ENOUGH || typed.length === 1 ? likely : fitting(vocabulary.holding(typed));
}

/** The source's evidence for the words that other sources have, and no word of its own. */
export function evidenceOnly(source: LocalSource): WordSource {
  return { ...source, find: (query) => source.find(query).map((finding) => ({ ...finding, origin: undefined })) };
}
