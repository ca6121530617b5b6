// npm run fit [-- again]: fits the ranking on the training repositories' commits. `again` reuses the last examples.
import { fork } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { deserialize, serialize } from 'node:v8';
import { tableOf } from '../src/engine/network/weights';
import { WORD_LAYOUT } from '../src/engine/ranking/model';
import { examplesFromCommits, examplesFromRewriting, examplesWithServer, hasServer } from './examples';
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
    ...(hasServer(repository) ? [{ file: `${file}+served`, collect: () => examplesWithServer(repository) }] : []),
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

async function main(argument: string | undefined): Promise<void> {
  const job = JOBS.find(({ file }) => file === argument);
  if (job) {
    const examples = await job.collect();
    writeFileSync(job.file, serialize(examples));
    return console.log(`${job.file}: ${examples.length} presses`);
  }
  await collect(JOBS.filter(({ file }) => argument !== 'again' || !existsSync(file)));
  const network = train(
    WORD_LAYOUT,
    JOBS.flatMap(({ file }): Example[] => deserialize(readFileSync(file))),
  );
  writeFileSync('src/engine/ranking/weights.json', `${JSON.stringify(tableOf(WORD_LAYOUT, network), null, 2)}\n`);
}

void main(process.argv[2]);
