import { lowerPartsOf, startsPart } from '../text/parts';

/** The parts in which two names differ: `getWidth` and `getHeight` give `width` and `height`. */
function difference(their: string, our: string): [string[], string[]] {
  const [from, to] = [lowerPartsOf(their), lowerPartsOf(our)];
  for (const take of ['shift', 'pop'] as const) {
    const edge = take === 'shift' ? 0 : -1;
    while (from.length > 1 && to.length > 1 && from.at(edge) === to.at(edge)) {
      from[take]();
      to[take]();
    }
  }
  return [from, to];
}

/** The parts, written as `old` is in `word`. */
function styled(parts: readonly string[], old: string, word: string): string {
  if (word === word.toUpperCase()) return parts.join('_').toUpperCase();
  if (word.includes('_') && old === old.toLowerCase()) return parts.join('_');
  const keepsFirst = old[0] === old[0].toLowerCase();
  return parts.map((part, at) => (at === 0 && keepsFirst ? part : part[0].toUpperCase() + part.slice(1))).join('');
}

/** If `their` became `our`, what `word` becomes: with `width` for `height`, `setWidth` gives `setHeight`. */
export function renamedInside(word: string, their: string, our: string): string | undefined {
  const [from, to] = difference(their, our);
  if (from.length === 0 || to.length === 0) return undefined;
  const lower = word.toLowerCase();
  for (const old of new Set([from.join(''), from.join('_')])) {
    for (let start = lower.indexOf(old); start >= 0; start = lower.indexOf(old, start + 1)) {
      const end = start + old.length;
      if (!startsPart(word, start) || (end < word.length && word[end] !== '_' && !startsPart(word, end))) continue;
      const renamed = word.slice(0, start) + styled(to, word.slice(start, end), word) + word.slice(end);
      return renamed === word ? undefined : renamed;
    }
  }
  return undefined;
}

/** With a step of 1, `item9` gives `item10`, and `07` gives `08`. */
export function counted(text: string, step: number): string | undefined {
  const [, stem, digits] = /^(\D*)(\d{1,6})$/.exec(text) ?? [];
  return digits && stem + String(Number(digits) + step).padStart(digits.length, '0');
}

/** A new name that ends as an old one does. `overlap` is how many of the typed letters are the old name's. */
export interface Splice {
  name: string;
  overlap: number;
}

/** If the letters end as a part of `old` starts, they may go on as it does: `newU` and `oldUserName` give `newUserName`. */
export function spliceOf(letters: string, old: string): Splice | undefined {
  const lower = old.toLowerCase();
  for (let from = 0; from < letters.length && !old.startsWith(letters); from++) {
    if (from > 0 && !startsPart(letters, from)) continue;
    const tail = letters.slice(from).toLowerCase();
    for (let at = lower.indexOf(tail); at >= 0 && at + tail.length < old.length; at = lower.indexOf(tail, at + 1))
      if (startsPart(old, at)) return { name: letters + old.slice(at + tail.length), overlap: tail.length };
  }
  return undefined;
}
