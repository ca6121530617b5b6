import { type Feature, log, share } from './feature';

/** Which of the project's other files have the word. */
export const PROJECT: readonly Feature[] = [
  ['other files have it', ({ project }) => project.files > 0],
  ['how many files have it', ({ project }) => log(project.files)],
  ['how many files in this language have it', ({ project }) => log(project.sameLanguageFiles)],
  ['its uses in other code', ({ project }) => log(project.codeUses)],
  [
    'like this place, its uses in other files are code or are not',
    ({ project: { codeUses, sameLanguageUses }, around }) =>
      share(around.zone === 0 ? codeUses : sameLanguageUses - codeUses, sameLanguageUses),
  ],
  ['files like this one use it', ({ project }) => log(project.weightedUses * 100) / 2],
  ['a file that shares rare words with this line has it', ({ project }) => project.lineSimilarity],
  ['a file that shares rare words with the lines above has it', ({ project }) => project.passageSimilarity],
  ['a file that shares rare words with this one has it', ({ project }) => project.bufferSimilarity],
  [
    'its files also have the word before the cursor',
    ({ project }) => share(project.filesWithLastWord, project.sameLanguageFiles),
  ],
  ['only files that are little like this one have it', ({ project }) => project.files > 0 && !project.isInExcerpt],
  ['you just wrote it in another file', ({ project }) => project.gained > 0],
  ['a file that is named like a word on this line has it', ({ project }) => project.lineNameSimilarity],
  ['only files in other languages have it', ({ project }) => project.files > 0 && project.sameLanguageFiles === 0],
  ['one other file alone has it', ({ match, project }) => match.uses === 0 && project.files === 1],
  ['files in this folder have it', ({ project }) => log(project.folderFiles)],
  ['a file with a name like this one has it', ({ project }) => project.nameSimilarity],
  ['a file that this one names has it', ({ project }) => project.isInNamedFile],
  ['a file that you just changed has it', ({ project }) => project.isInChangedFile],
  ['its parts are in the name of this file', ({ project }) => project.partsInFileName],
  ['it is the name of a file', ({ project }) => project.isFileName],
  [
    'you just wrote it in this file',
    ({ match, project }) => project.earlierUses >= 0 && match.uses > project.earlierUses,
  ],
  ['it is new in this file', ({ match, project }) => project.earlierUses === 0 && match.uses > 0],
];
