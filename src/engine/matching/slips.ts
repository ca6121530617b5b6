import { fold, isSeparator, matchesLetter } from '../language/characters';

/** With fewer letters, too many words are one slip away. */
export const FEWEST_WITH_SLIP = 4;

/** A typing mistake in the start of a word. */
export interface Slip {
  kind: 'swap' | 'capital';
  /** Its offset in the typed letters. */
  at: number;
  /** The letters as they were meant. */
  meant: string;
}

/** The first offset from `from` on at which the typed letters and the word differ, or the number of letters. */
function firstDifference(typed: string, word: string, start: number, from: number): number {
  let at = from;
  while (at < typed.length && matchesLetter(typed.charCodeAt(at), word.charCodeAt(start + at))) at++;
  return at;
}

function isSame(typed: string, inTyped: number, word: string, inWord: number): boolean {
  return inTyped < typed.length && fold(typed.charCodeAt(inTyped)) === fold(word.charCodeAt(inWord));
}

/** The one slip that keeps the letters from starting the word: two neighbours swapped, or a wrong capital. */
export function slipIn(typed: string, word: string): Slip | undefined {
  if (typed.length < FEWEST_WITH_SLIP) return undefined;
  let start = 0;
  while (word[start] !== typed[0] && start < word.length && isSeparator(word.charCodeAt(start))) start++;
  if (word.length - start < typed.length) return undefined;
  const at = firstDifference(typed, word, start, 0);
  const isSwap = isSame(typed, at + 1, word, start + at) && isSame(typed, at, word, start + at + 1);
  const width = isSame(typed, at, word, start + at) ? 1 : isSwap ? 2 : 0;
  if (width === 0 || firstDifference(typed, word, start, at + width) < typed.length) return undefined;
  const meant = typed.slice(0, at) + word.slice(start + at, start + at + width) + typed.slice(at + width);
  return { kind: width === 1 ? 'capital' : 'swap', at, meant };
}
