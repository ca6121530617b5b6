// How much each place's vote weighs: the exponential of a weighted sum of its inputs. `npm run fit` finds the weights.
import fitted from './attention.json';
import { isInWord, type Prefix } from './pieces';
import { PLACE_INPUTS } from './places';

/** A row of weights for each head: the buffer and other files, each before a word's first letter and after it. */
export type Attention = readonly Float32Array[];

const HEADS = 4;
const UNITS_PER_ONE = 100;

export function headOf(isOwnBuffer: boolean, prefix: Prefix): number {
  return (isOwnBuffer ? 0 : 2) + Number(isInWord(prefix));
}

export function attentionFrom(table: Record<string, string | undefined>): Attention {
  return Array.from({ length: HEADS }, (_, head) =>
    Float32Array.from(PLACE_INPUTS, (name) => Number(table[name]?.split(' ')[head] ?? 0) / UNITS_PER_ONE),
  );
}

export function attentionTable(attention: Attention): Record<string, string> {
  const row = (input: number): string => attention.map((head) => Math.round(head[input] * UNITS_PER_ONE)).join(' ');
  return Object.fromEntries(PLACE_INPUTS.map((name, input) => [name, row(input)]));
}

export const ATTENTION = attentionFrom(fitted);

export function scoreOfPlace(weights: Float32Array, inputs: Float32Array): number {
  let score = 0;
  for (let input = 0; input < inputs.length; input++) score += weights[input] * inputs[input];
  return score;
}
