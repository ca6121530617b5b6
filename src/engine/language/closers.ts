// Fits a text to the closing brackets and quotes that already follow the cursor.
import { type LexerState, type Mark, scan } from './lexer-state';

const BRACKETS = new Map([
  ['(', ')'],
  ['[', ']'],
  ['{', '}'],
]);
const CLOSING_BRACKETS = ')]}';
const QUOTES = `"'\``;
const ONLY_CLOSERS = /^[)\]}"'` \t]*$/;

/** Text to move across, and text to type after it. */
export interface Stride {
  over: string;
  insert: string;
}

/** A bracket, or the delimiter of a string or another region. */
export interface Pair {
  opener: string;
  closer: string;
}

export interface Fitted {
  /** The first moves across nothing. */
  strides: Stride[];
  /** What the text leaves open, innermost first. A bracket in a string or a comment needs no closer. */
  unclosed: Pair[];
}

/** A delimiter, a stretch that means nothing here, or with `plain` one character. */
interface Piece {
  kind: Mark['kind'] | 'plain';
  text: string;
  /** For a delimiter, the state between it and its partner. */
  state: LexerState;
}

interface Open extends Pair {
  state: LexerState;
  isRegion: boolean;
}

/** Whether nothing but closers follows the cursor. */
export function onlyCloses(after: string): boolean {
  return ONLY_CLOSERS.test(after);
}

/** The pieces of `text`, as the lexer reads it after `head`. */
function piecesOf(start: LexerState, head: string, text: string): Piece[] {
  const line = head + text;
  const pieces: Piece[] = [];
  let [done, current] = [head.length, start];
  const add = (kind: Piece['kind'], to: number, state: LexerState): void => {
    if (to <= done) return;
    const stretch = line.slice(done, to);
    for (const each of kind === 'plain' ? stretch : [stretch]) pieces.push({ kind, text: each, state });
    done = to;
  };
  scan(line, start, false, undefined, ({ kind, from, to, state }) => {
    add('plain', from, current);
    // The cursor is in a literal that the lexer takes whole, such as a character, so its last quote closes it.
    const endsLiteral = kind === 'inert' && state.close === '' && state.zone !== 0 && from < head.length;
    add(kind, endsLiteral ? to - 1 : to, state);
    if (endsLiteral) add('close', to, state);
    if (kind !== 'inert') current = kind === 'open' ? state : (state.parent ?? state);
  });
  add('plain', line.length, current);
  return pieces;
}

/** Follows a piece in `open`. Returns whether it may close something that was opened before the text. */
function closesOuter(open: Open[], { kind, text, state }: Piece): boolean {
  const closer = kind === 'open' ? (state.close ?? '') : kind === 'plain' ? BRACKETS.get(text) : undefined;
  if (closer !== undefined) {
    open.push({ opener: text, closer, state, isRegion: kind === 'open' });
    return false;
  }
  if (kind === 'close') {
    while (open.length > 0) if (open.pop()?.isRegion) return false;
    return true;
  }
  if (kind === 'inert') return false;
  // One quote does not end a string that three do.
  if (QUOTES.includes(text)) return open.length === 0 && !state.close?.startsWith(text);
  const last = open.at(-1);
  if (last?.closer !== text || last.isRegion) return CLOSING_BRACKETS.includes(text) && !last;
  open.pop();
  return false;
}

/** `text` comes after `head`, and before `after`. It is cut short at a closer that does not fit there. */
export function fitToClosers(start: LexerState, head: string, text: string, after: string): Fitted {
  const strides = [{ over: '', insert: '' }];
  const open: Open[] = [];
  let rest = after;
  for (const piece of piecesOf(start, head, text)) {
    const last = strides[strides.length - 1];
    const next = closesOuter(open, piece) ? rest.trimStart() : '';
    if (next.startsWith(piece.text)) {
      const over = rest.slice(0, rest.length - next.length) + piece.text;
      if (over !== piece.text) last.insert = last.insert.trimEnd();
      strides.push({ over, insert: '' });
      rest = rest.slice(over.length);
    } else if (next !== '' && CLOSING_BRACKETS.includes(piece.text) && piece.state.zone === 0) {
      last.insert = last.insert.trimEnd();
      break;
    } else {
      last.insert += piece.text;
    }
  }
  const unclosed = open.filter(({ isRegion, state }) => isRegion || state.zone === 0);
  return { strides, unclosed: unclosed.reverse().map(({ opener, closer }) => ({ opener, closer })) };
}
