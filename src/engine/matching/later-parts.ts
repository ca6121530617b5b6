import { isSeparator, matchesLetter } from '../language/characters';
import { startsPart } from '../text/parts';

/** Fewer letters would start some part of too many names. */
export const FEWEST_IN_LATER_PARTS = 4;

/** Whether the letters from `next` on are the starts of the parts from the one at `start` on, with none skipped. */
function spellsParts(typed: string, next: number, word: string, start: number): boolean {
  let following = start + 1;
  while (following < word.length && !startsPart(word, following)) following++;
  for (let at = start, letter = next; at < following; at++) {
    const code = word.charCodeAt(at);
    if (!matchesLetter(typed.charCodeAt(letter), code)) {
      // The rest of the part may be left out before a typed separator, too.
      if (at > start && isSeparator(typed.charCodeAt(letter))) continue;
      return false;
    }
    if (++letter === typed.length) return true;
    if (following < word.length && spellsParts(typed, letter, word, following)) return true;
  }
  return false;
}

/** The offset of the later part from which the letters spell the starts of parts, or -1: `safeeq` in timingSafeEqual. */
export function laterPartsStart(typed: string, word: string): number {
  const first = typed.charCodeAt(0);
  for (let at = 1; at <= word.length - typed.length; at++) {
    if (matchesLetter(first, word.charCodeAt(at)) && startsPart(word, at) && spellsParts(typed, 0, word, at)) return at;
  }
  return -1;
}
