import { FEATURES, SITUATION } from './features';
import fitted from './weights.json';

const weightOf = ([name]: readonly [string, unknown]): number => (fitted as Record<string, number>)[name] ?? 0;
export const WEIGHTS = FEATURES.map(weightOf);
const NONE = SITUATION.map(weightOf);

function dot(values: Float32Array, weights: readonly number[]): number {
  let sum = 0;
  for (let at = 0; at < values.length; at++) sum += values[at] * weights[at];
  return sum;
}

export function probabilities(rows: readonly Float32Array[], situation: Float32Array): number[] {
  const scores = [...rows.map((values) => dot(values, WEIGHTS)), dot(situation, NONE)];
  const best = Math.max(...scores);
  const odds = scores.map((score) => Math.exp(score - best));
  const total = odds.reduce((sum, odd) => sum + odd);
  return odds.map((odd) => odd / total);
}
