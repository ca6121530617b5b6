import { createHash } from 'node:crypto';
import { type Disposable, events, workspace } from 'coc.nvim';
import { call, fileOf, flushChanges } from '../editor';
import type { Services } from '../services';

/** A buffer that is changed from another one, by a rename say, is checked when its changes pause for this long. */
const PAUSE_MS = 50;

interface BufferState {
  modified: number;
  tick: number;
  hash: string | null;
}

function hashOf(lines: readonly string[]): string {
  return createHash('sha256').update(lines.join('\n')).digest('hex');
}

/** Gives the indexes and the projects the true text of each buffer that is left, or changed from another one. */
export function followLeftBuffers({ buffers, projects }: Services): Disposable[] {
  const changed = new Set<number>();
  let timer: NodeJS.Timeout | undefined;
  let left = workspace.bufnr;

  async function check(bufnr: number): Promise<void> {
    await flushChanges(bufnr);
    const document = workspace.getDocument(bufnr);
    const file = fileOf(document);
    if (!file) return;
    const { modified, tick, hash } = await call<BufferState>('snapshot#state', bufnr);
    const copy = document.getLines();
    const isCopyWrong = hash !== null && hash !== hashOf(copy);
    const lines = isCopyWrong ? await call<string[] | null>('snapshot#all_lines', bufnr, tick) : undefined;
    if (workspace.getDocument(bufnr) !== document) return;
    // It has changed meanwhile. The current buffer is checked when it is left.
    if (lines === null) return bufnr === workspace.bufnr ? undefined : check(bufnr);
    if (hash !== null && bufnr !== workspace.bufnr) buffers.correct(bufnr, lines);
    projects.tell({ kind: 'change', file, text: modified ? (lines ?? copy).join('\n') : undefined });
  }

  /** The current buffer is checked by each press, and is not sent on every key. */
  function checkOthers(current: number): void {
    for (const bufnr of changed) if (bufnr !== current && changed.delete(bufnr)) check(bufnr).catch(() => {});
  }

  return [
    events.on('BufEnter', (bufnr) => {
      // In a burst, coc tells of a change late, or takes it for the text that the buffer was opened with.
      changed.add(left);
      left = bufnr;
      checkOthers(bufnr);
    }),
    workspace.onDidChangeTextDocument(({ bufnr }) => {
      changed.add(bufnr);
      if (bufnr === workspace.bufnr) return;
      clearTimeout(timer);
      timer = setTimeout(() => checkOthers(workspace.bufnr), PAUSE_MS);
    }),
    { dispose: () => clearTimeout(timer) },
  ];
}
