// The last completion: what it was, whether it still stands, and whether the user kept it.
import { rewrite } from './edits';
import type { Press, Reply, Trace } from './protocol';
import type { Change, Completion, Kept, Outcome, Ring } from './step';

/** The replies that do not end the last completion. The editor ends it if a suggestion does take the key. */
const HARMLESS: readonly Reply['kind'][] = ['nothing', 'emmet-mode', 'vim-menu', 'suggestion'];

/** The editor sends no more of the text after the cursor than about this. */
const SEEN_TAIL = 500;

export function changeAt({ typed, words, position }: Ring): Change {
  return { remove: typed, insert: words[position] ?? typed };
}

/** The last completion as an outcome leaves it. */
export function advance(
  last: Completion | undefined,
  step: string,
  { before }: Press,
  { reply, completion, amends }: Outcome,
): Completion | undefined {
  if (!completion) return last && (amends || HARMLESS.includes(reply.kind)) ? { ...last, ...amends } : undefined;
  const edit = reply.kind === 'edit' ? reply : undefined;
  return {
    step,
    before,
    ...completion,
    change: completion.ring ? changeAt(completion.ring) : (completion.change ?? edit),
    tail: edit?.insertAfter ?? '',
    isOpaque: edit ? (edit.keys ?? []).length > 0 : reply.kind !== 'vim-completion',
    isTakenBack: false,
    hasCycled: false,
  };
}

function lineCount(text: string): number {
  return text.split('\n').length;
}

/** Only the text shows what Vim's own completion put in, where 'textwidth' broke the line, or that its indent moved. */
function changeIn(settled: string, { change, before }: Completion): Change {
  const isExact = change && settled.endsWith(change.insert) && lineCount(settled) === lineCount(change.insert);
  if (!isExact) return rewrite(before, settled);
  const expected = before.slice(0, before.length - change.remove.length) + change.insert;
  const isReindented = settled !== expected && settled.trimStart() === expected.trimStart();
  return isReindented ? rewrite(before, settled) : change;
}

/**
 * Whether the line differs only before the completion, as when a snippet's mirror or another cursor has changed too.
 * One text being a prefix of the other means instead that the cursor has reached another occurrence of the word.
 */
function differsEarlier(settled: string, written: string, { insert }: Change): boolean {
  if (settled === insert || settled.startsWith(written) || written.startsWith(settled)) return false;
  return written.endsWith(settled.slice(-insert.length - 1));
}

function keepsTail({ tail }: Completion, after: string): boolean {
  const [first, ...more] = tail.split('\n');
  return after.startsWith(first.slice(0, SEEN_TAIL)) && (more.length === 0 || after.length <= first.length);
}

/** The completion if the text shows that nothing has happened since, with `before` as taking it back would leave it. */
export function standing(last: Completion | undefined, trace: Trace | null): Completion | undefined {
  if (!last || !trace || trace.written === null || !keepsTail(last, trace.after)) return undefined;
  const { settled, written } = trace;
  if (last.isOpaque) return written === settled ? last : undefined;
  const change = changeIn(settled, last);
  if (written !== settled && !differsEarlier(settled, written, change)) return undefined;
  return { ...last, before: written.slice(0, written.length - change.insert.length) + change.remove };
}

/** The word that counts as accepted if the user types on from here. */
export function pendingAcceptance(completion: Completion | undefined): Kept | undefined {
  const { ring, candidates, firstWord } = (completion?.isTakenBack ? undefined : completion) ?? {};
  const candidate = ring && candidates?.[ring.position];
  if (!ring || !candidate) return firstWord;
  const isChoice = ring.position > 0 || ring.isHeldBack === true;
  return { typed: ring.typed, word: ring.words[ring.position], candidate, isChoice };
}

/** The word of a completion that is over, if it is still there. */
export function keptOf(last: Completion | undefined, trace: Trace | null): Kept | undefined {
  if (!trace) return undefined;
  return standing(last, trace) || trace.lines.includes(trace.settled) ? pendingAcceptance(last) : undefined;
}
