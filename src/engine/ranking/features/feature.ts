import type { Shape } from '../../matching/shape';
import type { Input } from '../../network/weights';
import type { Tally } from '../../prediction/votes';
import type { ProjectWord } from '../cross-file/question';
import type { Match } from '../match';
import type { Recency, RecentEdits } from '../recent-edits';
import type { Succession } from '../succession';
import type { Surroundings } from '../surroundings';
import type { Usage } from '../usage';

/** What is known of one word. */
export interface Facts {
  match: Match;
  shape: Shape;
  style: number;
  usage: Usage;
  project: ProjectWord;
  votes: Tally;
  recency: Recency;
  succession: Succession;
  /** Whether the letters clearly abbreviate it, and all the words for which that holds. */
  isRival: boolean;
  rivals: readonly Facts[];
  typed: string;
  around: Surroundings;
  edits: RecentEdits;
  /** Whether the language server knows any word that fits. */
  hasServer: boolean;
}

/** What holds for all of a query's words. */
export interface Situation extends Pick<Facts, 'typed' | 'around' | 'edits' | 'hasServer' | 'rivals'> {
  /** The typed text, where a source has it as a word. */
  itself: Match | undefined;
  /** How many other files were searched. */
  projectFiles: number;
  matchCount: number;
}

export type Feature<Of = Facts> = Input<Of>;

export const log = Math.log1p;

export function share(count: number, all: number): number {
  return all === 0 ? 0 : count / (all + 0.5);
}
