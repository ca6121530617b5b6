import { FLAG_BITS } from '../../language/flags';
import { lowerPartsOf } from '../../words/parts';
import { type FileName, nameOf, subjectOf } from '../../words/project/file-name';
import type { ProjectFile } from '../../words/project/project-file';
import type { ProjectIndex } from '../../words/project/project-index';
import type { ProjectQuestion } from './question';
import type { QueryTerms } from './terms';

/** How much each tie to the buffer makes a file's words likelier, as a logarithm. */
const RELEVANCE = { passage: 4, buffer: 6, name: 1.5, language: 2.5, folder: 0.5, named: 0.7, changed: 1.5 };
/** A file with this many distinct words shares some with any other. */
const LARGE_FILE = 1500;
/** How many of the last names on the cursor's line are compared with the names of files. */
const NAMES_ON_LINE = 2;

const subjects = new WeakMap<FileName, readonly string[]>();

function subjectOfFile(file: FileName): readonly string[] {
  let parts = subjects.get(file);
  if (!parts) {
    parts = subjectOf(file.stem);
    subjects.set(file, parts);
  }
  return parts;
}

function countShared(parts: readonly string[], others: readonly string[]): number {
  let count = 0;
  for (const part of parts) if (others.includes(part)) count++;
  return count;
}

/** One file's ties to the buffer. */
export interface Likeness {
  file: ProjectFile;
  relevance: number;
  passage: number;
  buffer: number;
  name: number;
  lineName: number;
  isSameLanguage: boolean;
  isInFolder: boolean;
  isNamed: boolean;
  /** Its words' uses before its latest changes, if it has just changed. */
  earlier: ReadonlyMap<string, number> | undefined;
  /** Its entries that are candidates, until the next file is compared. */
  hits: Int32Array;
  hitCount: number;
}

export type Comparison = (file: ProjectFile) => Likeness;

/** The terms by slot, as columns, so that the loop in which a search spends most of its time has no branch. */
interface Columns {
  slots: Uint16Array;
  inPassage: Float64Array;
  inBuffer: Float64Array;
  isCandidate: Uint8Array;
  hits: Int32Array;
}

/** Scratch space: what `scan` adds up. */
const shared = new Float64Array(2);

/** Adds up the weights of a file's words in `shared`, lists the candidates among them, and returns their number. */
function scan(words: Int32Array, { slots, inPassage, inBuffer, isCandidate, hits }: Columns): number {
  const bits = FLAG_BITS;
  let passage = 0;
  let buffer = 0;
  let hitCount = 0;
  for (let entry = 0, end = words.length; entry < end; entry++) {
    const slot = slots[words[entry] >> bits];
    passage += inPassage[slot];
    buffer += inBuffer[slot];
    hits[hitCount] = entry;
    hitCount = (hitCount + isCandidate[slot]) | 0;
  }
  shared[0] = passage;
  shared[1] = buffer;
  return hitCount;
}

export function comparisonWith(
  index: ProjectIndex,
  question: ProjectQuestion,
  { slots, list }: QueryTerms,
): Comparison {
  const own = nameOf(question.path);
  const subject = subjectOf(own.stem);
  const lineParts = question.passage.slice(0, Math.min(question.wordsOnLine, NAMES_ON_LINE)).flatMap(lowerPartsOf);
  const named = new Set(question.buffer);
  const hits = new Int32Array(list.length);
  const columns = {
    slots,
    inPassage: new Float64Array(list.map((term) => term.inPassage)),
    inBuffer: new Float64Array(list.map((term) => term.inBuffer)),
    isCandidate: new Uint8Array(list.map(({ candidate }) => (candidate ? 1 : 0))),
    hits,
  };
  return (file) => {
    const hitCount = scan(file.words, columns);
    const breadth = Math.sqrt(1 + file.words.length / LARGE_FILE);
    const passage = shared[0] / breadth;
    const buffer = shared[1] / breadth;
    const parts = subjectOfFile(file);
    const name = countShared(parts, subject) / Math.max(1, parts.length, subject.length);
    const lineName = countShared(parts, lineParts) / Math.max(1, parts.length);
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
      lineName,
      isSameLanguage,
      isInFolder,
      isNamed,
      earlier,
      hits,
      hitCount,
    };
  };
}
