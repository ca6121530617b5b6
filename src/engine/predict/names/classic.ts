import { LIMITS } from '../../limits';
import { endsWithMemberOperator } from '../../matching/readings';
import type { IndexView } from '../../text/index-view';
import { idOf } from '../../text/vocabulary';
import { type Candidate, candidateOf, type Match } from './match';
import { matches, type Query } from './query';

function wordsOn(index: IndexView, first: number, last: number): Set<string> {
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
function longestThenEarliest(index: IndexView, words: readonly string[]): string[] {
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

/** vim-imagine's rule: near lines, then all lines; the first method that matches decides, and its longest word wins. */
export function rankClassic(query: Query, found: readonly Match[]): Candidate[] {
  const { index, row, head, options } = query;
  const byWord = new Map(found.map((match) => [match.word, match]));
  const ranked = new Map<string, Candidate>();
  const add = (words: readonly string[], method: string): void => {
    for (const word of words.filter((word) => !ranked.has(word))) {
      const match = byWord.get(word) as Match;
      const isMember = match.server && endsWithMemberOperator(head, index.language);
      const promotion = match.isFavoured ? 'favoured' : isMember ? 'member' : undefined;
      ranked.set(word, { ...candidateOf(match, method), promotion });
    }
  };
  const addByChain = (chain: readonly string[], words: readonly string[], order = longestFirst): void => {
    for (const method of chain) {
      if (ranked.size >= LIMITS.candidates) return;
      add(order(words.filter((word) => matches(query, method, word))), method);
    }
  };
  const wordsWith = (test: (match: Match) => boolean): string[] => found.filter(test).map(({ word }) => word);
  const near = [...wordsOn(index, row - options.near[0], row + options.near[1])].filter((word) => byWord.has(word));
  const own = wordsWith(({ uses }) => uses > 0);
  const elsewhere = wordsWith(({ usesElsewhere }) => usesElsewhere > 0);

  add(longestFirst(wordsWith(({ isFavoured }) => isFavoured)), 'favoured');
  addByChain(options.nearChain, near);
  addByChain(options.chain, own, (words) => longestThenEarliest(index, words));
  addByChain(options.chain, elsewhere);
  addByChain(options.chain, [...byWord.keys()]);
  return [...ranked.values()];
}
