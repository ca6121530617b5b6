import { isSameStart, type LineStart, startAfter } from './secret-lines';
import { spliced } from './spliced';

/**
 * A row that is this far past all that was ever worked out is first judged from a few lines above it, as Vim's syntax
 * is. Indexing gets there within moments, and a query then reads the lines around the cursor again.
 */
const GUESS = { beyond: 1000, from: 100 };

/** What is open at the start of each line. An edit only marks its own lines; the rest is worked out when asked for. */
export class LineStates {
  /** For each line, a state at its start and the one that this led to at its end. */
  private starts: (LineStart | undefined)[];
  private ends: (LineStart | undefined)[];
  /** The lines above this row are known to follow from each other. */
  private settled = 0;
  /** The furthest that `settled` has been. */
  private reached = 0;

  constructor(
    private readonly first: LineStart,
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
    if (start < this.reached) this.reached = Math.max(start, this.reached + count - (end - start));
  }

  at(lines: readonly string[], row: number): LineStart {
    if (row > this.reached + GUESS.beyond) this.guess(lines, Math.min(row, lines.length));
    else if (row > this.settled) this.advance(lines, row, Infinity);
    return this.startOf(Math.min(row, lines.length));
  }

  /** Works towards a row, reading at most so many lines. True once it is there. */
  advance(lines: readonly string[], row: number, most: number): boolean {
    let left = most;
    const last = Math.min(row, lines.length);
    for (; this.settled < last; this.settled++) {
      if (isSameStart(this.starts[this.settled], this.startOf(this.settled))) continue;
      if (left-- === 0) break;
      this.read(lines, this.settled);
    }
    this.reached = Math.max(this.reached, this.settled);
    return this.settled >= last;
  }

  private guess(lines: readonly string[], row: number): void {
    let from = row;
    while (from > Math.max(0, row - GUESS.from) && !this.ends[from - 1]) from--;
    for (; from < row; from++) this.read(lines, from);
  }

  private read(lines: readonly string[], row: number): void {
    const state = this.startOf(row);
    this.starts[row] = state;
    this.ends[row] = startAfter(lines[row], state);
  }

  private startOf(row: number): LineStart {
    return (row > 0 && this.ends[row - 1]) || this.first;
  }
}
