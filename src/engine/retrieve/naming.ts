import { hasCapital } from '../language/characters';
import { Flag } from '../language/flags';
import type { IndexView } from '../text/index-view';
import { idOf } from '../text/vocabulary';
import { indentOf, LINE_START, TOKENS_READ } from './lines';

const REACH = { above: 250, below: 80 };

/** What kind of word the lines around the cursor put after the tokens that stand before it. */
export interface Naming {
  /** For each `styleOf`, its share of the words after the same token, the nearer counting for more. */
  stylesFollowing: readonly number[];
  /** The same after the same two tokens, and on all the lines. */
  stylesFollowingTwo: readonly number[];
  styles: readonly number[];
  /** The share of new names among the words after the same token, and the same two: high after `const`. */
  novelty: number;
  noveltyAfterTwo: number;
  /** The same for names that the whole buffer uses only once. */
  rarity: number;
  rarityAfterTwo: number;
  /** How many words stand on these lines, and how many after the same token and the same two. */
  wordCount: number;
  wordsAfter: readonly number[];
}

/** 0 for a plain word, then camelCase, Capitalised, CONSTANT, and snake_case or hyphen-ated. */
export function styleOf(word: string): number {
  const name = word.includes('.') ? word.slice(0, word.indexOf('.')) : word;
  if (!hasCapital(name)) return name.includes('_') || name.includes('-') ? 4 : 0;
  if (!hasCapital(name[0])) return 1;
  return name === name.toUpperCase() ? 3 : 2;
}

function shares(counts: readonly number[], prior: readonly number[]): number[] {
  const total = counts.reduce((sum, count) => sum + count, 1);
  return counts.map((count, style) => (count + prior[style]) / total);
}

export function namingAround(index: IndexView, row: number, history: readonly number[], indent: number): Naming {
  const { texts, masks } = index.vocabulary;
  const counts = [0, 1, 2].map(() => [0, 0, 0, 0, 0]);
  const [words, novel, rare] = [0, 0, 0].map(() => [0, 0, 0]);
  const styles = new Map<number, number>();
  for (let near = Math.max(0, row - REACH.above); near < Math.min(row + REACH.below, index.lines.length); near++) {
    const tokens = index.tokensAt(near);
    const weight = 1 / (1 + Math.abs(row - near) / 12);
    let last = indentOf(index.lines[near]) === indent ? LINE_START : -1;
    let beforeLast = history[0] === LINE_START ? history[1] : LINE_START;
    for (let at = 0; at < tokens.length && at < TOKENS_READ; at++) {
      if (tokens[at] & Flag.compound) continue;
      const id = idOf(tokens[at]);
      if (masks[id] !== 0) {
        const known = styles.get(id);
        const style = known ?? styleOf(texts[id]);
        if (known === undefined) styles.set(id, style);
        const same = last !== history[0] ? 0 : beforeLast !== history[1] ? 1 : 2;
        for (let n = 0; n <= same; n++) {
          counts[n][style] += weight;
          words[n]++;
          if (known !== undefined) continue;
          novel[n]++;
          if (n > 0 && index.vocabulary.usesOf(id) === 1) rare[n]++;
        }
      }
      beforeLast = last;
      last = id;
    }
  }
  const even = [0.2, 0.2, 0.2, 0.2, 0.2];
  const stylesFollowing = shares(counts[1], even);
  const novelty = (novel[1] + 0.6) / (words[1] + 2);
  const rarity = (rare[1] + 0.3) / (words[1] + 2);
  return {
    styles: shares(counts[0], even),
    stylesFollowing,
    stylesFollowingTwo: shares(counts[2], stylesFollowing),
    novelty,
    noveltyAfterTwo: (novel[2] + novelty) / (words[2] + 1),
    rarity,
    rarityAfterTwo: (rare[2] + rarity) / (words[2] + 1),
    wordCount: words[0],
    wordsAfter: words.slice(1),
  };
}
