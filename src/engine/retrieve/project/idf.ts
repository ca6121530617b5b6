import { isWord } from '../../language/names';
import type { ProjectIndex } from '../../text/project/project-index';

/** Those of the words that the project has, each with its share of their inverse document frequency. */
export function idf(
  { vocabulary, fileCount }: ProjectIndex,
  words: readonly string[],
): { id: number; weight: number }[] {
  const found: { id: number; weight: number }[] = [];
  let total = 1;
  for (const word of words) {
    const id = vocabulary.find(word);
    if (id < 0 || !isWord(word)) continue;
    const weight = Math.log((fileCount + 1) / vocabulary.uses[id]);
    found.push({ id, weight });
    total += weight;
  }
  for (const word of found) word.weight /= total;
  return found;
}
