import { endsWithWord, startsWithWord } from '../language/characters';
import { atomEnd } from '../language/names';

export const TABLES = ['word', 'lastChar', 'lastTwoChars'] as const;
export type TableName = (typeof TABLES)[number];

/** An LSP snippet. */
export interface Body {
  body: string;
  description?: string;
  isFromVsCode?: boolean;
}

/** A string is a template. */
export type Snippet = string | Body;

/** The line up to the cursor, and whether a statement can start where some text at its end does. */
export interface TriggerSite {
  before: string;
  startsStatement(typed: string): boolean;
}

/** One file's snippets. `null` removes the trigger from the files before it. */
export type SnippetTables = Record<TableName, Map<string, Snippet | null>> & { isBundled?: boolean };

export interface Triggered {
  trigger: string;
  snippet: Snippet;
}

export function emptyTables(): SnippetTables {
  return { word: new Map(), lastChar: new Map(), lastTwoChars: new Map() };
}

export function isFromVsCode(snippet: Snippet): boolean {
  return typeof snippet !== 'string' && snippet.isFromVsCode === true;
}

/** Whether the trigger would only be the end of a longer word, a hyphenated one included. */
function continuesWord(head: string, trigger: string): boolean {
  if (!startsWithWord(trigger)) return false;
  if (head.endsWith('-')) return endsWithWord(head.slice(0, -1));
  const last = /\P{M}\p{M}*$/u.exec(head.slice(-8))?.[0] ?? '';
  return last !== '' && atomEnd(last + trigger, 0) > last.length;
}

/** `typed` is the trigger, or as much of it as stands before the cursor. */
function lookUp(
  layers: readonly SnippetTables[],
  table: TableName,
  trigger: string,
  site: TriggerSite,
  typed = trigger,
): Triggered | undefined {
  const layer = layers.findLast((tables) => tables[table].has(trigger));
  const snippet = layer?.[table].get(trigger);
  if (snippet === undefined || snippet === null) return undefined;
  const head = site.before.slice(0, -typed.length);
  if (table === 'word' && continuesWord(head, trigger)) return undefined;
  // A collection has triggers such as `log` and `map`, which after a dot are members.
  if (isFromVsCode(snippet) && startsWithWord(trigger) && /[\w)\]?](?:\.|->|::)$/.test(head)) return undefined;
  return layer?.isBundled && !site.startsStatement(typed) ? undefined : { trigger, snippet };
}

function wordTriggers(layers: readonly SnippetTables[], accepts: (trigger: string) => boolean): string[] {
  return [...new Set(layers.flatMap(({ word }) => [...word.keys()].filter(accepts)))];
}

/** The snippet whose trigger ends the text. Later layers win. */
export function findTrigger(layers: readonly SnippetTables[], site: TriggerSite): Triggered | undefined {
  const { before } = site;
  const last = [...before.slice(-4)];
  const words = wordTriggers(layers, (trigger) => before.endsWith(trigger)).sort((a, b) => b.length - a.length);
  const tries: [TableName, string][] = [
    ...words.map((trigger): [TableName, string] => ['word', trigger]),
    ['lastChar', last.slice(-1).join('')],
    ['lastTwoChars', last.slice(-2).join('')],
  ];
  for (const [table, trigger] of tries) {
    const found = lookUp(layers, table, trigger, site);
    if (found) return found;
  }
  return undefined;
}

/** The word snippets whose trigger starts with the typed text. */
export function triggersFrom(layers: readonly SnippetTables[], site: TriggerSite, typed: string): Triggered[] {
  return wordTriggers(layers, (trigger) => trigger.startsWith(typed)).flatMap(
    (trigger) => lookUp(layers, 'word', trigger, site, typed) ?? [],
  );
}
