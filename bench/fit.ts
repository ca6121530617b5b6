// Fits the ranking's weights on the training repositories' commits.
import { writeFileSync } from 'node:fs';
import { FEATURES, SITUATION } from '../src/engine/ranking/features';
import { examplesOf } from './examples';
import { TRAINING } from './repositories';
import { type Example, fitSoftmax } from './softmax';

const NAMES = { plain: 1300, withServer: 700 };

async function fit(): Promise<void> {
  let examples: Example[] = [];
  for (const repository of TRAINING) {
    examples = examples.concat(await examplesOf(repository, NAMES.plain, false));
    if (repository.language.endsWith('Script'))
      examples = examples.concat(await examplesOf(repository, NAMES.withServer, true));
    console.log(`${repository.name}: ${examples.length} examples so far`);
  }
  const weights = fitSoftmax(examples);
  const table = [...FEATURES, ...SITUATION].map(([name], at) => [name, Number(weights[at].toFixed(2))]);
  writeFileSync('src/engine/ranking/weights.json', `${JSON.stringify(Object.fromEntries(table), null, 2)}\n`);
}

void fit();
