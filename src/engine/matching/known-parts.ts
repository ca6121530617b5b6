import { lowerPartsOf } from '../text/parts';

const MOST_KEPT = 20_000;
const known = new Map<string, readonly string[]>();

/** `lowerPartsOf`, remembered: one query after another splits the same few hundred names. */
export function knownPartsOf(word: string): readonly string[] {
  let parts = known.get(word);
  if (!parts) {
    if (known.size >= MOST_KEPT) known.clear();
    parts = lowerPartsOf(word);
    known.set(word, parts);
  }
  return parts;
}
