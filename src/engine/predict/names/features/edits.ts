import { EDIT_FEATURES } from '../../edit-features';
import { type Feature, log } from './feature';

/** What was just written: in any buffer, and in the diff under a commit message. */
export const EDITS: readonly Feature[] = [
  ...EDIT_FEATURES,
  [
    'you lately wrote names with the parts that you have not typed',
    ({ shape, match, edits }) =>
      shape.openParts.reduce((sum, part) => sum + edits.ofPart(part, match.word), 0) /
      Math.max(1, shape.openParts.length),
  ],
  ['the diff adds it', ({ usage }) => log(usage.inDiff.added)],
  ['the diff removes it', ({ usage }) => log(usage.inDiff.removed)],
  [
    'only the added lines of the diff have it',
    ({ usage }) => usage.inDiff.added > 0 && usage.inDiff.added === usage.count,
  ],
  ['the diff changes the code under it', ({ usage }) => usage.inDiff.inHeader > 0],
];
