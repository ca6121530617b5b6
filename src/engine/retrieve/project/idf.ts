import { isWord } from '../../language/names';
import type { ProjectIndex } from '../../text/project/project-index';

/** For each file's number, the share of these distinct words that it has, weighted by inverse document frequency. */
export function sharedWith(index: ProjectIndex, words: readonly string[]): Float64Array {
  const { vocabulary, postings, fileCount } = index;
  const { files } = postings;
  const shared = new Float64Array(index.numbered.length);
  let total = 1;
  for (const word of words) {
    const id = vocabulary.find(word);
    if (id < 0 || !isWord(word)) continue;
    const weight = Math.log((fileCount + 1) / vocabulary.uses[id]);
    for (let at = postings.startOf(id), end = postings.endOf(id); at < end; at++) shared[files[at]] += weight;
    total += weight;
  }
  for (let file = 0; file < shared.length; file++) shared[file] /= total;
  return shared;
}
