import { knownPartsOf } from '../../../matching/known-parts';
import { type Feature, log } from './feature';

/** What was just written: in any buffer, and in the diff under a commit message. */
export const EDITS: readonly Feature[] = [
  ['it is on a line that you edited lately', ({ recency }) => recency.edited],
  ['you wrote it lately', ({ recency }) => recency.written],
  ['how many lines you wrote it on', ({ recency }) => log(recency.lines)],
  ['you wrote all its uses lately', ({ recency, match }) => recency.lines > 0 && recency.lines >= match.uses],
  [
    'you lately wrote names with the parts that you have not typed',
    ({ shape, match, edits }) =>
      shape.openParts.reduce((sum, part) => sum + edits.ofPart(part, match.word), 0) /
      Math.max(1, shape.openParts.length),
  ],
  ['you just deleted it here', ({ deleted, match }) => deleted.includes(match.word)],
  ['it is all that you just deleted here', ({ deleted, match }) => deleted.length === 1 && deleted[0] === match.word],
  [
    'it shares parts with a name that you just deleted here',
    ({ deleted, match, shape }) =>
      deleted.some((text) => text !== match.word && knownPartsOf(text).some((part) => shape.parts.includes(part))),
  ],
  ['the diff adds it', ({ usage }) => log(usage.inDiff.added)],
  ['the diff removes it', ({ usage }) => log(usage.inDiff.removed)],
  [
    'only the added lines of the diff have it',
    ({ usage }) => usage.inDiff.added > 0 && usage.inDiff.added === usage.count,
  ],
  ['the diff changes the code under it', ({ usage }) => usage.inDiff.inHeader > 0],
];
