import { CancellationToken, type CompleteOption, type Document, type ISource, Uri, workspace } from 'coc.nvim';
import type { CompletionItem } from 'vscode-languageserver-protocol';
import type { ServerList } from '../../engine/text/server-names';
import { completeFrom, languageSources, resolveFrom } from '../internals/completion';
import type { BufferSnapshot } from '../snapshot';

/** How many items of two answers are compared. */
const COMPARED_ITEMS = 20;

export interface Answer extends ServerList {
  /** Whether more letters may bring other items. An empty answer may be that of a server that is still starting. */
  isIncomplete: boolean;
}

/** A position in a document, and the text of its line when a server was asked there. */
export interface Spot {
  bufnr: number;
  row: number;
  character: number;
  line: string;
}

export type ServedBuffer = Pick<BufferSnapshot, 'bufnr' | 'disabledSources'>;

export function sourcesFor({ bufnr, disabledSources }: ServedBuffer): ISource[] {
  const document: Document | undefined = workspace.getDocument(bufnr);
  if (!document?.attached) return [];
  return languageSources().filter(
    ({ documentSelector = [], enable, name }) =>
      enable !== false && !disabledSources.includes(name) && workspace.match(documentSelector, document) > 0,
  );
}

/** What the server has attached to its first items, to find them again by. */
function dataOf({ items }: Answer): string[] {
  const resolvable = items.filter(({ data }) => data !== undefined);
  return resolvable.slice(0, COMPARED_ITEMS).map(({ data }) => JSON.stringify(data));
}

function optionAt(document: Document, { bufnr, row, character, line }: Spot): CompleteOption {
  const before = line.slice(0, character);
  let start = character;
  while (start > 0 && document.isWord(line[start - 1])) start--;
  const input = before.slice(start);
  let end = character;
  while (end < line.length && document.isWord(line[end])) end++;
  return {
    bufnr,
    line,
    input,
    followWord: line.slice(character, end),
    word: line.slice(start, end),
    synname: '',
    position: { line: row, character },
    linenr: row + 1,
    col: Buffer.byteLength(line.slice(0, start)),
    colnr: Buffer.byteLength(before) + 1,
    filetype: document.filetype,
    filepath: Uri.parse(document.uri).fsPath,
    changedtick: document.changedtick,
  } as CompleteOption;
}

/** One of coc's language sources. */
export class Server {
  /** Whether it has ever answered with `isIncomplete`. */
  truncatesLists = false;
  warmUps = 0;
  /**
   * Some servers number their answers, and can resolve only the items of the latest. A request of ours would then take
   * the documentation and the imports from the items in coc's menu. Undefined until it is known.
   */
  forgetsItems: boolean | undefined;

  constructor(private readonly source: ISource) {}

  /** The document must be synchronized. Undefined if the request is cancelled. */
  async complete(document: Document, spot: Spot, token = CancellationToken.None): Promise<Answer | undefined> {
    // coc logs a server's failures. Tab goes on without its names.
    const result = await completeFrom(this.source, optionAt(document, spot), token).catch(() => undefined);
    if (token.isCancellationRequested) return undefined;
    const items = Array.isArray(result?.items) ? result.items : [];
    return { items, itemDefaults: result?.itemDefaults, isIncomplete: items.length === 0 || !!result?.isIncomplete };
  }

  /** As `complete`. Until `forgetsItems` is known it repeats the request, and compares the two answers' `data`. */
  async completeAndLearn(document: Document, spot: Spot, token?: CancellationToken): Promise<Answer | undefined> {
    const { version } = document;
    const first = await this.complete(document, spot, token);
    if (!first || this.forgetsItems !== undefined || document.version !== version) return first;
    const firstData = dataOf(first);
    if (firstData.length === 0) return first;
    void this.complete(document, spot).then((second) => {
      if (second?.items.length) this.forgetsItems = dataOf(second).join() !== firstData.join();
    });
    return first;
  }

  /** The item with what the server works out on demand, such as its import. */
  async resolve(document: Document, spot: Spot, item: CompletionItem): Promise<CompletionItem> {
    await resolveFrom(this.source, item, optionAt(document, spot), CancellationToken.None);
    return item;
  }
}
