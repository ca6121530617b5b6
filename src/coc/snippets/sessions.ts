import { extensions, Position, Range, snippetManager, window, workspace } from 'coc.nvim';
import type { Mirror } from '../../engine/words/mirrors';
import { flushChanges } from '../editor';
import type { Snapshot } from '../snapshot';

/** What coc's session has beyond its published type. */
interface Session {
  forceSynchronize?(): Promise<void>;
  snippet?: { range?: Range; text?: string; getRanges?(marker: unknown): Range[] } | null;
  placeholder?: { marker: unknown };
}

function isBefore(a: Position, b: Position): boolean {
  return a.line < b.line || (a.line === b.line && a.character < b.character);
}

function sessionOf(bufnr: number): Session | undefined {
  return snippetManager.isActivated(bufnr) ? (snippetManager.getSession(bufnr) as Session) : undefined;
}

/** Comes before a press. Ends a session whose snippet was left or deleted, so that it never pulls the cursor back. */
export async function endLeftSnippet({ bufnr, hasSnippetSession }: Snapshot): Promise<void> {
  if (!hasSnippetSession) return;
  await sessionOf(bufnr)?.forceSynchronize?.();
  const { range, text } = sessionOf(bufnr)?.snippet ?? {};
  if (!range) return;
  const cursor = await window.getCursorPosition();
  if (isBefore(cursor, range.start) || isBefore(range.end, cursor) || text?.trim() === '') snippetManager.cancel();
}

/** Changes nothing, so between presses it goes by what coc last saw. */
export function isSnippetLive({ bufnr, row, hasSnippetSession }: Snapshot): boolean {
  const session = hasSnippetSession ? sessionOf(bufnr) : undefined;
  const range = session?.snippet?.range;
  return range ? range.start.line <= row && row <= range.end.line : session !== undefined;
}

/** The current field is among them. */
export function mirrorsIn(bufnr: number): Mirror[] {
  const { snippet, placeholder } = sessionOf(bufnr) ?? {};
  const ranges = (placeholder && snippet?.getRanges?.(placeholder.marker)) ?? [];
  return ranges
    .filter(({ start, end }) => start.line === end.line)
    .map(({ start, end }) => ({ row: start.line, start: start.character, end: end.character }));
}

export async function hasCocSnippet(bufnr: number): Promise<boolean> {
  const extension = extensions.getExtensionById<{ expandable?(): Promise<boolean> }>('coc-snippets');
  if (!extension?.isActive || !workspace.getDocument(bufnr)?.attached) return false;
  // It reads coc's copy of the line.
  await flushChanges(bufnr);
  return Boolean(await extension.exports.expandable?.());
}

export async function insertBody({ remove, body }: { remove: string; body: string }): Promise<void> {
  await (await workspace.document).synchronize();
  const end = await window.getCursorPosition();
  const start = Position.create(end.line, end.character - remove.length);
  await snippetManager.insertSnippet(body, true, Range.create(start, end));
}

export function jump({ forward }: { forward: boolean }): Promise<void> {
  return forward ? snippetManager.nextPlaceholder() : snippetManager.previousPlaceholder();
}
