import { endsWithWord, startsWithWord } from '../language/characters';
import { atomEnd, zoneAfter } from '../language/tokenizer';

export const TABLES = ['word', 'lastChar', 'lastTwoChars'] as const;
export type TableName = (typeof TABLES)[number];

/** A template, or an LSP snippet. */
export type Snippet = string | { body: string };

/** One file's snippets. `null` removes the trigger from the files before it. */
export type SnippetTables = Record<TableName, Map<string, Snippet | null>> & { isBundled?: boolean };

export interface Triggered {
  trigger: string;
  snippet: Snippet;
}

export function emptyTables(): SnippetTables {
  return { word: new Map(), lastChar: new Map(), lastTwoChars: new Map() };
}

/** Whether the trigger would only be the end of a longer word, a hyphenated one included. */
function continuesWord(head: string, trigger: string): boolean {
  if (!startsWithWord(trigger)) return false;
  if (head.endsWith('-')) return endsWithWord(head.slice(0, -1));
  const last = /\P{M}\p{M}*$/u.exec(head.slice(-8))?.[0] ?? '';
  return last !== '' && atomEnd(last + trigger, 0) > last.length;
}

/** Bundled snippets are statements: in a member, a variable, a string or a comment the letters mean a name. */
function startsStatement(head: string): boolean {
  return !/(?:[.$@\\/]|->|::)$/.test(head) && zoneAfter(head) === 0;
}

function lookUp(layers: readonly SnippetTables[], table: TableName, trigger: string, head: string) {
  const layer = layers.findLast((tables) => tables[table].has(trigger));
  const snippet = layer?.[table].get(trigger);
  if (snippet === undefined || snippet === null) return undefined;
  if (table === 'word' && continuesWord(head, trigger)) return undefined;
  return layer?.isBundled && !startsStatement(head) ? undefined : { trigger, snippet };
}

function wordTriggers(layers: readonly SnippetTables[], accepts: (trigger: string) => boolean): string[] {
  return [...new Set(layers.flatMap(({ word }) => [...word.keys()].filter(accepts)))];
}

/** The snippet whose trigger ends the text. Later layers win. */
export function findTrigger(layers: readonly SnippetTables[], before: string): Triggered | undefined {
  const last = [...before.slice(-4)];
  const words = wordTriggers(layers, (trigger) => before.endsWith(trigger)).sort((a, b) => b.length - a.length);
  const tries: [TableName, string][] = [
    ...words.map((trigger): [TableName, string] => ['word', trigger]),
    ['lastChar', last.slice(-1).join('')],
    ['lastTwoChars', last.slice(-2).join('')],
  ];
  for (const [table, trigger] of tries) {
    const found = lookUp(layers, table, trigger, before.slice(0, -trigger.length));
    if (found) return found;
  }
  return undefined;
}

/** The word snippets whose trigger goes on from the typed text. */
export function longerTriggers(layers: readonly SnippetTables[], head: string, typed: string): Triggered[] {
  return wordTriggers(layers, (trigger) => trigger !== typed && trigger.startsWith(typed)).flatMap(
    (trigger) => lookUp(layers, 'word', trigger, head) ?? [],
  );
}
