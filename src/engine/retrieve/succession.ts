// Related names are used in a recurring order: `lock` then `unlock`, `minX` then `minY`.

export interface Succession {
  /** Whether it is the last of the related names before the cursor, or the one before that. */
  isLast: boolean;
  isSecondLast: boolean;
  /** How often it came next after that last name elsewhere, and after the last two. */
  afterLast: number;
  afterLastTwo: number;
}

/** More than a line has tokens. */
const ROW = 2 ** 14;

/** Each word's `Succession` among the words, given their uses as pairs of a row and a position. */
export function successionsOf(uses: readonly (readonly number[])[], row: number, position: number): Succession[] {
  const keys = new Float64Array(uses.reduce((sum, places) => sum + places.length / 2, 0));
  let count = 0;
  for (const [word, places] of uses.entries()) {
    for (let at = 0; at < places.length; at += 2)
      keys[count++] = (places[at] * ROW + places[at + 1]) * uses.length + word;
  }
  const order = keys.sort().map((key) => key % uses.length);
  const cursor = keys.findLastIndex((key) => key < (row * ROW + position) * uses.length) + 1;
  const [last, secondLast] = [order[cursor - 1], order[cursor - 2]];
  const result = uses.map((_, word) => ({
    isLast: word === last,
    isSecondLast: word === secondLast,
    afterLast: 0,
    afterLastTwo: 0,
  }));
  for (let at = 1; at < order.length; at++) {
    if (order[at - 1] !== last || at === cursor) continue;
    result[order[at]].afterLast++;
    if (at > 1 && order[at - 2] === secondLast) result[order[at]].afterLastTwo++;
  }
  return result;
}
