import { LIMITS } from '../limits';
import { isDigit, Kind, kindOf } from './characters';
import { Flag } from './flags';
import { PLAIN } from './language';
import { atomEnd, codeEnd, isWord } from './names';
import { type Scope, scan } from './scope';
import { sigilBefore, UNTOLD_FLAGS } from './sigils';

export type Emit = (text: string, flags: number) => void;

const DOT = 46;
const HYPHEN = 45;
const BACKSLASH = 92;
const NONE = -1;

/** The end of the atoms that go on from `end`, joined by either of two separators. */
function joinedEnd(line: string, end: number, scope: Scope, separator: number, alternative = separator): number {
  let at = end;
  while (at + 1 < line.length && (line.charCodeAt(at) === separator || line.charCodeAt(at) === alternative)) {
    const next = atomEnd(line, at + 1, scope.names);
    if (next === at + 1 || (scope.hyphens !== 'join' && isDigit(line.charCodeAt(at + 1)))) break;
    at = next;
  }
  return at;
}

/** The end of the whole name whose first atom ends at `end`. */
function nameEnd(line: string, end: number, scope: Scope): number {
  if (scope.hyphens === 'attributes' && line[end] === '-') {
    const attributeEnd = joinedEnd(line, end, scope, HYPHEN);
    if (line[attributeEnd] === '=' && line[attributeEnd + 1] !== '=') return attributeEnd;
  }
  return joinedEnd(line, end, scope, scope.joinsDots ? DOT : NONE, scope.hyphens === 'join' ? HYPHEN : NONE);
}

function sigilFlags(line: string, start: number, end: number, { grammar, zone, region }: Scope): number {
  if (!grammar.sigils) return 0;
  const written = sigilBefore(line, start, grammar.sigils);
  if (grammar.isText) return written?.flags ?? 0;
  if (zone !== 0) return written?.mark === '$' && region?.interpolates ? written.flags : UNTOLD_FLAGS;
  if (written) return written.flags;
  const isMember = line[start - 1] === '.' || line.endsWith('->', start);
  return isMember || line[end] === '=' ? UNTOLD_FLAGS : 0;
}

function emitWord(line: string, from: number, to: number, flags: number, emit: Emit): void {
  if (to - from <= LIMITS.wordLength) emit(line.slice(from, to), flags);
}

/** Emits a name of several atoms: the whole of it, its dotted and hyphenated runs, and its parts. */
function emitCompound(line: string, start: number, end: number, scope: Scope, emit: Emit): void {
  const firstSigil = sigilFlags(line, start, end, scope);
  for (let at = start; at < end; ) {
    const isFirst = at === start;
    const previous = isFirst ? NONE : line.charCodeAt(at - 1);
    const partEnd = atomEnd(line, at, scope.names);
    const flags = scope.zone | (isFirst ? firstSigil : sigilFlags(line, at, partEnd, scope));
    const separator = partEnd < end ? line.charCodeAt(partEnd) : NONE;
    if (separator !== NONE && previous !== separator) {
      const runEnd = joinedEnd(line, partEnd, scope, separator);
      if (isFirst && runEnd < end) emitWord(line, at, end, flags | Flag.compound, emit);
      emitWord(line, at, runEnd, flags | Flag.compound, emit);
    }
    emitWord(line, at, partEnd, flags | (previous === HYPHEN || separator === HYPHEN ? Flag.hyphenPart : 0), emit);
    if (separator !== NONE) emit(line[partEnd], scope.zone);
    at = partEnd + 1;
  }
}

/** Emits the tokens that start between two offsets. Returns where the last one ends. */
function emitStretch(line: string, from: number, to: number, scope: Scope, emit: Emit): number {
  const { zone, names } = scope;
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
      const width = code > 0xffff ? 2 : 1;
      emit(width === 1 ? line[at] : line.slice(at, at + width), zone);
      at = code === BACKSLASH && scope.hasCodes ? codeEnd(line, at) : at + width;
      continue;
    }
    const end = nameEnd(line, firstEnd, scope);
    if (end > firstEnd) emitCompound(line, at, end, scope, emit);
    else emitWord(line, at, end, zone | sigilFlags(line, at, end, scope), emit);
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
export function tokenize(text: string, emit: Emit, state: Scope = PLAIN.start): Scope {
  let done = 0;
  return scan(clipped(text), state, true, (line, from, to, scope) => {
    done = emitStretch(line, Math.max(from, done), to, scope, emit);
  });
}

/** What `tokenize` returns, at a fraction of its cost. */
export function stateAfter(line: string, state: Scope): Scope {
  return scan(clipped(line), state, true);
}

/** Whether the text would be read as one name, in this scope or in a string. */
export function isName(text: string, scope: Scope): boolean {
  const isWhole = (reader: Scope): boolean => nameEnd(text, atomEnd(text, 0, reader.names), reader) === text.length;
  return isWord(text) && !/^[.-]/.test(text) && (isWhole(scope) || isWhole(PLAIN.start));
}
