/**
 * A score is a weighted sum of inputs, plus hidden units that let them count together. Each input has a row of `WIDTH`
 * numbers: its own weight, then its weight in each hidden unit. An output row has each of those sums' weight in the score.
 */
export const HIDDEN = 64;
export const WIDTH = 1 + HIDDEN;

/** Adds an input's row, times its value, to `sums`. */
export function addRow(sums: Float32Array, rows: Float32Array, input: number, value: number): void {
  for (let unit = 0, at = input * WIDTH; unit < WIDTH; unit++, at++) sums[unit] += value * rows[at];
}

export function addRows(sums: Float32Array, rows: Float32Array, values: Float32Array): Float32Array {
  for (let input = 0; input < values.length; input++) if (values[input] !== 0) addRow(sums, rows, input, values[input]);
  return sums;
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
