/** `Array.splice` for any number of items: spread arguments overflow the stack. */
export function spliced<T>(array: T[], start: number, end: number, items: readonly T[]): T[] {
  if (items.length === end - start && end <= array.length) {
    for (let at = start; at < end; at++) array[at] = items[at - start];
    return array;
  }
  if (items.length > 1000) return array.slice(0, start).concat(items, array.slice(end));
  array.splice(start, end - start, ...items);
  return array;
}
