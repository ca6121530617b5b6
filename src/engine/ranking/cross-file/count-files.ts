import { FLAG_BITS } from '../../language/flags';
import type { ProjectFile } from '../../words/project/project-file';
import type { ProjectIndex } from '../../words/project/project-index';
import { countMostSimilar } from './file-ranking';
import { comparisonWith, type Likeness } from './likeness';
import type { ProjectQuestion, ProjectWord } from './question';
import type { QueryTerms } from './terms';

/** In a larger project, only some of the files are counted. */
const ALL_COUNTED = 1500;

function noteEarlierUses(index: ProjectIndex, path: string, { slots, list }: QueryTerms): void {
  const file = index.files.get(path);
  const earlier = index.changes.get(path);
  // In a file that is new as a whole, no word is newer than another.
  if (!file || earlier?.size === 0) return;
  for (const { candidate } of list) if (candidate) candidate.earlierUses = earlier?.get(candidate.word) ?? 0;
  if (earlier) return;
  file.words.forEach((token, entry) => {
    const { candidate } = list[slots[token >> FLAG_BITS]];
    if (candidate) candidate.earlierUses = file.uses[entry];
  });
}

/** Gives each candidate what the files' lists of words say of it. Returns the files that hold any candidate. */
export function countFiles(index: ProjectIndex, question: ProjectQuestion, terms: QueryTerms): Likeness[] {
  const { slots, list } = terms;
  const compare = comparisonWith(index, question, terms);
  const bestRelevance = new Float64Array(list.length);
  const relevant: Likeness[] = [];
  let total = 0;

  function count(file: ProjectFile): void {
    const likeness = compare(file);
    const { relevance, passage, buffer, name, lineName, isSameLanguage, isInFolder, isNamed, earlier, hits, hitCount } =
      likeness;
    const { words } = file;
    total += relevance;
    if (hitCount > 0) relevant.push(likeness);
    for (let hit = 0; hit < hitCount; hit++) {
      const entry = hits[hit];
      const slot = slots[words[entry] >> FLAG_BITS];
      const word = list[slot].candidate as ProjectWord;
      const uses = file.uses[entry];
      word.files++;
      word.uses += uses;
      word.weightedUses += relevance * Math.sqrt(uses);
      if (relevance > bestRelevance[slot]) {
        bestRelevance[slot] = relevance;
        word.file = file.path;
      }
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
  }

  const own = index.files.get(question.path);
  if (index.fileCount > ALL_COUNTED) countMostSimilar(index, question, terms, compare, count);
  else for (const file of index.files.values()) if (file !== own) count(file);
  for (const { candidate } of list) if (candidate && total > 0) candidate.weightedUses /= total;
  noteEarlierUses(index, question.path, terms);
  return relevant;
}
