export const Kind = { other: 0, blank: 1, letter: 2, cjk: 3, mark: 4 } as const;
export type Kind = (typeof Kind)[keyof typeof Kind];

const CJK = /[\p{scx=Han}\p{scx=Hiragana}\p{scx=Katakana}\p{scx=Hangul}\p{scx=Bopomofo}]/u;

function classify(character: string): Kind {
  if (/\p{M}/u.test(character)) return Kind.mark;
  if (/[\p{L}\p{N}_]/u.test(character)) return CJK.test(character) ? Kind.cjk : Kind.letter;
  return /\s/.test(character) ? Kind.blank : Kind.other;
}

const ASCII_KINDS = Array.from({ length: 128 }, (_, code) => classify(String.fromCharCode(code)));
const otherKinds = new Map<number, Kind>();

export function kindOf(codePoint: number): Kind {
  if (codePoint < 128) return ASCII_KINDS[codePoint];
  let kind = otherKinds.get(codePoint);
  if (kind === undefined) {
    kind = classify(String.fromCodePoint(codePoint));
    otherKinds.set(codePoint, kind);
  }
  return kind;
}

export function startsWithWord(text: string): boolean {
  return kindOf(text.codePointAt(0) ?? 0) >= Kind.letter;
}

export function endsWithWord(text: string): boolean {
  return /[\p{L}\p{N}\p{M}_]$/u.test(text.slice(-2));
}

/** The lower-case form of a UTF-16 unit. */
export function fold(code: number): number {
  if (code < 128) return code >= 65 && code <= 90 ? code + 32 : code;
  return String.fromCharCode(code).toLowerCase().charCodeAt(0);
}

export function isCapital(code: number): boolean {
  return fold(code) !== code;
}

export function hasCapital(text: string): boolean {
  return text !== text.toLowerCase();
}

/** Smart case: a typed small letter matches both cases, a typed capital only itself. */
export function matchesLetter(typed: number, letter: number): boolean {
  return typed === letter || typed === fold(letter);
}

/** What stands between the parts of a name, or around them: `_`, and the punctuation of `a.b-c`, `$el` and `paid?`. */
export function isSeparator(code: number): boolean {
  return code === 95 || (code < 128 && ASCII_KINDS[code] === Kind.other);
}

export function isDigit(code: number): boolean {
  return code >= 48 && code <= 57;
}

export function isVowel(code: number): boolean {
  const letter = code | 32;
  return letter === 97 || letter === 101 || letter === 105 || letter === 111 || letter === 117;
}

/** One bit for each kind of character in the text. A word can only match if it has all the typed bits. */
export function letterMask(text: string): number {
  let mask = 0;
  for (let at = 0; at < text.length; at++) {
    const code = fold(text.charCodeAt(at));
    mask |= 1 << (code >= 97 && code <= 122 ? code - 97 : 26 + (code & 3));
  }
  return mask;
}

export function escapeRegExp(text: string): string {
  return text.replace(/[\\^$.*+?()[\]{}|/]/g, '\\$&');
}
