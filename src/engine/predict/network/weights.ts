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

/** A weights file holds each row by its name, as hundredths between blanks. */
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

/** The table's rows for these names. Throws if it lacks one or has another, as after a feature is renamed. */
export function withRows(table: Table, names: readonly string[]): string[] {
  const odd = names.find((name) => !(name in table)) ?? Object.keys(table).find((name) => !names.includes(name));
  if (odd !== undefined || new Set(names).size < names.length)
    throw new Error(`the weights do not match the features${odd ? `, as in "${odd}"` : ''}: run npm run fit`);
  return names.map((name) => table[name] as string);
}

export function rowFrom(text: string, width: number): Float32Array {
  const row = Float32Array.from(text.split(' '), (number) => Number(number) / UNITS_PER_ONE);
  if (row.length !== width)
    throw new Error(`a row of weights has ${row.length} numbers, not ${width}: run npm run fit`);
  return row;
}

export function rowText(row: ArrayLike<number>): string {
  return Array.from(row, (weight) => Math.round(weight * UNITS_PER_ONE)).join(' ');
}

export function networkFrom(layout: Layout, table: Table): Network {
  const texts = withRows(table, Object.values(rowNames(layout)).flat());
  let next = 0;
  return networkOf(layout, (rows, names) => {
    for (const input of names.keys()) rows.set(rowFrom(texts[next++], WIDTH), input * WIDTH);
  });
}

export function tableOf(layout: Layout, network: Network): Table {
  const names = rowNames(layout);
  const entries = PARTS.flatMap((part) =>
    names[part].map((name, input) => [name, rowText(network[part].subarray(input * WIDTH, (input + 1) * WIDTH))]),
  );
  return Object.fromEntries(entries);
}
