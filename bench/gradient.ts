import { addRow, HIDDEN, isActive, softmax, WIDTH } from '../src/engine/ranking/layer';
import {
  FinalInput,
  type Finalist,
  type FirstRound,
  finalRound,
  firstRound,
  gainsOf,
  type Network,
} from '../src/engine/ranking/network';
import type { Example } from './training';

/** How much the first round's own errors count. It has to stand alone, because it picks the finalists. */
export const FIRST_ROUND_SHARE = 0.3;
const NEGLIGIBLE = 1e-4;

interface Pass {
  first: FirstRound;
  finalists: Finalist[];
  /** With "none of these" last. */
  chances: number[];
}

export function forward(network: Network, { inputs, values, ends, situation }: Example): Pass {
  const first = firstRound(network, situation, [...ends.keys()], (sums, rows, word) => {
    for (let item = ends[word - 1] ?? 0; item < ends[word]; item++) addRow(sums, rows, inputs[item], values[item]);
    return sums;
  });
  const finalists = finalRound(network, first);
  return { first, finalists, chances: softmax(gainsOf(first, finalists).map((gain, at) => first.scores[at] + gain)) };
}

function addToRow(rows: Float32Array, input: number, slopes: Float32Array, factor: number): void {
  for (let unit = 0, at = input * WIDTH; unit < WIDTH; unit++, at++) rows[at] += factor * slopes[unit];
}

/** Adds the gradient of an output row, and gives the slopes of the sums below it. */
function backThroughOutput(
  output: Float32Array,
  gradient: Float32Array,
  sums: Float32Array,
  error: number,
): Float32Array {
  const slopes = new Float32Array(WIDTH);
  for (let unit = 0; unit < WIDTH; unit++) {
    if (!isActive(sums, unit)) continue;
    slopes[unit] = error * output[unit];
    gradient[unit] += error * sums[unit];
  }
  return slopes;
}

/** Adds the final's gradient, and gives the slopes of each finalist's inputs. */
function backThroughFinal(
  network: Network,
  gradient: Network,
  finalists: Finalist[],
  errors: number[],
): Float32Array[] {
  return finalists.map(({ at, inputs, sums }) => {
    const back = new Float32Array(FinalInput.count);
    if (Math.abs(errors[at]) < NEGLIGIBLE) return back;
    const part = inputs[FinalInput.isNone] ? 'finalOutputOfNone' : 'finalOutput';
    const slopes = backThroughOutput(network[part], gradient[part], sums, errors[at]);
    for (let input = 0; input < inputs.length; input++) {
      if (inputs[input] === 0) continue;
      addToRow(gradient.final, input, slopes, inputs[input]);
      let slope = 0;
      for (let unit = 0, cell = input * WIDTH; unit < WIDTH; unit++, cell++)
        slope += slopes[unit] * network.final[cell];
      back[input] = slope;
    }
    return back;
  });
}

/** What the final's errors ask of the first round: slopes of its scores, added to `errors`, and of the finalists' units. */
function backToFirstRound(
  finalists: Finalist[],
  backs: Float32Array[],
  chances: number[],
  errors: number[],
): Map<number, Float32Array> {
  const total = new Float32Array(FinalInput.count);
  for (const back of backs) for (let input = 0; input < total.length; input++) total[input] += back[input];
  const units = new Map<number, Float32Array>();
  const shareSlopes = finalists.map(({ at, share, inputs }, rank) => {
    const slopes = new Float32Array(WIDTH);
    let shareSlope = backs[rank][FinalInput.share];
    for (let unit = 0; unit < HIDDEN; unit++) {
      const own = inputs[FinalInput.own + unit];
      if (own === 0) continue;
      const asRival = total[FinalInput.rivals + unit] - backs[rank][FinalInput.rivals + unit];
      slopes[unit + 1] = backs[rank][FinalInput.own + unit] + share * asRival;
      shareSlope += own * asRival;
    }
    units.set(at, slopes);
    return shareSlope;
  });
  const mean = finalists.reduce((sum, { share }, rank) => sum + share * shareSlopes[rank], 0);
  for (const [rank, { at, share }] of finalists.entries()) errors[at] += share * (shareSlopes[rank] - mean);
  const none = chances.length - 1;
  for (const [at, chance] of chances.entries())
    errors[at] += total[FinalInput.chanceOfNone] * chances[none] * (Number(at === none) - chance);
  return units;
}

/** Adds the slopes of the loss: minus the logarithm of the right answer's chance, after the final and before it. */
export function addGradient(network: Network, example: Example, gradient: Network): void {
  const { inputs, values, ends, situation } = example;
  const { first, finalists, chances } = forward(network, example);
  const none = ends.length;
  const answer = example.answer < 0 ? none : example.answer;
  const firstChances = softmax(first.scores);
  const finalErrors = chances.map((chance, at) => chance - Number(at === answer));
  const errors = finalErrors.map((error, at) => error + FIRST_ROUND_SHARE * (firstChances[at] - Number(at === answer)));
  const backs = backThroughFinal(network, gradient, finalists, finalErrors);
  const units = backToFirstRound(finalists, backs, firstChances, errors);
  const shared = units.get(none) as Float32Array;
  for (let word = 0; word < none; word++) {
    const fromFinal = units.get(word);
    if (!fromFinal && Math.abs(errors[word]) < NEGLIGIBLE) continue;
    const slopes = backThroughOutput(network.output, gradient.output, first.sums[word], errors[word]);
    if (fromFinal) addRow(slopes, fromFinal, 0, 1);
    addRow(shared, slopes, 0, 1);
    for (let item = ends[word - 1] ?? 0; item < ends[word]; item++)
      addToRow(gradient.features, inputs[item], slopes, values[item]);
  }
  shared[0] = errors[none];
  for (const [input, value] of situation.entries()) if (value !== 0) addToRow(gradient.situation, input, shared, value);
}
