import { LIMITS } from '../limits';
import { idOf, type Vocabulary } from '../words/vocabulary';
import type { WordIndex } from '../words/word-index';
import { include, includeFromStart } from './methods';
import { matches, otherWords } from './pool';
import type { Candidate, Origin, Query } from './query';

function wordsOn(index: WordIndex, first: number, last: number): Set<string> {
  const words = new Set<string>();
  for (let row = Math.max(first, 0); row <= Math.min(last, index.lines.length - 1); row++) {
    for (const token of index.tokensAt(row)) words.add(index.vocabulary.texts[idOf(token)]);
  }
  return words;
}

/** Sorts words of the buffer by their first use, which settles a tie in length. */
function inBufferOrder(index: WordIndex, words: readonly string[]): string[] {
  if (!index.isComplete || new Set(words.map((word) => word.length)).size === words.length) return [...words];
  const { vocabulary } = index;
  const wanted = new Uint8Array(vocabulary.texts.length);
  for (const word of words) wanted[vocabulary.find(word)] = 1;
  const ordered: string[] = [];
  for (let row = 0; row < index.lines.length && ordered.length < words.length; row++) {
    for (const token of index.tokensAt(row)) {
      if (wanted[idOf(token)]) ordered.push(vocabulary.texts[idOf(token)]);
      wanted[idOf(token)] = 0;
    }
  }
  return ordered;
}

function longestFirst(words: readonly string[]): string[] {
  return words.toSorted((a, b) => b.length - a.length);
}

function possibleWords({ typed, custom }: Query, vocabulary: Vocabulary): string[] {
  const usual = vocabulary.holding(typed).map((id) => vocabulary.texts[id]);
  const others = [...custom.values()].flatMap((words) => [...words]).filter((word) => vocabulary.find(word) >= 0);
  return [...new Set([...usual.filter((word) => include(typed, word)), ...others])];
}

/** vim-imagine's rule: near lines, then all lines; the first method that matches decides, and its longest word wins. */
export function rankClassic(query: Query): Candidate[] {
  const { index, row, typed, options } = query;
  const ranked = new Map<string, Candidate>();
  const add = (words: readonly string[], method: string, origin: Origin): void => {
    for (const word of longestFirst(words)) {
      if (word !== typed && !ranked.has(word)) ranked.set(word, { word, method, origin });
    }
  };
  const addByChain = (chain: readonly string[], pool: () => readonly string[], origin: Origin): void => {
    if (ranked.size >= LIMITS.candidates) return;
    const words = pool();
    for (const method of chain) {
      const found = words.filter((word) => matches(query, method, word));
      const tied = origin === 'buffer' && words === all && ranked.size === 0;
      add(tied ? inBufferOrder(index, longestFirst(found).slice(0, LIMITS.candidates)) : found, method, origin);
    }
  };
  const near = wordsOn(index, row - options.near[0], row + options.near[1]);
  const all = possibleWords(query, index.vocabulary);
  const possible = new Set(all);

  add(
    query.favoured.filter((word) => includeFromStart(typed, word)),
    'favoured',
    'favoured words',
  );
  addByChain(options.nearChain, () => [...near].filter((word) => possible.has(word)), 'buffer');
  addByChain(options.chain, () => all, 'buffer');
  addByChain(options.chain, () => [...otherWords(query, true).keys()], 'other buffer');
  addByChain(options.chain, () => [...query.offered], 'language server');
  return [...ranked.values()];
}
