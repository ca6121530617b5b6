/** Stands for a group that has been counted, and is followed by its size. */
const GROUP = '\0';

/** Replaces the innermost matches until there are none. */
function collapse(text: string, pattern: RegExp, replacement: (inner: string) => string): string {
  let current = text;
  for (let previous = ''; previous !== current; ) {
    previous = current;
    current = current.replace(pattern, (found) => replacement(found.slice(1, -1)));
  }
  return current;
}

/** A word of dummy text costs as much as an element, and a whole page (`!`) as the six that it holds. */
function ownSize(element: string): number {
  if (element.startsWith(GROUP)) return Number.parseInt(element.slice(1), 10);
  if (/^(?:!|html:|doc)/.test(element)) return 6;
  const words = /^(?:lorem|lipsum)[a-z]*(\d*)-?(\d*)/i.exec(element);
  return words ? Math.max(Number(words[1] || 30), Number(words[2])) : 1;
}

function sizeWithoutGroups(abbreviation: string): number {
  const parents: number[] = [];
  let size = 0;
  for (const [, element, operators] of abbreviation.matchAll(/([^>+^]+)([>+^]*)/g)) {
    const repeats = [...element.matchAll(/\*(\d+)/g)].map(([, count]) => Number(count) || 1);
    const copies = repeats.reduce((product, count) => product * count, parents.at(-1) ?? 1);
    size += copies * ownSize(element);
    for (const operator of operators) {
      if (operator === '>') parents.push(copies);
      else if (operator === '^') parents.pop();
    }
  }
  return Math.min(Math.max(size, 1), Number.MAX_SAFE_INTEGER);
}

/** How many elements a markup abbreviation gives. The library, and emmet-vim, can only tell by making them all. */
export function elementCount(abbreviation: string): number {
  const bare = collapse(abbreviation, /\{[^{}]*\}|\[[^[\]]*\]/g, () => '_');
  return sizeWithoutGroups(collapse(bare, /\([^()]*\)/g, (group) => GROUP + sizeWithoutGroups(group)));
}
