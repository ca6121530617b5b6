import { isDigit, Kind, kindOf } from './characters';
import type { NameCharacters } from './grammar';

const [FIRST, BETWEEN, LAST] = [1, 2, 4];
const EQUALS = 61;
const UNDERSCORE = 95;

/** For each ASCII character, the places in a name where it may stand. */
export type NamePlaces = Uint8Array;

export function namePlaces(names: NameCharacters | undefined): NamePlaces | undefined {
  if (!names) return undefined;
  const places = new Uint8Array(128);
  const allow = (characters: string | undefined, place: number): void => {
    for (const character of characters ?? '') places[character.charCodeAt(0)] |= place;
  };
  allow(names.anywhere, FIRST | BETWEEN | LAST);
  allow(names.first, FIRST);
  allow(names.between, BETWEEN);
  allow(names.last, LAST);
  return places;
}

/** The end of the run of one script's word characters that begins at `start`, or `start` if none does. */
function lettersEnd(line: string, start: number): number {
  let at = start;
  for (; at < line.length; at++) {
    const code = line.charCodeAt(at);
    if (code > 127) return unicodeLettersEnd(line, start);
    if (kindOf(code) !== Kind.letter) break;
  }
  return at;
}

function unicodeLettersEnd(line: string, start: number): number {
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

/** A longer run of punctuation is a ruler. */
const LONGEST_RUN = 4;

function runEnd(line: string, start: number, places: NamePlaces, place: number): number {
  const limit = Math.min(line.length, start + LONGEST_RUN);
  let at = start;
  while (at < limit && line.charCodeAt(at) < 128 && places[line.charCodeAt(at)] & place) at++;
  return at;
}

/** Where underscores mark emphasis, those at the edges of a word are no part of it. */
function withoutEmphasis(line: string, start: number): number {
  if (line.charCodeAt(start) === UNDERSCORE) return start;
  let end = lettersEnd(line, start);
  while (end > start && line.charCodeAt(end - 1) === UNDERSCORE) end--;
  return end;
}

/** The end of the name that begins at `start`, short of any `.` or `-` that joins it to another; else `start`. */
export function atomEnd(line: string, start: number, places?: NamePlaces): number {
  if (!places) return lettersEnd(line, start);
  if (places[UNDERSCORE] === BETWEEN) return withoutEmphasis(line, start);
  const first = runEnd(line, start, places, FIRST);
  let end = lettersEnd(line, first);
  if (end === first || (first > start && isDigit(line.charCodeAt(first)))) return start;
  for (let next = runEnd(line, end, places, BETWEEN); next > end; next = runEnd(line, end, places, BETWEEN)) {
    const nextEnd = lettersEnd(line, next);
    if (nextEnd === next) break;
    end = nextEnd;
  }
  const last = runEnd(line, end, places, LAST);
  // In `a!=b` and `a?b:c` it is an operator.
  return last > end && (line.charCodeAt(last) === EQUALS || lettersEnd(line, last) > last) ? end : last;
}

export function isNumber(text: string): boolean {
  return isDigit(text.charCodeAt(0)) && /^(?:[\d_.-]+(?:e-?\d+)?|0x[\da-f_]*|0[bo][\d_]*)$/i.test(text);
}

/** Whether a token is a word, and not punctuation, an escape or a number. */
export function isWord(token: string): boolean {
  if (token[0] === '\\') return false;
  return (token.length > 2 || lettersEnd(token, 0) > 0 || lettersEnd(token, 1) > 1) && !isNumber(token);
}

const CODE = /\\(?:x[\da-fA-F]{1,2}|u[\da-fA-F]{4}|U[\da-fA-F]{8}|[0-7]{1,3}|[\\abdefnrstvw])/y;

/** The end of the escape, such as `\n`, that starts at this backslash. */
export function codeEnd(line: string, start: number): number {
  CODE.lastIndex = start;
  return CODE.test(line) ? CODE.lastIndex : start + 1;
}
