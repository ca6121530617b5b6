import {
  type CancellationToken,
  type CompleteOption,
  type CompleteResult,
  type Disposable,
  events,
  sources,
  type VimCompleteItem,
} from 'coc.nvim';
import { LIMITS } from '../../engine/limits';
import type { Forecast } from '../../tab/loop';
import { type MenuItem, menuOf } from '../../tab/menu';
import type { Context } from '../../tab/step';
import { call, notify } from '../editor';
import { contextOf } from '../host';
import type { Services } from '../services';
import type { Snapshot } from '../snapshot';

/** coc's scorer reads no further. */
const LONGEST_INPUT = 100;
const LONGEST_DESCRIPTION = 40;

function isAt({ bufnr, row, before }: Snapshot, option: CompleteOption): boolean {
  const { line, character } = option.position;
  return bufnr === option.bufnr && row === line && before !== '' && option.line.endsWith(before, character);
}

/** The preview's own answer if it is about this text. A menu that was asked for lists all that a press would find. */
async function forecastAt(
  services: Services,
  option: CompleteOption,
  token: CancellationToken,
  mode: Snapshot['mode'],
): Promise<[Context, Forecast | undefined] | undefined> {
  const { latest } = services.preview;
  const isKnown = latest && isAt(latest.snapshot, option);
  if (isKnown && mode === 'preview') return [latest.context, await latest.forecast];
  const snapshot = isKnown ? latest.snapshot : await call<Snapshot>('snapshot#for_menu');
  if (!isAt(snapshot, option)) return undefined;
  const isAbandoned = (): boolean => token.isCancellationRequested;
  const context = { isAbandoned, ...contextOf(services, { ...snapshot, mode }, services.configuration.of(snapshot)) };
  return [context, await services.preview.forecast(context)];
}

/** coc has one start column for all items, so each takes in the text from there to its own start. */
function resultOf(menu: readonly MenuItem[], { line, input, position }: CompleteOption): CompleteResult {
  const start = position.character - Math.max(input.length, ...menu.map(({ typed }) => typed.length));
  const items = menu.map(({ typed, word, description, followsServer }, rank) => ({
    word: line.slice(start, position.character - typed.length) + word,
    abbr: word,
    // coc filters and scores again: the typed text scores best, its scattered letters worst. `sortText` breaks ties.
    filterText: followsServer ? input.replace(/./gu, '\0\0 $&') : line.slice(start, position.character),
    sortText: String(rank).padStart(3, '0'),
    isSnippet: description !== undefined,
    menu: description?.replace(/[\s\p{Cc}]+/gu, ' ').slice(0, LONGEST_DESCRIPTION),
  }));
  return { items, startcol: Buffer.byteLength(line.slice(0, start)), isIncomplete: true };
}

/** An ordinary source of coc's menu, which lists what src/tab/menu.ts says. */
export function registerSource(services: Services): Disposable[] {
  let isRequested = false;
  /** The cursor's column when a word was last listed unasked, for as long as it is in the menu. */
  let listedAt = 0;

  async function doComplete(option: CompleteOption, token: CancellationToken): Promise<CompleteResult | null> {
    if (!option.triggerForInComplete) isRequested = option.triggerCharacter === undefined;
    listedAt = 0;
    const { length } = option.input;
    if (length > LONGEST_INPUT || (!isRequested && length < LIMITS.shortestAbbreviation)) return null;
    const [context, forecast] = (await forecastAt(services, option, token, isRequested ? 'press' : 'preview')) ?? [];
    const menu = context && forecast ? await menuOf(context, forecast, isRequested).catch(() => []) : [];
    if (menu.length === 0 || token.isCancellationRequested) return null;
    if (!isRequested) listedAt = option.position.character;
    return resultOf(menu, option);
  }

  return [
    sources.createSource({
      name: 'imagine',
      doComplete,
      onCompleteDone: (item: VimCompleteItem) => (item.isSnippet ? notify('confirm') : undefined),
    }),
    // After a backspace coc asks nobody again, and fewer letters may be a finished word that Enter would replace.
    events.on('TextChangedI', (_bufnr, { pre }) => {
      if (pre.length < listedAt && services.menu.isActive) setImmediate(() => notify('internals#close_menu'));
    }),
    events.on('CompleteDone', () => {
      listedAt = 0;
    }),
  ];
}
