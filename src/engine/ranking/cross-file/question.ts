// What passes between a query and the project's worker.

/** What stands around the cursor, and stays while a word is typed. */
export interface ProjectPlace {
  /** The buffer's own file, from the root. The buffer stands in for it. */
  path: string;
  /** The tokens before the typed letters, nearest first, with `LINE_BREAK` between lines. */
  history: string[];
  /** The token after the cursor, if its line has one. */
  next?: string;
  /** The token flags that say whether the cursor is in a string or a comment. */
  zone: number;
  /** The distinct words of the cursor's line and the few above it, nearest first, and how many are on the line. */
  passage: string[];
  wordsOnLine: number;
  /** Distinct words from all over the buffer, with `LINE_BREAK` between: one text passes far quicker than a list. */
  buffer: string;
}

export interface ProjectQuestion {
  place: ProjectPlace;
  typed: string;
  /** Words that fit and are known already, so that they get evidence however they would rank. */
  known: string[];
}

/** How a word's uses in the files that resemble the buffer most compare with the cursor's place. */
export class ProjectUses {
  seen = 0;
  /** `followed[n]` counts the uses after the same n + 1 tokens as the cursor. */
  followed = [0, 0, 0, 0];
  /** The first two of those, with the most similar files counting for most. */
  followedInSimilar = [0, 0];
  /** The uses before the token that follows the cursor. */
  preceded = 0;
  longestHistory = 0;
  /** The most tokens before a use that equal the cursor's in their places, the nearer counting for more. */
  pattern = 0;
  followedWord = 0;
  asMember = 0;
  inSameZone = 0;
  opensLine = 0;
  afterWord = 0;
  called = 0;
  similarLine = 0;
  similarPassage = 0;
  /** As `similarPassage`, with the words nearest to the use and to the cursor counting for most. */
  similarLeadIn = 0;
}

/** What the other files say of a word. */
export class ProjectWord extends ProjectUses {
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
  /** The most that one of its files shares rare words with the lines above the cursor, and with the buffer. */
  passageLikeness = 0;
  bufferLikeness = 0;
  /** The most that one of its files' names shares with this file's. */
  nameLikeness = 0;
  /** The same for the names on the cursor's line: a member of `client` is likely in client.py. */
  lineNameLikeness = 0;
  /** Its uses, with each file counting by how much it resembles the buffer. */
  weightedUses = 0;
  /** Whether the buffer names one of its files, and whether it is itself a file's name. */
  isInNamedFile = false;
  isFileName = false;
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
  ) {
    super();
  }
}
