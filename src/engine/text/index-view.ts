import type { Language } from '../language/language';
import type { LexerState } from '../language/lexer-state';
import { idOf, type Use, type Vocabulary, type VocabularyView } from './vocabulary';

/** What a query reads: a buffer's index, or a view of it in which some rows hold other tokens. */
export interface IndexView {
  readonly language: Language;
  /** The buffer's own text, in a view too. */
  readonly lines: readonly string[];
  readonly vocabulary: VocabularyView;
  /** Whether every line has been read. */
  readonly isComplete: boolean;
  /** Changes with any edit but those within this row, as long as the edits keep to it. */
  revisionOutside(row: number): number;
  tokensAt(row: number): readonly Use[];
  /** What is open at the start of a row. */
  stateAt(row: number): LexerState;
}

class OverlaidVocabulary implements VocabularyView {
  readonly texts: readonly string[];
  readonly masks: readonly number[];

  /** `changes` are the uses that each id has more than in `base`. */
  constructor(
    private readonly base: Vocabulary,
    private readonly changes: ReadonlyMap<number, number>,
  ) {
    this.texts = base.texts;
    this.masks = base.masks;
  }

  usesOf(id: number): number {
    return this.base.usesOf(id) + (this.changes.get(id) ?? 0);
  }

  find(text: string): number {
    const id = this.base.idFor(text);
    return id >= 0 && this.usesOf(id) > 0 ? id : -1;
  }

  sigilOf(word: string): string | undefined {
    return this.find(word) < 0 ? undefined : this.base.sigilOf(word);
  }

  holding(typed: string, initial?: number): number[] {
    return this.base.idsHolding(typed, initial).filter((id) => this.usesOf(id) > 0);
  }
}

/** Farther from the cursor, a view shows only the lines that have been read, so that no query waits for a new buffer. */
const READ_ON_DEMAND = 200;
const UNREAD: readonly Use[] = [];

/** An index with other tokens on some rows. Any number can be open at once, until the index is next edited. */
export class Overlay implements IndexView {
  readonly language: Language;
  readonly lines: readonly string[];
  readonly vocabulary: VocabularyView;
  private readonly top: number;
  private readonly bottom: number;

  constructor(
    private readonly base: IndexView & { vocabulary: Vocabulary; isRead(row: number): boolean },
    private readonly focus: number,
    private readonly rows: ReadonlyMap<number, readonly Use[]>,
  ) {
    const changes = new Map<number, number>();
    const count = (tokens: readonly Use[], change: number): void => {
      for (const token of tokens) changes.set(idOf(token), (changes.get(idOf(token)) ?? 0) + change);
    };
    for (const [row, tokens] of rows) {
      count(base.tokensAt(row), -1);
      count(tokens, 1);
    }
    this.language = base.language;
    this.lines = base.lines;
    this.vocabulary = new OverlaidVocabulary(base.vocabulary, changes);
    this.top = Math.min(...rows.keys());
    this.bottom = Math.max(...rows.keys());
  }

  get isComplete(): boolean {
    return this.base.isComplete;
  }

  revisionOutside(row: number): number {
    return this.base.revisionOutside(row);
  }

  tokensAt(row: number): readonly Use[] {
    if (Math.abs(row - this.focus) > READ_ON_DEMAND && !this.base.isRead(row)) return UNREAD;
    return (row >= this.top && row <= this.bottom && this.rows.get(row)) || this.base.tokensAt(row);
  }

  stateAt(row: number): LexerState {
    return this.base.stateAt(row);
  }
}
