// Plain text in the width of a help file.

export const WIDTH = 78;
/** Stands for a blank at which no line ends. */
export const GLUE = '\u00a0';
const GAP = '  ';
/** A table with a row taller than this reads better as a list of entries. */
const TALLEST_ROW = 3;

export function wrap(text: string, width: number): string[] {
  return text.split('\n').flatMap((paragraph) => {
    const lines = [''];
    const words = paragraph.split(' ').flatMap((word) => (word.length > width ? word.split(GLUE) : word));
    for (const word of words.filter(Boolean)) {
      const last = lines[lines.length - 1];
      if (last && last.length + 1 + word.length > width) lines.push(word);
      else lines[lines.length - 1] = last ? `${last} ${word}` : word;
    }
    return lines.map((line) => line.replaceAll(GLUE, ' '));
  });
}

export function indented(lines: readonly string[], first: string, rest = ' '.repeat(first.length)): string[] {
  return lines.map((line, at) => (line === '' || line === '<' ? line : (at === 0 ? first : rest) + line));
}

/** Vim shows these lines as they are. */
export function example(lines: readonly string[]): string[] {
  return ['>', ...lines.map((line) => line && `    ${line}`), '<'];
}

/** Tags, at the right edge. */
export function tagLines(tags: readonly string[]): string[] {
  const lines = tags.length > 0 ? wrap(tags.map((tag) => `*${tag}*`).join(' '), WIDTH) : [];
  return lines.map((line) => line.padStart(WIDTH));
}

/** Text at the left edge and at the right, on two lines if one is too short. */
export function spread(left: string, right: string): string[] {
  const fits = left.length + GAP.length + right.length <= WIDTH;
  return fits ? [left + right.padStart(WIDTH - left.length)] : [...wrap(left, WIDTH), right.padStart(WIDTH)];
}

/** A head and rows in aligned columns. Undefined if they do not fit well. */
export function grid(table: readonly (readonly string[])[], width: number): string[] | undefined {
  const longest = (texts: string[]): number => Math.max(1, ...texts.map(({ length }) => length));
  const columns = table[0].map((_, at) => table.map((row) => row[at]));
  const least = columns.map((cells) => longest(cells.flatMap((cell) => cell.split(/[ \n]/))));
  const widths = columns.map(longest);
  while (widths.reduce((sum, each) => sum + GAP.length + each) > width) {
    const slack = widths.map((each, at) => (each > least[at] ? each : 0));
    if (Math.max(...slack) === 0) return undefined;
    widths[slack.indexOf(Math.max(...slack))]--;
  }
  const [head, ...rows] = table.map((row) => {
    const cells = row.map((cell, at) => wrap(cell, widths[at]));
    return Array.from({ length: Math.max(...cells.map(({ length }) => length)) }, (_, line) =>
      cells
        .map((cell, at) => (cell[line] ?? '').padEnd(widths[at]))
        .join(GAP)
        .trimEnd(),
    );
  });
  const tallest = Math.max(...rows.map(({ length }) => length));
  if (tallest > TALLEST_ROW) return undefined;
  const rule = widths.map((each) => '-'.repeat(each)).join(GAP);
  return [...head, rule, ...rows.flatMap((row, at) => (tallest > 1 && at > 0 ? ['', ...row] : row))];
}
