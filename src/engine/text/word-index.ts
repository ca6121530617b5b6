import { performance } from 'node:perf_hooks';
import { Flag } from '../language/flags';
import { type Language, PLAIN } from '../language/language';
import type { LexerState } from '../language/lexer-state';
import { isName, tokenize } from '../language/tokenizer';
import { LIMITS } from '../limits';
import { EditLog } from './edit-log';
import { type IndexView, Overlay } from './index-view';
import { LineStates } from './line-states';
import {
  firstLineStart,
  flaggingSecrets,
  hasSameSecrets,
  type IsPrivate,
  isSameStart,
  type LineStart,
  secretsIn,
} from './secret-lines';
import type { Span } from './secret-text';
import { spliced } from './spliced';
import { type Use, Vocabulary } from './vocabulary';

/** An edit of up to this many lines is read at once. A larger one waits for `indexSome` or for a query. */
const EAGER_LINES = 100;
/** How far ahead a large edit looks for an old line that it can keep. */
const LOOKAHEAD = 30;
/** Shorter lines, like `}`, are too common to show where old and new text meet again. */
const TELLING_LENGTH = 12;

/** After an edit that opens or closes a comment or a string, a query reads this many lines on each side again. */
const REREAD = 300;
/** How many lines' states are worked out between two looks at the clock. */
const STATES_AT_ONCE = 500;

const NO_TOKENS: readonly Use[] = [];
/** A line's tokens are gathered here, so that the array which is kept has no spare capacity. */
const scratch: Use[] = [];

/** Counts the states of all indexes, so that no two share a version. */
let revisions = 0;

/** A buffer's lines, the tokens on each, and their vocabulary. Lines are read lazily, and again only when they change. */
export class WordIndex implements IndexView {
  readonly vocabulary: Vocabulary;
  private readonly states: LineStates;
  private texts: string[];
  private tokens: (readonly Use[] | undefined)[];
  /** The state in which each line started when it was read. */
  private readIn: (LineStart | undefined)[];
  private unread: number;
  /** Changes with every edit. */
  revision = ++revisions;
  /** The row that the latest edits all kept to, or -1, and the revision before them. */
  private lastEdits = { row: -1, since: 0 };
  /** What `rereadAround` last made sure of. */
  private reread: { revision: number; focus: number; next: LexerState } | undefined;
  private sweep = { focus: 0, radius: 0 };

  /** `customWords` are global patterns for the words of custom methods, which are indexed beside the usual ones. */
  constructor(
    lines: readonly string[],
    private readonly customWords: readonly RegExp[] = [],
    readonly language: Language = PLAIN,
    readonly edits = new EditLog(),
    readonly isPrivate?: IsPrivate,
  ) {
    // The built-in methods leave the words of custom ones alone.
    this.vocabulary = new Vocabulary(customWords.length > 0 ? (text) => isName(text, language.start) : undefined);
    this.states = new LineStates(firstLineStart(language, isPrivate), lines.length);
    this.readIn = lines.map(() => undefined);
    this.texts = lines.slice();
    this.tokens = lines.map(() => undefined);
    this.unread = lines.length;
  }

  get lines(): readonly string[] {
    return this.texts;
  }

  get isComplete(): boolean {
    return this.unread === 0;
  }

  /** Changes whenever a query could give another result, and is never that of another index. */
  get version(): string {
    return `${this.revision} ${this.unread}`;
  }

  /** Changes with any edit but those within this row, as long as the edits keep to it. */
  revisionOutside(row: number): number {
    return this.lastEdits.row === row ? this.lastEdits.since : this.revision;
  }

  isRead(row: number): boolean {
    return this.tokens[row] !== undefined;
  }

  tokensAt(row: number): readonly Use[] {
    return this.tokens[row] ?? this.read(row);
  }

  stateAt(row: number): LexerState {
    return this.startOf(row).lexer;
  }

  /**
   * The ranges of a row that must not leave this buffer, in order. `line` may be another text for the row, such as
   * the one before an edit. Whoever keeps a buffer's text asks here.
   */
  secretsAt(row: number, line: string = this.texts[row]): readonly Span[] {
    return secretsIn(line, this.startOf(row));
  }

  /** Replaces the rows from `start` up to `end`. */
  replace(start: number, end: number, lines: readonly string[]): void {
    if (start === end && lines.length === 0) return;
    this.noteEdit(lines.length === 1 && end === start + 1 ? start : -1);
    // An index with no line at all is only now getting its buffer's text.
    const replaced = this.texts.length > 0 ? this.texts.slice(start, end) : undefined;
    this.vocabulary.releaseInterned();
    const oldRows = this.carryOver(start, Math.min(end, this.texts.length), lines);
    const carried = <T>(column: (T | undefined)[]): (T | undefined)[] =>
      spliced(
        column,
        start,
        end,
        oldRows.map((row) => (row === undefined ? row : column[row])),
      );
    this.texts = spliced(this.texts, start, end, lines);
    this.tokens = carried(this.tokens);
    this.readIn = carried(this.readIn);
    this.states.replace(start, end, lines.length);
    this.followSecrets(start, start + lines.length);
    if (replaced) this.edits.note(start, replaced, lines, (row) => this.startOf(row));
    if (lines.length > EAGER_LINES) return;
    for (let row = start; row < start + lines.length; row++) this.tokensAt(row);
  }

  /** Follows a change whose place is not known. */
  update(lines: readonly string[]): void {
    const old = this.texts;
    const shorter = Math.min(old.length, lines.length);
    let start = 0;
    while (start < shorter && old[start] === lines[start]) start++;
    let kept = 0;
    while (kept < shorter - start && old[old.length - 1 - kept] === lines[lines.length - 1 - kept]) kept++;
    this.replace(start, old.length - kept, lines.slice(start, lines.length - kept));
    // Shares the caller's strings: equal copies would double the text in memory and slow the next comparison.
    this.texts = lines.slice();
  }

  /** The index as it would be if these rows held other text. `focus` is the cursor's row. */
  view(focus: number, lines: ReadonlyMap<number, string> = new Map()): IndexView {
    this.rereadAround(focus);
    const intern = (text: string, flags: number): Use => this.vocabulary.intern(text, flags);
    return new Overlay(this, focus, new Map([...lines].map(([row, line]) => [row, this.tokensOf(row, line, intern)])));
  }

  /** Reads unread lines, nearest to `focus` first, for about that long. */
  indexSome(focus: number, milliseconds: number): void {
    const deadline = performance.now() + milliseconds;
    if (this.sweep.focus !== focus) this.sweep = { focus, radius: 0 };
    const { sweep, texts } = this;
    while (!this.states.advance(texts, focus, STATES_AT_ONCE)) if (performance.now() >= deadline) return;
    let work = 0;
    while (this.unread > 0) {
      if (sweep.radius > Math.max(focus, texts.length)) sweep.radius = 0;
      for (const row of [focus - sweep.radius, focus + sweep.radius]) {
        if (row < 0 || row >= texts.length || this.tokens[row]) continue;
        work += this.read(row).length;
      }
      sweep.radius++;
      if (++work < 500) continue;
      if (performance.now() >= deadline) return;
      work = 0;
    }
  }

  private noteEdit(row: number): void {
    if (this.lastEdits.row !== row) this.lastEdits = { row, since: this.revision };
    this.revision = ++revisions;
  }

  /** Lines further off keep their old zones, so that opening a comment costs no more than any other edit. */
  private rereadAround(focus: number): void {
    const [revision, next] = [this.revisionOutside(focus), this.stateAt(focus + 1)];
    if (this.reread?.revision === revision && this.reread.focus === focus && this.reread.next === next) return;
    // Until all is read, a state may be a guess.
    this.reread = this.isComplete ? { revision, focus, next } : undefined;
    // What is still being typed on this line will be closed on it, too.
    const last = next.zone === 0 ? Math.min(focus + REREAD, this.texts.length - 1) : focus;
    for (let row = Math.max(0, focus - REREAD); row <= last; row++) {
      if (this.tokens[row] && !isSameStart(this.readIn[row], this.startOf(row))) this.readAgain(row);
    }
  }

  private startOf(row: number): LineStart {
    return this.states.at(this.texts, row);
  }

  /** An edit of these rows may bring lines under a secret's name, or free them. Other buffers must know at once. */
  private followSecrets(start: number, end: number): void {
    for (let row = start; row < this.texts.length; row++) {
      const readIn = this.readIn[row];
      if (readIn && !hasSameSecrets(readIn, this.startOf(row))) this.readAgain(row);
      else if (row >= end) return;
    }
  }

  private readAgain(row: number): void {
    this.forget(row, row + 1);
    this.unread++;
    this.read(row);
  }

  /** The old rows of those new lines that were there before. The other old lines leave the vocabulary. */
  private carryOver(start: number, end: number, lines: readonly string[]): (number | undefined)[] {
    let next = start;
    const carried = lines.map((line) => {
      const limit = Math.min(end, next + (line.length < TELLING_LENGTH ? 1 : LOOKAHEAD));
      for (let row = next; row < limit; row++) {
        if (this.texts[row] !== line) continue;
        this.forget(next, row);
        next = row + 1;
        return row;
      }
      this.unread++;
      return undefined;
    });
    this.forget(next, end);
    return carried;
  }

  private forget(start: number, end: number): void {
    for (let row = start; row < end; row++) {
      const tokens = this.tokens[row];
      if (!tokens) this.unread--;
      else for (const token of tokens) this.vocabulary.remove(token);
    }
  }

  private read(row: number): readonly Use[] {
    this.readIn[row] = this.startOf(row);
    this.tokens[row] = this.tokensOf(row, this.texts[row], this.addUse);
    this.unread--;
    return this.tokens[row];
  }

  private readonly addUse = (text: string, flags: number): Use => this.vocabulary.add(text, flags);

  private tokensOf(row: number, line: string, tokenFor: (text: string, flags: number) => Use): readonly Use[] {
    let count = 0;
    const usual = this.customWords.length > 0 ? new Set<string>() : undefined;
    const state = this.stateAt(row);
    const keep = (text: string, flags: number): void => {
      scratch[count++] = tokenFor(text, flags);
      usual?.add(text);
    };
    const add = flaggingSecrets(keep, this.secretsAt(row, line));
    tokenize(line, add, state);
    for (const pattern of this.customWords) {
      for (const { 0: word, index } of line.slice(0, LIMITS.lineLength).matchAll(pattern)) {
        if (word.length <= LIMITS.wordLength && !usual?.has(word)) add(word, Flag.compound, index);
      }
    }
    return count === 0 ? NO_TOKENS : scratch.slice(0, count);
  }
}
