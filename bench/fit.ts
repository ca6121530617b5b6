// npm run fit [-- MODEL [again]]: fits all three models, or one, on the training repositories' commits.
// `again` reuses the examples that were last collected.
import { execFileSync, fork } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { deserialize, serialize } from 'node:v8';
import { LINE_LAYOUT } from '../src/engine/continuation/model';
import { type Table, tableOf } from '../src/engine/network/weights';
import { attentionTable } from '../src/engine/prediction/attention';
import { WORD_LAYOUT } from '../src/engine/ranking/model';
import { ballotsOf, trainAttention } from './attention-training';
import {
  examplesFromCommits,
  examplesFromMessages,
  examplesFromNewFiles,
  examplesFromRewriting,
  examplesWithServer,
  hasServer,
} from './examples';
import { examplesFromLines } from './line-examples';
import { type Repository, TRAINING } from './repositories';
import { train } from './training';

const FOLDER = '.build/examples';
const LINE_PASSES = 4;

interface Job {
  file: string;
  collect(): Promise<unknown[]> | unknown[];
}

interface Model {
  weights: string;
  jobs: Job[];
  fit(examples: never[]): Table;
}

function jobsOf(kind: string, collect: (repository: Repository) => ReturnType<Job['collect']>, from = TRAINING): Job[] {
  return from.map((each) => ({
    file: `${FOLDER}/${each.name.replace('/', '+')}+${kind}`,
    collect: () => collect(each),
  }));
}

/** The attention comes first, since the other two see its votes. */
const MODELS: Record<string, Model> = {
  attention: {
    weights: 'src/engine/prediction/attention.json',
    jobs: jobsOf('places', ballotsOf),
    fit: (ballots) => attentionTable(trainAttention(ballots)),
  },
  lines: {
    weights: 'src/engine/continuation/weights.json',
    jobs: jobsOf('lines', examplesFromLines),
    fit: (examples) => tableOf(LINE_LAYOUT, train(LINE_LAYOUT, examples, LINE_PASSES)),
  },
  words: {
    weights: 'src/engine/ranking/weights.json',
    // The slowest first, so that no core waits at the end.
    jobs: [
      ...jobsOf('served', examplesWithServer, TRAINING.filter(hasServer)),
      ...jobsOf('commits', examplesFromCommits),
      ...jobsOf('rewritten', examplesFromRewriting),
      ...jobsOf('messages', examplesFromMessages),
      ...jobsOf('new', examplesFromNewFiles, TRAINING.filter(hasServer)),
    ],
    fit: (examples) => tableOf(WORD_LAYOUT, train(WORD_LAYOUT, examples)),
  },
};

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

async function fit({ weights, jobs, fit }: Model, reuses: boolean): Promise<void> {
  await collect(jobs.filter(({ file }) => !reuses || !existsSync(file)));
  const table = fit(jobs.flatMap(({ file }): never[] => deserialize(readFileSync(file))));
  writeFileSync(weights, `${JSON.stringify(table, null, 2)}\n`);
}

async function main([name, again]: readonly string[]): Promise<void> {
  const job = Object.values(MODELS)
    .flatMap(({ jobs }) => jobs)
    .find(({ file }) => file === name);
  if (job) {
    const examples = await job.collect();
    writeFileSync(job.file, serialize(examples));
    console.log(`${job.file}: ${examples.length} examples`);
  } else if (name in MODELS) {
    await fit(MODELS[name], again === 'again');
  } else if (name === undefined) {
    // Each is built anew, with the weights of the one before.
    for (const model of Object.keys(MODELS))
      execFileSync(process.execPath, ['scripts/run.mjs', 'bench/fit.ts', model], { stdio: 'inherit' });
  } else throw new Error(`${name} is no model: name one of ${Object.keys(MODELS).join(', ')}`);
}

void main(process.argv.slice(2));
