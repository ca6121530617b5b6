// What the files' lists of words say of the candidates.
import { FLAG_BITS } from '../../language/flags';
import { lowerPartsOf } from '../../text/parts';
import type { ProjectIndex } from '../../text/project/project-index';
import { idf } from './idf';
import type { ProjectWord } from './question';
import { countShared, type SimilarFile } from './similar-files';

/** How many of the last names on the cursor's line are compared with the names of files. */
const NAMES_ON_LINE = 2;
/** How much sharing the line's words makes a file's words likelier, as a logarithm. */
const LINE_RELEVANCE = 2;

/** Lists the entries that have a slot, and returns their number. It has no branch, for speed. */
function findHits(words: Int32Array, slots: Uint16Array, hits: Int32Array): number {
  const bits = FLAG_BITS;
  let count = 0;
  for (let entry = 0, end = words.length; entry < end; entry++) {
    hits[count] = entry;
    count = (count + (-slots[words[entry] >> bits] >>> 31)) | 0;
  }
  return count;
}

/** Fills in the words, given by id. The first `excerpted` of the files, the most similar, are in the excerpt. */
export function countFiles(
  index: ProjectIndex,
  files: readonly SimilarFile[],
  excerpted: number,
  line: readonly string[],
  found: ReadonlyMap<number, ProjectWord>,
): void {
  const slots = new Uint16Array(index.vocabulary.texts.length);
  const list = [undefined, ...found.values()];
  for (const [at, id] of [...found.keys()].entries()) slots[id] = at + 1;
  const onLine = idf(index, line);
  const lineWeights = new Float64Array(list.length + onLine.length);
  for (const { id, weight } of onLine) {
    slots[id] ||= list.push(undefined) - 1;
    lineWeights[slots[id]] = weight;
  }
  const lastWord = slots[index.vocabulary.find(line[0] ?? '')];
  const lineParts = line.slice(0, NAMES_ON_LINE).flatMap(lowerPartsOf);
  const hits = new Int32Array(files.reduce((most, { file }) => Math.max(most, file.words.length), 0) + 1);
  let total = 0;

  for (let rank = 0; rank < files.length; rank++) {
    const { file, passage, buffer, name, isSameLanguage, isInFolder, isNamed, earlier } = files[rank];
    const { words, subject } = file;
    const count = findHits(words, slots, hits);
    let shared = 0;
    let hasLastWord = false;
    for (let hit = 0; hit < count; hit++) {
      const slot = slots[words[hits[hit]] >> FLAG_BITS];
      shared += lineWeights[slot];
      if (slot === lastWord) hasLastWord = true;
    }
    const relevance = files[rank].relevance * Math.exp(LINE_RELEVANCE * shared);
    const lineName = count > 0 ? countShared(subject, lineParts) / Math.max(1, subject.length) : 0;
    total += relevance;
    for (let hit = 0; hit < count; hit++) {
      const entry = hits[hit];
      const word = list[slots[words[entry] >> FLAG_BITS]];
      if (!word) continue;
      const uses = file.uses[entry];
      if (word.files++ === 0) {
        word.file = file.path;
        word.isInExcerpt = rank < excerpted;
      }
      word.uses += uses;
      word.weightedUses += relevance * Math.sqrt(uses);
      if (earlier) {
        word.isInChangedFile = true;
        word.gained += Math.max(0, uses - (earlier.get(word.word) ?? 0));
      }
      if (file.stem === word.word) word.isFileName = true;
      if (!isSameLanguage) continue;
      word.sameLanguageFiles++;
      word.sameLanguageUses += uses;
      word.codeUses += file.codeUses[entry];
      if (hasLastWord) word.filesWithLastWord++;
      if (isInFolder) word.folderFiles++;
      if (isNamed) word.isInNamedFile = true;
      if (shared > word.lineSimilarity) word.lineSimilarity = shared;
      if (passage > word.passageSimilarity) word.passageSimilarity = passage;
      if (buffer > word.bufferSimilarity) word.bufferSimilarity = buffer;
      if (name > word.nameSimilarity) word.nameSimilarity = name;
      if (lineName > word.lineNameSimilarity) word.lineNameSimilarity = lineName;
    }
  }
  for (const word of found.values()) word.weightedUses /= total || 1;
}
