import { createHash } from 'node:crypto';
import { type Disposable, type Document, events, Uri, workspace } from 'coc.nvim';
import { call, flushChanges } from './editor';
import type { Services } from './services';

/** A buffer that is changed from another one, by a rename say, is checked when its changes pause for this long. */
const PAUSE_MS = 50;

interface Comparison {
  modified: number;
  /** The editor's lines, if coc's copy differs from them. */
  lines?: string[];
}

export function fileOf(document: Document | undefined): string | undefined {
  return document?.schema === 'file' && document.buftype === '' ? Uri.parse(document.uri).fsPath : undefined;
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
    const copy = document.getLines().join('\n');
    const hash = createHash('sha256').update(copy).digest('hex');
    const { modified, lines } = await call<Comparison>('snapshot#compare', bufnr, hash);
    if (workspace.getDocument(bufnr) !== document) return;
    if (bufnr !== workspace.bufnr) buffers.correct(bufnr, lines);
    projects.tell({ kind: 'change', file, text: modified ? (lines?.join('\n') ?? copy) : undefined });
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
