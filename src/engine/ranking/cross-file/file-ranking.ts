// Keeps a search of a large project as quick as that of a small one: all its files are compared with the buffer only
// now and then.
import { FLAG_BITS } from '../../language/flags';
import { LINE_BREAK, type ProjectFile } from '../../text/project/project-file';
import type { ProjectIndex } from '../../text/project/project-index';
import { type Comparison, type Likeness, likestOf } from './likeness';
import type { ProjectPlace } from './question';

/** Beyond this many files, only the most similar are searched. */
const ALL_SEARCHED = 1500;
const SIMILAR_FILES = 600;
/** For so few words, up to so many other files are searched. */
const FEW = { words: 8, files: 60 };
/** A ranking is made again when this share of the buffer's words, or of the project's files, is new to it. */
const STALE = 0.2;

/** A word and a continuation may each see other words of a long buffer. */
const RANKINGS_KEPT = 2;

type BufferWords = Pick<ProjectPlace, 'path' | 'buffer'>;

class FileRanking {
  /** The most similar first. Some may have been replaced or deleted since. */
  readonly files: ProjectFile[];
  /** By a word's id: the first of `files` that holds it, or -1. */
  private readonly firstFiles: Int32Array;
  private readonly path: string;
  private readonly buffer: ReadonlySet<string>;

  constructor(
    private readonly index: ProjectIndex,
    { path, buffer }: BufferWords,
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
  }

  suits({ path, buffer }: BufferWords): boolean {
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

const rankings = new WeakMap<ProjectIndex, FileRanking[]>();

/** One that suits the buffer and knows a file for each of these words. */
function rankingFor(
  index: ProjectIndex,
  buffer: BufferWords,
  compare: Comparison,
  ids: readonly number[] = [],
): FileRanking {
  const kept = rankings.get(index) ?? [];
  const suited = kept.find((each) => each.suits(buffer));
  const isWhole = suited && ids.every((id) => suited.firstFileWith(id));
  const ranking = isWhole ? suited : new FileRanking(index, buffer, compare);
  rankings.set(index, [ranking, ...kept.filter((each) => each !== suited)].slice(0, RANKINGS_KEPT));
  return ranking;
}

export function isLarge({ fileCount }: ProjectIndex): boolean {
  return fileCount > ALL_SEARCHED;
}

/** The files to search, the most similar first. In a large project: those like the buffer, and those just changed. */
export function similarFiles(index: ProjectIndex, buffer: BufferWords, compare: Comparison): Likeness[] {
  if (!isLarge(index)) return likestOf(index.files.values(), buffer.path, compare);
  const { files } = rankingFor(index, buffer, compare);
  const paths = new Set([...files.slice(0, SIMILAR_FILES).map(({ path }) => path), ...index.changes.keys()]);
  return likestOf(
    [...paths].flatMap((path) => index.files.get(path) ?? []),
    buffer.path,
    compare,
  );
}

/** The most similar file that holds each of some words. For a few, the next ones too, which show how common each is. */
export function filesWith(
  index: ProjectIndex,
  buffer: BufferWords,
  compare: Comparison,
  ids: readonly number[],
): ProjectFile[] {
  const ranking = rankingFor(index, buffer, compare, ids);
  const found = new Set(ids.flatMap((id) => ranking.firstFileWith(id) ?? []));
  const holders = ids.reduce((sum, id) => sum + index.vocabulary.uses[id], 0);
  if (ids.length < 2 || ids.length > FEW.words || holders === ids.length) return [...found];
  const isWanted = new Uint8Array(index.vocabulary.texts.length);
  for (const id of ids) isWanted[id] = 1;
  for (let at = 0; at < ranking.files.length && found.size < Math.min(holders, FEW.files); at++) {
    const file = ranking.files[at];
    if (holdsAny(file, isWanted) && index.files.get(file.path) === file) found.add(file);
  }
  return [...found];
}

function holdsAny({ words }: ProjectFile, isWanted: Uint8Array): boolean {
  for (let entry = 0; entry < words.length; entry++) if (isWanted[words[entry] >> FLAG_BITS]) return true;
  return false;
}
