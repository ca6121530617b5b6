import { sharedEnds } from '../text/shared-ends';

/** Shorter words resemble each other by chance. */
const SHORTEST = 3;

/** The share of the longer word that is the start and the end of both, in any case: from 0 to 1. */
function resemblance(one: string, other: string): number {
  const [a, b] = [one.toLowerCase(), other.toLowerCase()];
  const shared = sharedEnds(a, b);
  return shared < SHORTEST ? 0 : shared / Math.max(a.length, b.length);
}

/** How much a word looks like a new spelling of one of these. It is no new spelling of itself. */
export function respelling(word: string, olds: readonly string[]): number {
  return olds.reduce((most, old) => (old === word ? most : Math.max(most, resemblance(word, old))), 0);
}

/** What a close respelling adds to a cheap estimate of a word's score, so that it makes a shortlist. */
export function respellingBonus(word: string, olds: readonly string[]): number {
  return 16 * Math.max(0, respelling(word, olds) - 0.5);
}
