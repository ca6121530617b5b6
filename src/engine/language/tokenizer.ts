import { LIMITS } from '../limits';
import { Kind, kindOf } from './characters';

/** What is known of one use of a token. */
export const Flag = {
  /** A name made of other tokens, such as `a.b-c`. It comes just before its first part. */
  compound: 1,
  /** One part of a hyphenated name. */
  hyphenPart: 2,
  dollar: 4,
  at: 8,
  string: 16,
  comment: 32,
} as const;
export const FLAG_BITS = 6;
export const ZONE = Flag.string | Flag.comment;

export type Emit = (text: string, flags: number) => void;

const DOT = 46;
const HYPHEN = 45;
const COMMENT_START = /^\s*(?:\/?\*(?:\*|\s|$)|--\s|;)|(?:^|\s)(?:\/\/|\/\*|#+(?:\s|$))/;

/** The end of the run of one script's word characters that begins at `start`, or `start` if none does. */
export function atomEnd(line: string, start: number): number {
  if (start >= line.length) return start;
  const script = kindOf(line.codePointAt(start) ?? 0);
  if (script !== Kind.letter && script !== Kind.cjk) return start;
  let at = start;
  while (at < line.length) {
    const code = line.codePointAt(at) ?? 0;
    const kind = kindOf(code);
    if (kind !== script && kind !== Kind.mark) break;
    at += code > 0xffff ? 2 : 1;
  }
  return at;
}

/** The end of the atoms that go on from `end`, joined by either of two separators. */
function joinedEnd(line: string, end: number, separator: number, alternative = separator): number {
  let at = end;
  while (at < line.length && (line.charCodeAt(at) === separator || line.charCodeAt(at) === alternative)) {
    const next = atomEnd(line, at + 1);
    if (next === at + 1) break;
    at = next;
  }
  return at;
}

/** Emits the name at `start`: the whole of it, its dotted and hyphenated runs, and its parts. Returns its end. */
function emitName(line: string, start: number, zone: number, emit: Emit): number {
  const word = (from: number, to: number, flags: number): void => {
    if (to - from <= LIMITS.wordLength) emit(line.slice(from, to), flags | zone);
  };
  const end = joinedEnd(line, atomEnd(line, start), DOT, HYPHEN);
  for (let at = start; at < end; ) {
    const previous = at > 0 ? line.charCodeAt(at - 1) : 0;
    const sigil = previous === 36 ? Flag.dollar : previous === 64 ? Flag.at : 0;
    const partEnd = atomEnd(line, at);
    const isFirst = at === start;
    let flags = sigil | (!isFirst && previous === HYPHEN ? Flag.hyphenPart : 0);
    if (partEnd < end) {
      const separator = line.charCodeAt(partEnd);
      if (separator === HYPHEN) flags |= Flag.hyphenPart;
      if (isFirst || previous !== separator) {
        const runEnd = joinedEnd(line, partEnd, separator);
        if (isFirst && runEnd < end) word(at, end, Flag.compound | sigil);
        word(at, runEnd, Flag.compound | sigil);
      }
    }
    word(at, partEnd, flags);
    if (partEnd < end) emit(line[partEnd], zone);
    at = partEnd + 1;
  }
  return end;
}

/**
 * Emits a line's words and punctuation in order. Strings and comments are guessed from the line alone,
 * for any language: a wrong guess only blurs one ranking feature.
 */
export function tokenize(text: string, emit: Emit): void {
  const line = text.length > LIMITS.lineLength ? text.slice(0, LIMITS.lineLength) : text;
  const commentStart = line.search(COMMENT_START);
  let zone = 0;
  let quote = 0;
  for (let at = 0; at < line.length; ) {
    if (at === commentStart && zone === 0) zone = Flag.comment;
    const code = line.codePointAt(at) ?? 0;
    const kind = kindOf(code);
    if (kind === Kind.letter || kind === Kind.cjk) {
      at = emitName(line, at, zone, emit);
      continue;
    }
    const width = code > 0xffff ? 2 : 1;
    if (kind !== Kind.blank) emit(line.slice(at, at + width), zone);
    if (zone === 0 && (code === 34 || code === 39 || code === 96)) {
      zone = Flag.string;
      quote = code;
    } else if (zone === Flag.string && code === quote && line[at - 1] !== '\\') {
      zone = 0;
    }
    at += width;
  }
}

/** Whether `tokenize` could have emitted the text as a word. */
export function isWord(text: string): boolean {
  const end = atomEnd(text, 0);
  return end > 0 && joinedEnd(text, end, DOT, HYPHEN) === text.length;
}

/** The words that start in `head` or right after it are in this zone: code (0), a string or a comment. */
export function zoneAfter(head: string): number {
  let zone = 0;
  tokenize(`${head} x`, (_, flags) => {
    zone = flags & ZONE;
  });
  return zone;
}
