// What the networks see of a word's part in the latest edits, and in the one that goes on.
import { knownPartsOf } from '../matching/known-parts';
import { respelling } from '../matching/resemblance';
import type { Recency } from '../retrieve/recent-edits';
import type { Input } from './network/weights';

export interface Edited {
  text: string;
  /** In the buffer. */
  uses: number;
  recency: Recency;
  /** The words that were just deleted at the cursor. */
  deleted: readonly string[];
}

function sharesPart({ text, deleted }: Edited): boolean {
  return deleted.some((old) => old !== text && knownPartsOf(old).some((part) => knownPartsOf(text).includes(part)));
}

/** As when an expression has been given a name, which now takes its place. */
function shareBesideIt({ text, deleted, recency }: Edited): number {
  return deleted.filter((old) => old !== text && recency.beside.has(old)).length / Math.max(1, deleted.length);
}

export const EDIT_FEATURES: readonly Input<Edited>[] = [
  ['it is on a line that you edited lately', ({ recency }) => recency.edited],
  ['you wrote it lately', ({ recency }) => recency.written],
  ['how many lines you wrote it on', ({ recency }) => Math.log1p(recency.lines)],
  ['you wrote all its uses lately', ({ recency, uses }) => recency.lines > 0 && recency.lines >= uses],
  ['you wrote it lately, and have not used it since', ({ recency, uses }) => uses === 1 && recency.written],
  ['you put it in the place of other text lately', ({ recency }) => recency.substituted],
  ['you removed it lately', ({ recency }) => recency.removed],
  ['you wrote it beside what you just deleted here', shareBesideIt],
  ['you just deleted it here', ({ deleted, text }) => deleted.includes(text)],
  ['it is all that you just deleted here', ({ deleted, text }) => deleted.length === 1 && deleted[0] === text],
  ['it shares parts with a name that you just deleted here', sharesPart],
  ['it resembles a word that you just deleted here', ({ text, deleted }) => respelling(text, deleted)],
  ['it is nearly a word that you just deleted here', ({ text, deleted }) => respelling(text, deleted) >= 0.75],
];
