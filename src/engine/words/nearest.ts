import { Flag } from '../language/flags';
import { LIMITS } from '../limits';
import type { IndexView } from './index-view';
import { idOf } from './vocabulary';

const REACH = 500;

/** The longer words that start with the text: from the cursor's line upwards, then from below it. */
export function nearestWordsStarting(index: IndexView, row: number, typed: string): string[] {
  const first = Math.max(0, row - REACH);
  const rows = [...index.lines.slice(first, row + REACH).keys()].map((offset) => first + offset);
  const words = new Set<string>();
  for (const at of [...rows.filter((at) => at <= row).reverse(), ...rows.filter((at) => at > row)]) {
    for (const token of at <= row ? index.tokensAt(at).toReversed() : index.tokensAt(at)) {
      const word = index.vocabulary.texts[idOf(token)];
      if (!(token & Flag.compound) && word !== typed && word.startsWith(typed)) words.add(word);
    }
    if (words.size >= LIMITS.candidates) break;
  }
  return [...words];
}
