import { isDigit } from '../language/characters';
import { type Language, PLAIN } from '../language/language';
import { type LexerState, scan } from '../language/lexer-state';
import { atomEnd, codeEnd, isNumber } from '../language/names';
import { isInJsxTag } from '../language/position/position';
import { LIMITS } from '../limits';
import { lexerStateAt, type Row } from '../text/place';
import { cursorAt } from '../text/position-at';
import { includeFromStart } from './methods';

/** Enough text to see whether the last name is too long to be an abbreviation. */
const LOOKBACK = 4 * LIMITS.longestAbbreviation;
const MEMBER_OPERATOR = /(?:[^.\s]\.|^\s*\.|->|::)$/;
/** Where an attribute of a JSX element may start, or go on. */
const ATTRIBUTE_START = /(?:^|<[\w.]+\s|["'}]\s)\s*(?:\w+-)*$/;
const TAG_START = /<[\w.]+\s/;
/** Where a class declares a member. */
const MEMBER_START = /(?:^|\b(?:static|readonly|async|get|set)\s)\s*$/;

function stateAt(head: string, place: Row | undefined): LexerState {
  return place ? lexerStateAt(place, head) : scan(head, PLAIN.start, false);
}

/** Whether a name that starts after `head` can hold a hyphen. */
function takesHyphens(head: string, { hyphens }: LexerState, place: Row | undefined): boolean {
  if (hyphens !== 'attributes') return hyphens === 'join';
  const near = head.slice(-LOOKBACK);
  if (!ATTRIBUTE_START.test(near)) return false;
  return TAG_START.test(near) || (place !== undefined && isInJsxTag(cursorAt(place, head)));
}

function tailsIn(before: string, state: LexerState): string[] {
  const text = before.slice(-LOOKBACK);
  const joiners = (state.joinsDots ? '.' : '') + (state.hyphens === 'subtract' ? '' : '-');
  let starts: number[] = [];
  let end = 0;
  for (let at = 0; at < text.length; ) {
    const next = atomEnd(text, at, state.names);
    if (next === at) {
      at = text[at] === '\\' && state.hasCodes ? codeEnd(text, at) : at + 1;
      continue;
    }
    if (at !== end + 1 || !joiners.includes(text[end])) starts = [];
    starts.push(at);
    at = end = next;
  }
  return end === text.length ? starts.map((start) => text.slice(start)) : [];
}

/** The name that ends the text, then each shorter tail of it: `n-tc`, `tc`. With no place, the text is plain. */
export function nameTails(before: string, place?: Row): string[] {
  return tailsIn(before, stateAt(before, place));
}

/** The ways to read the text before the cursor as an abbreviation, longest first. */
export function readings(before: string, place?: Row): string[] {
  const state = stateAt(before, place);
  let tails = tailsIn(before, state);
  const last = before.slice(-1);
  // The next part is still to come.
  if (tails.length === 0 && /[-_]/.test(last)) tails = tailsIn(before.slice(0, -1), state).map((tail) => tail + last);
  return tails.filter((typed) => {
    const { length } = [...typed];
    if (typed.includes('-') && !takesHyphens(before.slice(0, -typed.length), state, place)) return false;
    if (state.isProse ? isNumber(typed) : isDigit(typed.charCodeAt(0))) return false;
    return length >= LIMITS.shortestAbbreviation && length <= LIMITS.longestAbbreviation;
  });
}

/** The name before the cursor, if it is one letter of an alphabet. */
export function singleLetter(before: string, place?: Row): string | undefined {
  return nameTails(before, place).find((tail) => /^[\p{Lu}\p{Ll}]$/u.test(tail));
}

export function endsWithMemberOperator(head: string, { start }: Language = PLAIN): boolean {
  return (start.grammar.member ?? MEMBER_OPERATOR).test(head);
}

/** Tells whether the language has room for a name after `head`: for `a-b` not where `-` subtracts, for `#a` as a member. */
export function roomAfter(place: Row, head: string): (word: string) => boolean {
  let hasHyphens: boolean | undefined;
  return (word) => {
    if (word.includes('-')) {
      hasHyphens ??= takesHyphens(head, lexerStateAt(place, head), place);
      return hasHyphens;
    }
    if (!word.startsWith('#')) return true;
    return (
      lexerStateAt(place, head).isProse || endsWithMemberOperator(head, place.index.language) || MEMBER_START.test(head)
    );
  };
}

/**
 * Whether a word can go on from the text before the typed letters. `btn-primary` cannot follow `btn-`, and a member
 * gets no receiver that was not typed: `x.close` is not short for `x.socket.close`.
 */
export function canFollow(head: string, typed: string, word: string, place?: Row): boolean {
  const isMember = word.includes('.') && endsWithMemberOperator(head, place?.index.language);
  if (isMember && !includeFromStart(typed, word)) return false;
  const joiner = head.at(-1);
  if (joiner !== '.' && joiner !== '-') return true;
  const lastPart = nameTails(head.slice(0, -1), place).at(-1);
  return !lastPart || !(joiner + word).includes(joiner + lastPart + joiner);
}
