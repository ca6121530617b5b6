import { type Document, workspace } from 'coc.nvim';
import type { Position } from 'vscode-languageserver-protocol';
import { within } from '../../engine/errors';
import { languageOf } from '../../engine/language/language';
import { importChanges, type LineChange, usesOf } from '../../engine/text/import-edits';
import { importEditsOf, unqualified } from '../../engine/text/server-item';
import { serverOffers } from '../../engine/text/server-names';
import { call } from '../editor';
import { synchronize } from '../internals/documents';
import type { ServedBuffer, Server } from './server';

export interface KeptName {
  buffer: ServedBuffer;
  /** Approximate, since later edits may move it. */
  row: number;
  word: string;
}

/** An import waits until the buffer has been unchanged for this long. */
const PAUSE_MS = 120;
/** An import that could not be applied within this time is dropped: it would come as a surprise. */
const PATIENCE_MS = 10 * 60_000;
const SERVER_MS = 10_000;
/** How many occurrences are tried. The nearest may be another symbol, as `Contains` is in two packages. */
const MOST_USES = 3;

/**
 * Adds the imports of kept names, one after the other. The server is asked afresh for each, where the name stands now:
 * the edits in its earlier answer are for a text that typing and other imports have changed since.
 */
export class Imports {
  private queue: Promise<void> = Promise.resolve();
  private isDisposed = false;

  constructor(private readonly serversFor: (buffer: ServedBuffer) => Server[]) {}

  dispose(): void {
    this.isDisposed = true;
  }

  add(name: KeptName): void {
    const deadline = Date.now() + PATIENCE_MS;
    this.queue = this.queue.then(() => this.addAtPause(name, deadline)).catch(() => {});
  }

  private async addAtPause(name: KeptName, deadline: number): Promise<void> {
    const { bufnr } = name.buffer;
    const document = workspace.getDocument(bufnr);
    let previous = 0;
    while (document?.attached && !this.isDisposed && Date.now() < deadline) {
      const tick = await call<number>('import#moment', bufnr);
      if (tick > 0 && tick === previous) {
        await synchronize(document);
        const changes = await within(SERVER_MS, this.changesFor(document, name), []);
        // Text that changed meanwhile may also be why the server found nothing.
        if (await call<number>('import#apply', bufnr, tick, changes)) return synchronize(document);
      }
      previous = tick;
      await new Promise((resolve) => setTimeout(resolve, PAUSE_MS));
    }
  }

  private async changesFor(document: Document, { buffer, word, row }: KeptName): Promise<LineChange[]> {
    const name = unqualified(word);
    const language = languageOf({ filetype: document.languageId });
    for (const use of usesOf(name, document.textDocument.lines, row, language).slice(0, MOST_USES)) {
      for (const server of this.serversFor(buffer)) {
        const changes = await this.changesAt(document, server, name, use);
        if (changes.length > 0) return changes;
      }
    }
    return [];
  }

  private async changesAt(document: Document, server: Server, word: string, use: Position): Promise<LineChange[]> {
    const { lines } = document.textDocument;
    const line = lines[use.line];
    const head = line.slice(0, use.character - word.length);
    // At the end of a name that is being called, gopls offers nothing.
    for (const character of [use.character, use.character - ([...word].at(-1)?.length ?? 0)]) {
      const spot = { bufnr: document.bufnr, row: use.line, character, line };
      const answer = await server.complete(document, spot);
      const offer = answer && serverOffers([answer], head).get(word);
      if (!offer) continue;
      if (!offer.name.needsImport) break;
      const item = importEditsOf(offer.item).length > 0 ? offer.item : await server.resolve(document, spot, offer.item);
      return importChanges(importEditsOf(item), lines, use.line);
    }
    return [];
  }
}
