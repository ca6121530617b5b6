import type { Place } from './place';

/** The word as it is inserted: with the sigil that it always has, where a name begins and none was typed. */
export function spell({ index, before }: Place, typed: string, word: string): string {
  const startsName = /(?:^|[\s([{,=!+*])$/.test(before.slice(0, -typed.length));
  return startsName ? index.vocabulary.sigilOf(word) + word : word;
}
