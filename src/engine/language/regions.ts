// The kinds of region from which grammars are put together.
import { escapeRegExp } from './characters';
import { Flag, type Zone } from './flags';
import type { Region } from './grammar';

/** A literal text, or the characters that can come first and a pattern. */
export type Opener = string | readonly [first: string, pattern: RegExp];

export function region(zone: Zone, opener: Opener, rest: Partial<Region> = {}): Region {
  const [first, source] =
    typeof opener === 'string' ? [opener[0], escapeRegExp(opener)] : [opener[0], opener[1].source];
  return { first, open: new RegExp(source, 'y'), zone, ...rest };
}

export function lineComment(opener: Opener): Region {
  return region(Flag.comment, opener);
}

/** A `//` comment that the end of its embedded code cuts short. */
export function commentUpTo(end: string): Region {
  return region(Flag.comment, ['/', new RegExp(`//.{0,500}?(?=${escapeRegExp(end)})`)], { close: '' });
}

export function blockComment(opener: Opener, close: string, rest?: Partial<Region>): Region {
  return region(Flag.comment, opener, { close, spansLines: true, ...rest });
}

/** A string with backslash escapes. */
export function quoted(opener: Opener, close: string, rest?: Partial<Region>): Region {
  return region(Flag.string, opener, { close, escapes: true, hasCodes: true, ...rest });
}

export function raw(opener: Opener, close: string, rest?: Partial<Region>): Region {
  return region(Flag.string, opener, { close, ...rest });
}

/** A string that the pattern matches whole, such as a character. */
export function literal(first: string, pattern: RegExp): Region {
  return quoted([first, pattern], '');
}

/** Code in which a quote or a comment's mark starts nothing. */
export function inert(first: string, pattern: RegExp): Region {
  return region(0, [first, pattern], { close: '' });
}

export function hereDocument(pattern: RegExp, rest?: Partial<Region>): Region {
  return raw(['<', pattern], '$1', { isHereDocument: true, spansLines: true, interpolates: true, ...rest });
}

/** Code in a string, up to the bracket that matches the one in its opener. */
export function interpolation(opener: Opener, [open, close] = '{}'): Region {
  return region(0, opener, { close, inner: [region(0, open, { close, nests: true })] });
}

export const LINES = { spansLines: true };
export const DOUBLE = quoted('"', '"');
export const SINGLE = quoted("'", "'");
export const TRIPLE = quoted('"""', '"""', LINES);
/** Leaves alone a lifetime, a prime and the mark between a number's digits. */
export const CHARACTER = literal("'", /'(?:[^\\']|\\.[^']{0,8})'/);
export const BACKSLASHED = inert('\\', /\\\W/);
export const C_BLOCK = blockComment('/*', '*/');
export const C_COMMENTS = [lineComment('//'), C_BLOCK];
export const NESTED_C_COMMENTS = [lineComment('//'), blockComment('/*', '*/', { nests: true })];
export const HASH = lineComment('#');
export const HASH_AFTER_BLANK = lineComment(['#', /(?<!\S)#/]);
export const MARKUP_COMMENT = blockComment('<!--', '-->');
/** A slash starts a pattern only where no value stands before it. */
export const PATTERN = literal(
  '/',
  /(?<=(?:^|[(,=:[!&|?;~]|=>|\b(?:return|if|unless|when|split))\s*)\/(?![*/>])(?:[^\\/[]|\\.|\[(?:[^\\\]]|\\.){0,200}\]){1,500}\//,
);
