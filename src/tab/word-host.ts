import type { CustomMethod } from '../engine/matching/custom-methods';
import type { OtherBuffer } from '../engine/ranking/match';

/** Where words come from, beside the buffer. */
export interface WordHost {
  otherBuffers(): OtherBuffer[];
  /** The language server's names, or none if it is absent, fails or is late. */
  serverWords(typed: string): Promise<ReadonlySet<string>>;
  customMethods(): readonly CustomMethod[];
  favouredWords(): readonly string[];
  learnedWord(typed: string): string | undefined;
}
