import type { LineProject } from '../engine/continuation/predictor';
import type { CustomMethod } from '../engine/matching/custom-methods';
import type { OtherBuffer } from '../engine/ranking/match';
import type { Project } from '../engine/suggest/sources/project';
import type { ServerName } from '../engine/text/server-names';

export interface OpenBuffer extends OtherBuffer {
  /** False for help, a file tree and the like, which lend words only as far as 'complete' says. */
  isFile: boolean;
  isListed: boolean;
  isVisible: boolean;
}

/** Where words come from, beside the buffer. */
export interface WordHost {
  otherBuffers(): OtherBuffer[];
  /** Those, and what other windows show. */
  openBuffers?(): OpenBuffer[];
  /** The language server's names, or none if it is absent, fails or is late. */
  serverNames(typed: string, timeoutMs: number): Promise<readonly ServerName[]>;
  /** Whether a server has yet to answer about the word at the cursor. */
  isServerLate?(): Promise<boolean>;
  project(): (Project & LineProject) | undefined;
  customMethods(): readonly CustomMethod[];
  favouredWords(): readonly string[];
  learnedWord(typed: string): string | undefined;
}
