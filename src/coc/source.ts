import { type CompleteOption, type CompleteResult, type Disposable, sources, type VimCompleteItem } from 'coc.nvim';
import { menuItems } from '../tab/loop';
import { PLAIN_PRESS } from '../tab/protocol';
import { isEnabled } from '../tab/settings/exclusion';
import type { MenuItem } from '../tab/step';
import { notify } from './editor';
import { contextOf } from './host';
import type { Services } from './services';

const AROUND_CURSOR = 1000;
const MOST_ITEMS = 20;

/** coc asks again on the next letter only if it got an item. It filters this one out. */
const PLACEHOLDER: VimCompleteItem = { word: '', filterText: '\0' };

/** coc has one start column for all items, so each takes in the text from there to its own start. */
function resultOf(
  items: readonly MenuItem[],
  before: string,
  { input, line, position }: CompleteOption,
): CompleteResult {
  const length = Math.max(input.length, ...items.map(({ typed }) => typed.length));
  const replaced = before.slice(before.length - length);
  return {
    isIncomplete: true,
    startcol: Buffer.byteLength(line.slice(0, position.character - replaced.length)),
    items: items.map(({ typed, word, expansion, isExtra }, rank) => {
      const text = replaced.slice(0, replaced.length - typed.length) + word;
      return {
        word: text,
        abbr: word,
        // coc filters and scores again. An exact match passes, and leaves the order to `sortText`.
        filterText: isExtra ? text : replaced,
        sortText: String(rank).padStart(3, '0'),
        preselect: rank === 0 && !isExtra,
        isSnippet: expansion !== undefined,
        menu: expansion?.replace(/[\s\p{Cc}]+/gu, ' ').slice(0, 40),
      };
    }),
  };
}

/** Shows Tab's candidates in coc's menu. */
export function registerSource(services: Services): Disposable {
  return sources.createSource({
    name: 'imagine',
    async doComplete(option: CompleteOption): Promise<CompleteResult | null> {
      const { bufnr, line, position, input } = option;
      if (bufnr !== services.buffer.bufnr || input.length > AROUND_CURSOR) return null;
      const before = line.slice(Math.max(0, position.character - AROUND_CURSOR), position.character);
      const after = line.slice(position.character, position.character + AROUND_CURSOR);
      const { filetype, path, cwd, variables } = services.buffer;
      const snapshot = { ...PLAIN_PRESS, bufnr, row: position.line, filetype, path, cwd, variables, before, after };
      const context = contextOf(services, snapshot, services.configuration.of(snapshot));
      if (!isEnabled(context.settings, context.press)) return null;
      const items = (await menuItems(context)).slice(0, MOST_ITEMS);
      if (items.length > 0) return resultOf(items, before, option);
      return input === '' ? null : { isIncomplete: true, items: [PLACEHOLDER] };
    },
    async onCompleteDone(item: VimCompleteItem): Promise<void> {
      if (item.isSnippet) notify('confirm');
    },
  });
}
