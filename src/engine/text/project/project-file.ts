import { isDigit } from '../../language/characters';
import { Flag, ZONE } from '../../language/flags';
import { languageOfFile } from '../../language/language';
import { firstLineStart, type IsPrivate, tokenizeLine } from '../secret-lines';
import { isWideGap, OMITTED, Spacing } from '../spacing';
import type { Vocabulary } from '../vocabulary';
import { type FileName, nameOf } from './file-name';

/** Stands between two lines of a stream. */
export const LINE_BREAK = '\n';
/** Tables of numbers would fill the vocabulary, and a long one may be somebody's account. */
const NUMBERS = { longest: 6, inFile: 64 };

/** The low bits of a stream's item. The rest is an entry of the file's `words`. */
export const Mark = { string: 2, comment: 4, spaced: 8 } as const;
/** The marks of a line break say how the next line's indent compares with the last one's. */
export const BreakMark = { indent: 2, dedent: 4 } as const;
export const MARK_BITS = 4;
/** The entries that every file starts with. */
export const Entry = { lineBreak: 0, omitted: 1 } as const;
export const STREAM_ENTRIES = 1 << (16 - MARK_BITS);
const MOST_USES = 255;
const LINES_AT_ONCE = 256;

/** One file in about four bytes for each token: its distinct tokens, and the order in which they stand. */
export interface ProjectFile extends FileName {
  /** Tokens of the project's vocabulary. */
  words: Int32Array;
  /** How often each of `words` stands in it. */
  uses: Uint8Array;
  stream: Uint16Array;
}

/** The text under which the project knows a token. */
function keyOf(text: string): string {
  return isDigit(text.charCodeAt(0)) && text.length > NUMBERS.longest ? OMITTED : text;
}

export function zoneMarks(flags: number): number {
  return (flags & Flag.string ? Mark.string : 0) | (flags & Flag.comment ? Mark.comment : 0);
}

/** V8 makes a longer substring a view, which would keep the file's whole text alive. */
function detached(text: string): string {
  return text.length < 13 ? text : Buffer.from(text).toString();
}

let stream = new Uint16Array(1 << 16);

/** Reads a file, and adds each of its distinct tokens to the vocabulary once. `codeUses` are outside strings and comments. */
export function readFile(
  path: string,
  text: string,
  vocabulary: Vocabulary,
  whileReading: () => void,
  isPrivate?: IsPrivate,
): { file: ProjectFile; codeUses: number[] } {
  const entries = new Map<string, number>();
  const asciiEntries = new Int32Array(128).fill(-1);
  const [words, uses, codeUses]: number[][] = [[], [], []];
  const spacing = new Spacing();
  let length = 0;
  let numbers = 0;

  function create(key: string, flags: number): number {
    words.push(vocabulary.add(vocabulary.find(key) < 0 ? detached(key) : key, flags));
    codeUses.push(0);
    return uses.push(0) - 1;
  }

  function entryOf(key: string, flags: number): number {
    const code = key.charCodeAt(0);
    if (key.length === 1 && code < 128) {
      if (asciiEntries[code] < 0) asciiEntries[code] = create(key, flags);
      return asciiEntries[code];
    }
    let entry = entries.get(key);
    if (entry === undefined) {
      if (isDigit(code) && ++numbers > NUMBERS.inFile) return Entry.omitted;
      entry = create(key, flags);
      entries.set(key, entry);
    }
    return entry;
  }

  function push(entry: number, marks: number): void {
    if (length === stream.length) {
      const full = stream;
      stream = new Uint16Array(2 * length);
      stream.set(full);
    }
    stream[length++] = (entry << MARK_BITS) | marks;
  }

  /** All of a secret is one `OMITTED`, so that not even its length is kept. */
  function omit(token: string, flags: number): void {
    if (flags & Flag.compound) return;
    const gap = spacing.before(token);
    const isOmitting = stream[length - 1] >> MARK_BITS === Entry.omitted;
    if (!isOmitting) push(Entry.omitted, gap === '' ? 0 : Mark.spaced);
  }

  function add(token: string, flags: number): void {
    if (flags & Flag.secret) {
      omit(token, flags);
      return;
    }
    // A chain of members is worth repeating within a file, but seldom across files.
    if (flags & Flag.compound && token.includes('.')) return;
    const entry = entryOf(keyOf(token), flags);
    if (uses[entry] < MOST_USES) {
      uses[entry]++;
      if (!(flags & ZONE)) codeUses[entry]++;
    }
    if (flags & Flag.compound) return;
    const gap = spacing.before(token);
    if (isWideGap(gap)) {
      const blanks = entryOf(gap, 0);
      push(blanks < STREAM_ENTRIES ? blanks : Entry.omitted, 0);
    }
    const marks = gap === ' ' ? Mark.spaced : 0;
    if (entry < STREAM_ENTRIES) push(entry, zoneMarks(flags) | marks);
    else push(Entry.omitted, marks);
  }

  entryOf(LINE_BREAK, 0);
  entryOf(OMITTED, 0);
  let lineStart = firstLineStart(languageOfFile(path), isPrivate);
  let lastIndent = 0;
  const lines = text.split('\n');
  for (const [row, line] of lines.entries()) {
    if (row % LINES_AT_ONCE === LINES_AT_ONCE - 1) whileReading();
    const start = length;
    const indent = spacing.start(line);
    push(Entry.lineBreak, indent > lastIndent ? BreakMark.indent : indent < lastIndent ? BreakMark.dedent : 0);
    lineStart = tokenizeLine(line, add, lineStart);
    if (length === start + 1) length = start;
    else lastIndent = indent;
  }
  push(Entry.lineBreak, 0);
  // One allocation for all three: each has a fixed cost that is larger than a small file's contents.
  const count = words.length;
  const memory = new ArrayBuffer(5 * count + 2 * length);
  // A leading spread would give each file a hidden class of its own.
  const file = {
    words: new Int32Array(memory, 0, count),
    stream: new Uint16Array(memory, 4 * count, length),
    uses: new Uint8Array(memory, 4 * count + 2 * length, count),
    ...nameOf(path),
  };
  file.words.set(words);
  file.stream.set(stream.subarray(0, length));
  file.uses.set(uses);
  return { file, codeUses };
}
