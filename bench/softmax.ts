import { pick, seeded } from './abbreviations';

export interface Example {
  /** Each candidate's feature values, and those of "none of these". */
  rows: Float32Array[];
  situation: Float32Array;
  /** The right candidate, or -1 if it is none of them. */
  answer: number;
}

const STEPS = 4000;
const BATCH = 128;
const RATE = 0.02;
/** Pulls weights towards zero, so that features which say the same do not cancel out in large numbers. */
const DECAY = 1e-4;

function addGradient({ rows, situation, answer }: Example, weights: readonly number[], gradient: number[]): void {
  const offset = (row: number): number => (row < rows.length ? 0 : rows[0].length);
  const all = [...rows, situation];
  const scores = all.map((values, row) =>
    values.reduce((sum, value, at) => sum + value * weights[offset(row) + at], 0),
  );
  const best = Math.max(...scores);
  const odds = scores.map((score) => Math.exp(score - best));
  const total = odds.reduce((sum, odd) => sum + odd);
  all.forEach((values, row) => {
    const error = (odds[row] / total - Number(row === (answer < 0 ? rows.length : answer))) / BATCH;
    for (let at = 0; at < values.length; at++) gradient[offset(row) + at] += error * values[at];
  });
}

/** The weights that make the right answers most likely under a softmax, found with Adam. The situation's come last. */
export function fitSoftmax(examples: readonly Example[]): number[] {
  const size = examples[0].rows[0].length + examples[0].situation.length;
  const random = seeded(1);
  const [weights, mean, variance] = [0, 0, 0].map(() => Array<number>(size).fill(0));
  for (let step = 1; step <= STEPS; step++) {
    const gradient = weights.map((weight) => DECAY * weight);
    for (let n = 0; n < BATCH; n++) addGradient(pick(random, examples), weights, gradient);
    const rate = (RATE * (1 - step / STEPS) * Math.sqrt(1 - 0.999 ** step)) / (1 - 0.9 ** step);
    gradient.forEach((slope, at) => {
      mean[at] = 0.9 * mean[at] + 0.1 * slope;
      variance[at] = 0.999 * variance[at] + 0.001 * slope * slope;
      weights[at] -= (rate * mean[at]) / (Math.sqrt(variance[at]) + 1e-8);
    });
  }
  return weights;
}
