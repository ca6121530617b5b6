import type { Shape } from '../../matching/shape';
import type { ProjectWord } from '../cross-file/question';
import type { Match } from '../match';
import type { Surroundings } from '../surroundings';
import type { Usage } from '../usage';

/** What holds for all of a query's words. */
export interface Situation {
  typed: string;
  around: Surroundings;
  /** Whether the typed text is itself a word: of this buffer or the language, and of any source. */
  isOwnWord: boolean;
  isAnyWord: boolean;
  /** How many other files were searched. */
  projectFiles: number;
  /** Whether the language server knows any word that fits. */
  hasServer: boolean;
  /** Whether this is a member or a string, for which the server has a word that the letters clearly abbreviate. */
  isDecidedByServer: boolean;
  /** Whether this is a member, and the buffer has a word that fits as a member of the same name. */
  hasKnownMember: boolean;
  matchCount: number;
}

export interface Facts extends Situation {
  match: Match;
  shape: Shape;
  style: number;
  usage: Usage;
  project: ProjectWord;
}

/** A name that `imagine.explain` can show, and a number. `npm run fit` finds its weight. */
export type Feature<Of = Facts> = readonly [name: string, value: (facts: Of) => number | boolean];

export const log = Math.log1p;

export function share(count: number, all: number): number {
  return all === 0 ? 0 : count / (all + 0.5);
}
