import { readFileSync } from 'node:fs';

/** The rows of the first table under a heading, as plain text. */
export function tableUnder(page, heading) {
  const [section] = readFileSync(page, 'utf8').split(`## ${heading}\n`)[1].split('\n## ');
  const textOf = (cell) => cell.trim().replaceAll('`', '').replaceAll('\\|', '|').replaceAll('⏎', '\n');
  const rows = /^(?:\|.*\n)+/m.exec(section)[0].trim().split('\n').slice(2);
  return rows.map((row) =>
    row
      .split(/(?<!\\)\|/)
      .slice(1, -1)
      .map(textOf),
  );
}
