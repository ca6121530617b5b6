import { extensions, Position, Range, snippetManager, window, workspace } from 'coc.nvim';
import { flushChanges } from './editor';

/** What coc's session has beyond its published type. */
interface Session {
  forceSynchronize?(): Promise<void>;
  snippet?: { range?: Range; text?: string } | null;
}

function isBefore(a: Position, b: Position): boolean {
  return a.line < b.line || (a.line === b.line && a.character < b.character);
}

/** Ends a session whose snippet was left or deleted, so that it never pulls the cursor back. */
export async function isSnippetLive(bufnr: number): Promise<boolean> {
  const session = snippetManager.getSession(bufnr) as Session | undefined;
  await session?.forceSynchronize?.();
  if (!snippetManager.isActivated(bufnr)) return false;
  const { range, text } = session?.snippet ?? {};
  const cursor = await window.getCursorPosition();
  const isGone = range && (isBefore(cursor, range.start) || isBefore(range.end, cursor) || text?.trim() === '');
  if (isGone) snippetManager.cancel();
  return !isGone;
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
