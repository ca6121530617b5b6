import { type CompleteOption, type Document, Emitter, type ISource, workspace } from 'coc.nvim';
import { within } from '../../engine/errors';
import type { ServerName } from '../../engine/words/server-names';
import { flushChanges } from '../editor';
import type { Snapshot } from '../snapshot';
import { Imports } from './imports';
import { BACKGROUND_LINES, Inquiry, lastLetters } from './inquiry';
import { type Answer, Server, type Spot, sourcesFor } from './server';

const NO_NAMES: readonly ServerName[] = [];
/** A question about an earlier word can come late, and must not end the inquiry that a key waits for. */
const KEPT_INQUIRIES = 4;
/** A server that is starting, or was asked in a comment, has nothing to say and stays cold. */
const MOST_WARM_UPS = 5;
/** A `before` of this many bytes may have been clipped: see autoload/coc/imagine/snapshot.vim. */
const CLIPPED_BYTES = 1000;

/** The whole line up to the cursor. */
async function lineBefore(document: Document, { row, before }: Pick<Snapshot, 'row' | 'before'>): Promise<string> {
  if (Buffer.byteLength(before) < CLIPPED_BYTES) return before;
  await flushChanges(document.bufnr);
  const line = document.getline(row);
  return line.slice(0, Math.max(0, line.indexOf(before))) + before;
}

/** The language servers' names. coc's menu, the preview and Tab share the requests for a word. */
export class LanguageServers {
  private readonly answers = new Emitter<void>();
  /** Fires when `names` may give more than it did. */
  readonly onDidAnswer = this.answers.event;

  private readonly servers = new Map<ISource, Server>();
  private readonly imports = new Imports((document) => this.serversFor(document));
  private readonly inquiries: Inquiry[] = [];
  private lastRow = 0;

  dispose(): void {
    this.forget();
    this.imports.dispose();
    for (const server of this.servers.values()) server.dispose();
    this.servers.clear();
  }

  /** A server's first answer takes many times longer than its later ones, so it is asked once before Tab needs it. */
  warmUp(bufnr: number): void {
    const document = workspace.getDocument(bufnr);
    const cold = this.serversFor(document).filter(({ warmUps }) => warmUps < MOST_WARM_UPS);
    if (document && cold.length > 0 && this.inquiries.length === 0) this.warm(document, cold).catch(() => {});
  }

  forget(): void {
    for (const inquiry of this.inquiries.splice(0)) inquiry.cancel();
  }

  /**
   * The names that can replace `typed`, which ends the text before the cursor and may be empty. With no time to wait,
   * it starts the inquiry and gives what is there. The array is the same for as long as the answers are.
   */
  async names(
    snapshot: Pick<Snapshot, 'bufnr' | 'row' | 'before' | 'isForeseen'>,
    typed: string,
    timeoutMs: number,
  ): Promise<readonly ServerName[]> {
    const document = workspace.getDocument(snapshot.bufnr);
    const servers = this.serversFor(document);
    if (!document || servers.length === 0) return NO_NAMES;
    const before = await lineBefore(document, snapshot);
    const letters = lastLetters(before);
    const inquiry = this.inquiryAt(document, snapshot.row, before);
    this.lastRow = snapshot.row;
    if (!inquiry.isAnswered(servers, letters)) {
      const isUrgent = !snapshot.isForeseen && timeoutMs > 0;
      const done = isUrgent ? inquiry.pursue(servers, letters) : inquiry.pursueQuietly(servers, letters);
      if (timeoutMs > 0) await within(timeoutMs, done, undefined);
      else done.catch(() => {});
    }
    const names = inquiry.names(servers, before, typed);
    return names.length > 0 ? names : NO_NAMES;
  }

  /** The user has kept a completion. If it may need an import, the server is asked at the next pause. */
  keep(bufnr: number, { word, needsImport }: { word: string; needsImport?: boolean }): void {
    if (!needsImport || this.serversFor(workspace.getDocument(bufnr)).length === 0) return;
    this.imports.add({ bufnr, row: this.lastRow, word });
  }

  private serversFor(document: Document | undefined): Server[] {
    return (document?.attached ? sourcesFor(document) : []).map((source) => {
      const server = this.servers.get(source) ?? new Server(source, (...request) => this.share(...request));
      this.servers.set(source, server);
      return server;
    });
  }

  private inquiryAt(document: Document, row: number, before: string): Inquiry {
    const head = before.slice(0, before.length - lastLetters(before).length);
    const known = this.inquiries.find((one) => one.document === document && one.row === row && one.head === head);
    if (known) return known;
    const inquiry = new Inquiry(document, row, head, () => this.answers.fire());
    if (this.inquiries.push(inquiry) > KEPT_INQUIRIES) this.inquiries.shift()?.cancel();
    return inquiry;
  }

  private share(server: Server, spot: Spot, answer: Promise<Answer | undefined>): void {
    const document = workspace.getDocument(spot.bufnr);
    if (document) this.inquiryAt(document, spot.row, spot.line.slice(0, spot.character)).share(server, spot, answer);
  }

  private async warm(document: Document, servers: readonly Server[]): Promise<void> {
    for (const server of servers) server.warmUps++;
    const { bufnr, position } = (await workspace.nvim.call('coc#util#get_complete_option')) as CompleteOption;
    if (bufnr !== document.bufnr) return;
    if (document.lineCount <= BACKGROUND_LINES) await document.synchronize();
    const line = document.getline(position.line, false);
    const spot = { bufnr, line, row: position.line, character: Math.min(position.character, line.length) };
    await Promise.all(
      servers.map(async (server) => {
        if ((await server.ask(document, spot))?.items.length) server.warmUps = MOST_WARM_UPS;
      }),
    );
  }
}
