// What the files that have a candidate say of it.
import { lowerPartsOf } from '../../text/parts';
import type { ProjectIndex } from '../../text/project/project-index';
import { excerptedOf } from './excerpt';
import { sharedWith } from './idf';
import type { ProjectWord } from './question';
import { countShared, isMoreSimilar, type SimilarFiles, Tie } from './similar-files';

/** How many of the last names on the cursor's line are compared with the names of files. */
const NAMES_ON_LINE = 2;
/** How much sharing the line's words makes a file's words likelier, as a logarithm. */
const LINE_RELEVANCE = 2;

/** The files' ties to the cursor's line, as columns by a file's number. */
interface LineTies {
  shared: Float64Array;
  /** Above 0 for a file that has the nearest word before the cursor. */
  lastWord: Float64Array;
  /** It takes in the ties to the buffer, and adds up to 1. */
  relevance: Float64Array;
  /** The parts of the line's last names. */
  parts: readonly string[];
}

function tiesTo(index: ProjectIndex, similar: SimilarFiles, line: readonly string[]): LineTies {
  const shared = sharedWith(index, line);
  const relevance = similar.relevance.slice();
  let total = 0;
  for (let file = 0; file < relevance.length; file++) {
    if (shared[file] > 0) relevance[file] *= Math.exp(LINE_RELEVANCE * shared[file]);
    total += relevance[file];
  }
  for (let file = 0; file < relevance.length; file++) relevance[file] /= total || 1;
  const parts = line.slice(0, NAMES_ON_LINE).flatMap(lowerPartsOf);
  return { shared, lastWord: sharedWith(index, line.slice(0, 1)), relevance, parts };
}

/** Returns the number of the most similar file that has the word, or -1. */
function count(index: ProjectIndex, similar: SimilarFiles, line: LineTies, id: number, word: ProjectWord): number {
  const { postings, numbered, changes } = index;
  let best = -1;
  for (let at = postings.startOf(id), end = postings.endOf(id); at < end; at++) {
    const file = postings.files[at];
    if (similar.relevance[file] === 0) continue;
    const { path, stem, subject } = numbered[file];
    const uses = postings.uses[at];
    const ties = similar.ties[file];
    if (best < 0 || isMoreSimilar(index, similar, file, best)) best = file;
    word.files++;
    word.uses += uses;
    word.weightedUses += line.relevance[file] * Math.sqrt(uses);
    if (ties & Tie.changed) {
      word.isInChangedFile = true;
      word.gained += Math.max(0, uses - (changes.get(path)?.get(word.word) ?? 0));
    }
    if (stem === word.word) word.isFileName = true;
    if (!(ties & Tie.language)) continue;
    word.sameLanguageFiles++;
    word.sameLanguageUses += uses;
    word.codeUses += postings.codeUses[at];
    if (line.lastWord[file] > 0) word.filesWithLastWord++;
    if (ties & Tie.folder) word.folderFiles++;
    if (ties & Tie.named) word.isInNamedFile = true;
    word.lineSimilarity = Math.max(word.lineSimilarity, line.shared[file]);
    word.passageSimilarity = Math.max(word.passageSimilarity, similar.passage[file]);
    word.bufferSimilarity = Math.max(word.bufferSimilarity, similar.buffer[file]);
    word.nameSimilarity = Math.max(word.nameSimilarity, similar.name[file]);
    const lineName = countShared(subject, line.parts) / Math.max(1, subject.length);
    word.lineNameSimilarity = Math.max(word.lineNameSimilarity, lineName);
  }
  return best;
}

/** Fills in the words, given by id. */
export function countFiles(
  index: ProjectIndex,
  similar: SimilarFiles,
  line: readonly string[],
  found: ReadonlyMap<number, ProjectWord>,
): void {
  const lineTies = tiesTo(index, similar, line);
  const excerpted = new Set(excerptedOf(index, similar));
  for (const [id, word] of found) {
    const best = count(index, similar, lineTies, id, word);
    if (best < 0) continue;
    word.file = index.numbered[best].path;
    word.isInExcerpt = excerpted.has(best);
  }
}
