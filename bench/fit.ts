// Fits the ranking's weights on the training code bases and writes them into the table of features.
import { readFileSync, writeFileSync } from 'node:fs';
import { FEATURES } from '../src/engine/ranking/features';
import { casesOf, suggestAt } from './cases';
import { type CodeBase, HELD_OUT, TRAINING } from './corpus';
import { type Example, fitSoftmax, shareRight } from './softmax';

const TABLE = 'src/engine/ranking/features.ts';

async function examplesOf(codeBases: readonly CodeBase[], count: number): Promise<Example[]> {
  const examples: Example[] = [];
  for (const codeBase of codeBases) {
    for (const { place, others, word } of casesOf(codeBase, count, 1)) {
      const candidates = (await suggestAt(place, others))?.candidates ?? [];
      candidates.sort((a, b) => (a.word < b.word ? -1 : 1));
      const values = Float32Array.from(candidates.flatMap((candidate) => candidate.values ?? []));
      examples.push({ values, answer: candidates.findIndex((candidate) => candidate.word === word) });
    }
  }
  return examples;
}

async function fit(): Promise<void> {
  const training = await examplesOf(TRAINING, 5000);
  const weights = fitSoftmax(
    training,
    FEATURES.map(({ sign }) => sign),
  ).map((weight) => Number(weight.toFixed(2)));
  let next = 0;
  const table = readFileSync(TABLE, 'utf8').replace(
    /((?:plus|minus)\(\s*'[^']+',\s*)[\d.]+/g,
    (_, start) => start + Math.abs(weights[next++]),
  );
  if (next !== FEATURES.length) throw new Error(`${TABLE} has ${next} weights for ${FEATURES.length} features`);
  writeFileSync(TABLE, table);

  for (const [name, examples] of Object.entries({ training, 'held out': await examplesOf(HELD_OUT, 3000) })) {
    console.log(
      `${name}: first guess right in ${(100 * shareRight(examples, weights)).toFixed(2)}% of ${examples.length}`,
    );
  }
}

void fit();
