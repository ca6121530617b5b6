import { LIMITS } from '../limits';
import { include, includeFromStart } from '../matching/methods';
import { idOf, type Vocabulary } from '../words/vocabulary';
import type { WordIndex } from '../words/word-index';
import { customWords, matches, otherWords } from './pool';
import type { Candidate, Origin, Query } from './query';

function wordsOn(index: WordIndex, first: number, last: number): Set<string> {
  const words = new Set<string>();
  for (let row = Math.max(first, 0); row <= Math.min(last, index.lines.length - 1); row++) {
    for (const token of index.tokensAt(row)) words.add(index.vocabulary.texts[idOf(token)]);
  }
  return words;
}

function longestFirst(words: readonly string[]): string[] {
  return words.toSorted((a, b) => b.length - a.length);
}

/** The buffer's longest words first. A tie for the first place goes to the word that is used first. */
function longestThenEarliest(index: WordIndex, words: readonly string[]): string[] {
  const longest = longestFirst(words).slice(0, LIMITS.candidates);
  if (!index.isComplete || longest[0]?.length !== longest[1]?.length) return longest;
  const { vocabulary } = index;
  const wanted = new Uint8Array(vocabulary.texts.length);
  for (const word of longest) wanted[vocabulary.find(word)] = 1;
  const ordered: string[] = [];
  for (let row = 0; row < index.lines.length && ordered.length < longest.length; row++) {
    for (const token of index.tokensAt(row)) {
      if (wanted[idOf(token)]) ordered.push(vocabulary.texts[idOf(token)]);
      wanted[idOf(token)] = 0;
    }
  }
  return longestFirst(ordered);
}

function possibleWords(query: Query, vocabulary: Vocabulary): Set<string> {
  const { typed } = query;
  const usual = vocabulary.holding(typed).map((id) => vocabulary.texts[id]);
  const others = customWords(query).filter((word) => vocabulary.find(word) >= 0);
  return new Set([...usual.filter((word) => include(typed, word)), ...others]);
}

/** vim-imagine's rule: near lines, then all lines; the first method that matches decides, and its longest word wins. */
export function rankClassic(query: Query): Candidate[] {
  const { index, row, typed, options } = query;
  const ranked = new Map<string, Candidate>();
  const add = (words: readonly string[], method: string, origin: Origin): void => {
    for (const word of words) {
      if (word !== typed && !ranked.has(word)) ranked.set(word, { word, method, origin });
    }
  };
  const addByChain = (
    chain: readonly string[],
    words: readonly string[],
    origin: Origin,
    order = longestFirst,
  ): void => {
    for (const method of chain) {
      if (ranked.size >= LIMITS.candidates) return;
      add(order(words.filter((word) => matches(query, method, word))), method, origin);
    }
  };
  // Reading the near lines may add to the vocabulary, so they come first.
  const onNearLines = wordsOn(index, row - options.near[0], row + options.near[1]);
  const all = possibleWords(query, index.vocabulary);
  const near = [...onNearLines].filter((word) => all.has(word));
  const favoured = query.favoured.filter((word) => includeFromStart(typed, word));

  add(longestFirst(favoured), 'favoured', 'favoured words');
  addByChain(options.nearChain, near, 'buffer');
  addByChain(options.chain, [...all], 'buffer', (words) => longestThenEarliest(index, words));
  if (ranked.size < LIMITS.candidates) addByChain(options.chain, [...otherWords(query, true).keys()], 'other buffer');
  addByChain(options.chain, [...query.offered], 'language server');
  return [...ranked.values()];
}
