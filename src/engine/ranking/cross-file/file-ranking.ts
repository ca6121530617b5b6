// Keeps a search of a large project as quick as that of a small one: all its files are compared with the buffer only
// now and then.
import { FLAG_BITS } from '../../language/flags';
import { LINE_BREAK, type ProjectFile } from '../../words/project/project-file';
import type { ProjectIndex } from '../../words/project/project-index';
import { type Comparison, likestOf } from './likeness';
import type { ProjectPlace } from './question';

const SIMILAR_FILES = 600;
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
    { path, buffer }: ProjectPlace,
    compare: Comparison,
  ) {
    this.path = path;
    this.buffer = new Set(buffer.split(LINE_BREAK));
    this.files = likestOf(index.files.values(), path, compare).map(({ file }) => file);
    const firstFiles = new Int32Array(index.vocabulary.texts.length).fill(-1);
    for (let at = this.files.length - 1; at >= 0; at--) {
      const { words } = this.files[at];
      for (let entry = 0; entry < words.length; entry++) firstFiles[words[entry] >> FLAG_BITS] = at;
    }
    this.firstFiles = firstFiles;
    rankings.set(index, this);
  }

  suits({ path, buffer }: ProjectPlace): boolean {
    const words = buffer.split(LINE_BREAK);
    const newWords = words.filter((word) => !this.buffer.has(word)).length;
    const newFiles = this.index.fileCount - this.files.length;
    return path === this.path && newWords <= STALE * words.length && newFiles <= STALE * this.files.length;
  }

  /** Undefined if the word, or the file that held it, has changed since. */
  firstFileWith(id: number): ProjectFile | undefined {
    const file = this.files[this.firstFiles[id]];
    return file && this.index.files.get(file.path) === file ? file : undefined;
  }
}

const rankings = new WeakMap<ProjectIndex, FileRanking>();

/** The files that resemble the buffer most, and those that have just changed. */
export function similarFiles(index: ProjectIndex, place: ProjectPlace, compare: Comparison): ProjectFile[] {
  const last = rankings.get(index);
  const { files } = last?.suits(place) ? last : new FileRanking(index, place, compare);
  const paths = new Set([...files.slice(0, SIMILAR_FILES).map(({ path }) => path), ...index.changes.keys()]);
  return [...paths].flatMap((path) => index.files.get(path) ?? []);
}

/** The most similar file that holds each of some words. */
export function firstFilesWith(
  index: ProjectIndex,
  place: ProjectPlace,
  compare: Comparison,
  ids: readonly number[],
): ProjectFile[] {
  const last = rankings.get(index);
  const ranking = last && ids.every((id) => last.firstFileWith(id)) ? last : new FileRanking(index, place, compare);
  return [...new Set(ids.flatMap((id) => ranking.firstFileWith(id) ?? []))];
}
