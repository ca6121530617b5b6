// Keeps a completion from doubling the name that follows the cursor.
import { startsWithWord } from '../engine/language/characters';
import { rewrite } from './edits';
import { changeAt } from './last';
import type { Outcome } from './step';

/** Matches where a part of a name starts. */
const PART_START = /(?<![\p{L}\p{N}\p{M}])|(?<!\p{Lu})(?=\p{Lu})/uy;

function startsAtBoundary(word: string, at: number): boolean {
  PART_START.lastIndex = at;
  return PART_START.test(word);
}

/** The word without its end, if that is the whole name after the cursor. A few last letters may be so by chance. */
function missingOf(word: string, typed: string, after: string): string {
  for (let at = 0; at < word.length; at++) {
    const isThere = after.startsWith(word.slice(at)) && !startsWithWord(after.slice(word.length - at));
    if (isThere && (startsAtBoundary(word, at) || word.slice(0, at) === typed)) return word.slice(0, at);
  }
  return word;
}

/** The outcome, with each of its words cut to what is missing in front of `after`. */
export function beforeFollowingName(outcome: Outcome, after: string): Outcome {
  const { reply, completion } = outcome;
  if (!completion?.ring || reply.kind !== 'edit' || !startsWithWord(after)) return outcome;
  const { typed, words } = completion.ring;
  const ring = { ...completion.ring, words: words.map((word) => missingOf(word, typed, after)) };
  const edit = { ...reply, ...rewrite(typed, changeAt(ring).insert) };
  return { ...outcome, reply: edit, completion: { ...completion, ring } };
}
