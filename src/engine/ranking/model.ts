import { FEATURES, SITUATION } from './features';
import { WIDTH } from './layer';
import { FinalInput, type Network } from './network';
import fitted from './weights.json';

/** The name of each row. weights.json holds a row by its name, as hundredths between blanks. A missing one weighs nothing. */
export const ROWS: Record<keyof Network, readonly string[]> = {
  features: FEATURES.map(([name]) => name),
  situation: SITUATION.map(([name]) => name),
  output: ['(output)'],
  final: Array.from({ length: FinalInput.count }, (_, input) => `(final, input ${input})`),
  finalOutput: ['(final, output)'],
  finalOutputOfNone: ['(final, output of none)'],
};
export const PARTS = Object.keys(ROWS) as (keyof Network)[];
const UNITS_PER_ONE = 100;

type Table = Record<string, string | undefined>;

/** A network whose weights all start at zero, and are then filled in part by part. */
export function networkOf(fill: (rows: Float32Array, part: keyof Network) => void = () => {}): Network {
  const entries = PARTS.map((part) => {
    const rows = new Float32Array(ROWS[part].length * WIDTH);
    fill(rows, part);
    return [part, rows];
  });
  return Object.fromEntries(entries);
}

export function networkFrom(table: Table): Network {
  return networkOf((rows, part) => {
    for (const [input, name] of ROWS[part].entries()) {
      const numbers = table[name]?.split(' ') ?? [];
      for (let unit = 0; unit < numbers.length; unit++)
        rows[input * WIDTH + unit] = Number(numbers[unit]) / UNITS_PER_ONE;
    }
  });
}

export function tableOf(network: Network): Table {
  const entries = PARTS.flatMap((part) =>
    ROWS[part].map((name, input) => {
      const row = network[part].subarray(input * WIDTH, (input + 1) * WIDTH);
      return [name, Array.from(row, (weight) => Math.round(weight * UNITS_PER_ONE)).join(' ')];
    }),
  );
  return Object.fromEntries(entries);
}

let network: Network | undefined;

/** Read on first use, so that it costs nothing at start-up. */
export function fittedNetwork(): Network {
  network ??= networkFrom(fitted);
  return network;
}
