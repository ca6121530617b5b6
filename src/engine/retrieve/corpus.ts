import { isDigit } from '../language/characters';
import { isWord } from '../language/names';
import { BreakMark, Entry, LINE_BREAK, MARK_BITS, Mark } from '../text/project/project-file';
import { OMITTED } from '../text/spacing';
import type { Token } from './tokens';

export const Kind = { punctuation: 0, opener: 1, closer: 2, word: 3, number: 4 } as const;
export const CLOSERS: Record<string, string> = { '(': ')', '[': ']', '{': '}' };
export const ZONE_MARKS = Mark.string | Mark.comment;
export const MARKS = (1 << MARK_BITS) - 1;

/** Typed back, these would be commands, or would hide or reorder text. */
const UNPRINTABLE = /(?!\t)[\p{Cc}\p{Cf}\p{Cs}\p{Zl}\p{Zp}\ufffd]/u;

const UNFINISHED_MARKS = ['#', '$', '/', "'"];
const UNFINISHED_TOKENS = 16;

/** In the middle of a line, what the line break is at its end: the text after the cursor comes next. */
export const JOIN = '\x01';
export const JOIN_SYMBOL = 2;

export function kindOfToken(text: string): number {
  if (isDigit(text.charCodeAt(0))) return Kind.number;
  if (isWord(text)) return Kind.word;
  return '([{'.includes(text) ? Kind.opener : ')]}'.includes(text) ? Kind.closer : Kind.punctuation;
}

export function breakMarks(indent: number, lastIndent: number): number {
  return indent > lastIndent ? BreakMark.indent : indent < lastIndent ? BreakMark.dedent : 0;
}

/** Where a run of lines comes from. */
export interface Origin {
  /** '' for the cursor's own buffer. */
  file: string;
  /** How much it resembles the buffer, as a logarithm that is 0 for the most similar. */
  relevance: number;
  /** Whether it was edited lately. */
  isRecent: boolean;
  /** Set for another buffer, as against a file of the project. */
  isBuffer?: boolean;
  /** Set for an edit: the line before it, and after. */
  edit?: { old: string; text: string };
}

/**
 * Lines of text as one array of items, each a symbol and its `Mark`s, with a line break before every line. The
 * cursor's line comes last, so that its context is read in the same way as that of any other place.
 */
export class Corpus {
  /** By symbol. */
  readonly texts: string[] = [LINE_BREAK, OMITTED, JOIN];
  readonly kinds: number[] = [Kind.punctuation, Kind.punctuation, Kind.punctuation];
  /** The code of its first character. */
  readonly initials: number[] = [-1, -1, -1];
  readonly counts: number[] = [0, 0, 0];
  /** The position of its last use before the last line. */
  readonly lastUses: number[] = [0, 0, 0];
  items: Int32Array;
  /** For each position, that of the innermost bracket which is open before it, or -1. */
  openers: Int32Array;
  length = 0;
  /** By line: the position of its line break, where it is from, and in a buffer its row and indent. */
  readonly starts: number[] = [];
  readonly origins: Origin[] = [];
  readonly rows: number[] = [];
  readonly indents: number[] = [];
  private readonly symbols = new Map<string, number>([[OMITTED, Entry.omitted]]);

  constructor(capacity = 1 << 12) {
    this.items = new Int32Array(capacity);
    this.openers = new Int32Array(capacity);
    this.openers[0] = -1;
  }

  /** The text's symbol, or -1. */
  find(text: string): number {
    return this.symbols.get(text) ?? -1;
  }

  /** Whether the text stands anywhere before the last line. */
  has(text: string): boolean {
    const symbol = this.find(text);
    return symbol > JOIN_SYMBOL && this.counts[symbol] > 0;
  }

  symbolOf(text: string): number {
    let symbol = this.symbols.get(text);
    if (symbol !== undefined) return symbol;
    symbol = Entry.omitted;
    if (!UNPRINTABLE.test(text)) {
      symbol = this.texts.push(text) - 1;
      this.kinds.push(kindOfToken(text));
      this.initials.push(text.charCodeAt(0));
      this.lastUses.push(0);
      this.counts.push(0);
    }
    this.symbols.set(text, symbol);
    return symbol;
  }

  startLine(origin: Origin, marks: number, row = 0, indent = -1): void {
    if (origin !== this.origins[this.origins.length - 1]) this.openers[this.length] = -1;
    this.starts.push(this.length);
    this.origins.push(origin);
    this.rows.push(row);
    this.indents.push(indent);
    this.append(Entry.lineBreak, marks);
  }

  push(symbol: number, marks: number): void {
    this.counts[symbol]++;
    this.lastUses[symbol] = this.length;
    this.append(symbol, marks);
  }

  pushAll(tokens: readonly Token[]): void {
    for (const { text, marks } of tokens) this.push(this.symbolOf(text), marks);
  }

  /** Where a line's last token ends: at the next line's break. */
  endOf(line: number): number {
    return line + 1 < this.starts.length ? this.starts[line + 1] : this.length;
  }

  tokensOn(line: number): Token[] {
    const items = this.items.subarray(this.starts[line] + 1, this.endOf(line));
    return Array.from(items, (item) => ({ text: this.texts[item >> MARK_BITS], marks: item & MARKS }));
  }

  /** If the last line is level with the one above, it may yet move back, and so is like the lines that have. */
  allowDedent(): void {
    const { items, starts } = this;
    if (items[starts[starts.length - 1]] !== Entry.lineBreak) return;
    for (const start of starts) if (items[start] === BreakMark.dedent) items[start] = Entry.lineBreak;
  }

  /** Sets the text of the last line. It counts for nothing in `counts`. */
  setLastLine(tokens: readonly Token[]): void {
    this.length = this.starts[this.starts.length - 1] + 1;
    for (const { text, marks } of tokens) this.append(this.symbolOf(text), marks);
  }

  /**
   * The lexer cannot see `#{`, a character or a pattern until it is whole. If the last line ends as the latest use of
   * such a mark goes on, it takes that use's zones.
   */
  guessOpenZone(): void {
    const { items, length } = this;
    const first = Math.max(this.starts[this.starts.length - 1] + 1, length - UNFINISHED_TOKENS);
    for (let at = first; at < length; at++) {
      const symbol = items[at] >> MARK_BITS;
      const shift = this.lastUses[symbol] - at;
      if (!UNFINISHED_MARKS.includes(this.texts[symbol]) || this.counts[symbol] === 0) continue;
      let end = at;
      while (end < length && ((items[end] ^ items[end + shift]) & ~ZONE_MARKS) === 0) end++;
      if (end === length && items[at - 1] === items[at - 1 + shift]) items.copyWithin(at, at + shift, length + shift);
    }
  }

  private append(symbol: number, marks: number): void {
    if (this.length + 1 === this.items.length) this.grow();
    const { openers } = this;
    const at = this.length++;
    this.items[at] = (symbol << MARK_BITS) | marks;
    const kind = marks & ZONE_MARKS ? Kind.punctuation : this.kinds[symbol];
    const open = openers[at];
    openers[at + 1] = kind === Kind.opener ? at : kind === Kind.closer && open >= 0 ? openers[open] : open;
  }

  private grow(): void {
    const doubled = (array: Int32Array): Int32Array => {
      const larger = new Int32Array(2 * array.length);
      larger.set(array);
      return larger;
    };
    this.items = doubled(this.items);
    this.openers = doubled(this.openers);
  }
}
