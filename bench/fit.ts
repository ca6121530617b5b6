// npm run fit [-- again]: fits the ranking on the training repositories' commits. `again` reuses the last examples.
import { fork } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { deserialize, serialize } from 'node:v8';
import { FEATURES, SITUATION } from '../src/engine/ranking/features';
import { OUTPUT_ROW, UNITS_PER_ONE } from '../src/engine/ranking/model';
import { type Network, WIDTH } from '../src/engine/ranking/network';
import { examplesFromCommits, examplesFromRewriting, hasServer } from './examples';
import { type Repository, TRAINING } from './repositories';
import { type Example, train } from './training';

const FOLDER = '.build/examples';

interface Job {
  file: string;
  collect(): Promise<Example[]>;
}

function jobsFor(repository: Repository): Job[] {
  const file = `${FOLDER}/${repository.name.replace('/', '+')}`;
  return [
    { file, collect: () => examplesFromCommits(repository) },
    { file: `${file}+rewritten`, collect: () => examplesFromRewriting(repository) },
  ];
}

/** The slowest first, so that no core waits at the end. */
const JOBS = TRAINING.toSorted((a, b) => Number(hasServer(b)) - Number(hasServer(a))).flatMap(jobsFor);

/** Runs each job in a process of its own, one for each core. */
async function collect(waiting: Job[]): Promise<void> {
  mkdirSync(FOLDER, { recursive: true });
  const work = async (): Promise<void> => {
    for (let next = waiting.shift(); next; next = waiting.shift()) {
      const [code] = await once(fork(process.argv[1], [next.file]), 'exit');
      if (code !== 0) throw new Error(`${next.file} could not be made`);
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
  const job = JOBS.find(({ file }) => file === argument);
  if (job) {
    const examples = await job.collect();
    writeFileSync(job.file, serialize(examples));
    return console.log(`${job.file}: ${examples.length} presses`);
  }
  await collect(JOBS.filter(({ file }) => argument !== 'again' || !existsSync(file)));
  write(train(JOBS.flatMap(({ file }): Example[] => deserialize(readFileSync(file)))));
}

void main(process.argv[2]);
