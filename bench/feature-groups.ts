// What each group of a name's features earns: the network is trained without it, and tried on held-out presses.
import { LAYOUTS } from '../src/engine/predict/model';
import { FEATURES, GROUPS } from '../src/engine/predict/names/features';
import { seeded } from './abbreviations';
import { forward } from './gradient';
import { printTable } from './report';
import { type Example, shuffled, train } from './training';

/** A sample, so that all groups together take a few minutes. */
const EXAMPLES = 12_000;
const PASSES = 2;

function without(isLeftOut: readonly boolean[], example: Example): Example {
  const { inputs, values } = example;
  const kept = [...inputs.keys()].filter((at) => !isLeftOut[inputs[at]]);
  let count = 0;
  const ends = example.ends.map((end) => {
    while (kept[count] < end) count++;
    return count;
  });
  return {
    ...example,
    ends,
    inputs: Uint16Array.from(kept, (at) => inputs[at]),
    values: Float32Array.from(kept, (at) => values[at]),
  };
}

export function printGroups(all: readonly Example[], tests: readonly Example[]): void {
  const examples = shuffled(seeded(1), all).slice(0, EXAMPLES);
  const rows = [['nothing', []] as const, ...Object.entries(GROUPS)].map(([name, group]) => {
    const isLeftOut = FEATURES.map((feature) => group.some((each) => each === feature));
    const network = train(
      LAYOUTS.names,
      examples.map((each) => without(isLeftOut, each)),
      PASSES,
    );
    let [right, findable, loss] = [0, 0, 0];
    for (const test of tests) {
      const { chances } = forward(network, without(isLeftOut, test));
      loss -= Math.log(chances.at(test.answer) ?? 0);
      findable += Number(test.answer >= 0);
      right += Number(test.answer >= 0 && chances[test.answer] === Math.max(...chances.slice(0, -1)));
    }
    return [name, String(group.length), ((100 * right) / findable).toFixed(1), (loss / tests.length).toFixed(3)];
  });
  printTable('Held-out presses', ['Without', 'Features', 'First of the candidates, %', 'Log loss'], rows);
}
