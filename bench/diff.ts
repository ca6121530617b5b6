/** Lines `oldStart` up to `oldEnd` became `start` up to `end`. */
export interface Hunk {
  oldStart: number;
  oldEnd: number;
  start: number;
  end: number;
}

/** The longest run of equal lines within a hunk. Of equal runs, the first. */
function longestCommonRun(
  old: readonly string[],
  lines: readonly string[],
  { oldStart, oldEnd, start, end }: Hunk,
): Hunk {
  const rows = new Map<string, number[]>();
  for (let row = oldStart; row < oldEnd; row++) {
    if (old[row].trim().length > 2 && !rows.get(old[row])?.push(row)) rows.set(old[row], [row]);
  }
  let best = { oldStart, oldEnd: oldStart, start, end: start };
  for (let row = start; row < end; row = Math.max(row + 1, best.end)) {
    for (const oldRow of rows.get(lines[row]) ?? []) {
      let length = 1;
      while (row + length < end && oldRow + length < oldEnd && old[oldRow + length] === lines[row + length]) length++;
      if (length > best.end - best.start)
        best = { oldStart: oldRow, oldEnd: oldRow + length, start: row, end: row + length };
    }
  }
  return best;
}

/** The changes between two texts, by Ratcliff and Obershelp's method. Starting git for each file took longer. */
export function hunksOf(
  old: readonly string[],
  lines: readonly string[],
  within: Hunk = { oldStart: 0, oldEnd: old.length, start: 0, end: lines.length },
): Hunk[] {
  let { oldStart, oldEnd, start, end } = within;
  for (; oldStart < oldEnd && start < end && old[oldStart] === lines[start]; oldStart++) start++;
  for (; oldStart < oldEnd && start < end && old[oldEnd - 1] === lines[end - 1]; oldEnd--) end--;
  const hunk = { oldStart, oldEnd, start, end };
  const same = longestCommonRun(old, lines, hunk);
  if (same.end === same.start) return oldStart < oldEnd || start < end ? [hunk] : [];
  return [
    ...hunksOf(old, lines, { oldStart, oldEnd: same.oldStart, start, end: same.start }),
    ...hunksOf(old, lines, { oldStart: same.oldEnd, oldEnd, start: same.end, end }),
  ];
}
