import type { Shape } from '../matching/shape';
import type { Match } from './match';
import { type Surroundings, styleOf } from './surroundings';
import type { Usage } from './usage';

interface Facts {
  match: Match;
  shape: Shape;
  usage: Usage;
  around: Surroundings;
}

export interface Feature {
  name: string;
  /** Whether the feature speaks for a word or against it. Fitting finds the size of a weight, never its sign. */
  sign: 1 | -1;
  weight: number;
  value(facts: Facts): number | boolean;
}

function plus(name: string, size: number, value: Feature['value']): Feature {
  return { name, sign: 1, weight: size, value };
}

function minus(name: string, size: number, value: Feature['value']): Feature {
  return { name, sign: -1, weight: -size, value };
}

const log = Math.log1p;

function share(count: number, { count: all }: Usage): number {
  return all === 0 ? 0 : count / all;
}

function mean(parts: readonly string[], value: (part: string) => number | boolean): number {
  return parts.reduce((sum, part) => sum + Number(value(part)), 0) / Math.max(1, parts.length);
}

function sharedPairs(parts: readonly string[], others: readonly string[]): number {
  return parts.filter(
    (part, at) => at > 0 && others.some((other, n) => other === part && others[n - 1] === parts[at - 1]),
  ).length;
}

/** A word that stands on this line trivially shares its parts with it. */
function unlessOnThisLine(value: Feature['value']): Feature['value'] {
  return (facts) => facts.usage.onThisLine === 0 && value(facts);
}

/** A candidate's score is the sum of each value times its weight. `npm run fit` rewrites the weights in place. */
export const FEATURES: readonly Feature[] = [
  // The ways in which people abbreviate.
  plus('prefix', 0.87, ({ shape }) => shape.isPrefixInCase),
  plus('prefix of three letters', 1.05, ({ shape }) => shape.isPrefix && shape.typedLength === 3),
  minus('prefix of four letters or more', 0.62, ({ shape }) => shape.isPrefix && shape.typedLength > 3),
  minus('prefix in the other case', 0.25, ({ shape }) => shape.isPrefix && !shape.isPrefixInCase),
  plus('parts after a prefix', 0.62, ({ shape }) => shape.isPrefix && log(shape.trailingParts)),
  plus('initials', 2.5, ({ shape }) => shape.isInitials),
  plus('initials of three or more parts', 0.4, ({ shape }) => shape.isInitials && shape.typedLength > 2),
  plus('initials between dots', 6.14, ({ shape }) => shape.isDottedInitials),
  minus('initials of a dotted name', 2.61, ({ shape }) => shape.isInitials && shape.dots > 0),
  plus('consonants', 0.86, ({ shape }) => shape.isSkeleton && shape.typedLength > 2),
  plus('four consonants', 0.36, ({ shape }) => shape.isSkeleton && shape.typedLength === 4),
  plus('parts after the consonants', 0.21, ({ shape }) => shape.isSkeleton && log(shape.trailingParts)),
  plus('starts of the first parts', 0.71, ({ shape }) => shape.chunks.length > 1),
  plus('two letters of each part', 2.06, ({ shape }) => shape.chunks.length > 1 && shape.chunks.every((n) => n === 2)),
  plus('starts of all parts', 0.25, ({ shape }) => shape.dots === 0 && shape.chunks.length === shape.parts.length),

  // How the letters lie in the word when it is none of those.
  plus('starts at the first letter', 0.33, ({ shape }) => shape.startsAtWord),
  plus('starts at a part', 2.14, ({ shape }) => shape.startsAtPart),
  plus('ends at the last letter', 0.48, ({ shape }) => shape.endsAtWord),
  minus('stray letters', 3.78, ({ shape }) => !shape.isSkeleton && log(shape.strays)),
  minus('parts skipped', 1.89, ({ shape }) => !shape.isDottedInitials && log(shape.skippedParts)),
  minus('parts left at the end', 0.48, ({ shape }) => log(shape.trailingParts)),

  // Which words are worth abbreviating.
  minus('length', 0.32, ({ shape }) => Math.log(shape.length)),
  minus('under six letters', 1.53, ({ shape }) => shape.length < 6),
  minus('under five letters', 0.88, ({ shape }) => Math.max(0, 5 - shape.length)),
  minus('one part', 0.65, ({ shape }) => shape.parts.length === 1),
  plus('one part, after a word', 0.88, ({ shape, around }) => shape.parts.length === 1 && around.followsWord),
  minus('dotted', 4.13, ({ shape }) => shape.dots > 0),
  minus('further dots', 0.65, ({ shape }) => Math.max(0, shape.dots - 1)),
  minus('dotted, as a member', 0.69, ({ shape, around }) => shape.dots > 0 && around.isMember),
  plus('parts', 0.42, ({ shape }) => Math.log(Math.max(1, shape.parts.length))),
  minus('hyphenated', 1.62, ({ shape }) => shape.isHyphenated),
  minus('share inside hyphenated names', 1.31, ({ usage }) => share(usage.asHyphenPart, usage)),
  minus(
    'only goes on a hyphenated name here',
    0.81,
    ({ usage }) => share(usage.asHyphenPart, usage) * log(usage.followed[1]),
  ),

  // Where it is used, and how much.
  plus('uses', 0.18, ({ match }) => log(match.uses)),
  plus('uses near by', 0.84, ({ usage }) => log(usage.heat)),
  plus('on this line', 0.25, ({ usage }) => usage.onThisLine > 0),
  plus(
    'on this line, with several parts',
    0.54,
    ({ shape, usage }) => usage.onThisLine > 0 && Math.log(Math.max(1, shape.parts.length)),
  ),
  plus('on the line that opens this block', 0.13, ({ usage }) => usage.opensBlock),
  minus('the word just typed', 0.51, ({ usage }) => usage.isPreviousToken),
  plus('declared and not yet used', 1.13, ({ match }) => match.uses === 1),
  minus('already a key of this block', 1.99, ({ usage }) => usage.isSiblingKey),
  minus('already on a line like this in this block', 0.96, ({ usage }) => usage.isSibling && !usage.isSiblingCall),
  minus('only in other buffers', 0.11, ({ match }) => match.uses === 0),
  minus('only in other filetypes', 1.43, ({ match }) => match.origin === 'other filetype'),
  plus('uses in other buffers', 0.17, ({ match }) => log(match.usesElsewhere)),

  // What it followed before.
  plus('share after this token', 1.09, ({ usage }) => share(usage.followed[0], usage)),
  plus('followed these two tokens', 0.49, ({ usage }) => log(usage.followed[1])),
  plus('followed these four tokens', 0.2, ({ usage }) => log(usage.followed[3])),
  minus(
    'a member of other names only',
    0.63,
    ({ usage, around }) => around.isMember && usage.followed[1] === 0 && log(usage.followed[0]),
  ),
  minus('repeats itself on this line', 0.41, ({ usage }) => usage.followedOnThisLine),
  plus('followed this word', 0.49, ({ usage }) => log(usage.followedWord)),
  plus('came before the next token', 0.35, ({ usage }) => usage.isBeforeSameToken),
  plus('named like others after this token', 0.69, ({ match, around }) =>
    Math.log(around.stylesFollowing[styleOf(match.word)]),
  ),

  // Places that resemble this one.
  plus('on a similar line', 0.46, ({ usage }) => usage.similarLine),
  plus('after a similar line', 0.96, ({ usage }) => usage.similarPreviousLine),
  plus('in a similar passage', 2.47, ({ usage }) => usage.similarPassage / (1 + usage.heat)),
  minus(
    'a plain word, never in code',
    1.81,
    ({ shape, usage, around }) =>
      around.zone === 0 && usage.count > 0 && usage.inSameZone === 0 && 1 / shape.parts.length,
  ),

  // Parts that it shares with the names around the cursor.
  plus(
    'parts on this line',
    1.21,
    unlessOnThisLine(({ shape, around }) => mean(shape.parts, (part) => around.lineParts.has(part))),
  ),
  plus(
    'pairs of parts from the last name',
    0.37,
    unlessOnThisLine(({ shape, around }) => sharedPairs(shape.parts, around.lastNameParts)),
  ),
  plus(
    'ends in a part on this line',
    0.57,
    unlessOnThisLine(
      ({ shape, around }) => shape.parts.length > 1 && around.lineParts.has(shape.parts[shape.parts.length - 1]),
    ),
  ),
  plus(
    'parts of the name above, in its place',
    0.78,
    ({ shape, usage, around }) => usage.above > 1 && mean(shape.parts, (part) => around.slotParts.includes(part)),
  ),
  plus('parts on the lines above', 1.19, ({ shape, around }) =>
    mean(shape.parts, (part) => 1 / (around.partsAbove.get(part) ?? Infinity)),
  ),
  minus('parts not seen near by', 0.61, ({ shape, around }) =>
    shape.parts.reduce((sum, part) => sum + Number(!around.lineParts.has(part) && !around.partsAbove.has(part)), 0),
  ),
  plus(
    'as many parts as the name above',
    0.44,
    ({ shape, around }) => shape.parts.length > 1 && shape.parts.length === around.slotParts.length,
  ),
  plus('changes as this line does from the one above', 0.28, ({ shape, around }) =>
    shape.parts.reduce((sum, part) => sum + (around.changedParts.get(part) ?? 0), 0),
  ),
];
