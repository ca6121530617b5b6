import type { LexerState } from '../language/lexer-state';
import { isWord } from '../language/names';
import { tokenize } from '../language/tokenizer';
import { knownPartsOf } from '../matching/known-parts';
import type { EditInFile } from './edit-corpus';

/** Older edits count for nothing. */
const LINES = 120;

const NO_WORDS = new Set<string>();

/** How lately a word was edited: 1 on the last edited line, falling to 0. */
export class Recency {
  /** Of the last edited line that has it, and of the last to which an edit brought it. */
  edited = 0;
  written = 0;
  /** How many edited lines it was brought to. */
  lines = 0;
  /** Of the last edit that brought it and removed another word, and of the last that removed it. */
  substituted = 0;
  removed = 0;
  /** The words of the last line that it was brought to. */
  beside: ReadonlySet<string> = NO_WORDS;
}

function wordsOf(text: string, state: LexerState): Set<string> {
  const words = new Set<string>();
  tokenize(text, (token) => isWord(token) && words.add(token), state);
  return words;
}

const NOT_EDITED = new Recency();

/** The words of the lines that were edited last, in any buffer. */
export class RecentEdits {
  readonly lineCount: number;
  /** The words that the last edit removed. Another buffer's are left out, since they may be secret. */
  readonly lastRemoved: readonly string[] = [];
  /** How many of the last edits in a row each wrote a word that the one before had removed, as when a list moves down. */
  readonly shifts: number = 0;
  private readonly words = new Map<string, Recency>();
  /** For each part of a name that was written, the two latest names that have it. */
  private readonly parts = new Map<string, string[]>();

  /** `edits` are the oldest first. */
  constructor(edits: readonly EditInFile[]) {
    const latest = edits.slice(-LINES).reverse();
    this.lineCount = latest.length;
    let written: string[] = [];
    for (const [age, { old, text, start, earlier, file }] of latest.entries()) {
      const weight = 1 - Math.log1p(age) / Math.log(2 * LINES);
      const standing = wordsOf(earlier?.old ?? old, start.lexer);
      const words = wordsOf(text, start.lexer);
      const removed = [...standing].filter((word) => !words.has(word));
      if (age === 0 && file === '') this.lastRemoved = removed;
      if (age === this.shifts + 1 && removed.some((word) => written.includes(word))) this.shifts++;
      written = [...words].filter((word) => !standing.has(word));
      for (const word of removed) this.entryOf(word).removed ||= weight;
      for (const word of words) {
        const recency = this.entryOf(word);
        recency.edited ||= weight;
        if (standing.has(word)) continue;
        if (removed.length > 0) recency.substituted ||= weight;
        if (recency.lines++ > 0) continue;
        recency.written = weight;
        recency.beside = words;
        this.addParts(word);
      }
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

  private entryOf(word: string): Recency {
    const recency = this.words.get(word) ?? new Recency();
    this.words.set(word, recency);
    return recency;
  }

  private addParts(word: string): void {
    for (const part of word.includes('.') ? [] : knownPartsOf(word)) {
      const names = this.parts.get(part);
      if (!names) this.parts.set(part, [word]);
      else if (names.length < 2) names.push(word);
    }
  }
}
