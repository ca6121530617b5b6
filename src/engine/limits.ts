/** What bounds the work of one press. `docs/reference.md` states the ones that users can meet. */
export const LIMITS = {
  shortestAbbreviation: 2,
  longestAbbreviation: 24,
  wordLength: 200,
  lineLength: 10_000,
  /** The characters of all indexed buffers together. */
  indexedText: 40_000_000,
  snippetFileBytes: 2 * 1024 * 1024,
  emmetElements: 10_000,
  customMethodMs: 100,
  /** One slice of background indexing. It is as long as coc's own, which would otherwise leave it little of the time. */
  sliceMs: 15,
  folderMs: 1500,
  /** The names of one folder that a path is matched against. */
  folderEntries: 20_000,
  learnedChoices: 2000,
  candidates: 50,
} as const;
