import { addRows, HIDDEN, isActive, scoreOf, softmax, WIDTH } from './layer';

/**
 * Two layers. The first scores each candidate alone. The second reranks the best few and "none of these" against each
 * other, so that a piece of evidence can count for more where it is all that tells them apart.
 */
export interface Network {
  features: Float32Array;
  /** The rows' own weights go to "none of these". */
  situation: Float32Array;
  output: Float32Array;
  rerank: Float32Array;
  rerankOutput: Float32Array;
  rerankOutputOfNone: Float32Array;
  /** How many candidates are reranked. */
  reranked: number;
}

/** The reranker's inputs: a candidate's hidden units, those of its rivals weighted by their shares, and four numbers. */
export const RerankInput = {
  own: 0,
  rivals: HIDDEN,
  share: 2 * HIDDEN,
  chanceOfNone: 2 * HIDDEN + 1,
  isNone: 2 * HIDDEN + 2,
  always: 2 * HIDDEN + 3,
  count: 2 * HIDDEN + 4,
} as const;

/** The sums and the score of each word, and last of "none of these". */
export interface FirstRound {
  sums: Float32Array[];
  scores: number[];
}

export interface Reranked {
  /** Its place in the first round's lists. */
  at: number;
  /** Its chance against the other reranked candidates. */
  share: number;
  inputs: Float32Array;
  sums: Float32Array;
  /** What reranking adds to its score. */
  points: number;
}

/** The score of "none of these", and the sums that each word starts from. */
function startOf(network: Network, situation: Float32Array): { none: number; start: Float32Array } {
  const start = addRows(new Float32Array(WIDTH), network.situation, situation);
  const none = start[0];
  start[0] = 0;
  return { none, start };
}

export function firstRound<Word>(
  network: Network,
  situation: Float32Array,
  words: readonly Word[],
  addFeatures: (sums: Float32Array, rows: Float32Array, word: Word) => Float32Array,
): FirstRound {
  const { none, start } = startOf(network, situation);
  const sums = words.map((word) => addFeatures(start.slice(), network.features, word));
  return { sums: [...sums, start], scores: [...sums.map((own) => scoreOf(network.output, own)), none] };
}

/** The best words, and last "none of these". */
export function rerank(network: Network, { sums, scores }: FirstRound): Reranked[] {
  const none = scores.length - 1;
  const best = Array.from({ length: none }, (_, at) => at)
    .sort((a, b) => scores[b] - scores[a])
    .slice(0, network.reranked);
  const shares = best.length > 0 ? softmax(best.map((at) => scores[at])) : [];
  const chanceOfNone = softmax(scores)[none];
  const field = new Float32Array(HIDDEN);
  for (const [rank, at] of best.entries()) {
    for (let unit = 0; unit < HIDDEN; unit++) field[unit] += shares[rank] * Math.max(0, sums[at][unit + 1]);
  }
  return [...best, none].map((at, rank) => {
    const share = shares[rank] ?? 0;
    const inputs = new Float32Array(RerankInput.count);
    for (let unit = 0; unit < HIDDEN; unit++) {
      const own = Math.max(0, sums[at][unit + 1]);
      inputs[RerankInput.own + unit] = own;
      inputs[RerankInput.rivals + unit] = field[unit] - share * own;
    }
    inputs.set([share, chanceOfNone, Number(at === none), 1], RerankInput.share);
    const own = addRows(new Float32Array(WIDTH), network.rerank, inputs);
    const points = scoreOf(at === none ? network.rerankOutputOfNone : network.rerankOutput, own);
    return { at, share, inputs, sums: own, points };
  });
}

/** What reranking adds to each of the first round's scores. */
export function gainsOf({ scores }: FirstRound, reranked: readonly Reranked[]): number[] {
  const gains = scores.map(() => 0);
  for (const { at, points } of reranked) gains[at] = points;
  return gains;
}

/** The probability of each candidate, and last of "none of these". */
export function chancesOf(network: Network, situation: Float32Array, candidates: readonly Float32Array[]): number[] {
  const first = firstRound(network, situation, candidates, addRows);
  return softmax(gainsOf(first, rerank(network, first)).map((gain, at) => first.scores[at] + gain));
}

/** What each of a word's features adds to its score in the first round, through the units that are active for it. */
export function pointsOf(network: Network, values: Float32Array, situation: Float32Array): number[] {
  const { features, output } = network;
  const sums = addRows(startOf(network, situation).start, features, values);
  return Array.from(values, (value, input) =>
    output.reduce(
      (sum, weight, unit) => sum + (isActive(sums, unit) ? value * features[input * WIDTH + unit] * weight : 0),
      0,
    ),
  );
}
