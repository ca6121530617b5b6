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

/** `npm run fit -- groups` measures what each earns. */
export const GROUPS: Record<string, readonly Feature[]> = {
  letters: LETTERS,
  buffer: BUFFER,
  neighbours: NEIGHBOURS,
  project: PROJECT,
  edits: EDITS,
  votes: VOTES,
  rivals: RIVALS,
  language: LANGUAGE,
};

export const FEATURES: readonly Feature[] = Object.values(GROUPS).flat();
