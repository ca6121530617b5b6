import { letterMask } from '../language/characters';
import type { CustomMethod } from '../matching/custom-methods';
import type { Query } from '../predict/names/query';
import type { WordSource } from './source';

/** A method that may match without the typed letters is shown every word of a vocabulary up to this size. */
const SMALL_VOCABULARY = 5000;

export async function customMatches(
  typed: string,
  methods: readonly CustomMethod[],
  sources: readonly WordSource[],
): Promise<Query['custom']> {
  const matches = new Map<string, Set<string>>();
  if (methods.length === 0) return matches;
  const all = [...new Set(sources.flatMap((source) => source.words?.() ?? []))];
  const mask = letterMask(typed);
  const holding = all.filter((word) => (letterMask(word) & mask) === mask);
  for (const method of methods) {
    const pool = method.needsTypedLetters || all.length > SMALL_VOCABULARY ? holding : all;
    const { words } = method;
    const own = pool.filter((word) => word.length > 1 && (!words || word.match(words)?.[0] === word));
    matches.set(method.name, new Set(await method.filter(typed, own)));
  }
  return matches;
}
