import type { Shape } from './shape';
import type { Match } from './shortlist';
import type { Surroundings } from './surroundings';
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
  feature('prefix', -0.77, ({ shape }) => shape.isPrefix),
  feature('prefix in the same case', 1.19, ({ shape }) => shape.isPrefixInCase),
  feature('prefix of only two letters', 0.56, ({ shape }) => shape.isPrefix && shape.typedLength === 2),
  feature('prefix of three letters', 2.03, ({ shape }) => shape.isPrefix && shape.typedLength === 3),
  feature('initials', 1.85, ({ shape }) => shape.isInitials),
  feature('initials of three or more parts', 1.11, ({ shape }) => shape.isInitials && shape.typedLength > 2),
  feature('initials of the first parts', -0.18, ({ shape }) => shape.isFirstInitials),
  feature('initials between dots', 5.31, ({ shape }) => shape.isDottedInitials),
  feature('consonants', 1.09, ({ shape }) => shape.isSkeleton && shape.typedLength > 2),
  feature('four consonants', 0.26, ({ shape }) => shape.isSkeleton && shape.typedLength === 4),
  feature('all the consonants', 0.08, ({ shape }) => shape.isWholeSkeleton),
  feature('starts of the first parts', 0.75, ({ shape }) => shape.chunks.length > 1),
  feature(
    'two letters of each part',
    2.14,
    ({ shape: { chunks } }) => chunks.length > 1 && chunks.every((n) => n === 2),
  ),
  feature('starts of all parts', 0.15, ({ shape }) => shape.chunks.length === shape.parts.length),

  // How the letters lie in the word when it is none of those.
  feature('starts at the first letter', 0.93, ({ shape }) => shape.startsAtWord),
  feature('starts at a part', 1.96, ({ shape }) => shape.startsAtPart),
  feature('ends at the last letter', 0.44, ({ shape }) => shape.endsAtWord),
  feature('stray letters', -2.46, ({ shape }) => (shape.isSkeleton ? 0 : shape.strays)),
  feature('stray vowels', 0.08, ({ shape }) => shape.strayVowels),
  feature('jumps', -0.17, ({ shape }) => shape.jumps),
  feature('parts skipped', -1.07, ({ shape }) => log(shape.skippedParts)),
  feature('parts left at the end', -0.3, ({ shape }) => log(shape.trailingParts)),
  feature('capitals typed on parts', 0.35, ({ shape }) => shape.capitalsOnParts),
  feature('starts in the other case', -0.16, ({ shape }) => shape.startsInOtherCase),

  // Which words are worth abbreviating.
  feature('length', -0.24, ({ shape }) => Math.log(shape.length)),
  feature('shortness', -1.45, ({ shape }) => Math.min(2, Math.max(0, 6 - shape.length))),
  feature('saves one letter', 0.06, ({ shape }) => shape.length - shape.typedLength <= 1),
  feature('one part', -0.63, ({ shape }) => shape.parts.length === 1),
  feature('all capitals', 0.06, ({ shape }) => shape.isAllCapitals),
  feature('dotted', -4, ({ shape }) => shape.isDotted),
  feature('dotted, as a member', -1, ({ shape, around }) => shape.isDotted && around.isMember),
  feature('hyphenated', -1.23, ({ shape }) => shape.isHyphenated),
  feature('used inside hyphenated names', -2.5, ({ usage }) => share(usage.asHyphenPart, usage)),
  feature('used before a dot', 0.01, ({ usage }) => share(usage.asChainStart, usage)),

  // Where it is used, and how much.
  feature('uses', -0.42, ({ match }) => log(match.uses)),
  feature('uses near by', 0.99, ({ usage }) => log(usage.heat)),
  feature('distance above', 0.02, ({ usage }) => log(usage.above)),
  feature('distance below', 0.02, ({ usage }) => log(usage.below)),
  feature('distance', -0.04, ({ usage }) => log(Math.min(usage.above, usage.below))),
  feature('on the line above', 0.24, ({ usage }) => usage.above === 1),
  feature('on this line', 0.89, ({ usage }) => usage.onThisLine > 0),
  feature('in this block', 0.03, ({ usage }) => usage.inBlock > 0),
  feature('in the block around it', 0.14, ({ usage }) => usage.inOuterBlock > 0),
  feature('declared and not yet used', -0.27, ({ usage }) => (usage.countAbove === 1 ? 1 / log(usage.above + 1) : 0)),
  feature('already opens a line of this block', -1.8, ({ usage }) => usage.asSibling > 0),
  feature('only in other buffers', -1, ({ match }) => match.uses === 0),
  feature('only in other filetypes', -1.51, ({ match }) => match.origin === 'other filetype'),
  feature('uses in other buffers', 0.15, ({ match }) => log(match.usesElsewhere)),

  // What it followed before.
  feature('followed this token', 0.38, ({ usage }) => log(usage.followed[0])),
  feature('share after this token', 1.57, ({ usage }) => share(usage.followed[0], usage)),
  feature('distance of a use after this token', 0.05, ({ usage }) => log(usage.nearestFollowing)),
  feature('followed these two tokens', 0.34, ({ usage }) => log(usage.followed[1])),
  feature('followed these three tokens', -0.01, ({ usage }) => log(usage.followed[2])),
  feature('followed these four tokens', 0.44, ({ usage }) => log(usage.followed[3])),
  feature('longest run of the same tokens', -0.08, ({ usage }) => log(usage.longestHistory)),
  feature('followed this word', 0.52, ({ usage }) => log(usage.followedWord)),
  feature('shared a line with this word', -0.17, ({ usage }) => log(usage.nearPreviousWord)),
  feature('share after this kind of token', -0.21, ({ usage }) => share(usage.afterSameKind, usage)),
  feature('came before the next token', 0.71, ({ usage }) => usage.beforeSameToken > 0),

  // Places that resemble this one.
  feature('on a similar line', 0.82, ({ usage }) => usage.similarLine),
  feature('after a similar line', 1.33, ({ usage }) => usage.similarPreviousLine),
  feature('share at this indent', -0.32, ({ usage }) => share(usage.atSameIndent, usage)),
  feature('share in code, string or comment alike', 0.49, ({ usage }) => share(usage.inSameZone, usage)),
  feature('parts shared with this line', 2.47, ({ shape, around, usage }) =>
    usage.onThisLine > 0 ? 0 : shareOfParts(shape, (part) => around.lineParts.has(part)),
  ),
  feature('parts shared with the lines above', 1.71, ({ shape, around }) =>
    shareOfParts(shape, (part) => around.partsAbove.has(part)),
  ),
];
