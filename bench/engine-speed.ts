import { setImmediate } from 'node:timers/promises';
import { languageOf } from '../src/engine/language/language';
import { LIMITS } from '../src/engine/limits';
import { WordIndex } from '../src/engine/text/word-index';
import { findWords } from '../src/tab/find-words';
import { abbreviationsIn } from './abbreviations';
import { longText } from './corpus';
import { pressAt } from './press';
import { median, millisecondsOf, printTable, quantile, SIZES } from './report';
import { indexed } from './work-tree';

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
    queries.push(await millisecondsOf(() => findWords(pressAt({ index, row, before: line, after: '' }))));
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

/** Opens a comment on the first line that nothing closes, and takes it out again. */
async function measureOpenComment(text: readonly string[]): Promise<string[]> {
  const lines = text.map((line) => line.replace(/\/\*+|\*+\//g, ' '));
  const index = new WordIndex(lines, [], languageOf({ filetype: 'c' }));
  index.indexSome(0, Infinity);
  const [edits, nearQueries, farQueries]: number[][] = [[], [], []];
  for (const [turn, typed] of abbreviationsIn(lines, 20).entries()) {
    const queryAt = (row: number) => millisecondsOf(() => findWords(pressAt({ index, row, before: typed, after: '' })));
    edits.push(await millisecondsOf(() => index.replace(0, 1, [turn % 2 ? '' : '/*'])));
    nearQueries.push(await queryAt(1));
    farQueries.push(await queryAt(lines.length - 1));
  }
  const queries = [nearQueries, farQueries].map((times) => median(times).toFixed(1));
  return [lines.length.toLocaleString('en'), median(edits).toFixed(3), ...queries];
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

  const comments: string[][] = [];
  for (const size of SIZES) comments.push(await measureOpenComment(text.slice(0, size)));
  const commentHead = ['Lines', 'The edit', 'The next query, below it', 'The first query on the last line'];
  printTable('Opening or closing a comment on the first line, in ms', commentHead, comments);
}
