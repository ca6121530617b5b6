import { MAIN_MEASURES, voteInputs } from '../../vote-features';
import type { Feature } from './feature';

/** Places that resemble the cursor's vote for what stood there. */
export const VOTES: readonly Feature[] = voteInputs(MAIN_MEASURES);
