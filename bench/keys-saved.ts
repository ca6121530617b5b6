import { LIMITS } from '../src/engine/limits';
import { align } from '../src/engine/matching/alignment';
import { nearestWordsStarting } from '../src/engine/text/nearest';
import { withoutTyped } from '../src/engine/text/place';
import type { Case } from './case';
import { wordsAfter } from './press';

type Guess = (drawn: Case, typed: string) => Promise<string | undefined> | string | undefined;

const preview: Guess = async (drawn, typed) => {
  const found = await wordsAfter(drawn, typed);
  return found?.isFarFetched ? undefined : found?.words[0];
};

const nearestPrefix: Guess = ({ place }, typed) =>
  nearestWordsStarting(withoutTyped({ ...place, before: place.before + typed }, typed), place.row, typed)[0];

/** Types `letters` until the guess is right, then Tab. If it never is, erases what does not start the name and types on. */
async function keysFor(drawn: Case, letters: string, guess: Guess): Promise<number> {
  const { word } = drawn;
  const most = Math.min(letters.length, word.length - 2, LIMITS.longestAbbreviation);
  for (let count = 1; count <= most; count++)
    if ((await guess(drawn, letters.slice(0, count))) === word) return count + 1;
  const right = [...letters].findIndex((letter, at) => letter !== word[at]);
  return word.length + (right < 0 ? 0 : 2 * Math.max(0, most - right));
}

export const TYPISTS = [
  'typing it out',
  'prefix completion',
  'the preview, from the start',
  'the preview, abbreviating',
];

/** The keys that each of `TYPISTS` needs. A name that exists nowhere is typed out by all. */
export async function keysOfTypists(drawn: Case, abbreviation: string, exists: boolean): Promise<number[]> {
  const { word } = drawn;
  if (!exists) return TYPISTS.map(() => word.length);
  const goingOn = abbreviation + word.slice((align(abbreviation, word).at(-1) ?? word.length) + 1);
  return [
    word.length,
    await keysFor(drawn, word, nearestPrefix),
    await keysFor(drawn, word, preview),
    await keysFor(drawn, goingOn, preview),
  ];
}
