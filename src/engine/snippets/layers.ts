// Chooses among a file's snippets for one buffer.
import type { ParsedSnippets } from './parse';
import { type Body, emptyTables, type SnippetTables } from './tables';
import type { VsCodeSnippet } from './vscode';

/**
 * Of snippets with one prefix, VS Code would let the user choose. A collection puts the usual one first, so here the
 * others get a number, and coc's menu lists them.
 */
function withPrefixes(tables: SnippetTables, entries: readonly VsCodeSnippet[]): SnippetTables {
  const word = new Map(tables.word);
  const duplicates: [prefix: string, snippet: Body][] = [];
  for (const { prefixes, snippet } of entries) {
    for (const prefix of new Set(prefixes)) {
      if (word.has(prefix)) duplicates.push([prefix, snippet]);
      else word.set(prefix, snippet);
    }
  }
  const numbers = new Map<string, number>();
  for (const [prefix, snippet] of duplicates) {
    let number = numbers.get(prefix) ?? 2;
    while (word.has(prefix + number)) number++;
    word.set(prefix + number, snippet);
    numbers.set(prefix, number);
  }
  return { ...tables, word };
}

/** The snippets for every language, and then those for each of `scopes`. */
export function layersOf({ tables, vsCode }: ParsedSnippets, scopes: readonly string[], path: string): SnippetTables[] {
  const entries = vsCode.filter(({ isFor }) => isFor(path));
  const unscoped = entries.filter((entry) => entry.scopes.length === 0);
  const scoped = scopes
    .map((scope) => entries.filter((entry) => entry.scopes.includes(scope)))
    .filter((some) => some.length > 0);
  return [withPrefixes(tables, unscoped), ...scoped.map((some) => withPrefixes(emptyTables(), some))];
}
