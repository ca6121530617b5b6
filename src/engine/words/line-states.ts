import type { LexerState } from '../language/lexer-state';
import { stateAfter } from '../language/tokenizer';
import { spliced } from './spliced';

/** What is open at the start of each line. An edit only marks its own lines; the rest is worked out when asked for. */
export class LineStates {
  /** For each line, a state at its start and the one that this led to at its end. */
  private starts: (LexerState | undefined)[];
  private ends: (LexerState | undefined)[];
  /** The lines above this row are known to follow from each other. */
  private settled = 0;

  constructor(
    private readonly first: LexerState,
    count: number,
  ) {
    this.starts = new Array(count).fill(undefined);
    this.ends = this.starts.slice();
  }

  replace(start: number, end: number, count: number): void {
    const unknown = new Array<undefined>(count).fill(undefined);
    this.starts = spliced(this.starts, start, end, unknown);
    this.ends = spliced(this.ends, start, end, unknown);
    this.settled = Math.min(this.settled, start);
  }

  at(lines: readonly string[], row: number): LexerState {
    if (row > this.settled) this.advance(lines, row, Infinity);
    return this.startOf(Math.min(row, lines.length));
  }

  /** Works towards a row, reading at most so many lines. True once it is there. */
  advance(lines: readonly string[], row: number, most: number): boolean {
    let left = most;
    for (const last = Math.min(row, lines.length); this.settled < last; this.settled++) {
      const state = this.startOf(this.settled);
      if (this.starts[this.settled] === state) continue;
      if (left-- === 0) return false;
      this.starts[this.settled] = state;
      this.ends[this.settled] = stateAfter(lines[this.settled], state);
    }
    return true;
  }

  private startOf(row: number): LexerState {
    return (row > 0 && this.ends[row - 1]) || this.first;
  }
}
