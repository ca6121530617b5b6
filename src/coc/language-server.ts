import {
  CancellationTokenSource,
  type CompleteOption,
  type Document,
  type ISource,
  sources,
  workspace,
} from 'coc.nvim';
import type { CompletionItem, CompletionItemKind } from 'vscode-languageserver-protocol';
import { within } from '../engine/errors';
import { LIMITS } from '../engine/limits';

const SERVICE_SOURCE = 2;
const TEXT: typeof CompletionItemKind.Text = 1;
const SNIPPET: typeof CompletionItemKind.Snippet = 15;
const NAME = /[\p{L}\p{N}_][\p{L}\p{N}\p{M}_]*(?:-[\p{L}\p{N}\p{M}_]+)*/u;

interface Inquiry {
  /** The buffer, the row and the text before the word. */
  place: string;
  typed: string;
  /** Filled as each server answers. */
  words: Set<string>;
  /** Whether the words also hold for more typed letters. */
  isComplete: boolean;
  done: Promise<unknown>;
  cancellation: CancellationTokenSource;
}

/** coc does not promise these properties, so each is checked. */
function serversFor(document: Document): ISource[] {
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

/** Only the name is taken, never a server's edit, snippet or command. */
function nameOf({ kind, insertText, label }: CompletionItem): string | undefined {
  const text = typeof insertText === 'string' && !insertText.includes('$') ? insertText : label;
  const name = kind === SNIPPET || kind === TEXT || typeof text !== 'string' ? undefined : NAME.exec(text)?.[0];
  return name && name.length <= LIMITS.wordLength ? name : undefined;
}

/** Asks the language servers for names. The menu and the Tab that follows it share one request. */
export class LanguageServers {
  private last: Inquiry | undefined;

  private readonly warmed = new WeakSet<ISource>();

  /** A server's first answer takes many times longer than its later ones, so it is asked once before Tab needs it. */
  warmUp(bufnr: number): void {
    const document = workspace.getDocument(bufnr);
    const cold =
      document?.attached && !this.last ? serversFor(document).filter((server) => !this.warmed.has(server)) : [];
    if (document && cold.length > 0) this.inquire(document, cold, '', '');
  }

  forget(): void {
    this.last?.cancellation.cancel();
    this.last = undefined;
  }

  async words(bufnr: number, place: string, typed: string, timeout: number): Promise<ReadonlySet<string>> {
    const document = workspace.getDocument(bufnr);
    const servers = document?.attached ? serversFor(document) : [];
    if (!document || servers.length === 0) return new Set();
    const { last } = this;
    const isReusable = last?.place === place && (last.isComplete ? typed.startsWith(last.typed) : typed === last.typed);
    const inquiry = isReusable ? last : this.inquire(document, servers, place, typed);
    await within(timeout, inquiry.done, undefined);
    return new Set(inquiry.words);
  }

  private inquire(document: Document, servers: readonly ISource[], place: string, typed: string): Inquiry {
    this.forget();
    for (const server of servers) this.warmed.add(server);
    const cancellation = new CancellationTokenSource();
    const words = new Set<string>();
    const ask = async (): Promise<void> => {
      const [option] = await Promise.all([workspace.nvim.call('coc#util#get_complete_option'), document.synchronize()]);
      const answers = await Promise.allSettled(
        servers.map(async (server) => {
          const result = await server.doComplete({ ...(option as CompleteOption) }, cancellation.token);
          for (const item of result?.items ?? []) words.add(nameOf(item as unknown as CompletionItem) ?? '');
          words.delete('');
          return !result?.isIncomplete;
        }),
      );
      inquiry.isComplete = words.size > 0 && answers.every((answer) => answer.status === 'fulfilled' && answer.value);
      // A server that is still starting has nothing yet, and may have by the next press.
      if (words.size === 0 && this.last === inquiry) this.last = undefined;
    };
    const inquiry: Inquiry = { place, typed, words, isComplete: false, done: ask().catch(() => {}), cancellation };
    this.last = inquiry;
    return inquiry;
  }
}
