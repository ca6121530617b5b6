import type { ProjectWord } from '../../retrieve/project/question';
import type { ServerName } from '../../text/server-names';

export type Origin =
  'buffer' | 'other buffer' | 'other filetype' | 'project' | 'keywords' | 'language server' | 'favoured words';

/** What the sources know of a word. Each fills in its own part. */
export interface Evidence {
  uses: number;
  /** Its nearest uses in this buffer, nearest first, as pairs of a row and a position among that row's tokens. */
  places: readonly number[];
  usesElsewhere: number;
  project: ProjectWord | undefined;
  server: ServerName | undefined;
  isKeyword: boolean;
  isFavoured: boolean;
  isLearned: boolean;
}

/** Where a word is found. The first source that says so counts. */
export interface Provenance {
  origin: Origin;
  file?: string;
  /** The sigil that it carries there. */
  sigil?: string;
}

/** A word that fits the typed letters. */
export interface Match extends Evidence, Provenance {
  word: string;
}

export interface Reason {
  name: string;
  points: number;
}

export interface Candidate extends Provenance {
  word: string;
  method: string;
  /** The word as the language server would write it. */
  text?: string;
  needsImport?: boolean;
  /** The server has said that it is not in scope. */
  isForeign?: boolean;
  /** Why it goes before words that score more. */
  promotion?: 'favoured' | 'learned' | 'member';
  /** Under `context` ranking: the chance that it is the word meant, and the value of each of `FEATURES` and `SITUATION`. */
  probability?: number;
  /** The same chance if no name is asked for, when the letters may be a finished word or the start of a new one. */
  unaskedProbability?: number;
  values?: Float32Array;
  situation?: Float32Array;
  /** What counts beside its features. */
  reasons?: readonly Reason[];
}

export function bareMatch(word: string, origin: Origin): Match {
  return {
    word,
    origin,
    file: undefined,
    sigil: undefined,
    uses: 0,
    places: [],
    usesElsewhere: 0,
    project: undefined,
    server: undefined,
    isKeyword: false,
    isFavoured: false,
    isLearned: false,
  };
}

export function candidateOf({ word, origin, file, sigil, server }: Match, method: string): Candidate {
  // A server that was late may still have an import for a word from another file, and is asked once the word is kept.
  const needsImport = server ? server.needsImport : origin === 'project' || origin === 'other buffer';
  return { word, method, origin, file, sigil, text: server?.text, needsImport, isForeign: server?.isForeign };
}
