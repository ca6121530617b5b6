/** A terminal's screen, with its cursor and a key to show beside it. */
export interface Frame {
  /** With the terminal's colour codes: what is coloured is the preview. */
  lines: string[];
  row: number;
  column: number;
  key: string;
  seconds: number;
}

const CELL = { width: 9, height: 22 };
const MARGIN = 16;
const ESCAPE = '\x1b';
/** The colour code of a continuation on a dark background. */
const FAINT = '38;5;241';

function escaped(text: string): string {
  return text.replaceAll('&', '&amp;').replaceAll('<', '&lt;');
}

function xOf(column: number): number {
  return MARGIN + column * CELL.width;
}

function yOf(row: number): number {
  return MARGIN + row * CELL.height;
}

function textAt(row: number, column: number, text: string, colour = '#d8dee9'): string {
  const place = `x="${xOf(column)}" y="${yOf(row) + 16}" textLength="${text.length * CELL.width}"`;
  return `<text ${place} fill="${colour}">${escaped(text)}</text>`;
}

/** Each run of text in its own colour. */
function runsOf(line: string, row: number): string[] {
  let column = 0;
  let colour: string | undefined;
  return line.split(ESCAPE).flatMap((piece, at) => {
    const [, code, text] = at === 0 ? ['', '', piece] : (/^\[([\d;]*)m(.*)/.exec(piece) ?? ['', '', '']);
    if (at > 0) colour = code === FAINT ? '#667085' : code.startsWith('38;') ? '#98a2b5' : undefined;
    column += text.length;
    return text.trim() === '' ? [] : textAt(row, column - text.length, text, colour);
  });
}

function shapesOf({ lines, row, column, key }: Frame, columns: number): string[] {
  return [
    ...lines.flatMap(runsOf),
    `<rect x="${xOf(column)}" y="${yOf(row) + 2}" width="2" height="18" fill="#ebcb8b"/>`,
    ...(key ? [textAt(row, columns - key.length - 2, `[${key}]`, '#ebcb8b')] : []),
  ];
}

/** A looping SVG. Each shape is drawn once, with the times at which it shows. */
export function animation(frames: readonly Frame[], columns: number): string {
  const total = frames.reduce((sum, { seconds }) => sum + seconds, 0);
  const shapes = frames.map((frame) => shapesOf(frame, columns));
  const groups = [...new Set(shapes.flat())].map((shape) => {
    const changes: [string, number][] = [];
    let time = 0;
    for (const [at, { seconds }] of frames.entries()) {
      const opacity = Number(shapes[at].includes(shape));
      if (opacity !== changes.at(-1)?.[1]) changes.push([(time / total).toFixed(4), opacity]);
      time += seconds;
    }
    const [times, values] = [0, 1].map((part) => changes.map((change) => change[part]).join(';'));
    const timing = `calcMode="discrete" dur="${total.toFixed(1)}s" repeatCount="indefinite"`;
    const animate = `<animate attributeName="opacity" ${timing} keyTimes="${times}" values="${values}"/>`;
    return `<g opacity="${changes.at(-1)?.[1]}">${shape}${animate}</g>`;
  });
  const rows = Math.max(...frames.map(({ row }) => row)) + 1;
  const size = `width="${xOf(columns) + MARGIN}" height="${yOf(rows) + MARGIN}"`;
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" ${size} font-family="monospace" font-size="15" xml:space="preserve">`,
    '<title>Typing abbreviations in Vim: the guess shows in grey, and Tab puts it in</title>',
    `<rect ${size} rx="6" fill="#2e3440"/>`,
    ...groups,
    '</svg>\n',
  ].join('\n');
}
