// Indexes are built in the background. A press that comes before they are done, as a macro's does, reads on.
import { performance } from 'node:perf_hooks';
import { setImmediate } from 'node:timers/promises';
import { LIMITS } from '../engine/limits';
import type { Place } from '../engine/words/place';
import type { WordIndex } from '../engine/words/word-index';
import type { Context } from './step';

const OWN_BUFFER_MS = 500;
/** Enough for a file of ordinary size, and not felt while a whole session's buffers are loading. */
const OTHER_BUFFERS_MS = 30;

function unreadOther({ settings, host }: Context): WordIndex | undefined {
  if (!settings['fuzzy.sources'].includes('buffers')) return undefined;
  return host.otherBuffers().find(({ index }) => !index.isComplete)?.index;
}

/** In slices, since the preview asks too while keys are being typed. */
async function readOn(
  context: Context,
  unread: () => WordIndex | undefined,
  row: number,
  milliseconds: number,
): Promise<void> {
  const deadline = performance.now() + milliseconds;
  for (let index = unread(); index && performance.now() < deadline; index = unread()) {
    if (context.isAbandoned?.()) return;
    index.indexSome(row, LIMITS.sliceMs);
    await setImmediate();
  }
}

export function isAllRead(context: Context, { index }: Place): boolean {
  return index.isComplete && !unreadOther(context);
}

/** Several steps ask within one press, which waits once. */
const waited = new WeakSet<Context>();

export async function catchUp(context: Context, { index, row }: Place): Promise<void> {
  if (waited.has(context)) return;
  waited.add(context);
  await readOn(context, () => (index.isComplete ? undefined : index), row, OWN_BUFFER_MS);
  await readOn(context, () => unreadOther(context), 0, OTHER_BUFFERS_MS);
}
