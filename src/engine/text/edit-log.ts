import type { LexerState } from '../language/lexer-state';
import { isWord } from '../language/names';
import { tokenize } from '../language/tokenizer';

/** How many edited lines a buffer remembers. More new lines than this at once were not written by hand. */
const MOST_LINES = 300;
/** A change that spans more lines than this is not compared. */
const MOST_COMPARED = 20_000;
const LONGEST_LINE = 500;

export interface EditedLine {
  /** Without its indent. */
  text: string;
  /** Rises with each edited line, in whichever buffer. */
  time: number;
  /** Its words, and whether an edit brought each, or it stood there before. */
  words: ReadonlyMap<string, boolean>;
}

let clock = 0;

/** The lines of `lines` that `others` lacks, whatever their order and indent. */
function missingFrom(others: readonly string[], lines: readonly string[]): string[] {
  const counts = new Map<string, number>();
  for (const line of others) counts.set(line, (counts.get(line) ?? 0) + 1);
  return lines.filter((line) => {
    const count = counts.get(line) ?? 0;
    if (count > 0) counts.set(line, count - 1);
    return count === 0 && line !== '' && line.length <= LONGEST_LINE;
  });
}

function wordsOf(text: string, state: LexerState): string[] {
  const words: string[] = [];
  tokenize(text, (token) => isWord(token) && words.push(token), state);
  return words;
}

/** The lines of a buffer that were edited last and still stand. It knows them by their text, so they may move. */
export class EditLog {
  /** Oldest first. */
  private readonly byText = new Map<string, EditedLine>();

  get lines(): EditedLine[] {
    return [...this.byText.values()];
  }

  /** Follows the replacement of some lines. Those that only moved, or were read again, are not edited. */
  note(oldLines: readonly string[], newLines: readonly string[], state: LexerState): void {
    if (oldLines.length + newLines.length > MOST_COMPARED) {
      this.byText.clear();
      return;
    }
    const [before, after] = [oldLines, newLines].map((lines) => lines.map((line) => line.trim()));
    const [removed, added] = [missingFrom(after, before), missingFrom(before, after)];
    const isByHand = added.length <= MOST_LINES;
    const standing = new Set(
      isByHand && added.length > 0 ? removed.slice(-MOST_LINES).flatMap((text) => this.oldWords(text, state)) : [],
    );
    for (const text of removed) this.byText.delete(text);
    for (const text of isByHand ? added : []) {
      const words = new Map(wordsOf(text, state).map((word) => [word, !standing.has(word)]));
      this.byText.delete(text);
      this.byText.set(text, { text, time: ++clock, words });
    }
    for (const oldest of this.byText.keys()) {
      if (this.byText.size <= MOST_LINES) break;
      this.byText.delete(oldest);
    }
  }

  /** The words that a line had before the user began to edit it. */
  private oldWords(text: string, state: LexerState): string[] {
    const edited = this.byText.get(text);
    return edited ? [...edited.words].filter(([, isNew]) => !isNew).map(([word]) => word) : wordsOf(text, state);
  }
}
