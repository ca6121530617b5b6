import { type Cursor, type Position, positionOf } from '../language/position/position';
import { type Place, type Row, zoneAt } from './place';

/** Several steps ask about one place. */
const positions = new WeakMap<Place, [key: string, position: Position]>();

/** The cursor after `before`, the start of its line. */
export function cursorAt({ index, row }: Row, before: string): Cursor {
  return { lines: index.lines, row, before, isCode: (at, head) => zoneAt({ index, row: at }, head) === 0 };
}

export function positionAt(place: Place, filetype: string, fallback?: string): Position {
  const known = positions.get(place);
  const key = `${filetype} ${fallback}`;
  if (known?.[0] === key) return known[1];
  const position = positionOf(cursorAt(place, place.before), filetype, fallback);
  positions.set(place, [key, position]);
  return position;
}
