// Node compiles a function when it first runs, which would make the session's first Tab ten times slower than the rest.
import { setImmediate as pause } from 'node:timers/promises';
import { languageOf } from '../engine/language/language';
import { sureContinuation } from '../engine/predict/line';
import { Session } from '../engine/session';
import { bufferSource } from '../engine/suggest/sources/buffer';
import { suggest } from '../engine/suggest/suggest';
import { WordIndex } from '../engine/text/word-index';

const SAMPLE = [
  '/** Reads a chunk. */',
  'function readChunk(socket, retryCount = 3) {',
  "  const result = socket.receive('chunk', { retryCount });",
  '  return result.recordCount > 0 ? result : undefined;',
  '}',
];
const COPIES = 40;
const METHODS = ['capital', 'include'];

/** Runs the engine once on a sample, in a few slices. */
export async function warmUp(): Promise<void> {
  const lines = [...Array.from({ length: COPIES }, () => SAMPLE).flat(), ''];
  const index = new WordIndex(lines, [], languageOf({ filetype: 'javascript' }));
  const place = { index, row: lines.length - 1, before: 'const result = rc', after: '' };
  index.indexSome(0, Infinity);
  await pause();
  const options = { chain: METHODS, nearChain: METHODS, near: [0, 0], customMethods: [], confidence: 0 };
  const predictor = await new Session().predictorAt(place, { others: [], project: undefined });
  await pause();
  await suggest(place, predictor, [bufferSource(index)], { ...options, ranking: 'context' });
  await pause();
  await sureContinuation({ predictor, after: '', confidence: 1 }, 'c');
}
