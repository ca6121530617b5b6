import { addRow, addSparseRows, HIDDEN, isActive, softmax, WIDTH } from '../src/engine/predict/network/layer';
import {
  type FirstRound,
  firstRound,
  gainsOf,
  type Network,
  type Reranked,
  RerankInput,
  rerank,
} from '../src/engine/predict/network/network';

/** One choice. The features that are not 0 stand one candidate after the other, and `ends` says where each stops. */
export interface Example {
  inputs: Uint16Array;
  values: Float32Array;
  ends: number[];
  situation: Float32Array;
  /** The right candidate, or -1 if it is none of them. */
  answer: number;
}

/** How much the first round's own errors count. It has to stand alone, because it picks what is reranked. */
export const FIRST_ROUND_SHARE = 0.3;
const NEGLIGIBLE = 1e-3;

interface Pass {
  first: FirstRound;
  reranked: Reranked[];
  /** With "none of these" last. */
  chances: number[];
}

export function forward(network: Network, example: Example): Pass {
  const { ends, situation } = example;
  const first = firstRound(network, situation, [...ends.keys()], (sums, rows, word) =>
    addSparseRows(sums, rows, example, word > 0 ? ends[word - 1] : 0, ends[word]),
  );
  const reranked = rerank(network, first);
  return { first, reranked, chances: softmax(gainsOf(first, reranked).map((gain, at) => first.scores[at] + gain)) };
}

/** A row of slopes, most of which are 0 since their units are not active. */
class Slopes {
  readonly units = new Uint8Array(WIDTH);
  readonly values = new Float32Array(WIDTH);
  count = 0;

  set(dense: Float32Array): this {
    this.count = 0;
    for (let unit = 0; unit < WIDTH; unit++) {
      if (dense[unit] === 0) continue;
      this.units[this.count] = unit;
      this.values[this.count++] = dense[unit];
    }
    return this;
  }

  addTo(rows: Float32Array, input: number, factor: number): void {
    const { units, values, count } = this;
    for (let at = 0, row = input * WIDTH; at < count; at++) rows[row + units[at]] += factor * values[at];
  }

  dot(rows: Float32Array, input: number): number {
    const { units, values, count } = this;
    let sum = 0;
    for (let at = 0, row = input * WIDTH; at < count; at++) sum += rows[row + units[at]] * values[at];
    return sum;
  }
}

const sparse = new Slopes();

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

/** Adds the reranker's gradient, and gives the slopes of each reranked candidate's inputs. */
function backThroughReranker(
  network: Network,
  gradient: Network,
  reranked: Reranked[],
  errors: number[],
): Float32Array[] {
  return reranked.map(({ at, inputs, sums }) => {
    const back = new Float32Array(RerankInput.count);
    if (Math.abs(errors[at]) < NEGLIGIBLE) return back;
    const part = inputs[RerankInput.isNone] ? 'rerankOutputOfNone' : 'rerankOutput';
    sparse.set(backThroughOutput(network[part], gradient[part], sums, errors[at]));
    for (let input = 0; input < inputs.length; input++) {
      if (inputs[input] === 0) continue;
      sparse.addTo(gradient.rerank, input, inputs[input]);
      back[input] = sparse.dot(network.rerank, input);
    }
    return back;
  });
}

/** What the reranker's errors ask of the first round: slopes of its scores, added to `errors`, and of the hidden units. */
function backToFirstRound(
  reranked: Reranked[],
  backs: Float32Array[],
  chances: number[],
  errors: number[],
): Map<number, Float32Array> {
  const total = new Float32Array(RerankInput.count);
  for (const back of backs) for (let input = 0; input < total.length; input++) total[input] += back[input];
  const units = new Map<number, Float32Array>();
  const shareSlopes = reranked.map(({ at, share, inputs }, rank) => {
    const slopes = new Float32Array(WIDTH);
    let shareSlope = backs[rank][RerankInput.share];
    for (let unit = 0; unit < HIDDEN; unit++) {
      const own = inputs[RerankInput.own + unit];
      if (own === 0) continue;
      const asRival = total[RerankInput.rivals + unit] - backs[rank][RerankInput.rivals + unit];
      slopes[unit + 1] = backs[rank][RerankInput.own + unit] + share * asRival;
      shareSlope += own * asRival;
    }
    units.set(at, slopes);
    return shareSlope;
  });
  const mean = reranked.reduce((sum, { share }, rank) => sum + share * shareSlopes[rank], 0);
  for (const [rank, { at, share }] of reranked.entries()) errors[at] += share * (shareSlopes[rank] - mean);
  const none = chances.length - 1;
  for (const [at, chance] of chances.entries())
    errors[at] += total[RerankInput.chanceOfNone] * chances[none] * (Number(at === none) - chance);
  return units;
}

/** Adds the slopes of the loss: minus the logarithm of the right answer's chance, after reranking and before it. */
export function addGradient(network: Network, example: Example, gradient: Network): void {
  const { inputs, values, ends, situation } = example;
  const { first, reranked, chances } = forward(network, example);
  const none = ends.length;
  const answer = example.answer < 0 ? none : example.answer;
  const firstChances = softmax(first.scores);
  const rerankErrors = chances.map((chance, at) => chance - Number(at === answer));
  const errors = rerankErrors.map(
    (error, at) => error + FIRST_ROUND_SHARE * (firstChances[at] - Number(at === answer)),
  );
  const backs = backThroughReranker(network, gradient, reranked, rerankErrors);
  const units = backToFirstRound(reranked, backs, firstChances, errors);
  const shared = units.get(none) as Float32Array;
  for (let word = 0; word < none; word++) {
    const fromReranker = units.get(word);
    if (!fromReranker && Math.abs(errors[word]) < NEGLIGIBLE) continue;
    const slopes = backThroughOutput(network.output, gradient.output, first.sums[word], errors[word]);
    if (fromReranker) addRow(slopes, fromReranker, 0, 1);
    addRow(shared, slopes, 0, 1);
    sparse.set(slopes);
    for (let item = word > 0 ? ends[word - 1] : 0; item < ends[word]; item++)
      sparse.addTo(gradient.features, inputs[item], values[item]);
  }
  shared[0] = errors[none];
  sparse.set(shared);
  for (let input = 0; input < situation.length; input++)
    if (situation[input] !== 0) sparse.addTo(gradient.situation, input, situation[input]);
}
