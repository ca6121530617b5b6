import type { Feature } from './feature';

function mean(parts: readonly string[], value: (part: string) => number | boolean): number {
  return parts.reduce((sum, part) => sum + Number(value(part)), 0) / Math.max(1, parts.length);
}

function sharedPairs(parts: readonly string[], others: readonly string[]): number {
  return parts.filter(
    (part, at) => at > 0 && others.some((other, n) => other === part && others[n - 1] === parts[at - 1]),
  ).length;
}

/** A word that stands on this line trivially shares its parts with it. */
function unlessOnThisLine(value: Feature[1]): Feature[1] {
  return (facts) => facts.usage.onThisLine === 0 && value(facts);
}

/** What the word has in common with the names around the cursor. */
export const NEIGHBOURS: readonly Feature[] = [
  [
    'it is written like other names after this token',
    ({ style, around }) => Math.log(3 * around.stylesFollowing[style]),
  ],
  [
    'it is written like other names after these two tokens',
    ({ style, around }) => Math.log(3 * around.stylesFollowingTwo[style]),
  ],
  ['it is written like other names near by', ({ style, around }) => Math.log(3 * around.styles[style])],
  [
    'its parts are on this line',
    unlessOnThisLine(({ shape, around }) => mean(shape.parts, (part) => around.lineParts.has(part))),
  ],
  [
    'it shares pairs of parts with the last name',
    unlessOnThisLine(({ shape, around }) => sharedPairs(shape.parts, around.lastNameParts)),
  ],
  [
    'its last part is on this line',
    unlessOnThisLine(
      ({ shape, around }) => shape.parts.length > 1 && around.lineParts.has(shape.parts[shape.parts.length - 1]),
    ),
  ],
  [
    'it shares parts with the name in this place on the line above',
    ({ shape, usage, around }) => usage.above > 1 && mean(shape.parts, (part) => around.slotParts.includes(part)),
  ],
  [
    'its parts are on the lines above',
    ({ shape, around }) => mean(shape.parts, (part) => 1 / (around.partsAbove.get(part) ?? Infinity)),
  ],
  [
    'it has parts that are nowhere near by',
    ({ shape, around }) =>
      Math.min(4, shape.parts.filter((part) => !around.lineParts.has(part) && !around.partsAbove.has(part)).length),
  ],
  [
    'its last part is nowhere near by',
    ({ shape: { parts }, around }) =>
      !around.lineParts.has(parts[parts.length - 1]) && !around.partsAbove.has(parts[parts.length - 1]),
  ],
  [
    'its parts are in the name of this function or class',
    ({ shape, usage, around }) => !usage.onOpener && mean(shape.parts, (part) => around.openerParts.has(part)),
  ],
  [
    'it has as many parts as the name on the line above',
    ({ shape, around }) => shape.parts.length > 1 && shape.parts.length === around.slotParts.length,
  ],
  [
    'it changes as this line does from the one above',
    ({ shape, around }) => shape.parts.reduce((sum, part) => sum + (around.changedParts.get(part) ?? 0), 0),
  ],
];
