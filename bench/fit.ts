// npm run fit [-- again]: fits the ranking on the training repositories' commits. `again` reuses the last examples.
import { fork } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { deserialize, serialize } from 'node:v8';
import { FEATURES, SITUATION } from '../src/engine/ranking/features';
import { OUTPUT_ROW, UNITS_PER_ONE } from '../src/engine/ranking/model';
import { type Network, WIDTH } from '../src/engine/ranking/network';
import { examplesOf } from './examples';
import { type Repository, TRAINING } from './repositories';
import { type Example, train } from './training';

const NAMES = { plain: 4500, withServer: 1500 };
const FOLDER = '.build/examples';

function fileOf({ name }: Repository): string {
  return `${FOLDER}/${name.replace('/', '+')}`;
}

function hasServer({ language }: Repository): boolean {
  return language.endsWith('Script');
}

async function collect(repository: Repository): Promise<void> {
  const plain = await examplesOf(repository, NAMES.plain, false);
  const served = hasServer(repository) ? await examplesOf(repository, NAMES.withServer, true) : [];
  writeFileSync(fileOf(repository), serialize([...plain, ...served]));
  console.log(`${repository.name}: ${plain.length} presses, and ${served.length} with the language server`);
}

async function collectAll(): Promise<void> {
  mkdirSync(FOLDER, { recursive: true });
  // The slowest first, so that no core waits at the end.
  const waiting = TRAINING.toSorted((a, b) => Number(hasServer(b)) - Number(hasServer(a)));
  const work = async (): Promise<void> => {
    for (let next = waiting.shift(); next; next = waiting.shift()) {
      const [code] = await once(fork(process.argv[1], [next.name]), 'exit');
      if (code !== 0) throw new Error(`${next.name} could not be read`);
    }
  };
  await Promise.all(Array.from({ length: availableParallelism() }, work));
}

function write({ features, situation, output }: Network): void {
  const rowsOf = (names: readonly string[], rows: Float32Array): string[][] =>
    names.map((name, input) => {
      const row = rows.subarray(input * WIDTH, (input + 1) * WIDTH);
      return [name, Array.from(row, (weight) => Math.round(weight * UNITS_PER_ONE)).join(' ')];
    });
  const table = [
    ...rowsOf(
      FEATURES.map(([name]) => name),
      features,
    ),
    ...rowsOf(
      SITUATION.map(([name]) => name),
      situation,
    ),
    ...rowsOf([OUTPUT_ROW], output),
  ];
  writeFileSync('src/engine/ranking/weights.json', `${JSON.stringify(Object.fromEntries(table), null, 2)}\n`);
}

async function main(argument: string | undefined): Promise<void> {
  const repository = TRAINING.find(({ name }) => name === argument);
  if (repository) return collect(repository);
  if (argument !== 'again') await collectAll();
  write(train(TRAINING.flatMap((each): Example[] => deserialize(readFileSync(fileOf(each))))));
}

void main(process.argv[2]);
