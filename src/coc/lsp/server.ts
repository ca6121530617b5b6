import {
  CancellationToken,
  type CompleteOption,
  type Disposable,
  type Document,
  type ISource,
  sources,
  Uri,
  workspace,
} from 'coc.nvim';
import type { CompletionItem } from 'vscode-languageserver-protocol';
import type { ServerList } from '../../engine/words/server-names';
import { watchSource } from '../menu/watch-source';

const SERVICE_SOURCE = 2;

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

/** Is told of each request of coc's own menu. The answer is undefined if coc cancels it. */
export type Listener = (server: Server, spot: Spot, answer: Promise<Answer | undefined>) => void;

/** coc does not promise these properties, so each is checked. */
export function sourcesFor(document: Document): ISource[] {
  const disabled = document.getVar<string[]>('disabled_sources', []);
  return (sources.sources ?? []).filter((source) => {
    const { sourceType, documentSelector, enable, name } = source;
    if (sourceType !== SERVICE_SOURCE || !documentSelector || enable === false || disabled.includes(name)) return false;
    // coc-snippets is a provider for every file, and has no names to give.
    return (
      name !== 'snippets' && typeof source.doComplete === 'function' && workspace.match(documentSelector, document) > 0
    );
  });
}

async function answerOf(request: () => unknown, token: CancellationToken): Promise<Answer | undefined> {
  let result: Partial<Answer> | null | undefined;
  try {
    result = (await request()) as typeof result;
  } catch {
    // coc logs a server's failures. Tab goes on without its names.
  }
  if (token.isCancellationRequested) return undefined;
  const items = Array.isArray(result?.items) ? result.items : [];
  return { items, itemDefaults: result?.itemDefaults, isIncomplete: items.length === 0 || !!result?.isIncomplete };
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
  /** Whether it has ever cut a list. */
  cutsLists = false;
  warmUps = 0;
  private readonly watch: Disposable;

  constructor(
    private readonly source: ISource,
    listener: Listener,
  ) {
    this.watch = watchSource(source, ({ bufnr, line, position }, token, result) => {
      const answer = answerOf(() => result, token);
      listener(this, { bufnr, line, row: position.line, character: position.character }, answer);
    });
  }

  dispose(): void {
    this.watch.dispose();
  }

  /** The document must be synchronized. */
  ask(document: Document, spot: Spot, token = CancellationToken.None): Promise<Answer | undefined> {
    // A source notes where it was last asked, and confirms the menu's item there. A stand-in takes our notes.
    const standIn = Object.create(this.source);
    // The class's own method, so that whoever watches the menu's requests does not see this one.
    const complete = Object.getPrototypeOf(this.source).doComplete;
    return answerOf(() => complete.call(standIn, optionAt(document, spot), token), token);
  }

  /** The item with what the server works out on demand, such as its import. */
  async resolve(document: Document, spot: Spot, item: CompletionItem): Promise<CompletionItem> {
    // coc's published types lack the option.
    const resolve = this.source.onCompleteResolve as ((...parameters: unknown[]) => unknown) | undefined;
    await resolve?.call(this.source, item, optionAt(document, spot), CancellationToken.None);
    return item;
  }
}
