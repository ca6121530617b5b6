// One completion item of a language server, read as text: nothing in it is expanded or run.
import type { CompletionItem, CompletionList, TextEdit } from 'vscode-languageserver-protocol';
import { escapeRegExp } from '../language/characters';
import { type Language, PLAIN } from '../language/language';
import { atomEnd } from '../language/names';
import { LIMITS } from '../limits';

export type ItemDefaults = CompletionList['itemDefaults'];

export interface Spelling {
  word: string;
  text: string;
}

const SNIPPET_FORMAT = 2;
const LETTER = String.raw`\p{L}\p{N}\p{M}_`;
/** Sigils, letters joined by any punctuation that opens no argument, type or value, and an ending as in `paid?`. */
const NAME = new RegExp(
  String.raw`^[-$@#%&*:+~!\\.]*[${LETTER}]+(?:(?:->|\?\.|[-$@#:./\\*+])+[${LETTER}]+)*(?:[$?!*]+(?![.:]))?`,
  'u',
);
const QUOTED = /^(["'`])[^"'`\p{Cc}]+\1/u;
const REST_OF_STRING = /^[^"'`(\p{Cc}]*[^"'`(\p{Cc}\s]/u;
const LEADING_SIGNS = new RegExp(`^[^${LETTER}]*`, 'u');
const PLAIN_NAME = /^\w+$/;
const OPERATOR = /^(?:\??\.|->)/;
const PACKAGE = /^\w+(?:\.\w+)+$/;
const PACKAGE_OF_TYPE = /^([a-z]\w*(?:\.[a-z]\w*)*)\.[A-Z]/;
const QUALIFIER = /^.*(?:\.|::|->|\\)/;

export function asText(value: unknown): string | undefined {
  return typeof value === 'string' && value !== '' ? value : undefined;
}

/** The name as the buffer's index holds it: without its quotes, and the signs that are no part of a name. */
function bare(name: string, { start: state }: Language): string {
  const sigil = state.grammar.sigils?.find(({ mark }) => name.startsWith(mark));
  let [start, end] = [-1, 0];
  for (let at = sigil?.mark.length ?? 0; at < name.length; at = Math.max(end, at + 1)) {
    const next = atomEnd(name, at, state.names);
    if (next === at) continue;
    if (start < 0) start = at;
    end = next;
  }
  return name.slice(start, end);
}

/** Where the text that the item replaces begins in the line, if the server says. */
function startOf({ textEdit }: CompletionItem, defaults: ItemDefaults): number | undefined {
  const edit = textEdit ?? defaults?.editRange;
  if (!edit || typeof edit !== 'object') return undefined;
  return ('insert' in edit ? edit.insert : 'range' in edit ? edit.range : edit)?.start?.character;
}

/** What the item would write, up to a snippet's first tab stop. */
function newTextOf(item: CompletionItem, defaults: ItemDefaults): string {
  const ranged = item.textEdit?.newText ?? (defaults?.editRange && item.textEditText);
  const text = asText(ranged) ?? asText(item.insertText) ?? asText(item.label) ?? '';
  if ((item.insertTextFormat ?? defaults?.insertTextFormat) !== SNIPPET_FORMAT) return text.trimStart();
  return text.replace(/\\([$}\\])|\$[\d{].*/gs, (_, escaped: string | undefined) => escaped ?? '').trimStart();
}

/** The end of `head` that an item with no range writes again, as `$nextTick` does after `vm.$`. */
function overlap(head: string, text: string): string {
  let signs = LEADING_SIGNS.exec(text)?.[0] ?? '';
  while (!head.endsWith(signs)) signs = signs.slice(0, -1);
  return signs;
}

/** In brackets that are not closed yet, pyright overlooks a dot, and offers what it could import: `os.path` after `os.`. */
function missedReceiver({ data }: CompletionItem, head: string): string | undefined {
  const isImport = (data as ImportData | null | undefined)?.autoImportText !== undefined;
  return isImport && head.endsWith('.') ? /[\w.]+$/.exec(head.slice(-LIMITS.wordLength))?.[0] : undefined;
}

/** The text after `covered`, which stays in the line. A server may swap `.` for `?.` or `->`: the name is still right. */
function beyond(covered: string, text: string): string | undefined {
  if (text.startsWith(covered)) return text.slice(covered.length);
  if (!OPERATOR.test(covered) || !OPERATOR.test(text)) return undefined;
  return beyond(covered.replace(OPERATOR, ''), text.replace(OPERATOR, ''));
}

function nameAtStart(text: string, head: string, language: Language): string | undefined {
  if (/["'`]/.test(head.slice(-1))) return REST_OF_STRING.exec(text)?.[0];
  const isMember = /(?:\.|->)$/.test(head.slice(-2));
  const usual = (NAME.exec(text) ?? (isMember ? undefined : QUOTED.exec(text)))?.[0];
  // A language may allow more, as in `string=?` and `fold'`.
  const end = atomEnd(text, 0, language.start.names);
  return end > (usual?.length ?? 0) ? text.slice(0, end) : usual;
}

/** Whether the item writes the last sign of `head` again. */
export function repeatsSign(item: CompletionItem, defaults: ItemDefaults, head: string): boolean {
  return startOf(item, defaults) === undefined && overlap(head, newTextOf(item, defaults)) !== '';
}

/**
 * The item's name, for letters typed after `head`, which is the line up to them. Undefined if it has none, or if it
 * would change more than those letters, as `["content-type"]` would the dot before them.
 */
export function spellingOf(
  item: CompletionItem,
  defaults: ItemDefaults,
  head: string,
  language: Language,
): Spelling | undefined {
  const whole = newTextOf(item, defaults);
  const start = startOf(item, defaults);
  if (start !== undefined && start > head.length) return undefined;
  const covered = missedReceiver(item, head) ?? (start === undefined ? overlap(head, whole) : head.slice(start));
  const rest = beyond(covered, whole);
  if (rest === undefined || rest.startsWith('[')) return undefined;
  const filter = (asText(item.filterText) ?? asText(item.label) ?? '').replace(/^[\s•]+/, '');
  if (filter === rest && PLAIN_NAME.test(rest)) return { word: rest, text: rest };
  const text = nameAtStart(rest, head, language);
  const sought = filter === whole ? text : nameAtStart(beyond(covered, filter) ?? filter, head, language);
  const word = bare(sought ?? '', language);
  if (text && word && text.includes(word)) return { word, text };
  // The name is further in, as in `override close() {` or `float64(count)`.
  if (sought && word && new RegExp(`[\\s(]${escapeRegExp(sought)}(?![\\w-])`).test(rest)) return { word, text: sought };
  return text ? { word: bare(text, language), text } : undefined;
}

/** `ListenPort` for `Server.ListenPort`. */
export function unqualified(word: string, language = PLAIN): string {
  return PLAIN_NAME.test(word) ? word : bare(word.replace(QUALIFIER, ''), language);
}

/** What servers put in an item whose import they work out only when it is resolved. */
interface ImportData {
  /** TypeScript. */
  source?: unknown;
  /** TypeScript 7's own server. */
  autoImport?: { moduleSpecifier?: unknown };
  /** pyright. */
  autoImportText?: unknown;
  /** rust-analyzer. */
  imports?: unknown[];
}

/** What gopls puts before the expression that a member ends: `&`, `*`, or the start of a conversion. */
const EXPRESSION_START = /^(?:[&*]+|.*\()$/;

/** The edits that bring the item's name into scope. Those that change the expression around it are never made. */
export function importEditsOf({ additionalTextEdits, textEdit }: CompletionItem): TextEdit[] {
  if (!Array.isArray(additionalTextEdits)) return [];
  const edits = additionalTextEdits.filter((edit) => !EXPRESSION_START.test(edit?.newText));
  const row =
    textEdit && typeof textEdit === 'object' && ('insert' in textEdit ? textEdit.insert : textEdit.range)?.start?.line;
  const isImport = (edit: TextEdit): boolean =>
    /\S/.test(edit?.newText ?? '') && (edit.range?.start?.line !== row || /\n/.test(edit.newText));
  return edits.some(isImport) ? edits : [];
}

/** Something that tells the item's module from others, or undefined if its name is in scope. */
export function moduleOf(item: CompletionItem): string | undefined {
  const edits = importEditsOf(item);
  if (edits.length > 0) return edits.map((edit) => edit?.newText).join();
  const data: ImportData = item.data ?? {};
  if (data.autoImport) return asText(data.autoImport.moduleSpecifier) ?? '';
  if (data.imports?.length) return JSON.stringify(data.imports);
  // The servers that wrap TypeScript sort its imports last.
  const isLast = asText(item.sortText)?.startsWith('\uffff');
  if (!isLast) return undefined;
  return asText(data.source) ?? asText(item.labelDetails?.description) ?? asText(item.detail) ?? '';
}

/**
 * The package that an item names, as jdtls's do whether they are in scope or not. Only resolving such an item tells
 * whether it has an import.
 */
export function packageOf({ data, detail, labelDetails }: CompletionItem): string | undefined {
  if (data === undefined) return undefined;
  return PACKAGE_OF_TYPE.exec(asText(detail) ?? '')?.[1] ?? PACKAGE.exec(asText(labelDetails?.description) ?? '')?.[0];
}
