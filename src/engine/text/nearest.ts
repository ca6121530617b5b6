import { Flag } from '../language/flags';
import { LIMITS } from '../limits';
import type { IndexView } from './index-view';
import { idOf } from './vocabulary';

const REACH = 500;

/** The words that fit, in the order of Vim's `<C-p>`, or with `isDownwards` of `<C-n>`, as far as they are near. */
export function nearestWords(
  index: IndexView,
  row: number,
  fits: (word: string) => boolean,
  isDownwards = false,
): string[] {
  const top = Math.max(0, row - REACH);
  const rows = Array.from({ length: Math.min(index.lines.length, row + REACH) - top }, (_, offset) => top + offset);
  const [above, below] = [rows.slice(0, row - top + 1), rows.slice(row - top + 1)];
  // On the way up the nearest lines below come next, where Vim would go on from the end of the file.
  const order = isDownwards ? [...below, ...above] : [...above.reverse(), ...below];
  const words = new Set<string>();
  for (const at of order) {
    for (const token of at <= row && !isDownwards ? index.tokensAt(at).toReversed() : index.tokensAt(at)) {
      const word = index.vocabulary.texts[idOf(token)];
      if (!(token & Flag.compound) && fits(word)) words.add(word);
    }
    if (words.size >= LIMITS.candidates) break;
  }
  return [...words];
}

/** The longer words that start with the text. */
export function nearestWordsStarting(index: IndexView, row: number, typed: string): string[] {
  return nearestWords(index, row, (word) => word !== typed && word.startsWith(typed));
}
