import type { Shape } from './shape';
import type { Match } from './shortlist';
import { styleOf, type Surroundings } from './surroundings';
import type { Usage } from './usage';

interface Evidence {
  match: Match;
  shape: Shape;
  usage: Usage;
  around: Surroundings;
}

export interface Feature {
  name: string;
  weight: number;
  value(evidence: Evidence): number | boolean;
}

function feature(name: string, weight: number, value: Feature['value']): Feature {
  return { name, weight, value };
}

const log = Math.log1p;

function share(count: number, { count: all }: Usage): number {
  return all === 0 ? 0 : count / all;
}

function shareOfParts({ parts }: Shape, value: (part: string) => number | boolean): number {
  return parts.reduce((sum, part) => sum + Number(value(part)), 0) / Math.max(1, parts.length);
}

/** A candidate's score is the sum of each value times its weight. `npm run fit` rewrites the weights in place. */
export const FEATURES: readonly Feature[] = [
  // The ways in which people abbreviate.
  feature('prefix', -0.24, ({ shape }) => shape.isPrefix),
  feature('prefix in the same case', 0.34, ({ shape }) => shape.isPrefixInCase),
  feature('prefix of only two letters', 0.48, ({ shape }) => shape.isPrefix && shape.typedLength === 2),
  feature('prefix of three letters', 2.03, ({ shape }) => shape.isPrefix && shape.typedLength === 3),
  feature('initials', 1.85, ({ shape }) => shape.isInitials),
  feature('initials of three or more parts', 0.93, ({ shape }) => shape.isInitials && shape.typedLength > 2),
  feature('initials of the first parts', -0.37, ({ shape }) => shape.isFirstInitials),
  feature('initials between dots', 5.3, ({ shape }) => shape.isDottedInitials),
  feature('consonants', 0.83, ({ shape }) => shape.isSkeleton && shape.typedLength > 2),
  feature('four consonants', 0.32, ({ shape }) => shape.isSkeleton && shape.typedLength === 4),
  feature('all the consonants', 0.08, ({ shape }) => shape.isWholeSkeleton),
  feature('starts of the first parts', 0.76, ({ shape }) => shape.chunks.length > 1),
  feature(
    'two letters of each part',
    2.06,
    ({ shape: { chunks } }) => chunks.length > 1 && chunks.every((n) => n === 2),
  ),
  feature('starts of all parts', 0.27, ({ shape }) => shape.chunks.length === shape.parts.length),

  // How the letters lie in the word when it is none of those.
  feature('starts at the first letter', 1.24, ({ shape }) => shape.startsAtWord),
  feature('starts at a part', 1.71, ({ shape }) => shape.startsAtPart),
  feature('ends at the last letter', 0.35, ({ shape }) => shape.endsAtWord),
  feature('stray letters', -2.67, ({ shape }) => (shape.isSkeleton ? 0 : shape.strays)),
  feature('stray vowels', -0.05, ({ shape }) => shape.strayVowels),
  feature('jumps', 0.08, ({ shape }) => shape.jumps),
  feature('parts skipped', -0.57, ({ shape }) => log(shape.skippedParts)),
  feature('parts left at the end', -0.08, ({ shape }) => log(shape.trailingParts)),
  feature('capitals typed on parts', 0.3, ({ shape }) => shape.capitalsOnParts),
  feature('starts in the other case', 0.07, ({ shape }) => shape.startsInOtherCase),

  // Which words are worth abbreviating.
  feature('length', -0.3, ({ shape }) => Math.log(shape.length)),
  feature('shortness', -0.92, ({ shape }) => Math.min(2, Math.max(0, 6 - shape.length))),
  feature('saves one letter', 0.04, ({ shape }) => shape.length - shape.typedLength <= 1),
  feature('one part', -0.87, ({ shape }) => shape.parts.length === 1),
  feature('all capitals', 0.11, ({ shape }) => shape.isAllCapitals),
  feature('dotted', -4.22, ({ shape }) => shape.isDotted),
  feature('dotted, as a member', -1.15, ({ shape, around }) => shape.isDotted && around.isMember),
  feature('hyphenated', -1.2, ({ shape }) => shape.isHyphenated),
  feature('used inside hyphenated names', -1.64, ({ usage }) => share(usage.asHyphenPart, usage)),
  feature('used before a dot', 0.02, ({ usage }) => share(usage.asChainStart, usage)),

  // Where it is used, and how much.
  feature('uses', -0.17, ({ match }) => log(match.uses)),
  feature('uses near by', 0.73, ({ usage }) => log(usage.heat)),
  feature('distance above', 0.01, ({ usage }) => log(usage.above)),
  feature('distance below', 0, ({ usage }) => log(usage.below)),
  feature('distance', -0.12, ({ usage }) => log(Math.min(usage.above, usage.below))),
  feature('on the line above', 0.13, ({ usage }) => usage.above === 1),
  feature('on this line', 0.92, ({ usage }) => usage.onThisLine > 0),
  feature('in this block', -0.05, ({ usage }) => usage.inBlock > 0),
  feature('in the block around it', 0.09, ({ usage }) => usage.inOuterBlock > 0),
  feature('declared and not yet used', -0.94, ({ usage }) => (usage.countAbove === 1 ? 1 / log(usage.above + 1) : 0)),
  feature('already opens a line of this block', -1.82, ({ usage }) => usage.asSibling > 0),
  feature('only in other buffers', -0.25, ({ match }) => match.uses === 0),
  feature('only in other filetypes', -1.39, ({ match }) => match.origin === 'other filetype'),
  feature('uses in other buffers', 0.19, ({ match }) => log(match.usesElsewhere)),

  // What it followed before.
  feature('followed this token', 0.28, ({ usage }) => log(usage.followed[0])),
  feature('share after this token', 1.23, ({ usage }) => share(usage.followed[0], usage)),
  feature('distance of a use after this token', 0.14, ({ usage }) => log(usage.nearestFollowing)),
  feature('followed these two tokens', 0.25, ({ usage }) => log(usage.followed[1])),
  feature('followed these three tokens', 0.44, ({ usage }) => log(usage.followed[2])),
  feature('followed these four tokens', 0.58, ({ usage }) => log(usage.followed[3])),
  feature('longest run of the same tokens', -0.39, ({ usage }) => log(usage.longestHistory)),
  feature('followed this word', 0.54, ({ usage }) => log(usage.followedWord)),
  feature('shared a line with this word', -0.27, ({ usage }) => log(usage.nearPreviousWord)),
  feature('share after this kind of token', -0.11, ({ usage }) => share(usage.afterSameKind, usage)),
  feature('came before the next token', 0.57, ({ usage }) => usage.beforeSameToken > 0),

  // Places that resemble this one.
  feature('on a similar line', 0.68, ({ usage }) => usage.similarLine),
  feature('after a similar line', 1.09, ({ usage }) => usage.similarPreviousLine),
  feature('share at this indent', -0.16, ({ usage }) => share(usage.atSameIndent, usage)),
  feature('share in code, string or comment alike', -0.15, ({ usage }) => share(usage.inSameZone, usage)),
  feature('parts shared with this line', 1.04, ({ shape, around, usage }) =>
    usage.onThisLine > 0 ? 0 : shareOfParts(shape, (part) => around.lineParts.has(part)),
  ),
  feature('parts shared with the lines above', -0.39, ({ shape, around }) =>
    shareOfParts(shape, (part) => around.partsAbove.has(part)),
  ),

  feature('x passage', 1.52, ({ usage }) => usage.similarPassage),
  feature('x recentHeat', 0.04, ({ usage }) => log(usage.recentHeat)),
  feature('x contextHeat', -0.05, ({ usage }) => log(usage.contextHeat)),
  feature('x logheat', -0.01, ({ usage }) => Math.log(0.01 + usage.heat)),
  feature('x never whole', -0.15, ({ usage }) => usage.count > 0 && usage.asHyphenPart === usage.count),
  feature('x style', 0.72, ({ match, around }) => Math.log(around.stylesFollowing[styleOf(match.word)])),
  feature('x last name precision', -0.4, ({ shape, around, usage }) => usage.onThisLine > 0 ? 0 : shareOfParts(shape, (part) => around.lastNameParts.includes(part))),
  feature('x last name recall', 0.98, ({ shape, around, usage }) => usage.onThisLine > 0 ? 0 : around.lastNameParts.filter((part) => shape.parts.includes(part)).length / Math.max(1, around.lastNameParts.length)),
  feature('x last name same', -0.52, ({ shape, around }) => shape.parts.join() === around.lastNameParts.join()),
  feature('x last name same end', -0.13, ({ shape, around, usage }) => usage.onThisLine === 0 && shape.parts.length > 1 && shape.parts.at(-1) === around.lastNameParts.at(-1)),
  feature('x slot same', 0.45, ({ shape, around }) => shape.parts.join() === around.slotParts.join()),
  feature('x slot parts', 0.71, ({ shape, around }) => shape.parts.join() === around.slotParts.join() ? 0 : shareOfParts(shape, (part) => around.slotParts.includes(part))),
  feature('x slot count', 0.48, ({ shape, around }) => shape.parts.length > 1 && shape.parts.length === around.slotParts.length),
  feature('x line parts count', 0.32, ({ shape, around, usage }) => usage.onThisLine > 0 ? 0 : shape.parts.filter((part) => around.lineParts.has(part)).length),
  feature('x all parts on line', 0.18, ({ shape, around, usage }) => usage.onThisLine === 0 && shape.parts.every((part) => around.lineParts.has(part))),
  feature('x parts missing', -0.8, ({ shape, around }) => shape.parts.filter((part) => !around.lineParts.has(part) && !around.partsAbove.has(part)).length),
  feature('x parts near', 1.58, ({ shape, around }) => shareOfParts(shape, (part) => 1 / (around.partsAbove.get(part) ?? Infinity))),
  feature('x member followed', -0.99, ({ usage, around }) => around.isMember && usage.followed[0] > 0),
  feature('x member followed2', 0.98, ({ usage, around }) => around.isMember && usage.followed[1] > 0),
  feature('x followed any', 0.94, ({ usage }) => usage.followed[0] > 0),
  feature('x followed2 any', 0.3, ({ usage }) => usage.followed[1] > 0),
  feature('x followed3 share', -0.58, ({ usage }) => share(usage.followed[2], usage)),
  feature('x never zone', -1.06, ({ usage, around }) => around.zone === 0 && usage.count > 0 && usage.inSameZone === 0),
  feature('x comment below', -0.06, ({ usage, around }) => around.zone !== 0 ? log(usage.below) : 0),
  feature('x once', 1.07, ({ match }) => match.uses === 1),
  feature('x none above', -0.19, ({ usage }) => usage.countAbove === 0),
  feature('x same line same token', 0.23, ({ usage }) => usage.nearestFollowing === 0),
  feature('x repeat line above', -0.23, ({ usage }) => usage.nearestFollowing <= 2 && usage.followed[2] > 0),
  feature('x skeleton parts', 0.21, ({ shape }) => shape.isSkeleton ? log(shape.trailingParts) : 0),
  feature('x prefix parts', 0.49, ({ shape }) => shape.isPrefix ? log(shape.trailingParts) : 0),
  feature('x prefix other case', -0.89, ({ shape }) => shape.isPrefix && shape.startsInOtherCase),
  feature('x four', -0.8, ({ shape }) => shape.length <= 5),
  feature('x dotted depth', -0.57, ({ match }) => Math.max(0, match.word.split('.').length - 2)),
  feature('x initials2', 0.45, ({ shape }) => shape.isFirstInitials && shape.typedLength === 2),
];
