// Snippet files as VS Code reads them.
import { rowOf } from '../language/table';
import { type FileFilter, fileFilter, LONGEST_GLOB } from './file-filter';
import type { Body } from './tables';

export interface VsCodeSnippet {
  /** None for a snippet that VS Code inserts only by a command, such as a file's template. */
  prefixes: string[];
  /** The languages that it is for. None means all. */
  scopes: string[];
  isFor: FileFilter;
  snippet: Body;
}

/** VS Code's name for a filetype, if it has another, and then Vim's. */
export function namesOf(filetype: string): string[] {
  const id = rowOf(filetype).vsCode;
  return id ? [id, filetype] : [filetype];
}

export function isLines(value: unknown): value is string | string[] {
  return [value].flat().every((line) => typeof line === 'string');
}

function listOf(value: unknown): string[] | undefined {
  return isLines(value) ? [value].flat() : undefined;
}

function faultIn(entry: Record<string, unknown>): string | undefined {
  const isGiven = (key: string): boolean => entry[key] !== undefined && entry[key] !== null;
  const mistyped = ['body', ...['prefix', 'include', 'exclude'].filter(isGiven)].find((key) => !isLines(entry[key]));
  if (mistyped) return `needs "${mistyped}" to be a string or a list of strings`;
  const misspelt = !('prefix' in entry) && Object.keys(entry).find((key) => /^\s*p(?:re|er)f/i.test(key));
  if (misspelt) return `has "${misspelt}" for "prefix"`;
  const globs = [entry.include, entry.exclude].flatMap((value) => listOf(value) ?? []);
  return globs.some((glob) => glob.length > LONGEST_GLOB) ? 'has a glob that is longer than any path' : undefined;
}

/** The snippet that an entry defines, or an `Error` that says what is wrong with it. */
export function readVsCodeEntry(name: string, value: unknown): VsCodeSnippet | Error {
  const entry = (value ?? {}) as Record<string, unknown>;
  const fault = faultIn(entry);
  if (fault) return new Error(`the VS Code snippet "${name}" ${fault}`);
  const { prefix, body, description, scope, include, exclude } = entry;
  const prefixes = listOf(prefix)?.flatMap((text) => text.trim() || []) ?? [];
  const scopes = listOf(scope)?.flatMap((text) => text.toLowerCase().match(/[^\s,]+/g) ?? []) ?? [];
  return {
    prefixes,
    // Collections also use TextMate's names, such as `source.python`.
    scopes: scopes.map((id) => /^(?:source|text)\.([^.]+)/.exec(id)?.[1] ?? id),
    isFor: fileFilter(listOf(include), listOf(exclude)),
    snippet: {
      body: [body].flat().join('\n'),
      description: listOf(description)?.join(' ') ?? name,
      isFromVsCode: true,
    },
  };
}
