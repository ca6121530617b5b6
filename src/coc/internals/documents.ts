import { type Document, events, workspace } from 'coc.nvim';
import type { Part } from './part';

type Synchronizing = Document & { synchronize?(): Promise<void> };

type Firing = typeof events & { fire?(event: string, parameters: unknown[]): Promise<void> };

/** Waits until coc's document, and so its servers, have every change made in the editor. */
export async function synchronize(document: Document): Promise<void> {
  await (document as Synchronizing).synchronize?.();
}

/** Brings coc's copy of a buffer up to date, and leaves the servers alone. In Vim it lags in a burst of keys. */
export async function flushChanges(bufnr: number): Promise<void> {
  await workspace.nvim.call('coc#imagine#internals#flush', [bufnr]);
}

/** coc misses an `:edit` that reuses the empty buffer while it starts. The file then has no project and no server. */
export async function reloadMissedEdits(): Promise<void> {
  for (const document of workspace.documents.filter(({ attached, schema }) => attached && schema === 'untitled')) {
    const { bufnr } = document;
    const isNamed = (await workspace.nvim.call('bufname', [bufnr])) !== '';
    if (isNamed && workspace.getDocument(bufnr) === document) await (events as Firing).fire?.('BufRename', [bufnr]);
  }
}

export const DOCUMENT_PARTS: Part[] = [
  {
    name: 'events.fire',
    loss: 'a file that is opened while coc starts may get no words from its project',
    isPresent: () => typeof (events as Firing).fire === 'function',
  },
  {
    name: 'Document.synchronize',
    loss: "a language server's names may be missing in a burst of keys",
    isPresent: () => workspace.documents.every((document: Synchronizing) => typeof document.synchronize === 'function'),
  },
];
