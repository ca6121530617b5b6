import { LIMITS } from '../limits';
import { isDigit, Kind, kindOf } from './characters';
import { Flag } from './flags';
import { PLAIN } from './language';
import { type LexerState, scan } from './lexer-state';
import { atomEnd, codeEnd, isWord } from './names';
import { sigilBefore, UNTOLD_FLAGS } from './sigils';

/** `at` is the token's offset in its line. */
export type Emit = (text: string, flags: number, at: number) => void;

const DOT = 46;
const HYPHEN = 45;
const BACKSLASH = 92;
const NONE = -1;

/** The end of the atoms that go on from `end`, joined by either of two separators. */
function joinedEnd(line: string, end: number, state: LexerState, separator: number, alternative = separator): number {
  let at = end;
  while (at + 1 < line.length && (line.charCodeAt(at) === separator || line.charCodeAt(at) === alternative)) {
    const next = atomEnd(line, at + 1, state.names);
    if (next === at + 1 || (state.hyphens !== 'join' && isDigit(line.charCodeAt(at + 1)))) break;
    at = next;
  }
  return at;
}

/** The end of the whole name whose first atom ends at `end`. */
function nameEnd(line: string, end: number, state: LexerState): number {
  if (state.hyphens === 'attributes' && line[end] === '-') {
    const attributeEnd = joinedEnd(line, end, state, HYPHEN);
    if (line[attributeEnd] === '=' && line[attributeEnd + 1] !== '=') return attributeEnd;
  }
  return joinedEnd(line, end, state, state.joinsDots ? DOT : NONE, state.hyphens === 'join' ? HYPHEN : NONE);
}

function sigilFlags(line: string, start: number, end: number, { grammar, zone, region }: LexerState): number {
  if (!grammar.sigils) return 0;
  const written = sigilBefore(line, start, grammar.sigils);
  if (grammar.isText) return written?.flags ?? 0;
  if (zone !== 0) return written?.mark === '$' && region?.interpolates ? written.flags : UNTOLD_FLAGS;
  if (written) return written.flags;
  const isMember = line[start - 1] === '.' || line.endsWith('->', start);
  return isMember || line[end] === '=' ? UNTOLD_FLAGS : 0;
}

function emitWord(line: string, from: number, to: number, flags: number, emit: Emit): void {
  if (to - from <= LIMITS.wordLength) emit(line.slice(from, to), flags, from);
}

/** Emits a name of several atoms: the whole of it, its dotted and hyphenated runs, and its parts. */
function emitCompound(line: string, start: number, end: number, state: LexerState, emit: Emit): void {
  const firstSigil = sigilFlags(line, start, end, state);
  for (let at = start; at < end; ) {
    const isFirst = at === start;
    const previous = isFirst ? NONE : line.charCodeAt(at - 1);
    const partEnd = atomEnd(line, at, state.names);
    const flags = state.zone | (isFirst ? firstSigil : sigilFlags(line, at, partEnd, state));
    const separator = partEnd < end ? line.charCodeAt(partEnd) : NONE;
    if (separator !== NONE && previous !== separator) {
      const runEnd = joinedEnd(line, partEnd, state, separator);
      if (isFirst && runEnd < end) emitWord(line, at, end, flags | Flag.compound, emit);
      emitWord(line, at, runEnd, flags | Flag.compound, emit);
    }
    emitWord(line, at, partEnd, flags | (previous === HYPHEN || separator === HYPHEN ? Flag.hyphenPart : 0), emit);
    if (separator !== NONE) emit(line[partEnd], state.zone, partEnd);
    at = partEnd + 1;
  }
}

/** Emits the tokens that start between two offsets. Returns where the last one ends. */
function emitStretch(line: string, from: number, to: number, state: LexerState, emit: Emit): number {
  const { zone, names } = state;
  let at = from;
  while (at < to) {
    const code = line.codePointAt(at) ?? 0;
    const kind = kindOf(code);
    if (kind === Kind.blank) {
      at++;
      continue;
    }
    const firstEnd = kind === Kind.other && !(code < 128 && names?.[code]) ? at : atomEnd(line, at, names);
    if (firstEnd === at) {
      const next = code === BACKSLASH && state.hasCodes ? codeEnd(line, at) : at + (code > 0xffff ? 2 : 1);
      emit(next === at + 1 ? line[at] : line.slice(at, next), zone, at);
      at = next;
      continue;
    }
    const end = nameEnd(line, firstEnd, state);
    if (end > firstEnd) emitCompound(line, at, end, state, emit);
    else emitWord(line, at, end, zone | sigilFlags(line, at, end, state), emit);
    at = end;
  }
  return at;
}

function clipped(line: string): string {
  return line.length > LIMITS.lineLength ? line.slice(0, LIMITS.lineLength) : line;
}

/**
 * Emits a line's words and punctuation in order, and returns the state for the next line.
 * The state for a text's first line is its language's `start`.
 */
export function tokenize(text: string, emit: Emit, initial: LexerState = PLAIN.start): LexerState {
  let done = 0;
  return scan(clipped(text), initial, true, (line, from, to, state) => {
    done = emitStretch(line, Math.max(from, done), to, state, emit);
  });
}

/** What `tokenize` returns, at a fraction of its cost. */
export function stateAfter(line: string, initial: LexerState): LexerState {
  return scan(clipped(line), initial, true);
}

/** Whether the text would be read as one name, in this state or in a string. */
export function isName(text: string, state: LexerState): boolean {
  const isWhole = (reader: LexerState): boolean =>
    nameEnd(text, atomEnd(text, 0, reader.names), reader) === text.length;
  return isWord(text) && !/^[.-]/.test(text) && (isWhole(state) || isWhole(PLAIN.start));
}
