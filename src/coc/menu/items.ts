// Our menu as coc's items.
import type { CompleteOption, ISource, VimCompleteItem } from 'coc.nvim';
import type { CompletionItem } from 'vscode-languageserver-protocol';
import type { Menu, MenuItem } from '../../tab/menu';
import { type Item, isServerItem, type Listing, type SourceResult, weakMatch } from './listing';

/** The server's item that one of ours stands in for. */
const originals = new WeakMap<Item, { source: ISource; item: CompletionItem }>();

const LONGEST_DESCRIPTION = 40;

function startOf({ textEdit }: CompletionItem, { itemDefaults }: Listing): number | undefined {
  const edit = textEdit ?? itemDefaults?.editRange;
  return edit && ('range' in edit ? edit.range : 'insert' in edit ? edit.insert : edit).start.character;
}

/** A copy of the server's own item for the word, with its kind, documentation and import. It matches exactly. */
function standIn(
  { typed, word }: MenuItem,
  listings: readonly Listing[],
  { line, input, position }: CompleteOption,
): SourceResult | undefined {
  for (const listing of listings) {
    const item = listing.names.get(word);
    if (!item || !isServerItem(item)) continue;
    const start = startOf(item, listing);
    if (start === undefined && typed !== input) continue;
    const filterText = line.slice(Math.min(start ?? Infinity, position.character - input.length), position.character);
    const copy = { ...item, filterText, sortText: '' };
    originals.set(copy, { source: listing.source, item });
    return { items: [copy], itemDefaults: listing.itemDefaults };
  }
  return undefined;
}

/** coc has one start column for all items, so each takes in the text from there to its own start. */
export function resultOf(
  { first, more }: Menu,
  listings: readonly Listing[],
  option: CompleteOption,
): SourceResult & { startcol: number } {
  const { line, input, position } = option;
  const served = first && first.description === undefined ? standIn(first, listings, option) : undefined;
  // With nothing typed coc sorts by source, which would put all of ours before the server's.
  const own = [...(first && !served ? [first] : []), ...(input === '' && listings.length > 0 ? [] : more)];
  const start = position.character - Math.max(input.length, ...own.map(({ typed }) => typed.length));
  const items = own.map((item, rank): VimCompleteItem => {
    const { typed, word, description } = item;
    return {
      word: line.slice(start, position.character - typed.length) + word,
      abbr: word,
      // coc filters and scores again, and `sortText` orders equal scores.
      filterText: item === first ? line.slice(start, position.character) : weakMatch(input),
      sortText: String(rank).padStart(3, '0'),
      isSnippet: description !== undefined,
      menu: description?.replace(/[\s\p{Cc}]+/gu, ' ').slice(0, LONGEST_DESCRIPTION),
    };
  });
  return { ...served, items: [...(served?.items ?? []), ...items], startcol: Buffer.byteLength(line.slice(0, start)) };
}

/** coc's published types lack some of the parameters of a source's methods, so they are passed on as they come. */
async function forward(method: 'onCompleteResolve' | 'onCompleteDone', copy: Item, rest: unknown[]): Promise<void> {
  const original = originals.get(copy);
  const work = original?.source[method];
  if (work) await Reflect.apply(work, original.source, [original.item, ...rest]);
}

/** Has the server fill in what it works out on demand. */
export async function resolveOriginal(copy: Item, ...rest: unknown[]): Promise<void> {
  await forward('onCompleteResolve', copy, rest);
  const item = originals.get(copy)?.item;
  if (item) Object.assign(copy, { documentation: item.documentation, detail: item.detail });
}

/** Has the server's source make the edit, with its arguments and its import. */
export function confirmOriginal(copy: Item, ...rest: unknown[]): Promise<void> {
  return forward('onCompleteDone', copy, rest);
}
