import { agreedSigil } from '../../language/sigils';
import type { Query } from '../../predict/names/query';
import type { OtherBuffer } from '../../text/place';
import { type Finding, fittingIds, type WordSource } from '../source';

/** How many words of other buffers one query looks through. */
const MOST_WORDS = 400_000;

function affordable(others: readonly OtherBuffer[]): OtherBuffer[] {
  let words = 0;
  return others.filter(({ index }) => {
    const isWithin = words < MOST_WORDS;
    words += index.vocabulary.texts.length;
    return isWithin;
  });
}

function find(query: Query, others: readonly OtherBuffer[]): Finding[] {
  const found = new Map<string, Finding & { usesElsewhere: number }>();
  for (const { index, sameFiletype, path } of others) {
    for (const id of fittingIds(query, index.vocabulary)) {
      const uses = index.vocabulary.publicUsesOf(id);
      if (uses === 0) continue;
      const word = index.vocabulary.texts[id];
      const origin = sameFiletype ? 'other buffer' : 'other filetype';
      const finding = found.get(word) ?? { word, origin, file: path, usesElsewhere: 0 };
      finding.sigil = agreedSigil(finding.sigil, index.vocabulary.sigilOf(word));
      finding.usesElsewhere += uses;
      found.set(word, finding);
    }
  }
  return [...found.values()];
}

/** The other loaded buffers, the most useful first: a query reads only as many as it has time for. */
export function otherBuffersSource(all: readonly OtherBuffer[]): WordSource {
  const others = affordable(all);
  return {
    find: (query) => find(query, others),
    words: () => others.flatMap(({ index }) => index.vocabulary.texts),
  };
}
