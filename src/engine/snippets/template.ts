/** The editor's indentation at the cursor. */
export interface Indentation {
  current: string;
  unit: string;
  /** The columns that a unit takes. */
  width?: number;
}

export interface Expansion {
  /** The text before and after the cursor. */
  head: string;
  tail: string;
  /** Keys to run afterwards. With two items, the cursor ends up where it was between them. */
  keys: string[];
}

// biome-ignore lint/suspicious/noControlCharactersInRegex: keys start at Escape, or at a key of a Vim string.
const FIRST_KEY = /[\x01-\x08\x0b\x0c\x0e-\x1f\x80]/;
const MARK = '\0';

/** Puts `MARK` for the last bar that stands alone, and a bar for each escaped one. */
function markCursor(template: string): string {
  const bars = /\\\||\|+/g;
  const cursor = [...template.matchAll(bars)].findLast(([found]) => found === '|')?.index;
  return template.replace(bars, (found, at) => (at === cursor ? MARK : found === '\\|' ? '|' : found));
}

/** Indents text in which a tab is one level, and splits it at the cursor. */
export function layOut(head: string, tail: string, { current, unit }: Indentation): Expansion {
  const lines = `${head}${MARK}${tail}`.replaceAll('\t', unit).split(/\r\n?|\n/);
  const isBlank = (line: string, row: number): boolean => line === '' && row < lines.length - 1;
  const indented = lines.map((line, row) => (row === 0 || isBlank(line, row) ? line : current + line));
  const [before, after] = indented.join('\n').split(MARK);
  return { head: before, tail: after, keys: [] };
}

export function expandTemplate(template: string, indentation: Indentation): Expansion {
  const marked = markCursor(template.replaceAll(MARK, ''));
  const keysStart = marked.search(FIRST_KEY);
  const [head, tail = ''] = (keysStart < 0 ? marked : marked.slice(0, keysStart)).split(MARK);
  return { ...layOut(head, tail, indentation), keys: keysStart < 0 ? [] : marked.slice(keysStart).split(MARK) };
}
