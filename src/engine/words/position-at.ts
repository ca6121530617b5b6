import { type Position, positionOf } from '../language/position/position';
import { type Place, zoneAt } from './place';

/** Several steps ask about one place. */
const positions = new WeakMap<Place, [filetype: string, position: Position]>();

export function positionAt(place: Place, filetype: string): Position {
  const known = positions.get(place);
  if (known?.[0] === filetype) return known[1];
  const { index, row, before } = place;
  const isCode = (at: number, head: string): boolean => zoneAt({ index, row: at }, head) === 0;
  const position = positionOf({ lines: index.lines, row, before, isCode }, filetype);
  positions.set(place, [filetype, position]);
  return position;
}
