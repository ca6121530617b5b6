import type { LexerState } from '../language/lexer-state';

/** How the characters of a file's name are written at some place. */
export interface Quoting {
  write(name: string): string;
  /** The name that a text stands for, or undefined if it is more than one word. */
  read(text: string): string | undefined;
}

const AS_IT_IS: Quoting = { write: (name) => name, read: (text) => text };

function backslashed(special: RegExp, endsWord?: RegExp): Quoting {
  return {
    write: (name) => name.replace(special, '\\$&'),
    read: (text) => (endsWord?.test(text) ? undefined : text.replace(/\\(\W)/g, '$1')),
  };
}

const SHELL_WORD = backslashed(/[\s"'`\\()&;|<>$*?[\]{}#!]/g, /(?<!\\)\s/);
const SHELL_DOUBLE = backslashed(/["`\\$]/g);
const SHELL_SINGLE: Quoting = {
  write: (name) => name.replaceAll("'", "'\\''"),
  read: (text) => text.replaceAll("'\\''", "'"),
};
const IN_STRING = new Map([
  ['"', backslashed(/["\\]/g)],
  ["'", backslashed(/['\\]/g)],
]);

/** A blank or a bracket would end the target of a link in Markdown. */
export const IN_URL: Quoting = {
  write: (name) => name.replace(/[ ()#?%]/g, (sign) => `%${sign.charCodeAt(0).toString(16).toUpperCase()}`),
  read: (text) => text.replace(/%([23][\dA-F])/gi, (_, code) => String.fromCharCode(Number.parseInt(code, 16))),
};

export function quotingIn({ grammar, zone, close = '', region }: LexerState): Quoting {
  if (grammar.isShell && zone === 0) return SHELL_WORD;
  if (grammar.isShell && close === '"') return SHELL_DOUBLE;
  if (grammar.isShell && close === "'" && !region?.escapes) return SHELL_SINGLE;
  return (region?.escapes && !grammar.isText && IN_STRING.get(close)) || AS_IT_IS;
}
