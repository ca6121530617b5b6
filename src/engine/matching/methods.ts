import { fold, isCapital, matchesLetter } from '../language/characters';
import { partsOf } from '../text/parts';
import { initialOf } from '../text/vocabulary';

export type Method = (typed: string, word: string) => boolean;

/** The typed letters in order. A typed `.` or `-` ties them down: each piece must start a piece of the word. */
export function include(typed: string, word: string): boolean {
  let at = 0;
  for (let next = 0; next < typed.length; next++) {
    const code = typed.charCodeAt(next);
    const isJoiner = code === 45 || code === 46;
    if (isJoiner && !sameInitial(typed, word)) return false;
    const isJoint = isJoiner && next + 1 < typed.length;
    const following = isJoint ? typed.charCodeAt(++next) : 0;
    while (at < word.length) {
      if (matchesLetter(code, word.charCodeAt(at)) && (!isJoint || startsWithLetter(word, at + 1, following))) break;
      at++;
    }
    if (at >= word.length) return false;
    at += isJoint ? 2 : 1;
  }
  return true;
}

function startsWithLetter(word: string, at: number, typed: number): boolean {
  return at < word.length && matchesLetter(typed, word.charCodeAt(at));
}

export function sameInitial(typed: string, word: string): boolean {
  return initialOf(typed) === initialOf(word);
}

/** `include`, from the word's first letter. */
export function includeFromStart(typed: string, word: string): boolean {
  return sameInitial(typed, word) && include(typed, word);
}

function areInitials(typed: string, pieces: readonly string[]): boolean {
  return (
    pieces.length === typed.length &&
    pieces.length > 1 &&
    pieces.every((piece, at) => matchesLetter(typed.charCodeAt(at), piece.charCodeAt(0)))
  );
}

/** With `mayGoOn` the word may have more pieces than were typed, as vim-imagine allows for hyphens. */
function separatedBy(separator: string, mayGoOn = false): Method {
  return (typed, word) => {
    if (!word.includes(separator)) return false;
    const letters = typed.replaceAll(separator, '');
    const pieces = word.split(separator).filter(Boolean);
    return areInitials(letters, mayGoOn ? pieces.slice(0, letters.length) : pieces) && include(typed, word);
  };
}

/** A run of capitals is one part or one part each: `ph` and `phtml` both give parseHTML. */
function capital(typed: string, word: string): boolean {
  if (fold(typed.charCodeAt(0)) !== initialOf(word)) return false;
  const name = word.replace(/^_+/, '');
  const parts = partsOf(name);
  // In toObject, `to` is the first part spelled out, and only by chance the initials.
  if (/[._-]/.test(name) || parts[0] === typed) return false;
  const capitals = name.split('').filter((letter, at) => at === 0 || isCapital(letter.charCodeAt(0)));
  return areInitials(typed, capitals) || areInitials(typed, parts);
}

export const METHODS: ReadonlyMap<string, Method> = new Map([
  ['capital', capital],
  ['capital_except_first', capital],
  ['dot', separatedBy('.')],
  ['hyphen', separatedBy('-', true)],
  ['underscore', separatedBy('_')],
  ['include', include],
]);
