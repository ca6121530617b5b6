import { FLAG_BITS } from '../../language/flags';
import { type FileName, nameOf, subjectOf } from '../../words/project/file-name';
import type { ProjectFile } from '../../words/project/project-file';
import type { ProjectIndex } from '../../words/project/project-index';
import type { Interests } from './interests';
import type { ProjectQuestion } from './question';

/** How much each tie to the buffer makes a file's words likelier, as a logarithm. */
const RELEVANCE = { passage: 4, buffer: 6, name: 1.5, kin: 2.5, folder: 0.5, named: 0.7, changed: 1.5 };
/** A file with this many distinct words shares some with any other. */
const LARGE_FILE = 1500;

const subjects = new WeakMap<FileName, readonly string[]>();

function nameLikeness(own: readonly string[], file: FileName): number {
  const parts = subjects.get(file) ?? subjectOf(file.stem);
  subjects.set(file, parts);
  let shared = 0;
  for (const part of parts) if (own.includes(part)) shared++;
  return shared / Math.max(1, parts.length, own.length);
}

/** One file's ties to the buffer. */
export interface Likeness {
  file: ProjectFile;
  relevance: number;
  passage: number;
  buffer: number;
  name: number;
  isKin: boolean;
  isInFolder: boolean;
  isNamed: boolean;
  /** Its words' uses before its latest changes, if it has just changed. */
  earlier: ReadonlyMap<string, number> | undefined;
  /** Its entries that are candidates, until the next file is compared. */
  hits: Int32Array;
  hitCount: number;
}

export type Comparison = (file: ProjectFile) => Likeness;

export function comparisonWith(index: ProjectIndex, question: ProjectQuestion, { slots, list }: Interests): Comparison {
  const own = nameOf(question.path);
  const subject = subjectOf(own.stem);
  const named = new Set(question.buffer);
  const hits = new Int32Array(list.length);
  // As columns, so that the loop in which a search spends most of its time has no branch.
  const inPassage = new Float64Array(list.map((interest) => interest.inPassage));
  const inBuffer = new Float64Array(list.map((interest) => interest.inBuffer));
  const isCandidate = new Uint8Array(list.map(({ candidate }) => (candidate ? 1 : 0)));
  return (file) => {
    const { words } = file;
    let [passage, buffer, hitCount] = [0, 0, 0];
    for (let entry = 0; entry < words.length; entry++) {
      const slot = slots[words[entry] >> FLAG_BITS];
      passage += inPassage[slot];
      buffer += inBuffer[slot];
      hits[hitCount] = entry;
      hitCount += isCandidate[slot];
    }
    const breadth = Math.sqrt(1 + words.length / LARGE_FILE);
    passage /= breadth;
    buffer /= breadth;
    const name = nameLikeness(subject, file);
    const isKin = file.family === own.family;
    const isInFolder = file.folder === own.folder;
    const isNamed = named.has(file.stem);
    const earlier = index.changes.get(file.path);
    const relevance = Math.exp(
      RELEVANCE.passage * passage +
        RELEVANCE.buffer * buffer +
        RELEVANCE.name * name +
        (isKin ? RELEVANCE.kin : 0) +
        (isInFolder ? RELEVANCE.folder : 0) +
        (isNamed ? RELEVANCE.named : 0) +
        (earlier ? RELEVANCE.changed : 0),
    );
    return { file, relevance, passage, buffer, name, isKin, isInFolder, isNamed, earlier, hits, hitCount };
  };
}
