import type { CustomMethod } from '../engine/matching/custom-methods';
import type { Project } from '../engine/retrieve/line-context';
import type { Session } from '../engine/session';
import type { OtherBuffer } from '../engine/text/place';
import type { ServerName } from '../engine/text/server-names';

export interface OpenBuffer extends OtherBuffer {
  /** False for help, a file tree and the like, which lend words only as far as 'complete' says. */
  isFile: boolean;
  isListed: boolean;
  isVisible: boolean;
}

/** Where words come from, beside the buffer. */
export interface WordHost {
  session: Session;
  otherBuffers(): OtherBuffer[];
  /** Those, and what other windows show. */
  openBuffers?(): OpenBuffer[];
  /** The language server's names, or none if it is absent, fails or is late. */
  serverNames(typed: string, timeoutMs: number): Promise<readonly ServerName[]>;
  /** Whether a server has yet to answer about the word at the cursor. */
  isServerLate?(): Promise<boolean>;
  project(): Project | undefined;
  customMethods(): readonly CustomMethod[];
  favouredWords(): readonly string[];
  learnedWord(typed: string): string | undefined;
}
