// The key that takes the rest of the line.

import {
  type Continuation,
  type FirstWord,
  likeliestWord,
  type Request,
  sureContinuation,
} from '../engine/continuation/continuation';
import { predictorAt } from '../engine/continuation/predictor';
import { onlyCloses } from '../engine/language/closers';
import { changeAt, pendingAcceptance } from './last';
import { type LineEdit, lineEdit } from './line-edit';
import type { Forecast } from './loop';
import { isEnabled } from './settings/exclusion';
import type { Context, Outcome } from './step';

/** A longer line is data, or a paragraph that is not wrapped, and its start would cost more to read than it tells. */
const LONGEST_LINE = 400;
/** A word that only starts with the typed letters has no probability of its own. */
const UNRANKED_WORD = 0.5;
const NEXT_WORD = /^[^\p{L}\p{N}_]*[\p{L}\p{N}\p{M}_]*/u;
const NOTHING: Outcome = { reply: { kind: 'nothing' } };
const OWN_JOB: Outcome = { reply: { kind: 'pass' } };

/** What the line's key would do. */
export interface LineForecast extends LineEdit {
  continuation: Continuation;
  /** The text before the cursor once Tab's word is there. */
  head: string;
}

/** What a continuation has to agree with: Tab's word, nothing, or with `false` something that none can go on from. */
function wordOf({ outcome, last }: Forecast, before: string): FirstWord | undefined | false {
  const { reply, completion, amends } = outcome;
  if (last?.ring && amends?.ring)
    return last.ring.position < last.ring.words.length && { line: before, probability: 1 };
  if (!completion?.ring) return ['pass', 'nothing', 'jump', 'vim-completion'].includes(reply.kind) && undefined;
  const { ring, candidates } = completion;
  if (ring.position === ring.words.length) return undefined;
  const { remove, insert } = changeAt(ring);
  const { promotion, probability = UNRANKED_WORD } = candidates?.[ring.position] ?? {};
  return { line: before.slice(0, before.length - remove.length) + insert, probability: promotion ? 1 : probability };
}

async function requestFor({ press, settings, host, isAbandoned }: Context): Promise<Request | undefined> {
  const { before, after, isSelecting } = press;
  const isWanted = settings['line.enable'] && isEnabled(settings, press) && !isSelecting;
  // In the middle of a line, a cursor key or Enter is pressed for its own job.
  if (press.lineKeyHasJob && !onlyCloses(after)) return undefined;
  if (!isWanted || before.length > LONGEST_LINE || !onlyCloses(after)) return undefined;
  const sources = settings['fuzzy.sources'];
  const predictor = predictorAt(await host.place(), {
    others: sources.includes('buffers') ? host.otherBuffers() : [],
    project: sources.includes('project') ? host.project() : undefined,
  });
  return { predictor, confidence: settings['line.confidence'], isAbandoned };
}

async function fitted(
  context: Context,
  { predictor }: Request,
  continuation: Continuation,
  head: string,
): Promise<LineForecast> {
  return { continuation, head, ...(await lineEdit(context, predictor.start, head, continuation.line)) };
}

/** The sure continuation, if there is one. `tab` is what Tab would do. */
export async function foreseeLine(context: Context, tab: Forecast): Promise<LineForecast | undefined> {
  const { before } = context.press;
  const word = wordOf(tab, before);
  const request = word === false ? undefined : await requestFor(context);
  const continuation = request && (await sureContinuation(request, before, word || undefined));
  const line = continuation && (await fitted(context, request, continuation, word ? word.line : before));
  return line?.strides.some(({ insert }) => insert !== '') ? line : undefined;
}

/** The sure continuation up to the end of its next word, or with none, the likeliest word. */
async function nextWord(
  context: Context,
  request: Request,
  sure: LineForecast | undefined,
  followsTab: boolean,
): Promise<LineForecast | undefined> {
  const { before } = context.press;
  if (!sure) {
    const likeliest = await likeliestWord(request, before, followsTab);
    return likeliest && fitted(context, request, likeliest, before);
  }
  const line = before + NEXT_WORD.exec(sure.continuation.line.slice(before.length))?.[0];
  return fitted(context, request, { ...sure.continuation, line }, before);
}

/** A press of the line's key, or of the one that takes a word of it. `shown` is the continuation on the screen. */
export async function takeLine(context: Context, tab: Forecast, shown?: LineForecast): Promise<Outcome> {
  const { before, action, lineKeyHasJob, isDismissed } = context.press;
  const request = await requestFor(context);
  const sure = request && !isDismissed ? (shown ?? (await foreseeLine(context, tab))) : undefined;
  if (lineKeyHasJob && !sure) return OWN_JOB;
  if (!request) return NOTHING;
  const takesAll = sure && action === 'line';
  const word = wordOf(tab, before);
  // The next word is Tab's, with its cycle.
  if (!takesAll && word && word.line !== before) return tab.outcome;
  const line = takesAll ? sure : await nextWord(context, request, sure, Boolean(word));
  if (!line || line.change.insert === '') return lineKeyHasJob ? OWN_JOB : NOTHING;
  const { head, edit, change, crossed, continuation } = line;
  const firstWord = head === before ? undefined : pendingAcceptance(tab.completion);
  return { reply: edit, completion: { change, crossed, continuation, firstWord } };
}
