import { type Document, workspace } from 'coc.nvim';
import type { Part } from './part';

type Synchronizing = Document & { synchronize?(): Promise<void> };

/** Waits until coc's document, and so its servers, have every change made in the editor. */
export async function synchronize(document: Document): Promise<void> {
  await (document as Synchronizing).synchronize?.();
}

/** Brings coc's copy of a buffer up to date, and leaves the servers alone. In Vim it lags in a burst of keys. */
export async function flushChanges(bufnr: number): Promise<void> {
  await workspace.nvim.call('coc#imagine#internals#flush', [bufnr]);
}

export const DOCUMENT_PARTS: Part[] = [
  {
    name: 'Document.synchronize',
    loss: "a language server's names may be missing in a burst of keys",
    isPresent: () => workspace.documents.every((document: Synchronizing) => typeof document.synchronize === 'function'),
  },
];
