// Transformations: the `/pattern/format/flags` of a field or a variable.
import { Scanner, unescaped } from './scanner';

/** A group of the pattern in the format: `$1`, `${1:/upcase}` or `${1:?if:else}`. */
export interface Reference {
  group: number;
  conversion?: string;
  ifSet?: string;
  ifEmpty?: string;
}

export interface Transform {
  pattern: RegExp;
  format: (string | Reference)[];
  /** As it was written, from the first slash to the flags. */
  source: string;
}

const PATTERN = /\/((?:\\\/|\\(?!\/)|[^\\/])*)\//y;
const PLAIN_REFERENCE = /\$(\d+)|\$\{(\d+)(?::\/([A-Za-z_]\w*))?\}/y;
const IF_ELSE = /\$\{(\d+):\?((?:\\[$}\\]|[^\\:])+):((?:\\[$}\\]|[^\\}])+)\}/y;
const IF_OR_ELSE = /\$\{(\d+):([+-]|(?![-+?/]))((?:\\[$}\\]|[^\\}])+)\}/y;
const FLAGS = /([^}]*)\}/y;

function readReference(scanner: Scanner): Reference | undefined {
  const plain = scanner.take(PLAIN_REFERENCE);
  if (plain) return { group: Number(plain[1] ?? plain[2]), conversion: plain[3] };
  const branch = (text: string): string => unescaped(text, '$}\\');
  const both = scanner.take(IF_ELSE);
  if (both) return { group: Number(both[1]), ifSet: branch(both[2]), ifEmpty: branch(both[3]) };
  const one = scanner.take(IF_OR_ELSE);
  return one && { group: Number(one[1]), [one[2] === '+' ? 'ifSet' : 'ifEmpty']: branch(one[3]) };
}

/** Reads up to and past the closing brace. Undefined if what follows is no transformation. */
export function readTransform(scanner: Scanner): Transform | undefined {
  const start = scanner.at;
  const pattern = scanner.take(PATTERN)?.[1].replaceAll('\\/', '/');
  if (pattern === undefined) return undefined;
  const format: Transform['format'] = [];
  while (!scanner.take(/\//y)) {
    if (scanner.isAtEnd) return undefined;
    format.push(readReference(scanner) ?? scanner.takeCharacter('\\/'));
  }
  const flags = scanner.take(FLAGS)?.[1];
  if (flags === undefined) return undefined;
  try {
    return { pattern: new RegExp(pattern, flags), format, source: scanner.text.slice(start, scanner.at - 1) };
  } catch {
    return undefined;
  }
}

/** Reads a transformation's `source` again. */
export function parseTransform(source: string): Transform | undefined {
  return readTransform(new Scanner(`${source}}`));
}

function capitalized(text: string): string {
  return text.replace(/^./u, (first) => first.toUpperCase());
}

function pascalCase(text: string): string {
  return (
    text
      .match(/[\p{L}\p{M}\d]+/gu)
      ?.map(capitalized)
      .join('') ?? text
  );
}

function kebabCase(text: string): string {
  const words = text.match(/\p{Lu}+(?!\p{Ll})|\p{Lu}?[\p{Ll}\p{Lo}\p{M}]+\d*|\d+/gu);
  return words?.join('-').toLowerCase() ?? text;
}

const CONVERSIONS = new Map<string | undefined, (text: string) => string>([
  ['upcase', (text) => text.toUpperCase()],
  ['downcase', (text) => text.toLowerCase()],
  ['capitalize', capitalized],
  ['pascalcase', pascalCase],
  ['camelcase', (text) => pascalCase(text).replace(/^./u, (first) => first.toLowerCase())],
  ['kebabcase', kebabCase],
  ['snakecase', (text) => text.replace(/(?<=\p{Ll})(?=\p{Lu})|[\s-]+/gu, '_').toLowerCase()],
]);

function formatted(format: Transform['format'], groups: readonly (string | undefined)[]): string {
  const textOf = ({ group, conversion, ifSet, ifEmpty = '' }: Reference): string => {
    const text = groups[group];
    return text ? (CONVERSIONS.get(conversion)?.(text) ?? ifSet ?? text) : ifEmpty;
  };
  return format.map((part) => (typeof part === 'string' ? part : textOf(part))).join('');
}

export function applyTransform({ pattern, format }: Transform, text: string): string {
  const hasElse = format.some((part) => typeof part !== 'string' && part.ifEmpty !== undefined);
  if (hasElse && text.search(pattern) < 0) return formatted(format, []);
  // A fresh pattern, since a sticky one would go on from its last use.
  return text.replace(new RegExp(pattern), (...found) => {
    const offsetAt = found.findIndex((argument) => typeof argument === 'number');
    return formatted(format, found.slice(0, offsetAt));
  });
}
