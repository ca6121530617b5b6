/**
 * A score is a weighted sum of inputs, plus hidden units that let them count together. Each input has a row of `WIDTH`
 * numbers: its own weight, then its weight in each hidden unit. An output row has each of those sums' weight in the score.
 */
export const HIDDEN = 64;
export const WIDTH = 1 + HIDDEN;

/** Scratch space: the inputs that are not 0. */
const used = { inputs: new Uint16Array(1024), values: new Float32Array(1024) };

/** Adds an input's row, times its value, to `sums`. */
export function addRow(sums: Float32Array, rows: Float32Array, input: number, value: number): void {
  for (let unit = 0, at = input * WIDTH; unit < WIDTH; unit++, at++) sums[unit] += value * rows[at];
}

/** `addRow` for a range of inputs and their values. Four rows in a pass take half the time. */
export function addSparseRows(
  sums: Float32Array,
  rows: Float32Array,
  { inputs, values }: { inputs: Uint16Array; values: Float32Array },
  start: number,
  end: number,
): Float32Array {
  let item = start;
  for (; item + 4 <= end; item += 4) {
    const a = inputs[item] * WIDTH;
    const b = inputs[item + 1] * WIDTH;
    const c = inputs[item + 2] * WIDTH;
    const d = inputs[item + 3] * WIDTH;
    const ofA = values[item];
    const ofB = values[item + 1];
    const ofC = values[item + 2];
    const ofD = values[item + 3];
    for (let unit = 0; unit < WIDTH; unit++)
      sums[unit] += ofA * rows[a + unit] + ofB * rows[b + unit] + ofC * rows[c + unit] + ofD * rows[d + unit];
  }
  for (; item < end; item++) addRow(sums, rows, inputs[item], values[item]);
  return sums;
}

export function addRows(sums: Float32Array, rows: Float32Array, values: Float32Array): Float32Array {
  let count = 0;
  for (let input = 0; input < values.length; input++) {
    if (values[input] === 0) continue;
    used.inputs[count] = input;
    used.values[count++] = values[input];
  }
  return addSparseRows(sums, rows, used, 0, count);
}

/** A hidden unit counts only while its sum is positive. */
export function isActive(sums: Float32Array, unit: number): boolean {
  return unit === 0 || sums[unit] > 0;
}

export function scoreOf(output: Float32Array, sums: Float32Array): number {
  let score = 0;
  for (let unit = 0; unit < WIDTH; unit++) if (isActive(sums, unit)) score += sums[unit] * output[unit];
  return score;
}

export function softmax(scores: readonly number[]): number[] {
  const best = Math.max(...scores);
  const odds = scores.map((score) => Math.exp(score - best));
  const total = odds.reduce((sum, odd) => sum + odd);
  return odds.map((odd) => odd / total);
}
