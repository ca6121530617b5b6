import { nameOf } from '../../text/project/file-name';
import { LINE_BREAK } from '../../text/project/project-file';
import type { ProjectIndex } from '../../text/project/project-index';
import { sharedWith } from './idf';
import type { FileContext } from './question';

/** How much each tie to the buffer makes a file's words likelier, as a logarithm. */
const RELEVANCE = { passage: 4, buffer: 6, name: 1.5, language: 2.5, folder: 0.5, named: 0.7, changed: 1.5 };
/** A file with this many distinct words shares some with any other. */
const LARGE_FILE = 1500;

export const Tie = { language: 1, folder: 2, named: 4, changed: 8 } as const;

export function countShared(parts: readonly string[], others: readonly string[]): number {
  let count = 0;
  for (const part of parts) if (others.includes(part)) count++;
  return count;
}

/** The files' ties to the buffer, as columns by a file's number. */
export interface SimilarFiles {
  /** The numbers of all files but the buffer's own, the most similar first. */
  order: number[];
  /** It is 0 for the buffer's own file. */
  relevance: Float64Array;
  passage: Float64Array;
  buffer: Float64Array;
  name: Float64Array;
  /** `Tie`s. */
  ties: Uint8Array;
}

export function mostSimilar(index: ProjectIndex, context: FileContext): SimilarFiles {
  const { numbered, changes } = index;
  const own = nameOf(context.path);
  const inBuffer = context.buffer.split(LINE_BREAK);
  const named = new Set(inBuffer);
  const passage = sharedWith(index, context.passage);
  const buffer = sharedWith(index, inBuffer);
  const relevance = new Float64Array(numbered.length);
  const name = new Float64Array(numbered.length);
  const ties = new Uint8Array(numbered.length);
  const order: number[] = [];
  for (const { number, path, words, subject, family, folder, stem } of index.files.values()) {
    if (path === own.path) continue;
    const breadth = Math.sqrt(1 + words.length / LARGE_FILE);
    passage[number] /= breadth;
    buffer[number] /= breadth;
    name[number] = countShared(subject, own.subject) / Math.max(1, subject.length, own.subject.length);
    const tie =
      (family === own.family ? Tie.language : 0) |
      (folder === own.folder ? Tie.folder : 0) |
      (named.has(stem) ? Tie.named : 0) |
      (changes.has(path) ? Tie.changed : 0);
    ties[number] = tie;
    relevance[number] = Math.exp(
      RELEVANCE.passage * passage[number] +
        RELEVANCE.buffer * buffer[number] +
        RELEVANCE.name * name[number] +
        (tie & Tie.language ? RELEVANCE.language : 0) +
        (tie & Tie.folder ? RELEVANCE.folder : 0) +
        (tie & Tie.named ? RELEVANCE.named : 0) +
        (tie & Tie.changed ? RELEVANCE.changed : 0),
    );
    order.push(number);
  }
  const similar = { order, relevance, passage, buffer, name, ties };
  order.sort((a, b) => (isMoreSimilar(index, similar, a, b) ? -1 : 1));
  return similar;
}

export function isMoreSimilar({ numbered }: ProjectIndex, { relevance }: SimilarFiles, a: number, b: number): boolean {
  return relevance[a] === relevance[b] ? numbered[a].path < numbered[b].path : relevance[a] > relevance[b];
}
