import { expect, test } from 'vitest';
import { seeded } from '../../../bench/abbreviations';
import { addGradient, FIRST_ROUND_SHARE, forward } from '../../../bench/gradient';
import { exampleOf, train } from '../../../bench/training';
import { fittedModel, LAYOUTS, modelFrom, weightsOf } from '../../../src/engine/predict/model';
import { FEATURES, SITUATION } from '../../../src/engine/predict/names/features';
import { softmax } from '../../../src/engine/predict/network/layer';
import { networkOf, PARTS } from '../../../src/engine/predict/network/weights';
import weights from '../../../src/engine/predict/weights.json';

function sparse(random, length) {
  return Float32Array.from({ length }, () => (random() < 0.15 ? random() : 0));
}

function randomWords(random, count) {
  const situation = sparse(random, SITUATION.length);
  return Array.from({ length: count }, () => ({ values: sparse(random, FEATURES.length), situation }));
}

test('the weights are written as they were read', () => {
  expect(weightsOf(modelFrom(weights))).toEqual(weights);
});

test.each(Object.keys(weights))('a renamed, missing or extra row of %s fails loudly', (part) => {
  const [[name, row], ...others] = Object.entries(weights[part]);
  for (const rows of [others, [['renamed', row], ...others], [[name, row], ['extra', row], ...others]])
    expect(() => modelFrom({ ...weights, [part]: Object.fromEntries(rows) })).toThrow(/run npm run fit/);
});

test("a word's chance does not depend on the order of the words", () => {
  const words = randomWords(seeded(1), 20);
  const chancesOf = (list) => forward(fittedModel().names, exampleOf(list, 0)).chances.slice(0, -1);
  const reversed = chancesOf(words.toReversed()).toReversed();
  for (const [at, chance] of chancesOf(words).entries()) expect(reversed[at]).toBeCloseTo(chance, 5);
});

test.each([
  [1, 0],
  [3, -1],
  [12, 2],
])('training follows the slope of its loss, with %i words and the answer at %i', (count, answer) => {
  const random = seeded(count);
  const network = networkOf(LAYOUTS.names, (rows) => rows.set(rows.map(() => 0.6 * (random() - 0.5))));
  const example = exampleOf(randomWords(random, count), answer);
  const gradient = networkOf(LAYOUTS.names);
  addGradient(network, example, gradient);
  for (const part of PARTS) {
    const steepness = Math.hypot(...gradient[part]);
    const lossAt = (distance) => {
      const moved = network[part].map((weight, at) => weight + (distance * gradient[part][at]) / steepness);
      const { first, chances } = forward({ ...network, [part]: moved }, example);
      return -Math.log(chances.at(answer)) - FIRST_ROUND_SHARE * Math.log(softmax(first.scores).at(answer));
    };
    expect((lossAt(0.001) - lossAt(-0.001)) / 0.002 / steepness, part).toBeCloseTo(1, 2);
  }
});

test('reranking learns a rule that depends on a third word, which no word scored alone could follow', () => {
  const situation = new Float32Array(SITUATION.length);
  const word = (feature) => ({ values: new Float32Array(FEATURES.length).fill(1, feature, feature + 1), situation });
  const examples = [exampleOf([0, 1, 2].map(word), 0), exampleOf([0, 1, 3].map(word), 1)];
  const network = train(LAYOUTS.names, examples, 200);
  for (const example of examples) expect(forward(network, example).chances[example.answer]).toBeGreaterThan(0.7);
});
