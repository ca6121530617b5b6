// What the files' lists of words say of a candidate.
import { FLAG_BITS } from '../../language/flags';
import type { ProjectIndex } from '../../text/project/project-index';
import type { Evidence, Marked } from './evidence';
import type { Likeness } from './likeness';

/** Scratch space: the entries of a file that are marked. */
let hits = new Int32Array(0);

/** Lists them in `hits`, and returns their number. It has no branch, for speed. */
function findHits(words: Int32Array, slots: Uint16Array): number {
  if (hits.length <= words.length) hits = new Int32Array(2 * words.length + 1);
  const [found, bits] = [hits, FLAG_BITS];
  let count = 0;
  for (let entry = 0, end = words.length; entry < end; entry++) {
    found[count] = entry;
    count = (count + (-slots[words[entry] >> bits] >>> 31)) | 0;
  }
  return count;
}

/** Files are to be counted in order, the most similar first. `total` is the relevance of all. Returns the words found. */
export function countFile(likeness: Likeness, rank: number, total: number, { slots, list }: Marked): number {
  const { file, relevance, passage, buffer, name, lineName, isSameLanguage, isInFolder, isNamed, earlier } = likeness;
  const { words } = file;
  const count = findHits(words, slots);
  for (let hit = 0; hit < count; hit++) {
    const entry = hits[hit];
    const { word, holders } = list[slots[words[entry] >> FLAG_BITS]] as Evidence;
    const uses = file.uses[entry];
    if (holders.push(rank) === 1) word.file = file.path;
    word.files++;
    word.uses += uses;
    word.weightedUses += (relevance / total) * Math.sqrt(uses);
    if (earlier) {
      word.isInChangedFile = true;
      word.gained += Math.max(0, uses - (earlier.get(word.word) ?? 0));
    }
    if (file.stem === word.word) word.isFileName = true;
    if (!isSameLanguage) continue;
    word.sameLanguageFiles++;
    word.sameLanguageUses += uses;
    word.codeUses += file.codeUses[entry];
    if (isInFolder) word.folderFiles++;
    if (isNamed) word.isInNamedFile = true;
    if (passage > word.passageLikeness) word.passageLikeness = passage;
    if (buffer > word.bufferLikeness) word.bufferLikeness = buffer;
    if (name > word.nameLikeness) word.nameLikeness = name;
    if (lineName > word.lineNameLikeness) word.lineNameLikeness = lineName;
  }
  return count;
}

/** By id, the uses of the words in a file as it is indexed. */
export function usesIn({ files }: ProjectIndex, path: string): Map<number, number> {
  const { words = [], uses = [] } = files.get(path) ?? {};
  const byId = new Map<number, number>();
  for (let entry = 0; entry < words.length; entry++) byId.set(words[entry] >> FLAG_BITS, uses[entry]);
  return byId;
}
