import { readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { Client } from '../../src/indexer/client';
import { BUDGET } from '../../src/indexer/protocol';
import { folderWith } from '../support/folders';

const WORKER = resolve('lib/indexer.js');
const PATIENT = { timeout: 30_000 };

function start(script = WORKER, budget = BUDGET) {
  const [faults, progress] = [[], []];
  const listener = { fault: (problem) => faults.push(problem), progress: (files) => progress.push(files) };
  const client = new Client(script, listener, budget);
  onTestFinished(() => client.dispose());
  function enter(files) {
    const extent = { root: folderWith(files), exclude: [], excludeFiletypes: [] };
    client.tell({ kind: 'enter', extent, path: 'main.js' });
    return extent;
  }
  async function words(extent, typed) {
    const context = { path: 'main.js', passage: [], buffer: '' };
    const found = await client.ask({
      kind: 'search',
      extent,
      question: { context, line: [], typed, deleted: [], known: [] },
    });
    return found?.map(({ word }) => word);
  }
  const finds = (extent, typed, expected) => expect.poll(() => words(extent, typed), PATIENT).toEqual(expected);
  return { client, faults, progress, enter, words, finds };
}

test('a question is not asked if it is abandoned while the one before is answered', async () => {
  const { client, enter, finds } = start();
  const extent = enter({ 'a.js': 'computeInvoiceTotal' });
  await finds(extent, 'cit', ['computeInvoiceTotal']);
  const question = { kind: 'excerpt', extent, question: { path: 'main.js', passage: [], buffer: '' } };
  let isAnswered = false;
  void client.ask(question).then(() => {
    isAnswered = true;
  });
  const answers = await Promise.all([() => isAnswered, () => false].map((each) => client.askInTurn(question, each)));
  expect(answers.map((answer) => answer?.files.length)).toEqual([undefined, 1]);
});

/** The worker, with some code before it. */
function workerAfter(code) {
  const port = "const port = require('node:worker_threads').parentPort;";
  return join(folderWith({ 'worker.js': `${port} ${code}; require(${JSON.stringify(WORKER)});` }), 'worker.js');
}

test('each project has its own words, and the version follows them', async () => {
  const { client, enter, finds } = start();
  const [shop, blog] = [enter({ 'a.js': 'cartTotal()' }), enter({ 'a.js': 'commentTitle()' })];
  await finds(shop, 'ct', ['cartTotal']);
  await finds(blog, 'ct', ['commentTitle']);
  const { version } = client;
  client.tell({ kind: 'change', file: join(shop.root, 'a.js'), text: 'couponText()' });
  await finds(shop, 'ct', ['couponText']);
  expect(client.version).not.toBe(version);
});

test('projects that are not in use give way, and are read again', async () => {
  const { client, enter, finds } = start(WORKER, { ...BUDGET, bytes: 500 });
  const extents = [];
  for (const name of ['cartTotal', 'commentTitle', 'couponText']) {
    extents.push(enter({ 'a.js': name }));
    await finds(extents.at(-1), 'ct', [name]);
  }
  expect(await client.ask({ kind: 'report', extent: extents[0] }, PATIENT.timeout)).toMatchObject({ files: 0 });
  await finds(extents[0], 'ct', ['cartTotal']);
});

test('a worker that dies is replaced, and told of unsaved text again', async () => {
  const dies = "port.on('message', ({ question }) => question?.typed === 'die' && process.exit(1))";
  const { client, enter, words, finds, faults } = start(workerAfter(dies));
  const extent = enter({ 'a.js': 'cartTotal()' });
  client.tell({ kind: 'change', file: join(extent.root, 'a.js'), text: 'couponText()' });
  await finds(extent, 'ct', ['couponText']);
  expect(await words(extent, 'die')).toBeUndefined();
  await finds(extent, 'ct', ['couponText']);
  expect(faults).toEqual([]);
});

test('a worker that keeps dying is given up, with one message', async () => {
  const { client, enter, words, faults } = start(workerAfter("throw new Error('out of memory')"));
  const extent = enter({});
  await expect.poll(() => client.hasGivenUp, PATIENT).toBe(true);
  enter({});
  expect(await words(extent, 'ct')).toBeUndefined();
  expect(faults).toEqual([expect.stringContaining('out of memory')]);
});

test('a stuck worker is asked once, and then no more', async () => {
  const log = join(folderWith(), 'asked');
  const deaf = `port.postMessage({ kind: 'ready' });
    port.on('message', ({ kind }) => require('node:fs').appendFileSync(${JSON.stringify(log)}, kind + ' '))`;
  const { client, enter, words } = start(workerAfter(`${deaf}; return`));
  const extent = enter({});
  await expect.poll(() => client.version, PATIENT).toBe(1);
  for (let press = 0; press < 3; press++) expect(await words(extent, 'ct')).toBeUndefined();
  client.tell({ kind: 'refresh' });
  await expect.poll(() => readFileSync(log, 'utf8'), PATIENT).toBe('enter search refresh ');
});

test('a long reading tells its progress and its end, and is answered from meanwhile', async () => {
  const hurried = 'let now = 0; performance.now = () => (now += 100)';
  const { client, enter, progress } = start(workerAfter(hurried));
  const extent = enter(Object.fromEntries(Array.from({ length: 50 }, (_, at) => [`${at}.js`, 'word'])));
  expect(await client.ask({ kind: 'report', extent }, PATIENT.timeout)).toMatchObject({ isReading: true });
  await expect.poll(() => progress.includes(undefined), PATIENT).toBe(true);
  expect(progress.at(-2)).toBeGreaterThan(progress[0]);
});
