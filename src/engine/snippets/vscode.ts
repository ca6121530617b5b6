// Snippet files as VS Code reads them.
import { rowOf } from '../language/table';
import type { Body } from './tables';

export interface VsCodeSnippet {
  prefixes: string[];
  /** The languages that it is for. None means all. */
  scopes: string[];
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

/** The snippet that an entry defines, or an `Error` that says what is wrong with it. */
export function readVsCodeEntry(name: string, value: unknown): VsCodeSnippet | Error {
  const { prefix, body, description, scope } = (value ?? {}) as Record<string, unknown>;
  const lack = (what: string): Error => new Error(`the VS Code snippet "${name}" needs ${what}`);
  if (!isLines(body)) return lack('a "body" that is a string or a list of strings');
  const prefixes = isLines(prefix) ? [prefix].flat().flatMap((text) => text.trim() || []) : [];
  if (prefixes.length === 0) return lack('a "prefix" to be typed');
  const scopes = isLines(scope) ? [scope].flat().flatMap((text) => text.toLowerCase().match(/[^\s,]+/g) ?? []) : [];
  return {
    prefixes,
    // Collections also use TextMate's names, such as `source.python`.
    scopes: scopes.map((id) => /^(?:source|text)\.([^.]+)/.exec(id)?.[1] ?? id),
    snippet: {
      body: [body].flat().join('\n'),
      description: isLines(description) ? [description].flat().join(' ') : name,
      isFromVsCode: true,
    },
  };
}
