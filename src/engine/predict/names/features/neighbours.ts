import type { Facts, Feature } from './feature';

function mean(parts: readonly string[], value: (part: string) => number | boolean): number {
  let sum = 0;
  for (const part of parts) sum += Number(value(part));
  return sum / Math.max(1, parts.length);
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

/** How near other names have the parts that the letters leave open, which are what tells siblings apart. */
function openPartsIn(where: 'lineParts' | 'partsAbove' | 'partsBelow' | 'openerParts'): Feature[1] {
  return ({ shape, match, around }: Facts) => mean(shape.openParts, (part) => around[where].nearness(part, match.word));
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
    ({ shape, around }) => mean(shape.parts, (part) => around.partsAbove.nearness(part)),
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
  ['its untyped parts are in other names on this line', openPartsIn('lineParts')],
  ['its untyped parts are in other names above', openPartsIn('partsAbove')],
  ['its untyped parts are in other names below', openPartsIn('partsBelow')],
  ['its untyped parts are on the lines that open these blocks', openPartsIn('openerParts')],
  [
    'other names near by have all its untyped parts',
    ({ shape: { openParts }, match: { word }, around }) =>
      openParts.length > 0 &&
      openParts.every((part) => around.lineParts.nearness(part, word) + around.partsAbove.nearness(part, word) > 0),
  ],
];
