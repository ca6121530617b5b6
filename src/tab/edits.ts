import type { Expansion } from '../engine/snippets/template';
import type { Edit } from './protocol';
import type { Outcome } from './step';

/** Vim deletes a character together with its combining marks, and never half a surrogate pair. */
function splitsCharacter(text: string, at: number): boolean {
  return /^(?:\p{M}|\p{Cs})/u.test(text.slice(at, at + 2));
}

/** The least backspacing and typing that turns one text before the cursor into another. */
export function rewrite(from: string, to: string): Edit {
  let same = 0;
  while (same < from.length && from[same] === to[same]) same++;
  while (same > 0 && (splitsCharacter(from, same) || splitsCharacter(to, same))) same--;
  return { kind: 'edit', remove: from.slice(same), insert: to.slice(same) };
}

/** Puts one of the words in place of the typed text, and lets Tab cycle through the rest. */
export function offer(typed: string, words: readonly string[], position = 0): Outcome {
  return {
    reply: { ...rewrite(typed, words[position]), wraps: true },
    completion: { ring: { typed, words, position } },
  };
}

export function expand(trigger: string, { head, tail, keys }: Expansion): Outcome {
  return { reply: { ...rewrite(trigger, head), insertAfter: tail, keys }, completion: {} };
}
