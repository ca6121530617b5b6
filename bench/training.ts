import { WIDTH } from '../src/engine/predict/network/layer';
import type { Network } from '../src/engine/predict/network/network';
import { type Layout, networkOf, PARTS, rowFrom, rowNames, type Table } from '../src/engine/predict/network/weights';
import { seeded } from './abbreviations';
import { addGradient, type Example } from './gradient';

export type { Example };

const BATCH = 256;
/** `decay` pulls weights towards zero, so that the network does not learn repositories by heart. */
const FROM_NOTHING = { rate: 0.006, decay: 0.1 };
const FINE_TUNING = { rate: 0.0025, decay: 0.05 };
/** The share of the steps over which the rate rises. It then falls to zero. */
const WARM_UP = 0.15;
/** The range of the random weights that training starts from. */
const SPREAD = 0.2;

export function exampleOf(
  candidates: readonly { values?: Float32Array; situation?: Float32Array }[],
  answer: number,
): Example {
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

/** The network that makes the right answers most likely, found with AdamW. Rows that a checkpoint lacks start at 0. */
export function train(layout: Layout, examples: readonly Example[], passes: number, checkpoint?: Table): Network {
  const random = seeded(1);
  const schedule = checkpoint ? FINE_TUNING : FROM_NOTHING;
  const network = networkOf(layout, (rows) => {
    for (let at = 0; at < rows.length; at++) if (at % WIDTH > 0) rows[at] = SPREAD * (random() - 0.5);
  });
  network.output[0] = 1;
  for (const part of checkpoint ? PARTS : []) {
    for (const [input, name] of rowNames(layout)[part].entries()) {
      const text = checkpoint?.[name];
      network[part].set(text ? rowFrom(text, WIDTH) : new Float32Array(WIDTH), input * WIDTH);
    }
  }
  const [mean, variance, gradient] = [networkOf(layout), networkOf(layout), networkOf(layout)];
  const batch = Math.min(BATCH, examples.length);
  const steps = Math.ceil((passes * examples.length) / batch);
  let waiting: Example[] = [];
  for (let step = 1; step <= steps; step++) {
    for (let n = 0; n < batch; n++) {
      if (waiting.length === 0) waiting = shuffled(random, examples);
      addGradient(network, waiting.pop() as Example, gradient);
    }
    const rate = schedule.rate * Math.min(step / steps / WARM_UP, (1 - step / steps) / (1 - WARM_UP));
    const unbiased = Math.sqrt(1 - 0.999 ** step) / (1 - 0.9 ** step);
    for (const part of PARTS) {
      const [weights, slopes, means, variances] = [network, gradient, mean, variance].map((each) => each[part]);
      for (let at = 0; at < weights.length; at++) {
        const slope = slopes[at] / batch;
        means[at] = 0.9 * means[at] + 0.1 * slope;
        variances[at] = 0.999 * variances[at] + 0.001 * slope * slope;
        weights[at] -=
          rate * ((unbiased * means[at]) / (Math.sqrt(variances[at]) + 1e-8) + schedule.decay * weights[at]);
      }
      slopes.fill(0);
    }
  }
  return network;
}

export function shuffled<Item>(random: () => number, items: readonly Item[]): Item[] {
  return items
    .map((item) => ({ item, key: random() }))
    .sort((a, b) => a.key - b.key)
    .map(({ item }) => item);
}
