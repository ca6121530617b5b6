// The empty places of an expansion. They are found again by the text between them, so the editor keeps no marks,
// and a burst or a macro sees what slow typing does.
import type { Place } from '../text/place';

/** How many lines may be typed into the fields before the expansion is given up. */
const TYPED_LINES = 200;

export interface Fields {
  /** The fixed text before, between and after the fields, with no indents: typing may change those. */
  pieces: readonly string[];
  /** Where the expansion ends, counted from the buffer's end, which typing in a field does not move. */
  linesBelow: number;
  charactersAfter: number;
  /** `Press.visit` at the expansion. */
  visit: number;
  /** The fields around a nested expansion, which count again once that is left or taken back. */
  outer?: Fields;
}

/** The field that holds the cursor. `toPrevious`, `toNext` and `toEnd` are the texts between the cursor and there. */
export interface CurrentField {
  fields: Fields;
  number: number;
  /** What has been typed into it, on each side of the cursor. */
  head: string;
  tail: string;
  toPrevious: string | undefined;
  toNext: string | undefined;
  toEnd: string;
}

function unindented(text: string): string {
  return text.replace(/\n[ \t]+/g, '\n');
}

/** The offset in `text` of an offset in its unindented form. At a line's start, that is after the indent. */
function indentedOffset(text: string, offset: number): number {
  let at = offset;
  for (const { 0: indent, index } of text.matchAll(/(?<=\n)[ \t]+/g)) {
    if (index > at) break;
    at += indent.length;
  }
  return at;
}

/** The text from well above the expansion to its end, split at the cursor. */
function textAround({ index: { lines }, row, before, after }: Place, fields: Fields): [string, string] | undefined {
  const lastRow = lines.length - 1 - fields.linesBelow;
  const firstRow = lastRow - fields.pieces.join('').split('\n').length - TYPED_LINES;
  if (row > lastRow || row < firstRow) return undefined;
  const tail = [after, ...lines.slice(row + 1, lastRow + 1)].join('\n');
  if (tail.length < fields.charactersAfter) return undefined;
  const head = ['', ...lines.slice(Math.max(0, firstRow), row), before].join('\n');
  return [head, tail.slice(0, tail.length - fields.charactersAfter)];
}

/** Where each field starts and ends. Undefined if the fixed text is no longer whole. */
function spansIn(text: string, pieces: readonly string[]): [number, number][] | undefined {
  const last = pieces[pieces.length - 1];
  if (!text.endsWith(last)) return undefined;
  const spans: [number, number][] = [];
  let end = text.length - last.length;
  for (const piece of pieces.slice(0, -1).reverse()) {
    const start = end < piece.length ? -1 : text.lastIndexOf(piece, end - piece.length);
    if (start < 0) return undefined;
    spans.push([start + piece.length, end]);
    end = start;
  }
  return spans.reverse();
}

function locate(place: Place, fields: Fields): CurrentField | undefined {
  const around = textAround(place, fields);
  if (!around) return undefined;
  const [head, tail] = around;
  const text = head + tail;
  const spans = spansIn(unindented(text), fields.pieces) ?? [];
  const cursor = unindented(head).length;
  const number = spans.findIndex(([start, end]) => start <= cursor && cursor <= end);
  if (number < 0) return undefined;
  const textUpTo = (offset: number): string => text.substring(head.length, indentedOffset(text, offset));
  const [previous, [start, end], next] = [spans[number - 1], spans[number], spans[number + 1]];
  return {
    fields,
    number,
    head: textUpTo(start),
    tail: textUpTo(end),
    toPrevious: previous && textUpTo(previous[1]),
    toNext: next && textUpTo(next[1]),
    toEnd: tail,
  };
}

/** Undefined once the cursor has left the fields, or their expansion has changed. */
export function currentField(place: Place, fields: Fields | undefined, visit: number): CurrentField | undefined {
  if (fields?.visit !== visit) return undefined;
  return locate(place, fields) ?? currentField(place, fields.outer, visit);
}

/** The fields after an abbreviation has become these pieces. Within a field, they take its place in the order. */
export function fieldsAfter(
  place: Place,
  abbreviation: string,
  expansion: readonly string[],
  visit: number,
  current: CurrentField | undefined,
): Fields | undefined {
  if (expansion.length < 2) return undefined;
  if (!current?.head.endsWith(abbreviation)) {
    const linesBelow = place.index.lines.length - 1 - place.row;
    return { pieces: expansion.map(unindented), linesBelow, charactersAfter: place.after.length, visit };
  }
  const { fields, number, head, tail } = current;
  const opening = fields.pieces[number] + head.slice(0, -abbreviation.length) + expansion[0];
  const closing = expansion[expansion.length - 1] + tail + fields.pieces[number + 1];
  const inner = [opening, ...expansion.slice(1, -1), closing].map(unindented);
  return { ...fields, pieces: fields.pieces.toSpliced(number, 2, ...inner) };
}
