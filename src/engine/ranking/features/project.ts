import { type Feature, log, share } from './feature';

/** What the project's other files say of the word. */
export const PROJECT: readonly Feature[] = [
  ['other files have it', ({ project }) => project.files > 0],
  ['how many files in this language have it', ({ project }) => log(project.sameLanguageFiles)],
  ['its uses in other code', ({ project }) => log(project.codeUses)],
  ['files like this one use it', ({ project }) => log(project.weightedUses * 100) / 2],
  ['a file that shares rare words with the lines above has it', ({ project }) => project.passageLikeness],
  ['a file that shares rare words with this one has it', ({ project }) => project.bufferLikeness],
  ['you just wrote it in another file', ({ project }) => project.gained > 0],
  [
    'in other files it mostly follows the token before the cursor',
    ({ project }) => share(project.followed[0], project.seen),
  ],
  [
    'in other files it never follows the token before the cursor',
    ({ project }) => project.followed[0] === 0 && log(project.seen),
  ],
  ['in other files it follows the same two tokens', ({ project }) => log(project.followed[1])],
  ['in other files it follows the same three tokens', ({ project }) => log(project.followed[2])],
  ['in other files it follows a long run of the same tokens', ({ project }) => project.longestHistory / 4],
  ['in other files it follows tokens in the same pattern', ({ project }) => project.pattern / 2],
  ['in other files it follows the same word', ({ project }) => log(project.followedWord)],
  ['in another file it is on a similar line', ({ project }) => project.similarLine],
  ['in another file it comes just after the same words', ({ project }) => Math.sqrt(project.similarLeadIn)],
  [
    'in the most similar files it follows the token before the cursor',
    ({ project }) => log(project.followedInSimilar[0]),
  ],
  ['in the most similar files it follows the same two tokens', ({ project }) => log(project.followedInSimilar[1])],
  [
    'in other files it mostly comes before the token after the cursor',
    ({ project }) => share(project.preceded, project.seen),
  ],
  ['a file that is named like a word on this line has it', ({ project }) => project.lineNameLikeness],
  ['in another file it is in a similar passage', ({ project }) => project.similarPassage],
  [
    'like this place, its uses in other files are code, strings or comments',
    ({ project }) => share(project.inSameZone, project.seen),
  ],
  ['only files in other languages have it', ({ project }) => project.files > 0 && project.sameLanguageFiles === 0],
  ['one other file alone has it', ({ match, project }) => match.uses === 0 && project.files === 1],
  ['files in this folder have it', ({ project }) => log(project.folderFiles)],
  ['a file with a name like this one has it', ({ project }) => project.nameLikeness],
  ['a file that this one names has it', ({ project }) => project.isInNamedFile],
  ['a file that you just changed has it', ({ project }) => project.isInChangedFile],
  ['its parts are in the name of this file', ({ project }) => project.partsInFileName],
  ['in other files it is mostly called', ({ project }) => share(project.called, project.seen)],
  ['in other files it mostly follows a word', ({ project }) => share(project.afterWord, project.seen)],
  ['it is the name of a file', ({ project }) => project.isFileName],
  [
    'you just wrote it in this file',
    ({ match, project }) => project.earlierUses >= 0 && match.uses > project.earlierUses,
  ],
  ['it is new in this file', ({ match, project }) => project.earlierUses === 0 && match.uses > 0],
  ['in other files it follows the same four tokens', ({ project }) => log(project.followed[3])],
  [
    'in other files it is mostly a member, and this is no member',
    ({ project, around }) => !around.isMember && share(project.asMember, project.seen),
  ],
  [
    'in other files it is mostly a member, as this is',
    ({ project, around }) => around.isMember && share(project.asMember, project.seen),
  ],
  [
    'in other files it mostly starts a line',
    ({ project, around }) => around.previousText !== '' && share(project.opensLine, project.seen),
  ],
];
