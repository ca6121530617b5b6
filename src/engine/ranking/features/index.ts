import { BUFFER } from './buffer';
import { EDITS } from './edits';
import type { Feature } from './feature';
import { LANGUAGE } from './language';
import { LETTERS } from './letters';
import { NEIGHBOURS } from './neighbours';
import { PROJECT } from './project';
import { RIVALS } from './rivals';
import { VOTES } from './votes';

export { SITUATION } from './situation';

export const FEATURES: readonly Feature[] = [
  ...LETTERS,
  ...BUFFER,
  ...NEIGHBOURS,
  ...PROJECT,
  ...EDITS,
  ...VOTES,
  ...RIVALS,
  ...LANGUAGE,
];
