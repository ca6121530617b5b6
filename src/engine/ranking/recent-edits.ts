import { knownPartsOf } from '../matching/known-parts';
import { Recent } from '../recent';
import type { EditedLine, EditLog } from '../text/edit-log';

/** Older edits count for nothing. */
const LINES = 120;

/** How lately a word was edited: 1 on the last edited line, falling to 0. */
export class Recency {
  /** Of the last edited line that has it, and of the last to which an edit brought it. */
  edited = 0;
  written = 0;
  /** How many edited lines it was brought to. */
  lines = 0;
}

const NOT_EDITED = new Recency();

/** The words of the lines that were edited last, in any buffer. */
export class RecentEdits {
  readonly lineCount: number;
  private readonly words = new Map<string, Recency>();
  /** For each part of a name that was written, the two latest names that have it. */
  private readonly parts = new Map<string, string[]>();

  /** `lines` are the latest first. */
  constructor(lines: readonly EditedLine[]) {
    this.lineCount = lines.length;
    for (const [age, { words }] of lines.entries()) {
      const weight = 1 - Math.log1p(age) / Math.log(2 * LINES);
      for (const [word, isNew] of words) this.add(word, isNew, weight);
    }
  }

  of(word: string): Recency {
    return this.words.get(word) ?? NOT_EDITED;
  }

  /** How lately some other name with this part was written. */
  ofPart(part: string, except: string): number {
    const other = this.parts.get(part)?.find((word) => word !== except);
    return other === undefined ? 0 : this.of(other).written;
  }

  private add(word: string, isNew: boolean, weight: number): void {
    let recency = this.words.get(word);
    if (!recency) {
      recency = new Recency();
      recency.edited = weight;
      this.words.set(word, recency);
    }
    if (!isNew || recency.lines++ > 0) return;
    recency.written = weight;
    for (const part of word.includes('.') ? [] : knownPartsOf(word)) {
      const names = this.parts.get(part);
      if (!names) this.parts.set(part, [word]);
      else if (names.length < 2) names.push(word);
    }
  }
}

const known = new Recent<RecentEdits>();

/** The cursor's own line is left out: it is not finished, and other evidence tells of it. */
export function recentEditsIn(logs: readonly EditLog[], cursorLine: string): RecentEdits {
  const own = cursorLine.trim();
  const lines = logs
    .flatMap((log) => log.lines.slice(-LINES))
    .filter(({ text }) => text !== own)
    .sort((a, b) => b.time - a.time)
    .slice(0, LINES);
  return known.get(lines.map(({ time }) => time).join(), () => new RecentEdits(lines));
}
