import { pick, seeded } from './abbreviations';

export interface Example {
  /** Each candidate's feature values, one candidate after the other. */
  values: Float32Array;
  /** The right candidate, or -1 if it was not among them. */
  answer: number;
}

const STEPS = 12_000;
const BATCH = 128;
const RATE = 0.03;
/** Pulls weights towards zero, so that features which say the same do not cancel out in large numbers. */
const DECAY = 2e-4;

function scoresOf({ values }: Example, weights: readonly number[]): number[] {
  const scores: number[] = [];
  for (let start = 0; start < values.length; start += weights.length) {
    let score = 0;
    for (let at = 0; at < weights.length; at++) score += values[start + at] * weights[at];
    scores.push(score);
  }
  return scores;
}

function addGradient(example: Example, weights: readonly number[], gradient: number[]): void {
  const scores = scoresOf(example, weights);
  const best = Math.max(...scores);
  const odds = scores.map((score) => Math.exp(score - best));
  const total = odds.reduce((sum, odd) => sum + odd);
  odds.forEach((odd, candidate) => {
    const error = (odd / total - Number(candidate === example.answer)) / BATCH;
    const start = candidate * weights.length;
    for (let at = 0; at < weights.length; at++) gradient[at] += error * example.values[start + at];
  });
}

/** The weights, of the given signs, that make the right candidates most likely under a softmax, found with Adam. */
export function fitSoftmax(examples: readonly Example[], signs: readonly number[]): number[] {
  const featureCount = signs.length;
  const usable = examples.filter(({ answer, values }) => answer >= 0 && values.length > featureCount);
  const random = seeded(1);
  const [weights, mean, variance] = [0, 0, 0].map(() => Array<number>(featureCount).fill(0));
  for (let step = 1; step <= STEPS; step++) {
    const gradient = weights.map((weight) => DECAY * weight);
    for (let n = 0; n < BATCH; n++) addGradient(pick(random, usable), weights, gradient);
    const rate = (RATE * (1 - step / STEPS) ** 2 * Math.sqrt(1 - 0.999 ** step)) / (1 - 0.9 ** step);
    gradient.forEach((slope, at) => {
      mean[at] = 0.9 * mean[at] + 0.1 * slope;
      variance[at] = 0.999 * variance[at] + 0.001 * slope * slope;
      weights[at] -= (rate * mean[at]) / (Math.sqrt(variance[at]) + 1e-8);
      if (weights[at] * signs[at] < 0) weights[at] = 0;
    });
  }
  return weights;
}

export function shareRight(examples: readonly Example[], weights: readonly number[]): number {
  const right = examples.filter((example) => {
    const scores = scoresOf(example, weights);
    return example.answer >= 0 && scores.indexOf(Math.max(...scores)) === example.answer;
  });
  return right.length / examples.length;
}
