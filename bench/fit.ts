// npm run fit: fits all weights on the training repositories. It never reads weights.json, and is seeded.
// npm run fit -- again: trains the networks anew on the examples that were last collected.
// npm run fit -- groups: measures on those what each group of a name's features earns.
import { fork } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { deserialize, serialize } from 'node:v8';
import { attentionFrom, attentionTable, LAYOUTS, type Weights } from '../src/engine/predict/model';
import { networkOf, type Table, tableOf } from '../src/engine/predict/network/weights';
import { ballotsOf, trainAttention } from './attention-training';
import checkpoint from './checkpoint.json';
import { type Examples, examplesFromEditing, examplesFromRepeats } from './editing-examples';
import {
  examplesFromCommits,
  examplesFromMessages,
  examplesFromNewFiles,
  examplesFromRewriting,
  examplesWithServer,
  hasServer,
  heldOutExamples,
} from './examples';
import { printGroups } from './feature-groups';
import { useModel } from './press';
import { HELD_OUT, type Repository, TRAINING } from './repositories';
import { type Example, train } from './training';

const FOLDER = '.build/examples';
const WEIGHTS = 'src/engine/predict/weights.json';
const PASSES = { pretrained: 3, tokens: 1, names: 2 };

/** Runs in a process of its own, and leaves its result in a file. */
interface Job<Result> {
  name: string;
  run(): Result | Promise<Result>;
}

function resultOf<Result>({ name }: Job<Result>): Result {
  return deserialize(readFileSync(`${FOLDER}/${name}`));
}

function jobsOf<Result>(kind: string, run: (from: Repository) => Promise<Result>, from = TRAINING): Job<Result>[] {
  return from.map((each) => ({ name: `${each.name.replace('/', '+')}+${kind}`, run: () => run(each) }));
}

const BALLOTS = jobsOf('places', ballotsOf);
const ATTENTION: Job<Table> = {
  name: 'attention',
  run: () => attentionTable(trainAttention(BALLOTS.flatMap(resultOf))),
};

/** The networks see the attention's votes, and nothing of their own earlier weights. */
function withAttention<Result>(run: (from: Repository) => Promise<Result>): typeof run {
  return (from) => {
    const attention = attentionFrom(resultOf(ATTENTION));
    useModel({ attention, tokens: networkOf(LAYOUTS.tokens), names: networkOf(LAYOUTS.names) });
    return run(from);
  };
}

const EDITING = jobsOf<Examples>('editing', withAttention(examplesFromEditing));
const REPEATS = jobsOf('repeats', withAttention(examplesFromRepeats));
const PRESSES = [
  ...jobsOf('served', withAttention(examplesWithServer), TRAINING.filter(hasServer)),
  ...jobsOf('commits', withAttention(examplesFromCommits)),
  ...jobsOf('rewritten', withAttention(examplesFromRewriting)),
  ...jobsOf('new', withAttention(examplesFromNewFiles), TRAINING.filter(hasServer)),
  ...jobsOf('messages', withAttention(examplesFromMessages)),
];
const TESTS = jobsOf('held-out', withAttention(heldOutExamples), HELD_OUT);

function nameExamples(): Example[] {
  return [...EDITING.flatMap((job) => resultOf(job).names), ...PRESSES.flatMap(resultOf)];
}

function tokenExamples(): Example[] {
  return EDITING.flatMap((job) => resultOf(job).tokens);
}

function trained(name: keyof typeof LAYOUTS, examples: Example[], passes: number, from?: Table): Table {
  return tableOf(LAYOUTS[name], train(LAYOUTS[name], examples, passes, from));
}

/** The checkpoint has learned the letters' and the buffer's features from more presses than a fit has time for. */
const NAMES: Job<Table> = { name: 'names', run: () => trained('names', nameExamples(), PASSES.names, checkpoint) };
const PRETRAINED: Job<Table> = { name: 'pretrained', run: () => trained('tokens', tokenExamples(), PASSES.pretrained) };
const TOKENS: Job<Table> = {
  name: 'tokens',
  run() {
    const examples = [...tokenExamples().filter((_, at) => at % 2 === 0), ...REPEATS.flatMap(resultOf)];
    return trained('tokens', examples, PASSES.tokens, resultOf(PRETRAINED));
  },
};
const STAGES: Job<unknown>[][] = [
  BALLOTS,
  [ATTENTION],
  [...EDITING, ...PRESSES, ...REPEATS],
  [NAMES, PRETRAINED],
  [TOKENS],
];

/** One process for each core. */
async function runAll(jobs: readonly Job<unknown>[]): Promise<void> {
  mkdirSync(FOLDER, { recursive: true });
  const waiting = [...jobs];
  const work = async (): Promise<void> => {
    for (let next = waiting.shift(); next; next = waiting.shift()) {
      const [code] = await once(
        fork(process.argv[1], [next.name], { execArgv: ['--max-old-space-size=6000'] }),
        'exit',
      );
      if (code !== 0) throw new Error(`${next.name} could not be made`);
    }
  };
  await Promise.all(Array.from({ length: availableParallelism() }, work));
}

async function main(name: string | undefined): Promise<void> {
  const job = [...STAGES.flat(), ...TESTS].find((each) => each.name === name);
  if (job) {
    writeFileSync(`${FOLDER}/${name}`, serialize(await job.run()));
    const { user, system } = process.cpuUsage();
    console.log(`${name}: ${Math.round((user + system) / 1e6)} s`);
  } else if (name === 'groups') {
    await runAll(TESTS);
    printGroups(nameExamples(), TESTS.flatMap(resultOf));
  } else if (name === undefined || name === 'again') {
    for (const stage of STAGES.slice(name ? -2 : 0)) await runAll(stage);
    const weights: Weights = { attention: resultOf(ATTENTION), tokens: resultOf(TOKENS), names: resultOf(NAMES) };
    writeFileSync(WEIGHTS, `${JSON.stringify(weights, null, 2)}\n`);
  } else throw new Error(`${name} is not known: say again, groups or nothing`);
}

void main(process.argv[2]);
