import { WIDTH } from './layer';
import { type Network, RerankInput } from './network';

/** A name that `imagine.explain` can show, and a number. `npm run fit` finds its weight. */
export type Input<Of> = readonly [name: string, value: (facts: Of) => number | boolean];

/** What one model feeds its network: inputs for each candidate, and those that hold for all of them. */
export interface Layout {
  features: readonly Input<never>[];
  situation: readonly Input<never>[];
  /** How many of the best candidates the second layer reranks. */
  reranked: number;
}

/** A weights file holds each row by its name, as hundredths between blanks. A missing row weighs nothing. */
export type Table = Record<string, string | undefined>;

export const PARTS = ['features', 'situation', 'output', 'rerank', 'rerankOutput', 'rerankOutputOfNone'] as const;
export type Part = (typeof PARTS)[number];
const UNITS_PER_ONE = 100;

export function valuesOf<Of>(inputs: readonly Input<Of>[], facts: Of): Float32Array {
  const values = new Float32Array(inputs.length);
  for (let at = 0; at < inputs.length; at++) values[at] = Number(inputs[at][1](facts));
  return values;
}

export function rowNames({ features, situation }: Layout): Record<Part, readonly string[]> {
  return {
    features: features.map(([name]) => name),
    situation: situation.map(([name]) => name),
    output: ['(output)'],
    rerank: Array.from({ length: RerankInput.count }, (_, input) => `(final, input ${input})`),
    rerankOutput: ['(final, output)'],
    rerankOutputOfNone: ['(final, output of none)'],
  };
}

/** A network whose weights all start at zero, and are then filled in part by part. */
export function networkOf(layout: Layout, fill?: (rows: Float32Array, names: readonly string[]) => void): Network {
  const names = rowNames(layout);
  const entries = PARTS.map((part) => {
    const rows = new Float32Array(names[part].length * WIDTH);
    fill?.(rows, names[part]);
    return [part, rows];
  });
  return { ...Object.fromEntries(entries), reranked: layout.reranked };
}

export function networkFrom(layout: Layout, table: Table): Network {
  return networkOf(layout, (rows, names) => {
    for (const [input, name] of names.entries()) {
      const numbers = table[name]?.split(' ') ?? [];
      for (let unit = 0; unit < numbers.length; unit++)
        rows[input * WIDTH + unit] = Number(numbers[unit]) / UNITS_PER_ONE;
    }
  });
}

export function tableOf(layout: Layout, network: Network): Table {
  const names = rowNames(layout);
  const entries = PARTS.flatMap((part) =>
    names[part].map((name, input) => {
      const row = network[part].subarray(input * WIDTH, (input + 1) * WIDTH);
      return [name, Array.from(row, (weight) => Math.round(weight * UNITS_PER_ONE)).join(' ')];
    }),
  );
  return Object.fromEntries(entries);
}

/** Reads the weights on first use, so that they cost nothing at start-up. */
export function lazyNetwork(layout: Layout, table: Table): () => Network {
  let network: Network | undefined;
  return () => {
    network ??= networkFrom(layout, table);
    return network;
  };
}
