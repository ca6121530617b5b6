import { setImmediate as pause } from 'node:timers/promises';
import {
  type CancellationToken,
  type CompleteOption,
  type CompleteResult,
  Disposable,
  events,
  type ISource,
  sources,
  type VimCompleteItem,
  workspace,
} from 'coc.nvim';
import { type MenuQuestion, menuOf, NO_MENU } from '../../tab/menu';
import { call, notify } from '../editor';
import { contextOf } from '../host';
import { sourcesFor } from '../lsp/server';
import type { Services } from '../services';
import type { Snapshot } from '../snapshot';
import { confirmOriginal, resolveOriginal, resultOf } from './items';
import { rivalsIn } from './listing';
import { Sessions } from './session';

const NAME = 'imagine';
/** coc's scorer reads no further. */
const LONGEST_INPUT = 100;

/** coc asks again on the next letter only if the list had a length. It skips a hole, where any item might show. */
const NOTHING_YET = new Array<VimCompleteItem>(1);

function isAt({ bufnr, row, before }: Snapshot, option: CompleteOption): boolean {
  const { line, character } = option.position;
  return bufnr === option.bufnr && row === line && before !== '' && option.line.endsWith(before, character);
}

/** The preview's own answer if it is about this text, and a new one if there is none or it was dropped. */
async function forecastAt(
  services: Services,
  option: CompleteOption,
  token: CancellationToken,
): Promise<Pick<MenuQuestion, 'context' | 'forecast'> | undefined> {
  const { latest } = services.preview;
  const shared = latest && isAt(latest.snapshot, option) ? await latest.forecast : undefined;
  if (latest && shared) return { context: latest.context, forecast: shared };
  if (token.isCancellationRequested) return undefined;
  const snapshot = await call<Snapshot>('snapshot#for_menu');
  if (!isAt(snapshot, option)) return undefined;
  const context = contextOf(services, snapshot, services.configuration.of(snapshot));
  const forecast = await services.preview.foresee(context, () => token.isCancellationRequested);
  return forecast && { context, forecast };
}

/** Adds Tab's words to coc's menu, by the rule in src/tab/menu.ts. */
export function registerSource(services: Services): Disposable {
  /** The length of the line up to the cursor, while a menu is open that holds our word alone. */
  let openedAt = 0;

  async function doComplete(option: CompleteOption, token: CancellationToken): Promise<CompleteResult | null> {
    const session = sessions.of(option);
    if (!session || option.input.length > LONGEST_INPUT) return null;
    // coc calls the sources one after another.
    await pause();
    const listings = (await Promise.all(session.answers.values())).flatMap((listing) => listing ?? []);
    if (token.isCancellationRequested) return null;
    const rivals = rivalsIn(listings, option.input);
    // coc would keep the last letter's menu, for Enter to confirm, until we have answered.
    if (!rivals.hasMenu && option.triggerForInComplete) workspace.nvim.call('coc#pum#close', ['', 1], true);
    const { isRequested } = session;
    const foreseen = await forecastAt(services, option, token);
    if (token.isCancellationRequested) return null;
    const menu = foreseen ? await menuOf({ ...foreseen, rivals, isRequested }) : NO_MENU;
    openedAt = menu.first && !rivals.hasMenu && !isRequested ? option.position.character : 0;
    const result = resultOf(menu, listings, option);
    if (result.items.length > 0) return { ...result, isIncomplete: true } as CompleteResult;
    return listings.some(({ items }) => items.length > 0) ? { isIncomplete: true, items: NOTHING_YET } : null;
  }

  const registration = sources.createSource({
    name: NAME,
    doComplete,
    onCompleteResolve: resolveOriginal,
    async onCompleteDone(item: VimCompleteItem, option: CompleteOption): Promise<void> {
      await confirmOriginal(item, option);
      if (item.isSnippet) notify('confirm');
    },
  });
  const source = sources.getSource(NAME) as ISource;
  const sessions = new Sessions(source);
  // After a trigger character coc asks only the sources that name it. We join the servers, and never come alone.
  Object.defineProperty(source, 'triggerCharacters', {
    get(): string[] {
      const document = workspace.getDocument(workspace.bufnr);
      return document ? sourcesFor(document).flatMap(({ triggerCharacters }) => triggerCharacters ?? []) : [];
    },
  });
  // After a backspace coc asks nobody again, and fewer letters may be a finished word.
  const backspaces = events.on('TextChangedI', (_bufnr, { pre }) => {
    // Once coc has drawn it anew.
    if (pre.length < openedAt) setImmediate(() => workspace.nvim.call('coc#pum#close', [], true));
  });
  const ends = events.on('CompleteDone', () => {
    openedAt = 0;
  });
  return Disposable.create(() => {
    for (const part of [registration, sessions, backspaces, ends]) part.dispose();
  });
}
