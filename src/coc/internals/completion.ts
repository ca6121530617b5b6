import { type CancellationToken, type CompleteOption, events, type ISource, sources } from 'coc.nvim';
import type { CompletionItem, CompletionList } from 'vscode-languageserver-protocol';
import type { Part } from './part';

const SERVICE_SOURCE = 2;

/** Whether coc's menu is open or being made. Undefined if coc does not say. */
export function isCompleting(): boolean | undefined {
  return (events as { completing?: boolean }).completing;
}

/** The sources through which coc asks language servers and other providers of completion items. */
export function languageSources(): ISource[] {
  // coc-snippets is a provider for every file, and has no names to give.
  return sources.sources.filter(
    ({ sourceType, documentSelector, name }) =>
      sourceType === SERVICE_SOURCE && documentSelector && name !== 'snippets',
  );
}

/** Called on a clone, to preserve `triggerContext`: the source confirms the menu's item where it was last asked. */
export async function completeFrom(
  source: ISource,
  option: CompleteOption,
  token: CancellationToken,
): Promise<Partial<CompletionList> | null | undefined> {
  return Object.create(source).doComplete(option, token);
}

/** Fills in what the server works out on demand. The published type lacks `option`. */
export async function resolveFrom(
  source: ISource,
  item: CompletionItem,
  option: CompleteOption,
  token: CancellationToken,
): Promise<void> {
  await (source.onCompleteResolve as ((...parameters: unknown[]) => unknown) | undefined)?.(item, option, token);
}

export const COMPLETION_PARTS: Part[] = [
  {
    name: 'events.completing',
    loss: "the preview may ask a server while coc's menu waits for it",
    isPresent: () => isCompleting() !== undefined,
  },
  {
    name: "a language source's doComplete and onCompleteResolve",
    loss: "Tab gets no language server's names or imports",
    isPresent: () =>
      languageSources().every((source) => Boolean(source.doComplete) && Boolean(source.onCompleteResolve)),
  },
];
