import type { Zone } from './flags';
import type { Sigil } from './sigils';

/** A stretch of text with rules of its own: a string, a comment, or code inside one of those. */
export interface Region {
  /** The characters at which `open` is tried. */
  first: string;
  /** Sticky. */
  open: RegExp;
  zone: Zone;
  /** What ends it, where `$1` is the first group of `open`. With '' it is no more than `open`; unset, the line is. */
  close?: string;
  /** Unset, code spans lines if the text around it does, and nothing else does. */
  spansLines?: boolean;
  /** Whether it starts on the next line, and ends at a line that starts with `close`. */
  isHereDocument?: boolean;
  /** Whether a backslash keeps the next character from ending it. */
  escapes?: boolean;
  /** Whether `\n` stands for a character. */
  hasCodes?: boolean;
  /** Whether a variable's sigil works in it. */
  interpolates?: boolean;
  nests?: boolean;
  /** The regions that can start in it. In code, these come before the grammar's own. */
  inner?: readonly Region[];
  /** For code in another language. */
  grammar?: () => Grammar;
}

/** The punctuation that a name may hold. `_` may stand anywhere, unless `between` lists it. */
export interface NameCharacters {
  anywhere?: string;
  first?: string;
  between?: string;
  last?: string;
}

/** How one language's code is read. */
export interface Grammar {
  regions: readonly Region[];
  names?: NameCharacters;
  /** Whether `a-b` is one name. With `attributes` it is only before a `=`, as in JSX. */
  hyphens: 'join' | 'subtract' | 'attributes';
  /** Whether `a.b` joins two strings, and so is no name. */
  concatenatesWithDot?: boolean;
  /** Matches the end of the text before a member. Unset, that is `.`, `->` or `::`. */
  member?: RegExp;
  sigils?: readonly Sigil[];
  /** Whether the regions are only guessed, or the text is no program. */
  isText?: boolean;
  /** The endings that an import may leave out, longest first, in place of 'suffixesadd'. */
  importEndings?: readonly string[];
  /** Whether a blank ends a file's name unless it is escaped. */
  isShell?: boolean;
  /** Whether the case of a name does not matter. */
  ignoresCase?: boolean;
}
