import { isSeparator, isVowel, matchesLetter } from '../language/characters';
import { LIMITS } from '../limits';
import { startsPart } from '../text/parts';
import { slipIn } from './slips';

/** How unlikely it is that a typist goes on to a letter in this way. The very next letter costs nothing. */
const COST = { nextPart: 1, overVowels: 2, stray: 6, startAtLaterPart: 5, startInsidePart: 10, slip: 4 };

const WIDTH = LIMITS.wordLength;
const NEVER = 1000;
// Scratch tables, one row for each typed unit: this runs for thousands of words a press.
const costs = new Int16Array(2 * LIMITS.longestAbbreviation * WIDTH);
const sources = new Int16Array(costs.length);

function startCost(word: string, at: number): number {
  let first = 0;
  while (first < at && isSeparator(word.charCodeAt(first))) first++;
  if (at === first) return 0;
  return startsPart(word, at) ? COST.startAtLaterPart : COST.startInsidePart;
}

/** Fills the tables, and returns the cell where the cheapest alignment ends. */
function fill(typed: string, word: string): number {
  const length = Math.min(word.length, WIDTH);
  const letters = Math.min(typed.length, costs.length / WIDTH);
  for (let next = 0; next < letters; next++) {
    const code = typed.charCodeAt(next);
    const row = next * WIDTH;
    const above = row - WIDTH;
    let cheapest = -1;
    let consonant = -1;
    for (let at = 0; at < length; at++) {
      const letter = word.charCodeAt(at);
      let cost = NEVER;
      let source = -1;
      if (matchesLetter(code, letter)) {
        if (next === 0) cost = startCost(word, at);
        else if (cheapest >= 0) {
          source = cheapest;
          cost = costs[above + source] + (startsPart(word, at) || isSeparator(letter) ? COST.nextPart : COST.stray);
          if (consonant >= 0 && costs[above + consonant] + COST.overVowels < cost) {
            source = consonant;
            cost = costs[above + source] + COST.overVowels;
          }
          if (costs[above + at - 1] <= cost) {
            source = at - 1;
            cost = costs[above + source];
          }
        }
      }
      costs[row + at] = Math.min(cost, NEVER);
      sources[row + at] = source;
      if (next > 0 && costs[above + at] < (cheapest < 0 ? NEVER : costs[above + cheapest])) cheapest = at;
      if (at === 0 || !(isVowel(letter) || isSeparator(letter))) consonant = at;
    }
  }
  const last = (letters - 1) * WIDTH;
  let best = last;
  for (let cell = last; cell < last + length; cell++) if (costs[cell] < costs[best]) best = cell;
  return best;
}

/** The cost of the cheapest alignment: 0 for a prefix. */
export function alignmentCost(typed: string, word: string): number {
  if (word.startsWith(typed)) return 0;
  return Math.min(
    costs[fill(typed, word)],
    slipIn(typed, word) ? COST.slip : COST.startInsidePart + COST.stray * typed.length,
  );
}

/** The offsets in the word that the typed letters most likely stand for. Empty if they are not all there. */
export function align(typed: string, word: string): number[] {
  if (typed === '') return [];
  const end = fill(typed, word);
  if (costs[end] === NEVER) return [];
  const offsets = [end % WIDTH];
  for (let row = Math.floor(end / WIDTH); row > 0; row--) offsets.unshift(sources[row * WIDTH + offsets[0]]);
  return offsets;
}
