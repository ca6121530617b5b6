// What another source lists in coc's menu.
import { type ISource, type VimCompleteItem, workspace } from 'coc.nvim';
import type { CompletionItem, CompletionList } from 'vscode-languageserver-protocol';
import type { Rivals } from '../../tab/menu';

export type Item = CompletionItem | VimCompleteItem;

export interface SourceResult extends Pick<CompletionList, 'itemDefaults'> {
  items: readonly Item[];
}

export interface Listing extends SourceResult {
  source: ISource;
  /** The first item for each name. */
  names: Map<string, Item>;
}

/** Without the member operator before it, and the arguments after it. */
const NAME = /^(?:\??\.|->|\s+)?(.*?)(?:[(<\s]|\$[{\d]|$)/su;

export function isServerItem(item: Item): item is CompletionItem {
  return typeof (item as CompletionItem).label === 'string';
}

function nameOf(item: Item): string {
  if (!isServerItem(item)) return item.word;
  return NAME.exec(item.textEdit?.newText ?? item.insertText ?? item.label)?.[1] ?? '';
}

export function listingOf(source: ISource, { items, itemDefaults }: SourceResult): Listing {
  const names = new Map<string, Item>();
  for (const item of items) {
    const name = nameOf(item);
    if (!names.has(name)) names.set(name, item);
  }
  return { source, items, itemDefaults, names };
}

/**
 * coc lists a server's item beside an equal one of ours, unless its `data.dup` is 0. It reads that once, as the answer
 * arrives, and afterwards the server needs its own `data` back. A name's further items, such as overloads, all stay.
 */
export function yieldToOurs(listing: Listing): Listing {
  const items = [...listing.names.values()].filter(isServerItem);
  const saved = items.map(({ data }) => data);
  setImmediate(() => {
    for (const [at, item] of items.entries()) item.data = saved[at];
  }).unref();
  for (const item of items) item.data = { ...item.data, dup: 0 };
  return listing;
}

/** A text that coc's filter passes for the input, with a lower score than a good match. */
export function weakMatch(input: string): string {
  return [...input].map((letter) => `\0\0 ${letter}`).join('');
}

function filterTextOf(item: Item): string {
  return item.filterText ?? (isServerItem(item) ? item.label : item.word);
}

/** By coc's own scorer, at its strictest: what passes here is in the menu under every setting. */
export function rivalsIn(listings: readonly Listing[], input: string): Rivals {
  const options = { boostFullMatch: true, firstMatchCanBeWeak: false };
  const scorer = workspace.createFuzzyMatch().createScoreFunction(input, 0, options);
  const scoreOf = (text: string): number => (input === '' ? 0 : (scorer(text)?.[0] ?? -Infinity));
  const hasAbove = (score: number): boolean =>
    listings.some(({ items }) => items.some((item) => scoreOf(filterTextOf(item)) > score));
  const staysAhead = hasAbove(scoreOf(weakMatch(input)));
  const has = (word: string): boolean => listings.some(({ names }) => names.has(word));
  return { staysAhead, hasMenu: staysAhead || hasAbove(-Infinity), hasInput: input !== '' && has(input), has };
}
