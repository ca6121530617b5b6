// Keeps an index equal to its buffer, from two reports of it: coc's copy, and the lines that the editor sends.
import type { DidChangeTextDocumentParams, Document } from 'coc.nvim';
import { catchUp, type NearLines } from '../../engine/words/near-lines';
import type { WordIndex } from '../../engine/words/word-index';
import { call, flushChanges } from '../editor';

export interface FollowedText {
  document: Document;
  index: WordIndex;
  /** The version of coc's lines that the index equals. Undefined while the index is ahead of coc. */
  base: readonly string[] | undefined;
  /** The `b:changedtick` at which the editor last sent its own lines. */
  tick: number;
  /** While set, coc's copy is known to be wrong, and the index follows the editor alone. */
  isCopyWrong: boolean;
}

/** Whether the editor's own lines have mended the index since coc's last changed. A query may still be reading them. */
function knowsBetter({ base, document, tick, isCopyWrong }: FollowedText): boolean {
  return isCopyWrong || (!base && document.changedtick <= tick);
}

export function followChange(
  text: FollowedText,
  { originalLines, contentChanges: [change] }: DidChangeTextDocumentParams,
): void {
  if (knowsBetter(text)) return;
  const { lines } = text.document.textDocument;
  if (text.base !== originalLines) {
    text.index.update(lines);
  } else if (change) {
    const end = Math.min(change.range.end.line + 1, originalLines.length);
    const start = Math.min(change.range.start.line, end);
    text.index.replace(start, end, lines.slice(start, end + lines.length - originalLines.length));
  }
  text.base = lines;
}

/** Follows coc's latest lines, and the editor's near the cursor. False if the editor's differ beyond those. */
function follow(text: FollowedText, near: NearLines | undefined): boolean {
  const { document, index } = text;
  if (!near && knowsBetter(text)) return true;
  if (!text.isCopyWrong && (document.dirty || text.base !== document.textDocument.lines)) {
    index.update(document.getLines());
    text.base = document.dirty ? undefined : document.textDocument.lines;
  }
  const { version } = index;
  const isCurrent = !near || catchUp(index, near);
  if (index.version !== version) text.base = undefined;
  return isCurrent;
}

async function followFlushed(text: FollowedText, near: NearLines | undefined): Promise<boolean> {
  await flushChanges(text.document.bufnr);
  return follow(text, near);
}

/** Takes the editor's lines in place of coc's copy, or with none, goes back to a copy that has proved right. */
export function correct(text: FollowedText, lines: readonly string[] | undefined): void {
  if (!lines && !text.isCopyWrong) return;
  text.index.update(lines ?? text.document.getLines());
  text.base = undefined;
  text.isCopyWrong = lines !== undefined;
}

/** coc misses an `:edit` or a change that comes while it attaches a buffer, and its copy then stays wrong. */
async function followEditorAlone(text: FollowedText, near: NearLines | undefined, tick: number): Promise<boolean> {
  const lines = await call<string[] | null>('snapshot#all_lines', text.document.bufnr, tick);
  if (!lines) return false;
  correct(text, lines);
  return follow(text, near);
}

/** Brings the index up to `tick`, at which the editor sent its near lines. False if that cannot be done. */
export async function synchronize(text: FollowedText, sent: NearLines | undefined, tick: number): Promise<boolean> {
  // A preview can ask late, with lines that are long gone.
  const near = tick < Math.max(text.tick, text.document.changedtick) ? undefined : sent;
  const isCurrent =
    follow(text, near) || (await followFlushed(text, near)) || (await followEditorAlone(text, near, tick));
  if (isCurrent) text.tick = Math.max(text.tick, tick);
  return isCurrent;
}
