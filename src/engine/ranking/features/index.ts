import { BUFFER } from './buffer';
import type { Feature } from './feature';
import { LANGUAGE } from './language';
import { LETTERS } from './letters';
import { NEIGHBOURS } from './neighbours';
import { PROJECT } from './project';

export { SITUATION } from './situation';

export const FEATURES: readonly Feature[] = [...LETTERS, ...BUFFER, ...NEIGHBOURS, ...PROJECT, ...LANGUAGE];
