import { FLAG_BITS } from '../../language/flags';
import { nameOf } from '../../text/project/file-name';
import { LINE_BREAK, type ProjectFile } from '../../text/project/project-file';
import type { ProjectIndex } from '../../text/project/project-index';
import { idf } from './idf';
import type { FileContext } from './question';

/** How much each tie to the buffer makes a file's words likelier, as a logarithm. */
const RELEVANCE = { passage: 4, buffer: 6, name: 1.5, language: 2.5, folder: 0.5, named: 0.7, changed: 1.5 };
/** A file with this many distinct words shares some with any other. */
const LARGE_FILE = 1500;

export function countShared(parts: readonly string[], others: readonly string[]): number {
  let count = 0;
  for (const part of parts) if (others.includes(part)) count++;
  return count;
}

/** One file's ties to the buffer. */
export interface SimilarFile {
  file: ProjectFile;
  relevance: number;
  passage: number;
  buffer: number;
  name: number;
  isSameLanguage: boolean;
  isInFolder: boolean;
  isNamed: boolean;
  /** Its words' uses before its latest changes, if it has just changed. */
  earlier: ReadonlyMap<string, number> | undefined;
}

/** The weights of the place's words, as columns, so that the loop over a file's words has no branch. */
interface Weights {
  /** By id. Slot 0 is for all the words that do not matter. */
  slots: Uint16Array;
  inPassage: Float64Array;
  inBuffer: Float64Array;
}

function weightsOf(index: ProjectIndex, passage: readonly string[], buffer: readonly string[]): Weights {
  const slots = new Uint16Array(index.vocabulary.texts.length);
  const [inPassage, inBuffer] = [0, 1].map(() => new Float64Array(1 + passage.length + buffer.length));
  let used = 0;
  const fill = (column: Float64Array, words: readonly string[]): void => {
    for (const { id, weight } of idf(index, words)) {
      slots[id] ||= ++used;
      column[slots[id]] = weight;
    }
  };
  fill(inPassage, passage);
  fill(inBuffer, buffer);
  return { slots, inPassage, inBuffer };
}

/** Scratch space: what `addUp` gives. */
const shared = new Float64Array(2);

function addUp(words: Int32Array, { slots, inPassage, inBuffer }: Weights): void {
  const bits = FLAG_BITS;
  let passage = 0;
  let buffer = 0;
  for (let entry = 0, end = words.length; entry < end; entry++) {
    const slot = slots[words[entry] >> bits];
    passage += inPassage[slot];
    buffer += inBuffer[slot];
  }
  shared[0] = passage;
  shared[1] = buffer;
}

function comparisonWith(index: ProjectIndex, place: FileContext): (file: ProjectFile) => SimilarFile {
  const own = nameOf(place.path);
  const { subject } = own;
  const inBuffer = place.buffer.split(LINE_BREAK);
  const named = new Set(inBuffer);
  const weights = weightsOf(index, place.passage, inBuffer);
  return (file) => {
    addUp(file.words, weights);
    const breadth = Math.sqrt(1 + file.words.length / LARGE_FILE);
    const passage = shared[0] / breadth;
    const buffer = shared[1] / breadth;
    const parts = file.subject;
    const name = countShared(parts, subject) / Math.max(1, parts.length, subject.length);
    const isSameLanguage = file.family === own.family;
    const isInFolder = file.folder === own.folder;
    const isNamed = named.has(file.stem);
    const earlier = index.changes.get(file.path);
    const relevance = Math.exp(
      RELEVANCE.passage * passage +
        RELEVANCE.buffer * buffer +
        RELEVANCE.name * name +
        (isSameLanguage ? RELEVANCE.language : 0) +
        (isInFolder ? RELEVANCE.folder : 0) +
        (isNamed ? RELEVANCE.named : 0) +
        (earlier ? RELEVANCE.changed : 0),
    );
    return {
      file,
      relevance,
      passage,
      buffer,
      name,
      isSameLanguage,
      isInFolder,
      isNamed,
      earlier,
    };
  };
}

/** The files but the buffer's own, the most similar first. */
export function mostSimilar(index: ProjectIndex, context: FileContext): SimilarFile[] {
  const compare = comparisonWith(index, context);
  const all: SimilarFile[] = [];
  for (const file of index.files.values()) if (file.path !== context.path) all.push(compare(file));
  return all.sort((a, b) => b.relevance - a.relevance || (a.file.path < b.file.path ? -1 : 1));
}
