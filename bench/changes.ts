// Editing as a sequence of changed lines, and of the stretches that are typed into each.
import type { Revision } from './names';

const TOKEN = /\w+|\s+|./g;
const LEAST_SIMILARITY = 0.6;
/** So many characters are typed again rather than moved across. */
const RETYPED = 3;
/** A longer line that the commit also removes was moved, not typed. */
const MOVED_LENGTH = 12;
const MOST_PAIRED = 60;

/** One stay in a line. */
export interface Change {
  above: readonly string[];
  /** Undefined for a new line. */
  old: string | undefined;
  text: string;
  below: readonly string[];
}

/** `text` takes the place of the old line from `start` up to `end`. */
export interface Replacement {
  start: number;
  end: number;
  text: string;
}

export function indentOf(line: string): string {
  return line.slice(0, line.length - line.trimStart().length);
}

export function split(line: string): string[] {
  return line.match(TOKEN) ?? [];
}

/** The runs that two lists share, in order, by Ratcliff and Obershelp's method: their offsets in each, and their lengths. */
function commonRuns(a: readonly string[], b: readonly string[], atA = 0, atB = 0): [number, number, number][] {
  let [i, j, size] = [0, 0, 0];
  for (let x = 0; x < a.length; x++) {
    for (let y = 0; y < b.length; y++) {
      let length = 0;
      while (x + length < a.length && a[x + length] === b[y + length]) length++;
      if (length > size) [i, j, size] = [x, y, length];
    }
  }
  if (size === 0) return [];
  return [
    ...commonRuns(a.slice(0, i), b.slice(0, j), atA, atB),
    [atA + i, atB + j, size],
    ...commonRuns(a.slice(i + size), b.slice(j + size), atA + i + size, atB + j + size),
  ];
}

/** The first stretch of whole tokens that differs. */
export function firstDifference(old: string, line: string): Replacement {
  const [allOld, all] = [split(old), split(line)];
  let same = 0;
  while (same < allOld.length && allOld[same] === all[same]) same++;
  const [from, to] = [allOld.slice(same), all.slice(same)];
  const [keptFrom, keptTo] = commonRuns(from, to).find(
    ([a, b, size]) =>
      (a + size === from.length && b + size === to.length) || from.slice(a, a + size).join('').length > RETYPED,
  ) ?? [from.length, to.length];
  const start = allOld.slice(0, same).join('').length;
  return { start, end: start + from.slice(0, keptFrom).join('').length, text: to.slice(0, keptTo).join('') };
}

function similarity(one: string, other: string): number {
  const [a, b] = [split(one.trim().slice(0, 200)), split(other.trim().slice(0, 200))];
  return (2 * commonRuns(a, b).reduce((sum, [, , size]) => sum + size, 0)) / Math.max(1, a.length + b.length);
}

/** For each new line, the old one that it was made from. The most similar pair is taken first, and the order is kept. */
function originsOf(old: readonly string[], lines: readonly string[]): (number | undefined)[] {
  const origins = new Array<number | undefined>(lines.length).fill(undefined);
  if (Math.max(old.length, lines.length) > MOST_PAIRED) return origins;
  const pairs = old
    .flatMap((from, i) => lines.map((to, j) => ({ i, j, score: similarity(from, to) })))
    .filter(({ score }) => score >= LEAST_SIMILARITY)
    .sort((a, b) => b.score - a.score);
  for (const { i, j } of pairs) {
    const keepsOrder = origins.every((origin, at) => origin === undefined || (at - j) * (origin - i) > 0);
    if (keepsOrder) origins[j] = i;
  }
  return origins;
}

/** The lines that a commit removes, without their indents. */
export function removedBy(revisions: readonly Revision[]): Set<string> {
  return new Set(
    revisions.flatMap(({ oldLines, hunks }) =>
      hunks.flatMap(({ oldStart, oldEnd }) => oldLines.slice(oldStart, oldEnd).map((line) => line.trim())),
    ),
  );
}

/** From the top down. Moved lines and new indents are left out: they come with the next change's surroundings. */
export function changesOf({ lines, oldLines, hunks }: Revision, removed: ReadonlySet<string>): Change[] {
  return hunks.flatMap(({ oldStart, oldEnd, start, end }) => {
    const replaced = oldLines.slice(oldStart, oldEnd);
    const origins = originsOf(replaced, lines.slice(start, end));
    return origins.flatMap((origin, at) => {
      const text = lines[start + at].trimEnd();
      const old = origin === undefined ? undefined : indentOf(text) + replaced[origin].trim();
      if (text === '' || text === old || (text.trim().length > MOVED_LENGTH && removed.has(text.trim()))) return [];
      const waiting = origins.slice(at + 1).flatMap((later) => (later === undefined ? [] : replaced[later]));
      return {
        old,
        text,
        get above() {
          return lines.slice(0, start + at);
        },
        get below() {
          return [...waiting, ...oldLines.slice(oldEnd)];
        },
      };
    });
  });
}
