import type { WordIndex } from '../text/word-index';

/** One press may search with the language server's names and without. */
const SEARCHES_KEPT = 3;

interface Search {
  version: string;
  inputs: readonly unknown[];
  result: Promise<unknown>;
}

const searches = new WeakMap<WordIndex, Search[]>();

/** Shares a search in an index: Tab mostly asks what the preview and the menu asked a moment before. */
export function remembered<T>(index: WordIndex, inputs: readonly unknown[], search: () => Promise<T>): Promise<T> {
  // Far lines that were read in the background meanwhile are no reason to search again.
  const version = `${index.revision} ${index.isComplete}`;
  const current = (searches.get(index) ?? []).filter((earlier) => earlier.version === version);
  const same = current.find(
    (earlier) => earlier.inputs.length === inputs.length && earlier.inputs.every((input, at) => input === inputs[at]),
  );
  if (same) return same.result as Promise<T>;
  const result = search();
  searches.set(index, [{ version, inputs, result }, ...current].slice(0, SEARCHES_KEPT));
  return result;
}
