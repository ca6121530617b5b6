// Fits a continuation to the closing brackets and quotes that already follow the cursor.
import { Flag } from '../language/flags';
import { type LexerState, scan } from '../language/lexer-state';
import { CLOSERS } from '../prediction/corpus';

const QUOTES = `"'\``;
const CLOSING = `)]}${QUOTES}`;

/** Text to move across, and text to type after it. */
export interface Stride {
  over: string;
  insert: string;
}

export interface Fitted {
  /** The first moves across nothing. */
  strides: Stride[];
  /** What closes the brackets and quotes that the text leaves open. */
  unclosed: string;
}

/** Whether nothing but closers follows the cursor. */
export function onlyCloses(after: string): boolean {
  return [...after].every((character) => CLOSING.includes(character) || character === ' ' || character === '\t');
}

/** `text` comes after `head`, and before `after`. It is cut short at a closer that does not fit there. */
export function fitToClosers(start: LexerState, head: string, text: string, after: string): Fitted {
  const strides = [{ over: '', insert: '' }];
  const open: string[] = [];
  const stateAt = (offset: number): LexerState => scan(head + text.slice(0, offset), start, false);
  let rest = after;
  for (let at = 0; at < text.length; at++) {
    const character = text[at];
    const last = strides[strides.length - 1];
    const isCloser = CLOSING.includes(character) && text[at - 1] !== '\\';
    if (isCloser && open.at(-1) === character) open.pop();
    else if (isCloser && open.length === 0 && rest.trimStart().startsWith(character)) {
      const over = rest.slice(0, rest.indexOf(character) + 1);
      if (over.length > 1) last.insert = last.insert.trimEnd();
      strides.push({ over, insert: '' });
      rest = rest.slice(over.length);
      continue;
    } else if (QUOTES.includes(character)) {
      if (stateAt(at).zone !== Flag.string && stateAt(at + 1).zone === Flag.string) open.push(character);
    } else if (character in CLOSERS) {
      if (stateAt(at + 1).zone === 0) open.push(CLOSERS[character]);
    } else if (isCloser && rest.trim() !== '' && stateAt(at).zone === 0) {
      last.insert = last.insert.trimEnd();
      break;
    }
    last.insert += character;
  }
  return { strides, unclosed: open.reverse().join('') };
}
