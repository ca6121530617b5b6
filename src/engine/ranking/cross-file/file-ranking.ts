// Keeps a search of a large project as quick as that of a small one. All files are compared with the buffer only now
// and then. Between those times the most similar are counted, and one more file for each good match that they lack.
import { FLAG_BITS } from '../../language/flags';
import type { ProjectFile } from '../../words/project/project-file';
import type { ProjectIndex } from '../../words/project/project-index';
import type { Comparison } from './likeness';
import type { ProjectQuestion } from './question';
import type { QueryTerms } from './terms';

const SIMILAR_FILES = 600;
const FAR_WORDS = 60;
/** A ranking is made again when this share of the buffer's words, or of the project's files, is new to it. */
const STALE = 0.2;

class FileRanking {
  /** The most similar first. Some may have been replaced or deleted since. */
  readonly files: ProjectFile[];
  /** By a word's id: the first of `files` that holds it, or -1. */
  private readonly firstFiles: Int32Array;
  private readonly path: string;
  private readonly buffer: ReadonlySet<string>;

  constructor(
    private readonly index: ProjectIndex,
    { path, buffer }: ProjectQuestion,
    compare: Comparison,
  ) {
    this.path = path;
    this.buffer = new Set(buffer);
    this.files = [...index.files.values()]
      .filter((file) => file.path !== path)
      .map(compare)
      .sort((a, b) => b.relevance - a.relevance)
      .map(({ file }) => file);
    const firstFiles = new Int32Array(index.vocabulary.texts.length).fill(-1);
    for (let at = this.files.length - 1; at >= 0; at--) {
      const { words } = this.files[at];
      for (let entry = 0; entry < words.length; entry++) firstFiles[words[entry] >> FLAG_BITS] = at;
    }
    this.firstFiles = firstFiles;
  }

  suits({ path, buffer }: ProjectQuestion): boolean {
    const newWords = buffer.filter((word) => !this.buffer.has(word)).length;
    const newFiles = this.index.fileCount - this.files.length;
    return path === this.path && newWords <= STALE * buffer.length && newFiles <= STALE * this.files.length;
  }

  /** Undefined if the word, or the file that held it, has changed since. */
  firstFileWith(id: number): ProjectFile | undefined {
    const file = this.files[this.firstFiles[id]];
    return file && this.index.files.get(file.path) === file ? file : undefined;
  }
}

const rankings = new WeakMap<ProjectIndex, FileRanking>();

/** Calls `count` once for each file that matters, and corrects the candidates' numbers of files. */
export function countMostSimilar(
  index: ProjectIndex,
  question: ProjectQuestion,
  { list }: QueryTerms,
  compare: Comparison,
  count: (file: ProjectFile) => void,
): void {
  const { vocabulary, files, changes } = index;
  const own = files.get(question.path);
  const counted = new Set([own]);
  const countOnce = (file: ProjectFile | undefined): void => {
    if (file && !counted.has(file)) count(file);
    counted.add(file);
  };
  const renewed = (): FileRanking => {
    const ranking = new FileRanking(index, question, compare);
    rankings.set(index, ranking);
    return ranking;
  };
  const last = rankings.get(index);
  let ranking = last?.suits(question) ? last : renewed();
  for (const { path } of ranking.files.slice(0, SIMILAR_FILES)) countOnce(files.get(path));
  for (const path of changes.keys()) countOnce(files.get(path));

  const ownIds = new Set(own?.words.map((token) => token >> FLAG_BITS));
  const otherFiles = (id: number): number => (id < 0 ? 0 : vocabulary.uses[id] - Number(ownIds.has(id)));
  const far = list
    .filter(({ id, candidate }) => candidate?.files === 0 && otherFiles(id) > 0)
    .sort((a, b) => a.cost - b.cost || otherFiles(b.id) - otherFiles(a.id))
    .slice(0, FAR_WORDS);
  if (ranking === last && !far.every(({ id }) => last.firstFileWith(id))) ranking = renewed();
  for (const { id } of far) countOnce(ranking.firstFileWith(id));
  for (const { id, candidate } of list) if (candidate?.files) candidate.files = otherFiles(id);
}
