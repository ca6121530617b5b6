// Look-ups in the table of filetypes.
import { CODE, CONFIGURATION, type Filetype, TEXT } from './filetypes';
import type { Grammar } from './grammar';
import * as web from './grammars/web';

/** What a filetype's files hold. */
export type Content = 'code' | 'configuration' | 'text';

const GROUPS: Record<Content, Record<string, Filetype>> = { code: CODE, configuration: CONFIGURATION, text: TEXT };
const FILETYPES = new Map<string, Filetype & { content: Content }>();
/** By ending, name or interpreter, in lower case. */
const FILES = new Map<string, string[]>();
for (const [content, group] of Object.entries(GROUPS)) {
  for (const [name, row] of Object.entries(group)) {
    FILETYPES.set(name, { ...row, content: content as Content });
    for (const file of row.files?.toLowerCase().split(' ') ?? []) FILES.set(file, [...(FILES.get(file) ?? []), name]);
  }
}

/** The row of a simple filetype. It is empty for one that the table lacks. */
export function rowOf(filetype: string): Filetype {
  return FILETYPES.get(filetype) ?? {};
}

/** For a compound filetype, such as `javascript.jsx`, that of the first part which has one. */
export function grammarOf(filetype: string): Grammar | undefined {
  const parts = filetype.split('.');
  if (parts.includes('jsx') || parts.includes('tsx')) return web.jsx;
  return parts.map((part) => FILETYPES.get(part)?.grammar).find(Boolean);
}

export function contentOf(filetype: string): Content {
  const known = filetype.split('.').map((part) => FILETYPES.get(part));
  return known.find(Boolean)?.content ?? 'text';
}

/**
 * The filetypes that a file may have, likeliest first. Its whole name tells, or else its ending, or else what comes
 * before that, as in `Dockerfile.dev` and `app.ini.example`. None for a file that the table does not know.
 */
function knownFiletypes(name: string): readonly string[] {
  const dot = name.lastIndexOf('.');
  const known = FILES.get(name) ?? (dot > 0 ? FILES.get(name.slice(dot)) : undefined);
  return known ?? (dot > 0 ? knownFiletypes(name.slice(0, dot)) : []);
}

function lowerNameOf(path: string): string {
  return path.slice(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1).toLowerCase();
}

/** '' for a file that the table does not know. */
export function filetypeOfFile(path: string): string {
  return knownFiletypes(lowerNameOf(path))[0] ?? '';
}

/** All that the editor might call a file. Most filetypes that the table lacks are named after their ending. */
export function filetypesOfFile(path: string): string[] {
  const name = lowerNameOf(path);
  return [...new Set([...knownFiletypes(name), name.slice(name.lastIndexOf('.') + 1)])];
}

/** The filetypes of a script, by the interpreter in its `#!` line. */
export function filetypesOfScript(text: string): readonly string[] {
  const interpreter = /^#! ?\S*\/(?:env +(?:-\S+ +)*)?([a-z]+)/.exec(text)?.[1];
  return interpreter ? (FILES.get(`#!${interpreter}`) ?? [interpreter]) : [];
}

/** The same for files whose code shares names. */
export function familyOfFile(path: string): string {
  const [filetype] = filetypesOfFile(path);
  return rowOf(filetype).family ?? filetype;
}
