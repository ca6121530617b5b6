// Indexes are built in the background. A press that comes before they are done, as a macro's does, indexes more first.
import { performance } from 'node:perf_hooks';
import { setImmediate } from 'node:timers/promises';
import { LIMITS } from '../engine/limits';
import type { Place } from '../engine/text/place';
import type { WordIndex } from '../engine/text/word-index';
import type { Context } from './step';

const LONG_MS = 500;
/** Enough for a file of ordinary size, and not felt while a whole session's buffers are loading. */
const BRIEF_MS = 30;
/** Common letters match many lines. This many give enough candidates. */
const MOST_LIKELY_LINES = 2000;

function unreadOther({ settings, host }: Context): WordIndex | undefined {
  if (!settings['fuzzy.sources'].includes('buffers')) return undefined;
  return host.otherBuffers().find(({ index }) => !index.isComplete)?.index;
}

/** The preview reads in slices, since a key may come. A press does not: at each pause, coc would read its own words for 15 ms. */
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
    if (context.isAbandoned) await setImmediate();
  }
}

/**
 * Matches a word that the letters clearly abbreviate: each follows the one before, or starts a later part. A look-ahead
 * that is then matched again is an atomic group, so that no line takes long.
 */
function patternFor(typed: string): RegExp | undefined {
  const [first, ...rest] = typed.toLowerCase().match(/[a-z\d]/g) ?? [];
  if (!first || rest.length === 0) return undefined;
  const either = (letter: string): string => `[${letter}${letter.toUpperCase()}]`;
  const steps = rest.map((letter, at) => {
    const nextPart = `[\\w.-]{0,${LIMITS.wordLength}}?(?:${letter.toUpperCase()}|[_.-]${letter})`;
    return `(?=(${either(letter)}|${nextPart}))\\${at + 1}`;
  });
  return new RegExp(`(?<![a-zA-Z\\d])${either(first)}${steps.join('')}`);
}

function readMatching(index: WordIndex, pattern: RegExp): void {
  const { lines } = index;
  for (let row = 0, left = MOST_LIKELY_LINES; row < lines.length && left > 0 && !index.isComplete; row++) {
    if (index.isRead(row) || !pattern.test(lines[row].slice(0, LIMITS.lineLength))) continue;
    index.tokensAt(row);
    left--;
  }
}

/** Reads only the lines on which these texts have a good match. That is many times faster than reading all. */
export async function readLikelyLines(context: Context, { index }: Place, texts: readonly string[]): Promise<void> {
  await readOn(context, () => unreadOther(context), 0, BRIEF_MS);
  for (const pattern of texts.flatMap((typed) => patternFor(typed) ?? [])) readMatching(index, pattern);
}

export function isAllRead(context: Context, { index }: Place): boolean {
  return index.isComplete && !unreadOther(context);
}

/** Several steps ask within one press, which waits once. */
const waited = new WeakSet<Context>();

/** Indexes for 30 ms at most if there is a good match already. */
export async function catchUp(context: Context, { index, row }: Place, hasGoodMatch = false): Promise<void> {
  if (waited.has(context)) return;
  waited.add(context);
  await readOn(context, () => (index.isComplete ? undefined : index), row, hasGoodMatch ? BRIEF_MS : LONG_MS);
  await readOn(context, () => unreadOther(context), 0, BRIEF_MS);
}
