// A line, as the rules for secrets see it.
import { Flag } from '../language/flags';
import { type LexerState, scan } from '../language/lexer-state';

/** Offsets in a line. `to` is exclusive. */
export interface Span {
  from: number;
  to: number;
}

/** A part of a line that is all code, or one string, or one comment. */
export interface Stretch extends Span {
  state: LexerState;
}

export interface LexedLine {
  text: string;
  stretches: readonly Stretch[];
  /** The text with a quote for each character of a string, and blanks for comments. */
  code: string;
  indent: number;
  startsInString: boolean;
  /** The state in which the next line starts. */
  end: LexerState;
}

/** A secret's value that may go on below the line with its name. */
export interface OpenValue {
  /**
   * What is secret in it: the literals of code, the values of a block's entries, all of its text, or only an entry
   * such as `value:`, which stands beside the name.
   */
  kind: 'literals' | 'entries' | 'text' | 'beside';
  /** That of the line with the name. */
  indent: number;
  /** How many of its brackets are open. */
  depth: number;
  /** Whether it has yet to start. */
  isEmpty: boolean;
}

export interface Secrets {
  spans: readonly Span[];
  open?: OpenValue;
}

export const NO_SECRETS: Secrets = { spans: [] };

/** A statement whose colon or brace opens a block, and gives no value: `if password:`. */
export const CONTROL = /^[\s}]*(?:if|elif|else if|while|for|with|case|when|class|except|switch|match)\s/;

export function lexed(text: string, start: LexerState): LexedLine {
  const stretches: Stretch[] = [];
  let code = '';
  const end = scan(text, start, true, (_, from, to, state) => {
    stretches.push({ from, to, state });
    code += state.zone === 0 ? text.slice(from, to) : (state.zone === Flag.string ? '"' : ' ').repeat(to - from);
  });
  return { text, stretches, code, indent: text.search(/\S|$/), startsInString: start.zone === Flag.string, end };
}

/** Where a sticky pattern ends, if it matches at an offset. */
export function endOf(pattern: RegExp, text: string, at: number): number | undefined {
  pattern.lastIndex = at;
  return pattern.test(text) ? pattern.lastIndex : undefined;
}

/** The innermost bracket that is open at an offset, or ''. */
export function bracketAround(code: string, offset: number): string {
  let depth = 0;
  for (let at = offset - 1; at >= 0; at--) {
    if (')]}'.includes(code[at])) depth++;
    else if ('([{'.includes(code[at]) && depth-- === 0) return code[at];
  }
  return '';
}
