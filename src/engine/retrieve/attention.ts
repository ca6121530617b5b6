// A place's weight is the exponential of a weighted sum of its inputs. `npm run fit` finds the weights.

/** Where places are retrieved from. */
export const CORPORA = ['buffer', 'files', 'edits'] as const;
export type CorpusName = (typeof CORPORA)[number];
export type ByCorpus<Value> = Record<CorpusName, Value>;

export function byCorpus<Value>(value: (name: CorpusName) => Value): ByCorpus<Value> {
  return { buffer: value('buffer'), files: value('files'), edits: value('edits') };
}

/** A row of weights for each head: each corpus, before a word's first letter and after it. */
export type Attention = readonly Float32Array[];

export const HEADS = 2 * CORPORA.length;

export function headOf(corpus: CorpusName, isInWord: boolean): number {
  return 2 * CORPORA.indexOf(corpus) + Number(isInWord);
}

export function scoreOfPlace(weights: Float32Array, inputs: Float32Array): number {
  let score = 0;
  for (let input = 0; input < inputs.length; input++) score += weights[input] * inputs[input];
  return score;
}
