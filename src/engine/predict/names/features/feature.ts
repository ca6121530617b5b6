import type { Shape } from '../../../matching/shape';
import type { CursorContext } from '../../../retrieve/cursor-context';
import type { ProjectWord } from '../../../retrieve/project/question';
import type { RecentEdits } from '../../../retrieve/recent-edits';
import type { Succession } from '../../../retrieve/succession';
import type { Usage } from '../../../retrieve/usage';
import type { Edited } from '../../edit-features';
import type { Input } from '../../network/weights';
import type { Voted } from '../../vote-features';
import type { Match } from '../match';

/** What is known of one word. */
export interface Facts extends Voted, Edited {
  match: Match;
  shape: Shape;
  style: number;
  usage: Usage;
  project: ProjectWord;
  /** The votes of all places for it. */
  weight: number;
  succession: Succession;
  /** Whether the letters clearly abbreviate it, and all the words for which that holds. */
  isRival: boolean;
  rivals: readonly Facts[];
  typed: string;
  around: CursorContext;
  edits: RecentEdits;
  /** Whether the language server knows any word that fits. */
  hasServer: boolean;
}

/** What holds for all of a query's words. */
export interface Situation
  extends Pick<Facts, 'typed' | 'around' | 'edits' | 'hasServer' | 'rivals' | 'deleted' | 'allVotes'> {
  /** The votes for the typed text as a finished word. */
  votesForItself: Voted['votes'];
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
