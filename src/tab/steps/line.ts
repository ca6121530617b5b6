// The key that takes the rest of the line.
import { onlyCloses } from '../../engine/language/closers';
import {
  type Continuation,
  continuationAfter,
  type FirstWord,
  likeliestWord,
  type Request,
  sureContinuation,
} from '../../engine/predict/line';
import { LONGEST_LINE } from '../being-typed';
import { changeAt, pendingAcceptance } from '../last';
import { type Insertion, lineEdit } from '../line-edit';
import type { Forecast } from '../loop';
import { isEnabled } from '../settings/exclusion';
import type { Context, Outcome, Step } from '../step';
import { predictorFor } from '../word-sources';

/** A word that only starts with the typed letters has no probability of its own. */
const UNRANKED_WORD = 0.5;
const NEXT_WORD = /^[^\p{L}\p{N}_]*[\p{L}\p{N}\p{M}_]*/u;
const NOTHING: Outcome = { reply: { kind: 'nothing' } };
const OWN_JOB: Outcome = { reply: { kind: 'pass' } };

/** What the line's key would do. */
export interface LineForecast extends Insertion {
  continuation: Continuation;
  /** The text before the cursor once Tab's word is there. */
  head: string;
}

interface TabsWord extends FirstWord {
  /** Whether the user has chosen it, now or earlier, so that the line has to go on from it. */
  isChosen: boolean;
}

/** Tab's word, nothing, or with `false` something that no continuation can go on from. */
function wordOf({ outcome, last, isLikely }: Forecast, before: string): TabsWord | undefined | false {
  const { reply, completion, amends } = outcome;
  if (last?.ring && amends?.ring)
    return last.ring.position < last.ring.words.length && { line: before, probability: 1, isChosen: true };
  if (!completion?.ring) return ['pass', 'nothing', 'jump', 'vim-completion'].includes(reply.kind) && undefined;
  const { ring, candidates, isKnownWord } = completion;
  if (ring.position === ring.words.length) return undefined;
  const { remove, insert } = changeAt(ring);
  const { promotion, unaskedProbability = UNRANKED_WORD } = candidates?.[ring.position] ?? {};
  const isChosen = promotion !== undefined;
  if (isKnownWord && !isLikely && !insert.startsWith(remove)) return undefined;
  const line = before.slice(0, before.length - remove.length) + insert;
  return { line, probability: isChosen ? 1 : unaskedProbability, isChosen };
}

async function requestFor(context: Context): Promise<Request | undefined> {
  const { press, settings, host, isAbandoned } = context;
  const { before, after, isSelecting } = press;
  const isWanted = settings['line.enable'] && isEnabled(settings, press) && !isSelecting;
  // In the middle of a line, a cursor key or Enter is pressed for its own job.
  if (press.lineKeyHasJob && !onlyCloses(after)) return undefined;
  if (!isWanted || before.length > LONGEST_LINE) return undefined;
  const predictor = await predictorFor(context, await host.place());
  return { predictor, after, confidence: settings['line.confidence'], isAbandoned };
}

async function fitted(
  context: Context,
  { predictor }: Request,
  continuation: Continuation,
  head: string,
): Promise<LineForecast> {
  return { continuation, head, ...(await lineEdit(context, predictor.start, head, continuation.line)) };
}

function startsWithWord(line: string, word: FirstWord): boolean {
  return line.startsWith(word.line) && !/^[\p{L}\p{N}_]/u.test(line.slice(word.line.length));
}

/** The sure continuation, if there is one. `tab` is what Tab would do, which has no say unless the user chose it. */
export async function previewLine(context: Context, tab: Forecast): Promise<LineForecast | undefined> {
  const { before } = context.press;
  const word = wordOf(tab, before);
  const request = word === false ? undefined : await requestFor(context);
  if (!request) return undefined;
  const isChosen = typeof word === 'object' && word.isChosen;
  const own = isChosen ? undefined : await sureContinuation(request, before);
  if (own && word && own.line === word.line) return fitted(context, request, own, word.line);
  const followsWord = word && (own ? startsWithWord(own.line, word) : tab.isLikely);
  const continuation = own ?? (followsWord ? await continuationAfter(request, word) : undefined);
  const line = continuation && (await fitted(context, request, continuation, followsWord ? word.line : before));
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

/** Whether Tab's word is a better guess than any token that the letters start, or are. */
function prefersWord({ predictor, after }: Request, before: string, word: TabsWord, tab: Forecast): boolean {
  const own = predictor.likeliest(predictor.momentAt(before, after));
  return word.isChosen || tab.isLikely || word.probability >= (own?.probability ?? 0);
}

/** A press of the line's key, or of the one that takes a word of it. */
export const line: Step = {
  name: 'line',
  async run(context) {
    const { before, action, lineKeyHasJob, isDismissed } = context.press;
    const { tab, line: shown } = context.preview ?? {};
    const request = await requestFor(context);
    const sure = isDismissed ? undefined : shown;
    if (lineKeyHasJob && !sure) return OWN_JOB;
    if (!request || !tab) return NOTHING;
    const word = wordOf(tab, before);
    const takesAll = sure && action === 'line' && sure.continuation.line !== sure.head;
    const startsWithTabs = word && (sure ? sure.head === word.line : prefersWord(request, before, word, tab));
    // The next word is Tab's, with its cycle.
    if (!takesAll && startsWithTabs && word.line !== before) return tab.outcome;
    const taken = takesAll ? sure : await nextWord(context, request, sure, Boolean(word && word.line === before));
    if (!taken || taken.change.insert === '') return lineKeyHasJob ? OWN_JOB : NOTHING;
    const { head, edit, change, crossed, continuation } = taken;
    const firstWord = head === before ? undefined : pendingAcceptance(tab.completion);
    return { reply: edit, completion: { change, crossed, continuation, firstWord } };
  },
};
