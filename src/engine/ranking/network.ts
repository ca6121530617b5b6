/**
 * A word's score is a weighted sum of its features, plus one hidden layer that lets them count together. Each input has
 * a row of `1 + HIDDEN` numbers: its own weight, then its weight in each hidden unit. A situation's own weight goes to
 * "none of these".
 */
export interface Network {
  features: Float32Array;
  situation: Float32Array;
  /** A row in the same layout: 1, then each hidden unit's weight in the score. */
  output: Float32Array;
}

export const HIDDEN = 40;
export const WIDTH = 1 + HIDDEN;

/** Adds each input's row, times its value, to `sums`. */
export function addRows(sums: Float32Array, rows: Float32Array, values: Float32Array): Float32Array {
  for (let input = 0; input < values.length; input++) {
    const value = values[input];
    if (value === 0) continue;
    for (let unit = 0, at = input * WIDTH; unit < WIDTH; unit++, at++) sums[unit] += value * rows[at];
  }
  return sums;
}

/** The score of "none of these", and the sums that each word starts from. */
export function startOf(network: Network, situation: Float32Array): { none: number; start: Float32Array } {
  const start = addRows(new Float32Array(WIDTH), network.situation, situation);
  const none = start[0];
  start[0] = 0;
  return { none, start };
}

export function scoreOf({ output }: Network, sums: Float32Array): number {
  let score = sums[0];
  for (let unit = 1; unit < WIDTH; unit++) if (sums[unit] > 0) score += sums[unit] * output[unit];
  return score;
}

export function softmax(scores: readonly number[]): number[] {
  const best = Math.max(...scores);
  const odds = scores.map((score) => Math.exp(score - best));
  const total = odds.reduce((sum, odd) => sum + odd);
  return odds.map((odd) => odd / total);
}

/** The score of each word, and of "none of these". */
export function scoresOf(
  network: Network,
  words: readonly Float32Array[],
  situation: Float32Array,
): { words: number[]; none: number } {
  const { none, start } = startOf(network, situation);
  return { words: words.map((values) => scoreOf(network, addRows(start.slice(), network.features, values))), none };
}

/** What each of a word's features adds to its score, through the hidden units that are active for it. */
export function pointsOf(network: Network, values: Float32Array, situation: Float32Array): number[] {
  const { features, output } = network;
  const sums = addRows(startOf(network, situation).start, features, values);
  return Array.from(values, (value, input) =>
    output.reduce(
      (sum, weight, unit) => sum + (unit === 0 || sums[unit] > 0 ? value * features[input * WIDTH + unit] * weight : 0),
      0,
    ),
  );
}
