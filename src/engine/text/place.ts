import type { Zone } from '../language/flags';
import { type LexerState, scan } from '../language/lexer-state';
import type { IndexView } from './index-view';
import { type Mirror, withoutCopies } from './mirrors';
import type { WordIndex } from './word-index';

/** The cursor in a buffer. `before` and `after` are the editor's own text, and count for more than the index's row. */
export interface Place<Index extends IndexView = WordIndex> {
  index: Index;
  row: number;
  before: string;
  after: string;
  mirrors?: readonly Mirror[];
  /** Whether the editor moves a line back once its closer is typed. */
  reindents?: boolean;
}

export interface OtherBuffer {
  index: WordIndex;
  sameFiletype: boolean;
  path?: string;
}

/** A place with the letters of a name before it. Its view of the index lacks them. */
export interface NamePlace extends Place<IndexView> {
  /** The line before the typed letters. */
  head: string;
}

/** A view of the index without the typed text, which would count as a word and as context. */
export function withoutTyped({ index, row, before, after, mirrors = [] }: Place, typed: string): IndexView {
  const rows = mirrors.map((mirror) => mirror.row).filter((at) => at < index.lines.length);
  const lines = new Map(rows.map((at) => [at, withoutCopies(index.lines[at], at, typed, mirrors)]));
  const line = withoutCopies(before + after, row, typed, mirrors);
  return index.view(row, lines.set(row, `${line.slice(0, before.length - typed.length)} ${line.slice(before.length)}`));
}

/** A line in a buffer. */
export type Row = Pick<Place<IndexView>, 'index' | 'row'>;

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
