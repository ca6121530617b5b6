/** What can begin at a point in a text. */
export type Slot =
  | 'statement'
  /** After an arrow: a statement's worth of code, or a result. */
  | 'body'
  /** An expression that is returned, assigned or shown. */
  | 'result'
  /** A result on a line of its own in parentheses, as JSX is written. */
  | 'wrapped result'
  /** An argument, an item of a list or a property's value. */
  | 'operand'
  /** Between tags. `prose` is the same after words on the line. */
  | 'content'
  | 'prose'
  /** In a stylesheet: inside a rule, or where a rule starts. */
  | 'declaration'
  | 'rule'
  /** The inside of something: a string, a comment, a tag, a selector, a value, a type, an import. */
  | 'none';

/** The slot at the end of the text that follows a tag. */
export function textSlot(text: string): Slot {
  return /[\p{L}\p{N}]/u.test(text.slice(text.lastIndexOf('\n') + 1)) ? 'prose' : 'content';
}

/** The offset after the next `closer`, or Infinity if the text ends first. */
export function after(text: string, closer: string, from: number): number {
  const at = text.indexOf(closer, from);
  return at < 0 ? Infinity : at + closer.length;
}

/** The next match of a global pattern, or the match of a sticky one right there. */
export function matchFrom(pattern: RegExp, text: string, from: number): RegExpExecArray | null {
  if (from > text.length) return null;
  pattern.lastIndex = from;
  return pattern.exec(text);
}
