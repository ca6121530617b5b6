import { LIMITS } from '../limits';
import type { WordIndex } from './word-index';

/** The editor's lines around the cursor, the first of them at row `top` of `count`. Long ones are clipped. */
export interface NearLines {
  top: number;
  row: number;
  count: number;
  lines: string[];
}

/**
 * Brings an index up to date with edits that it has not heard of. False, and nothing changes, if they reach beyond
 * these lines, which shows in the first or the last of them.
 */
export function catchUp(index: WordIndex, { top, count, lines }: NearLines): boolean {
  const holds = (row: number, line: string): boolean =>
    index.lines[row] === line || (line.length >= LIMITS.lineLength && index.lines[row]?.startsWith(line));
  const added = count - index.lines.length;
  const end = top + lines.length - added;
  const meetsAbove = top === 0 || holds(top, lines[0]);
  const meetsBelow = top + lines.length === count || holds(end - 1, lines[lines.length - 1]);
  if (end < top || !meetsAbove || !meetsBelow) return false;
  if (added !== 0 || !lines.every((line, at) => holds(top + at, line))) index.replace(top, end, lines);
  return true;
}
