// What the preview shows for a forecast. autoload/coc/imagine/preview.vim draws it.
import type { Candidate } from '../engine/predict/names/match';
import type { Forecast } from './loop';
import type { Edit, Press } from './protocol';
import type { Completion } from './step';
import type { LineForecast } from './steps/line';

export interface Hint {
  /** It makes sense anywhere in the line: `→ getElementById`. */
  text: string;
  /** If the typed letters start the word, what follows them. It stands at the cursor in place of `text`. */
  rest: string;
  /** What is said of the word. It stands apart, after the grey text and the key's name. */
  note: string;
  isCycle: boolean;
  /** The continuation in stretches, each with how many characters after the cursor it stands. */
  line: [offset: number, text: string][];
  /** The name of the key that takes the continuation. */
  key: string;
  /** Set for a continuation that is just Tab's word. The key's name then only stays if it is on the screen already. */
  onlyKeepsKey?: boolean;
}

const LONGEST = 60;
const NEXT_WORDS = 2;
/** The probability from which another word is worth a look after the first Tab. */
const PLAUSIBLE = 0.05;
const IMPORT_NOTE = '+import';
/** An edit leaves alone what the trigger and its result start with, which is part of one word. */
const KEPT_START = /[\p{L}\p{N}_@$#]*$/u;

function printable(text: string): string {
  return text.replaceAll('\t', ' ').replace(/\p{Cc}/gu, '?');
}

function hint(text: string, rest = '', isCycle = false): Hint {
  return { text: printable(text), rest: printable(rest), note: '', isCycle, line: [], key: '' };
}

function wordHint(typed: string, word: string, candidate: Candidate | undefined): Hint {
  const rest = word.startsWith(typed) ? word.slice(typed.length) : '';
  const receiver = typed.slice(0, typed.lastIndexOf('.') + 1);
  const name = /^\w/.test(receiver) && word.startsWith(receiver) ? word.slice(receiver.length) : word;
  // A combining mark would be drawn over the last typed letter.
  const shown = hint(`→ ${name || candidate?.word || typed}`, /^\p{M}/u.test(rest) ? '' : rest);
  // Only a name that the server knows to be out of scope is sure to bring one.
  return candidate?.needsImport && candidate.isForeign ? { ...shown, note: IMPORT_NOTE } : shown;
}

function expansionHint(result: string): Hint {
  const [first, ...more] = result.trim().split('\n');
  const characters = [...(first.trim() || 'snippet')];
  const isCut = more.length > 0 || characters.length > LONGEST;
  return hint(`→ ${characters.slice(0, LONGEST).join('')}${isCut ? ' …' : ''}`);
}

function resultOf({ remove, insert, insertAfter = '' }: Edit, before: string): string {
  const kept = before.slice(0, before.length - remove.length).slice(-LONGEST);
  return KEPT_START.exec(kept)?.[0] + insert + insertAfter;
}

function cycleHint({ ring, candidates, hasCycled }: Completion): Hint | undefined {
  if (!ring) return undefined;
  const { typed, words, position, isHeldBack } = ring;
  if (position === words.length)
    return isHeldBack && !hasCycled ? hint(`? ${words[0]}`) : wordHint(typed, words[0], candidates?.[0]);
  const hasRival = candidates?.slice(1).some(({ probability = 1 }) => probability >= PLAUSIBLE) ?? true;
  if (words.length === 1 || !(hasCycled || hasRival)) return undefined;
  const next = position + 1 < words.length ? words.slice(position + 1, position + 1 + NEXT_WORDS) : [typed];
  return hint(`${position + 1}/${words.length} ${next.join(' ')}`.trimEnd(), '', true);
}

/** Undefined where Tab would put in no text of ours. */
function tabHint({ outcome, last }: Forecast, { before }: Press): Hint | undefined {
  const { reply, completion, amends } = outcome;
  if (last && amends?.ring) return cycleHint(last);
  if (!completion) return undefined;
  if (completion.ring) {
    const { typed, words, position } = completion.ring;
    return position < words.length ? wordHint(typed, words[position], completion.candidates?.[position]) : undefined;
  }
  if (reply.kind === 'edit') return expansionHint(resultOf(reply, before));
  if (reply.kind === 'coc-snippets') return expansionHint('');
  return reply.kind === 'body' ? expansionHint(reply.body.text) : undefined;
}

/** Undefined where there is nothing to show. */
export function hintOf(tab: Forecast, press: Press, line?: LineForecast): Hint | undefined {
  if (!line) return tab.isLikely ? tabHint(tab, press) : undefined;
  // A continuation that starts with another word than Tab's stands alone.
  const word = line.head !== press.before || tab.outcome.amends ? tabHint(tab, press) : undefined;
  let offset = 0;
  const stretches = line.strides.map(({ over, insert }, at): [number, string] => {
    offset += over.length;
    return [offset, printable(at === line.strides.length - 1 ? insert + line.tail : insert)];
  });
  const onlyKeepsKey = line.continuation.line === line.head && tab.isLikely && !press.lineKeyHasJob;
  return { ...(word ?? hint('')), line: stretches, key: press.lineKey, onlyKeepsKey };
}
