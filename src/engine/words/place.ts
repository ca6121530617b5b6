import type { Zone } from '../language/flags';
import { type LexerState, scan } from '../language/lexer-state';
import { type Mirror, withoutCopies } from './mirrors';
import type { WordIndex } from './word-index';

/** The cursor in a buffer. `before` and `after` are the editor's own text, and count for more than the index's row. */
export interface Place {
  index: WordIndex;
  row: number;
  before: string;
  after: string;
  mirrors?: readonly Mirror[];
}

/** Runs a query with the typed text out of the index, where it would count as a word and as context. */
export function withoutTyped<T>({ index, row, before, after, mirrors = [] }: Place, typed: string, query: () => T): T {
  const line = withoutCopies(before + after, row, typed, mirrors);
  const rows = [...new Set(mirrors.map((mirror) => mirror.row))].filter((at) => at !== row && at < index.lines.length);
  const ask = rows.reduce(
    (inner, at) => () => index.withLine(at, withoutCopies(index.lines[at], at, typed, mirrors), inner),
    query,
  );
  return index.withLine(row, `${line.slice(0, before.length - typed.length)} ${line.slice(before.length)}`, ask);
}

/** A line in a buffer. */
export type Row = Pick<Place, 'index' | 'row'>;

/** What is open after `head`, the start of the cursor's line. */
export function lexerStateAt({ index, row }: Row, head: string): LexerState {
  return scan(head, index.stateAt(row), false);
}

/** Whether code (0), a string or a comment goes on after `head`, the start of the cursor's line. */
export function zoneAt(place: Row, head: string): Zone {
  return lexerStateAt(place, head).zone;
}

/** Whether what goes on after `head` is no program: a string, a comment, markup or plain text. */
export function isProseAt(place: Row, head: string): boolean {
  return lexerStateAt(place, head).isProse;
}
