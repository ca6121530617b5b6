import { type Document, Emitter, type ISource, window, workspace } from 'coc.nvim';
import { within } from '../../engine/errors';
import type { ServerName } from '../../engine/text/server-names';
import { synchronize } from '../internals/documents';
import type { MenuState } from '../menu/state';
import type { Snapshot } from '../snapshot';
import { Imports } from './imports';
import { type ServedBuffer, Server, sourcesFor } from './server';
import { BACKGROUND_LINES, lastLetters, WordRequests } from './word-requests';

const NO_NAMES: readonly ServerName[] = [];
/** A question about an earlier word can come late, and must not cancel the requests that a key waits for. */
const KEPT_WORDS = 4;
/** A warm-up is repeated if it gave no items, as when the server is still starting or the cursor is in a comment. */
const MOST_WARM_UPS = 5;
/** A `before` of this many bytes may have been clipped: see autoload/coc/imagine/snapshot.vim. */
const CLIPPED_BYTES = 1000;

type Cursor = ServedBuffer & Pick<Snapshot, 'row' | 'before' | 'mode'>;

/** The whole line up to the cursor. */
async function lineBefore({ bufnr, row, before }: Cursor): Promise<string> {
  if (Buffer.byteLength(before) < CLIPPED_BYTES) return before;
  const [line = ''] = (await workspace.nvim.call('getbufline', [bufnr, row + 1])) as string[];
  return line.slice(0, Math.max(0, line.indexOf(before))) + before;
}

/** The language servers' names. The preview and Tab share the requests for a word. */
export class LanguageServers {
  private readonly answers = new Emitter<void>();
  /** Fires when `names` may give more than it did. */
  readonly onDidAnswer = this.answers.event;

  private readonly servers = new WeakMap<ISource, Server>();
  private readonly imports = new Imports((buffer) => this.serversFor(buffer));
  private readonly words: WordRequests[] = [];
  private lastRow = 0;

  constructor(private readonly menu: MenuState) {}

  dispose(): void {
    this.forget();
    this.imports.dispose();
  }

  /** A server's first answer takes many times longer than its later ones, so it is asked once before Tab needs it. */
  warmUp(buffer: ServedBuffer): void {
    const document = workspace.getDocument(buffer.bufnr);
    const cold = this.serversFor(buffer).filter(({ warmUps }) => warmUps < MOST_WARM_UPS);
    if (cold.length > 0 && this.words.length === 0 && !this.menu.isActive) this.warm(document, cold).catch(() => {});
  }

  forget(): void {
    for (const word of this.words.splice(0)) word.cancel();
  }

  /**
   * The names that can replace `typed`, which ends the text before the cursor and may be empty. With no time to wait,
   * it starts the requests and gives what is there. The array is the same for as long as the answers are.
   * It rejects if the preview needs a server that only Tab may ask now, since the two could then disagree.
   */
  async names(cursor: Cursor, typed: string, timeoutMs: number): Promise<readonly ServerName[]> {
    const servers = this.serversFor(cursor);
    if (servers.length === 0) return NO_NAMES;
    const before = await lineBefore(cursor);
    const letters = lastLetters(before);
    const word = this.wordAt(cursor, before);
    this.lastRow = cursor.row;
    if (!word.isAnswered(servers, letters)) {
      const isUrgent = cursor.mode === 'press' && timeoutMs > 0;
      const maySend = (server: Server): boolean => !(server.forgetsItems && this.menu.isActive);
      const done = isUrgent ? word.request(servers, letters) : word.requestInBackground(servers, letters, maySend);
      if (timeoutMs > 0) await within(timeoutMs, done, undefined);
      else done.catch(() => {});
      const spared = isUrgent || timeoutMs === 0 ? [] : servers.filter((server) => !maySend(server));
      if (!word.isAnswered(spared, letters)) throw new Error("coc's menu holds the server's items");
    }
    const names = word.names(servers, before, typed);
    return names.length > 0 ? names : NO_NAMES;
  }

  /** Whether a server has yet to answer about the word at the cursor. */
  async isLate(cursor: Cursor): Promise<boolean> {
    const servers = this.serversFor(cursor);
    const before = await lineBefore(cursor);
    return servers.length > 0 && !this.wordAt(cursor, before).isAnswered(servers, lastLetters(before));
  }

  /** The user has kept a completion. If it may need an import, the server is asked at the next pause. */
  keep(buffer: ServedBuffer, { word, needsImport }: { word: string; needsImport?: boolean }): void {
    if (!needsImport || this.serversFor(buffer).length === 0) return;
    this.imports.add({ buffer, row: this.lastRow, word });
  }

  private serversFor(buffer: ServedBuffer): Server[] {
    return sourcesFor(buffer).map((source) => {
      const server = this.servers.get(source) ?? new Server(source);
      this.servers.set(source, server);
      return server;
    });
  }

  private wordAt({ bufnr, row }: Cursor, before: string): WordRequests {
    const document = workspace.getDocument(bufnr);
    const head = before.slice(0, before.length - lastLetters(before).length);
    const known = this.words.find((word) => word.document === document && word.row === row && word.head === head);
    if (known) return known;
    const word = new WordRequests(document, row, head, () => this.answers.fire());
    if (this.words.push(word) > KEPT_WORDS) this.words.shift()?.cancel();
    return word;
  }

  private async warm(document: Document, servers: readonly Server[]): Promise<void> {
    const { bufnr } = document;
    for (const server of servers) server.warmUps++;
    const position = await window.getCursorPosition();
    if (bufnr !== workspace.bufnr) return;
    if (document.lineCount <= BACKGROUND_LINES) await synchronize(document);
    const line = document.getline(position.line, false);
    const spot = { bufnr, line, row: position.line, character: Math.min(position.character, line.length) };
    await Promise.all(
      servers.map(async (server) => {
        if ((await server.completeAndLearn(document, spot))?.items.length) server.warmUps = MOST_WARM_UPS;
      }),
    );
  }
}
