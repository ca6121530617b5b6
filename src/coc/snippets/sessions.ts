// Runs bodies in coc's snippet manager. autoload/coc/imagine/snippet.vim asks, and moves the cursor itself.
import { type Disposable, extensions, Position, Range, snippetManager, TextEdit, window, workspace } from 'coc.nvim';
import type { CocBody } from '../../engine/snippets/body/for-coc';
import { applyTransform, parseTransform } from '../../engine/snippets/body/transform';
import type { BodyReply } from '../../tab/protocol';
import type { LiveField } from '../../tab/snippet-host';
import { flushChanges, synchronize } from '../internals/documents';
import {
  insertSnippetAsIs,
  leaveNestedSnippet,
  onFieldReached,
  replaceTransform,
  sessionField,
  sessionSnippet,
  synchronizeSession,
  withMirrorsHeld,
} from '../internals/snippet-session';
import type { Snapshot } from '../snapshot';

/** A field as the editor counts: lines and byte columns from 1. */
interface Target {
  start: [number, number];
  end: [number, number];
  isChoice: boolean;
}

/** The field that coc went to last, as it was then: its line up to its end, and the choices, which typing removes. */
let arrival: { bufnr: number; range: Range; before: string; choices: string[] } | undefined;

/** By the id of the snippet, for the few that have any. */
const ownTransforms = new Map<number | undefined, CocBody['onLeaving']>();

function isBefore(a: Position, b: Position): boolean {
  return a.line < b.line || (a.line === b.line && a.character < b.character);
}

function lineUpTo(bufnr: number, { line, character }: Position): string {
  return workspace.getDocument(bufnr)?.getline(line).slice(0, character) ?? '';
}

function arrive(bufnr: number, range: Range): void {
  arrival = { bufnr, range, before: lineUpTo(bufnr, range.end), choices: sessionField(bufnr)?.choices ?? [] };
}

export function followSnippets(): Disposable {
  return onFieldReached(arrive);
}

/** Comes before a press. Ends a session whose snippet was left or deleted, so that it never pulls the cursor back. */
export async function endLeftSnippet({ bufnr, hasSnippetSession }: Snapshot): Promise<void> {
  if (!hasSnippetSession) return;
  await synchronizeSession(bufnr);
  const { range, text } = sessionSnippet(bufnr);
  if (!range) return;
  const cursor = await window.getCursorPosition();
  if (isBefore(cursor, range.start) || isBefore(range.end, cursor) || text?.trim() === '') snippetManager.cancel();
}

/** Comes before an expansion is taken back. A snippet around it goes on. */
export function endInnermostSnippet(bufnr: number): void {
  if (!leaveNestedSnippet(bufnr)) snippetManager.cancel();
}

/** Changes nothing, so between presses it goes by what coc last saw. */
export function isSnippetLive({ bufnr, row, hasSnippetSession }: Snapshot): boolean {
  if (!hasSnippetSession || !snippetManager.isActivated(bufnr)) return false;
  const { range } = sessionSnippet(bufnr);
  return !range || (range.start.line <= row && row <= range.end.line);
}

export function liveField({ bufnr, row, before }: Snapshot): LiveField | undefined {
  const field = sessionField(bufnr);
  if (!field) return undefined;
  return {
    start: { row: field.range.start.line, column: field.range.start.character },
    isUntouched: arrival?.bufnr === bufnr && arrival.range.end.line === row && arrival.before === before,
    choices: arrival?.bufnr === bufnr ? arrival.choices : [],
    mirrors: field.mirrors
      .filter(({ start, end }) => start.line === end.line)
      .map(({ start, end }) => ({ row: start.line, start: start.character, end: end.character })),
  };
}

/** Straight after `:edit`, coc has no document yet for the current buffer, and is asked to make it. */
export async function isAttached(bufnr: number): Promise<boolean> {
  return (workspace.getDocument(bufnr) ?? (await workspace.document))?.attached ?? false;
}

export async function hasCocSnippet(bufnr: number): Promise<boolean> {
  const extension = extensions.getExtensionById<{ expandable?(): Promise<boolean> }>('coc-snippets');
  if (!extension?.isActive || !(await isAttached(bufnr))) return false;
  // It reads coc's copy of the line.
  await flushChanges(bufnr);
  return Boolean(await extension.exports.expandable?.());
}

async function insertBody({ remove, body }: BodyReply): Promise<void> {
  const document = await workspace.document;
  await synchronize(document);
  const end = await window.getCursorPosition();
  const start = Position.create(end.line, end.character - remove.length);
  await insertSnippetAsIs(body.source, Range.create(start, end));
  for (const [pattern, source] of Object.entries(body.transforms)) {
    const transform = parseTransform(source);
    if (transform) replaceTransform(document.bufnr, pattern, (text) => applyTransform(transform, text));
  }
  const id = sessionField(document.bufnr)?.snippetId;
  if (id !== undefined && Object.keys(body.onLeaving).length > 0) ownTransforms.set(id, body.onLeaving);
}

/** Comes before the current field is left. */
async function transformField(bufnr: number): Promise<void> {
  const { snippetId, number = 0, range } = sessionField(bufnr) ?? {};
  const transform = parseTransform(ownTransforms.get(snippetId)?.[number] ?? '');
  const document = workspace.getDocument(bufnr);
  if (!transform || !range || !document) return;
  const typed = document.textDocument.getText(range);
  const text = applyTransform(transform, typed);
  if (text !== typed) await withMirrorsHeld(bufnr, typed, () => document.applyEdits([TextEdit.replace(range, text)]));
}

async function jump({ forward }: { forward: boolean }): Promise<void> {
  const { bufnr } = workspace;
  await transformField(bufnr);
  const left = sessionField(bufnr)?.identity;
  await (forward ? snippetManager.nextPlaceholder() : snippetManager.previousPlaceholder());
  const { range } = sessionSnippet(bufnr);
  if (arrival || !range) return;
  const field = sessionField(bufnr);
  // coc tells late of a field with an UltiSnips action. It stays put if the final place has been typed over.
  if (field && field.identity !== left) arrive(bufnr, field.range);
  else if (forward) {
    arrive(bufnr, Range.create(range.end, range.end));
    snippetManager.cancel();
  }
}

/** Comes before one of the editor's own requests. `isLeft` says that a running snippet is not to be nested in. */
function prepare({ isLeft }: { isLeft: number }): void {
  arrival = undefined;
  if (isLeft) snippetManager.cancel();
}

/** Where coc has gone since `prepare`. */
async function target(): Promise<Target | undefined> {
  // This calls back into the editor, so whatever coc has sent without waiting is handled first.
  await window.getCursorPosition();
  if (!arrival) return undefined;
  const { bufnr, range, choices } = arrival;
  const inEditor = (at: Position): [number, number] => [at.line + 1, Buffer.byteLength(lineUpTo(bufnr, at)) + 1];
  const isChoice = choices.length > 0 && range.start.line === range.end.line;
  return { start: inEditor(range.start), end: inEditor(range.end), isChoice };
}

export const SNIPPET_REQUESTS = { prepareSnippet: prepare, body: insertBody, jump, snippetTarget: target };
