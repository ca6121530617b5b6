import type { LineStart } from './secret-lines';
import { sharedEnds } from './shared-ends';

/** How many edits a buffer remembers. `docs/reference.md` states it. */
const MOST_EDITS = 120;
const LONGEST_LINE = 500;
/** More changed lines than this at once were not written by hand. */
const MOST_AT_ONCE = 100;
/** A change that spans more lines than this is not compared. */
const MOST_COMPARED = 5000;

/** What one stay in a line made of it. */
export interface LineEdit {
  /** The line before, or '' for a new one, and after. */
  old: string;
  text: string;
  row: number;
  start: LineStart;
  /** Rises with each edit, in whichever buffer. */
  time: number;
  /** The line's edit before this one, which counts again if this is undone. */
  earlier?: LineEdit;
  isOver?: boolean;
}

let clock = 0;

/** The offsets of the lines that `others` lacks, whatever their order and indent. */
function missingFrom(others: readonly string[], lines: readonly string[]): number[] {
  const counts = new Map<string, number>();
  for (const line of others) counts.set(line.trim(), (counts.get(line.trim()) ?? 0) + 1);
  return [...lines.keys()].filter((at) => {
    const text = lines[at].trim();
    const count = counts.get(text) ?? 0;
    if (count > 0) counts.set(text, count - 1);
    return count === 0 && text !== '';
  });
}

/** Whether half of the shorter line is the start and the end of the other. */
function areRelated(one: string, other: string): boolean {
  const [a, b] = [one.trim(), other.trim()];
  return 2 * sharedEnds(a, b) >= Math.min(a.length, b.length);
}

/** A buffer's last edits that still stand. It knows their lines by the text, so they may move. */
export class EditLog {
  /** Oldest first. */
  private edits: LineEdit[] = [];

  /** The edit that goes on in this row, if it has begun. */
  at(row: number, line: string): LineEdit | undefined {
    const last = this.edits.at(-1);
    return last?.row === row && !last.isOver && last.text.trim() === line.trim() ? last : undefined;
  }

  /** A line may be changed with several commands. One that was written or pasted is old text to the next. */
  startCommand(): void {
    const last = this.edits.at(-1);
    if (last?.old.trim() === '') last.isOver = true;
  }

  clear(): void {
    this.edits = [];
  }

  /** Oldest first. Lines that were only emptied are left out. */
  get all(): LineEdit[] {
    return this.edits.filter(({ text }) => text.trim() !== '');
  }

  /** `all` but those of this row's line. It is the same before and after an edit begins there. */
  besides(row: number, line: string): LineEdit[] {
    const own = this.edits[this.indexOf(row, line)];
    return this.all.filter((edit) => edit !== own);
  }

  /** Follows the replacement of some lines from `row` on. Those that only moved, or were read again, are not edited. */
  note(row: number, old: readonly string[], lines: readonly string[], startOf: (row: number) => LineStart): void {
    if (old.length + lines.length > MOST_COMPARED) {
      this.clear();
    } else if (old.length === 1 && lines.length === 1) {
      if (old[0].trim() !== lines[0].trim()) this.add(row, old[0], lines[0], startOf(row));
    } else {
      const removed = missingFrom(lines, old).map((at) => old[at]);
      const added = missingFrom(old, lines);
      for (const at of Math.max(added.length, removed.length) <= MOST_AT_ONCE ? added : []) {
        const source = removed.findIndex((line) => areRelated(line, lines[at]));
        this.add(row + at, source < 0 ? '' : removed.splice(source, 1)[0], lines[at], startOf(row + at));
      }
      const gone = new Set(removed.map((line) => line.trim()));
      this.edits = this.edits.filter(({ text }) => !gone.has(text.trim()));
    }
  }

  /** The edit that made a line, or -1. */
  private indexOf(row: number, line: string): number {
    if (this.at(row, line)) return this.edits.length - 1;
    const text = line.trim();
    return text === '' ? -1 : this.edits.findLastIndex((edit) => edit.text.trim() === text);
  }

  private add(row: number, from: string, text: string, start: LineStart): void {
    const { edits } = this;
    const going = this.at(row, from);
    const at = this.indexOf(row, from);
    const previous = at < 0 ? undefined : edits.splice(at, 1)[0];
    if (previous?.old.trim() === text.trim()) {
      const { earlier } = previous;
      if (earlier) edits.splice(edits.findLastIndex(({ time }) => time < earlier.time) + 1, 0, earlier);
      return;
    }
    const { old, earlier } = going ?? { old: from, earlier: previous && { ...previous, earlier: undefined } };
    if (Math.max(old.length, text.length) > LONGEST_LINE) return;
    if (edits.push({ old, text, row, start, time: ++clock, earlier }) > MOST_EDITS) edits.shift();
  }
}
