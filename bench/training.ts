import { FEATURES, SITUATION } from '../src/engine/ranking/features';
import type { Candidate } from '../src/engine/ranking/match';
import { type Network, scoreOf, softmax, startOf, WIDTH } from '../src/engine/ranking/network';
import { pick, seeded } from './abbreviations';

/** One press. The features that are not 0 stand one candidate after the other, and `ends` says where each stops. */
export interface Example {
  inputs: Uint16Array;
  values: Float32Array;
  ends: number[];
  situation: Float32Array;
  /** The right candidate, or -1 if it is none of them. */
  answer: number;
}

const BATCH = 128;
const PASSES = 8;
const RATE = 0.006;
/** Pulls weights towards zero, and those of the hidden layer harder, so that it does not learn repositories by heart. */
const DECAY = { own: 5e-5, hidden: 4e-4 };
const NEGLIGIBLE = 1e-4;

export function exampleOf(candidates: readonly Candidate[], answer: number): Example {
  const [inputs, values, ends]: number[][] = [[], [], []];
  for (const candidate of candidates) {
    candidate.values?.forEach((value, input) => {
      if (value === 0) return;
      inputs.push(input);
      values.push(value);
    });
    ends.push(inputs.length);
  }
  const situation = candidates[0].situation as Float32Array;
  return { inputs: Uint16Array.from(inputs), values: Float32Array.from(values), ends, situation, answer };
}

function networkOf(value: (unit: number) => number): Network {
  const rows = (count: number): Float32Array =>
    Float32Array.from({ length: count * WIDTH }, (_, at) => value(at % WIDTH));
  return { features: rows(FEATURES.length), situation: rows(SITUATION.length), output: rows(1) };
}

/** Each candidate's sums, and the chances with "none of these" last. */
export function forward(
  network: Network,
  { inputs, values, ends, situation }: Example,
): { sums: Float32Array[]; chances: number[] } {
  const { features } = network;
  const { none, start } = startOf(network, situation);
  const sums = ends.map((end, candidate) => {
    const own = start.slice();
    for (let item = ends[candidate - 1] ?? 0; item < end; item++) {
      const value = values[item];
      for (let unit = 0, at = inputs[item] * WIDTH; unit < WIDTH; unit++, at++) own[unit] += value * features[at];
    }
    return own;
  });
  return { sums, chances: softmax([...sums.map((own) => scoreOf(network, own)), none]) };
}

function addToRow(rows: Float32Array, input: number, slopes: Float32Array, factor: number): void {
  for (let unit = 0, at = input * WIDTH; unit < WIDTH; unit++, at++) rows[at] += factor * slopes[unit];
}

function addGradient(network: Network, example: Example, gradient: Network): void {
  const { inputs, values, ends, situation, answer } = example;
  const { sums, chances } = forward(network, example);
  const [slopes, shared] = [new Float32Array(WIDTH), new Float32Array(WIDTH)];
  sums.forEach((own, candidate) => {
    const error = chances[candidate] - Number(candidate === answer);
    if (Math.abs(error) < NEGLIGIBLE) return;
    slopes[0] = error;
    for (let unit = 1; unit < WIDTH; unit++) {
      slopes[unit] = own[unit] > 0 ? error * network.output[unit] : 0;
      shared[unit] += slopes[unit];
      gradient.output[unit] += error * Math.max(0, own[unit]);
    }
    for (let item = ends[candidate - 1] ?? 0; item < ends[candidate]; item++)
      addToRow(gradient.features, inputs[item], slopes, values[item]);
  });
  shared[0] = chances[ends.length] - Number(answer < 0);
  for (const [input, value] of situation.entries()) if (value !== 0) addToRow(gradient.situation, input, shared, value);
}

/** The network that makes the right answers most likely, found with Adam. */
export function train(examples: readonly Example[], passes = PASSES, decay = DECAY): Network {
  const random = seeded(1);
  const network = networkOf((unit) => (unit === 0 ? 0 : 0.3 * (random() - 0.5)));
  const [mean, variance, gradient] = [0, 0, 0].map(() => networkOf(() => 0));
  const steps = Math.ceil((passes * examples.length) / BATCH);
  for (let step = 1; step <= steps; step++) {
    for (let n = 0; n < BATCH; n++) addGradient(network, pick(random, examples), gradient);
    const rate = (RATE * (1 - step / steps) * Math.sqrt(1 - 0.999 ** step)) / (1 - 0.9 ** step);
    for (const part of ['features', 'situation', 'output'] as const) {
      const [weights, slopes, means, variances] = [network, gradient, mean, variance].map((each) => each[part]);
      for (let at = 0; at < weights.length; at++) {
        const slope = slopes[at] / BATCH + (at % WIDTH === 0 ? decay.own : decay.hidden) * weights[at];
        means[at] = 0.9 * means[at] + 0.1 * slope;
        variances[at] = 0.999 * variances[at] + 0.001 * slope * slope;
        weights[at] -= (rate * means[at]) / (Math.sqrt(variances[at]) + 1e-8);
      }
      slopes.fill(0);
    }
  }
  network.output[0] = 1;
  return network;
}
