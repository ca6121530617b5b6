import { FAR } from '../../../retrieve/usage';
import { type Feature, log, share } from './feature';

function nearness(distance: number): number {
  return Math.log(FAR / Math.max(1, distance)) / 4;
}

/** Where the buffer uses the word, and how much those places resemble the cursor's. */
export const BUFFER: readonly Feature[] = [
  ['this buffer has it', ({ match }) => match.uses > 0],
  ['this buffer lacks it', ({ match }) => match.uses === 0],
  ['this buffer has it only far from here', ({ match }) => match.uses > 0 && match.places.length === 0],
  ['it is on the line above', ({ usage }) => usage.above === 1],
  ['its uses in this buffer', ({ match }) => log(match.uses)],
  ['its uses near by', ({ usage }) => log(usage.nearbyUses)],
  ['it stands just above', ({ usage }) => nearness(usage.above)],
  ['it stands just below', ({ usage }) => nearness(usage.below)],
  ['it is in scope', ({ usage }) => nearness(usage.visibleAbove)],
  ['this function uses it', ({ usage }) => log(usage.inFunction)],
  ['this function has named it once', ({ usage }) => usage.inFunction === 1 && usage.onThisLine === 0],
  ['it was just given a value', ({ usage }) => usage.wasJustAssigned && usage.inFunction > 0],
  [
    'only another function uses it',
    ({ usage }) =>
      usage.count > 1 && usage.inFunction === 0 && usage.visibleAbove === FAR && usage.lastRow - usage.firstRow < 40,
  ],
  ['it stands at the top level', ({ usage }) => usage.leastIndent === 0],
  ['it is on this line', ({ usage }) => usage.onThisLine > 0],
  [
    'it is on this line, and has several parts',
    ({ shape, usage }) => usage.onThisLine > 0 && Math.log(Math.max(1, shape.parts.length)),
  ],
  ['it is on the line that opens this block', ({ usage }) => usage.opensBlock],
  ['it is on a line that opens an outer block', ({ usage }) => usage.onOpener],
  ['this line gives it its value', ({ usage }) => usage.isAssignedHere],
  ['it is the word just typed', ({ usage }) => usage.isPreviousToken],
  ['it is declared and not yet used', ({ match }) => match.uses === 1],
  ['it is already a key of this block', ({ usage }) => usage.isSiblingKey],
  ['it is already on a line like this in this block', ({ usage }) => usage.isSibling && !usage.isSiblingCall],
  ['it is mostly part of hyphenated names', ({ usage }) => share(usage.asHyphenPart, usage.count)],
  [
    'it would only go on a hyphenated name',
    ({ usage }) => share(usage.asHyphenPart, usage.count) * log(usage.followed[1]),
  ],
  ['other open buffers use it', ({ match }) => log(match.usesElsewhere)],
  ['only open buffers of other filetypes have it', ({ match }) => match.origin === 'other filetype'],

  ['it mostly follows the token before the cursor', ({ usage }) => share(usage.followed[0], usage.count)],
  ['it never follows the token before the cursor', ({ usage }) => usage.followed[0] === 0 && log(usage.count)],
  ['it follows that token near by', ({ usage }) => log(usage.followedNearby[0])],
  ['it follows the same two tokens', ({ usage }) => log(usage.followed[1])],
  ['it follows the same two tokens near by', ({ usage }) => log(usage.followedNearby[1])],
  ['it follows the same three tokens', ({ usage }) => log(usage.followed[2])],
  ['it follows the same four tokens', ({ usage }) => log(usage.followed[3])],
  ['it follows a long run of the same tokens', ({ usage }) => usage.longestHistory / 4],
  ['it follows tokens in the same pattern', ({ usage }) => usage.pattern / 2],
  ['it follows the same word', ({ usage }) => log(usage.followedWord)],
  [
    'it is a member of other names only',
    ({ usage, around }) => around.isMember && usage.followed[1] === 0 && log(usage.followed[0]),
  ],
  [
    'it is mostly a member, and this is no member',
    ({ usage, around }) => !around.isMember && share(usage.asMember, usage.count),
  ],
  ['it is mostly a member, as this is', ({ usage, around }) => around.isMember && share(usage.asMember, usage.count)],
  ['it mostly starts a line', ({ usage, around }) => around.previousText !== '' && share(usage.opensLine, usage.count)],
  [
    'it mostly follows a word, as here',
    ({ usage, around }) => around.followsWord && share(usage.afterWord, usage.count),
  ],
  ['it is mostly called', ({ usage }) => share(usage.called, usage.count)],
  ['it is given values', ({ usage }) => share(usage.assigned, usage.count)],
  ['it is only in comments', ({ usage }) => usage.count > 0 && usage.inComment === usage.count],
  ['it mostly has members', ({ usage }) => share(usage.asReceiver, usage.count)],
  ['it would repeat itself on this line', ({ usage }) => usage.followedOnThisLine],
  ['it mostly comes before the token after the cursor', ({ usage }) => share(usage.preceded[0], usage.count)],
  [
    'it never comes before the token after the cursor',
    ({ usage, around }) => around.following.length > 0 && usage.preceded[0] === 0 && log(usage.count),
  ],
  ['it comes before the two tokens after the cursor', ({ usage }) => log(usage.preceded[1])],
  ['it comes before the three tokens after the cursor', ({ usage }) => log(usage.preceded[2])],
  ['it stands between the same two tokens', ({ usage }) => log(usage.betweenSame)],
  ['it follows the same tokens on a line that is indented alike', ({ usage }) => log(usage.onLikeLine)],
  ['it is passed to the same function', ({ usage }) => log(usage.inSameCall)],
  ['it is passed as the same argument', ({ usage }) => log(usage.asSameArgument)],
  ['it is on a similar line', ({ usage }) => usage.similarLine],
  ['it comes after a similar line', ({ usage }) => usage.similarPreviousLine],
  ['it comes before similar lines', ({ usage }) => usage.similarNextLine],
  ['it is in a similar passage', ({ usage }) => usage.similarPassage / (1 + usage.nearbyUses)],
  ['like this place, its uses are code, strings or comments', ({ usage }) => share(usage.inSameZone, usage.count)],
  [
    'it is a plain word that the code here never uses',
    ({ shape, usage, around }) =>
      around.zone === 0 && usage.count > 0 && usage.inSameZone === 0 && 1 / Math.max(1, shape.parts.length),
  ],
];
