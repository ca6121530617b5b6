import { include, METHODS } from '../matching/methods';
import { initialOf } from '../words/vocabulary';
import type { OtherBuffer, Query } from './query';

/** How many words of other buffers one query looks through. */
const OTHER_WORDS = 400_000;

export function matches(query: Query, method: string, word: string): boolean {
  const custom = query.custom.get(method);
  return custom ? custom.has(word) : (METHODS.get(method)?.(query.typed, word) ?? false);
}

/** The words that any custom method matches. */
export function customWords({ custom }: Query): string[] {
  return [...custom.values()].flatMap((words) => [...words]);
}

export function affordable(others: readonly OtherBuffer[]): OtherBuffer[] {
  let words = 0;
  return others.filter(({ index }) => {
    const isWithin = words < OTHER_WORDS;
    words += index.vocabulary.texts.length;
    return isWithin;
  });
}

export interface UseElsewhere {
  uses: number;
  sameFiletype: boolean;
}

/** The words of other buffers that can match: from their first letter, or with `anywhere` also from a later one. */
export function otherWords(query: Query, anywhere: boolean): Map<string, UseElsewhere> {
  const { typed } = query;
  const found = new Map<string, UseElsewhere>();
  const custom = customWords(query);
  for (const { index, sameFiletype } of affordable(query.others)) {
    const { vocabulary } = index;
    const usual = vocabulary.holding(typed, anywhere ? undefined : initialOf(typed));
    const ids = [
      ...usual.filter((id) => include(typed, vocabulary.texts[id])),
      ...custom.map((word) => vocabulary.find(word)).filter((id) => id >= 0),
    ];
    for (const id of ids) {
      const use = found.get(vocabulary.texts[id]);
      if (use) use.uses += vocabulary.uses[id];
      else found.set(vocabulary.texts[id], { uses: vocabulary.uses[id], sameFiletype });
    }
  }
  return found;
}
