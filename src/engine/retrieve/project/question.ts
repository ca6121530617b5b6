// What passes between the predictor and the project's worker.
import type { Origin } from '../corpus';

/** What tells which files are similar. It stays while a line is typed. */
export interface FileContext {
  /** The buffer's own file, from the root. The buffer stands in for it. */
  path: string;
  /** The distinct words of the lines above the cursor, nearest first. */
  passage: string[];
  /** Distinct words from all over the buffer, with a line break between: one text passes far quicker than a list. */
  buffer: string;
}

/** The tokens of the most similar files, which the predictor then searches by itself. */
export interface Excerpt {
  /** By entry, with a line break between. */
  texts: string;
  items: Int32Array;
  files: (Origin & { end: number })[];
}

export interface ProjectQuestion {
  context: FileContext;
  /** The distinct words of the cursor's line, nearest first. */
  line: string[];
  typed: string;
  /** The words that were just deleted at the cursor. */
  deleted: readonly string[];
  /** Words that fit and are known already, so that they get evidence however they would rank. */
  known: string[];
}

/** What the other files' lists of words say of one. */
export class ProjectWord {
  /** The file that holds it and resembles the buffer most. */
  file = '';
  sigil: string | undefined = undefined;
  files = 0;
  uses = 0;
  sameLanguageFiles = 0;
  sameLanguageUses = 0;
  /** Its uses outside strings and comments, in files of the buffer's language. */
  codeUses = 0;
  folderFiles = 0;
  /** The most that one of its files shares rare words with the cursor's line, the lines above, and the buffer. */
  lineSimilarity = 0;
  passageSimilarity = 0;
  bufferSimilarity = 0;
  /** Its files that have the nearest word before the cursor. */
  filesWithLastWord = 0;
  /** The most that one of its files' names shares with this file's. */
  nameSimilarity = 0;
  /** The same for the names on the cursor's line: a member of `client` is likely in client.py. */
  lineNameSimilarity = 0;
  /** Its uses, with each file counting by how much it resembles the buffer. */
  weightedUses = 0;
  /** Whether the buffer names one of its files, and whether it is itself a file's name. */
  isInNamedFile = false;
  isFileName = false;
  /** Whether the excerpt has one of its files, so that places could vote for it. */
  isInExcerpt = false;
  /** The share of its parts that are in this file's name. */
  partsInFileName = 0;
  isInChangedFile = false;
  /** How many uses it gained in the latest changes to other files. */
  gained = 0;
  /** Its uses in the buffer's own file before the latest changes, or -1 if that file is not known. */
  earlierUses = -1;

  constructor(
    readonly word: string,
    /** How many other files the project has. */
    readonly projectFiles = 0,
  ) {}
}
