import type { Place } from '../words/place';
import type { WordIndex } from '../words/word-index';

/** One press may search with the language server's names and without, and ask about the name's first letters. */
const SEARCHES_KEPT = 6;

interface Search {
  version: string;
  inputs: readonly unknown[];
  result: Promise<unknown>;
}

const searches = new WeakMap<WordIndex, Search[]>();

/** Shares a search in an index: Tab mostly asks what the preview and the menu asked a moment before. */
export function remembered<T>({ index, row }: Place, inputs: readonly unknown[], search: () => Promise<T>): Promise<T> {
  // Far lines that were read meanwhile are no reason to search again, and the cursor's own is among the inputs.
  const version = `${index.revisionOutside(row)} ${index.isComplete}`;
  const current = (searches.get(index) ?? []).filter((earlier) => earlier.version === version);
  const same = current.find(
    (earlier) => earlier.inputs.length === inputs.length && earlier.inputs.every((input, at) => input === inputs[at]),
  );
  const latest = same ?? { version, inputs, result: search() };
  searches.set(index, [latest, ...current.filter((earlier) => earlier !== latest)].slice(0, SEARCHES_KEPT));
  return latest.result as Promise<T>;
}
