import { setImmediate } from 'node:timers/promises';
import { LIMITS } from '../src/engine/limits';
import { WordIndex } from '../src/engine/words/word-index';
import { abbreviationsIn } from './abbreviations';
import { indexed, suggestAt } from './cases';
import { longText } from './corpus';
import { median, millisecondsOf, printTable, quantile, SIZES } from './report';

/** An earlier index that is freed late would be taken off the next one's size. */
const keptAlive: WordIndex[] = [];

async function heapBytes(): Promise<number> {
  for (let pass = 0; pass < 3; pass++) {
    await setImmediate();
    globalThis.gc?.();
  }
  return process.memoryUsage().heapUsed;
}

/** One small index is lost in the heap's noise, so this weighs as many as make up the largest size. */
async function memoryOfIndex(lines: readonly string[]): Promise<number> {
  const copies = Math.max(...SIZES) / lines.length;
  const before = await heapBytes();
  for (let copy = 0; copy < copies; copy++) keptAlive.push(indexed(lines));
  return ((await heapBytes()) - before) / copies;
}

async function measure(lines: readonly string[]): Promise<string[]> {
  const bytes = Buffer.byteLength(lines.join('\n'));
  const row = lines.length >> 1;
  const index = new WordIndex(lines);
  keptAlive.push(index);
  const slices: number[] = [];
  while (!index.isComplete) slices.push(await millisecondsOf(() => index.indexSome(row, LIMITS.sliceMs)));

  const [edits, queries]: number[][] = [[], []];
  for (const typed of abbreviationsIn(lines, 300)) {
    const line = `  const value = ${typed}`;
    edits.push(await millisecondsOf(() => index.replace(row, row + 1, [line])));
    queries.push(await millisecondsOf(() => suggestAt({ index, row, before: line, after: '' })));
  }
  return [
    lines.length.toLocaleString('en'),
    index.vocabulary.texts.length.toLocaleString('en'),
    `${median(queries).toFixed(1)} / ${quantile(queries, 0.95).toFixed(1)}`,
    median(edits).toFixed(3),
    slices.reduce((sum, slice) => sum + slice).toFixed(0),
    `${median(slices).toFixed(1)} / ${Math.max(...slices).toFixed(1)}`,
    ((await memoryOfIndex(lines)) / bytes).toFixed(1),
  ];
}

export async function engineSpeed(): Promise<void> {
  const text = longText(Math.max(...SIZES));
  // Compiling the code would otherwise count as the smallest index's memory and time.
  await measure(text.slice(-10_000));
  const rows: string[][] = [];
  for (const size of SIZES) rows.push(await measure(text.slice(0, size)));
  const head = [
    'Lines',
    'Distinct tokens',
    'Query, median / p95',
    'Edit of a line',
    'Indexing',
    'Slice, median / longest',
    'Memory ÷ text',
  ];
  printTable('The engine, in ms', head, rows);
}
