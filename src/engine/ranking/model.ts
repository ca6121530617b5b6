import { FEATURES, SITUATION } from './features';
import { type Network, WIDTH } from './network';
import fitted from './weights.json';

/** weights.json holds each row by its feature's name, as hundredths between blanks. A feature with no row weighs nothing. */
export const OUTPUT_ROW = '(output)';
export const UNITS_PER_ONE = 100;

function rowsFor(names: readonly string[]): Float32Array {
  const rows = new Float32Array(names.length * WIDTH);
  for (const [input, name] of names.entries()) {
    const numbers = (fitted as Record<string, string | undefined>)[name]?.split(' ') ?? [];
    rows.set(
      numbers.map((number) => Number(number) / UNITS_PER_ONE),
      input * WIDTH,
    );
  }
  return rows;
}

let network: Network | undefined;

/** Read on first use, so that it costs nothing at start-up. */
export function fittedNetwork(): Network {
  network ??= {
    features: rowsFor(FEATURES.map(([name]) => name)),
    situation: rowsFor(SITUATION.map(([name]) => name)),
    output: rowsFor([OUTPUT_ROW]),
  };
  return network;
}
