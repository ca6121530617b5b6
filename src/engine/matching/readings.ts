import { atomEnd } from '../language/tokenizer';
import { LIMITS } from '../limits';
import { includeFromStart } from './methods';

/** Enough text to see whether the last name is too long to be an abbreviation. */
const LOOKBACK = 4 * LIMITS.longestAbbreviation;

/** The name that ends the text, then each shorter tail of it: `n-tc`, `tc`. */
export function nameTails(before: string): string[] {
  const text = before.slice(-LOOKBACK);
  let starts: number[] = [];
  let end = 0;
  for (let at = 0; at < text.length; ) {
    const next = atomEnd(text, at);
    if (next === at) {
      at++;
      continue;
    }
    if (at !== end + 1 || !'.-'.includes(text[end])) starts = [];
    starts.push(at);
    at = end = next;
  }
  return end === text.length ? starts.map((start) => text.slice(start)) : [];
}

/** The ways to read the text before the cursor as an abbreviation, longest first. */
export function readings(before: string): string[] {
  const tails = before.endsWith('-') ? nameTails(before.slice(0, -1)).map((tail) => `${tail}-`) : nameTails(before);
  return tails.filter((typed) => {
    const { length } = [...typed];
    return length >= LIMITS.shortestAbbreviation && length <= LIMITS.longestAbbreviation;
  });
}

export function endsWithMemberOperator(head: string): boolean {
  return /(?:[^.\s]\.|^\s*\.|->|::)$/.test(head);
}

/**
 * Whether a word can go on from the text before the typed letters. `btn-primary` cannot follow `btn-`, and a member
 * gets no receiver that was not typed: `x.close` is not short for `x.socket.close`.
 */
export function canFollow(head: string, typed: string, word: string): boolean {
  if (word.includes('.') && endsWithMemberOperator(head) && !includeFromStart(typed, word)) return false;
  const joiner = head.at(-1);
  if (joiner !== '.' && joiner !== '-') return true;
  const lastPart = nameTails(head.slice(0, -1)).at(-1);
  return !lastPart || !(joiner + word).includes(joiner + lastPart + joiner);
}
