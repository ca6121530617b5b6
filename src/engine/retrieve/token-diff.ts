import type { Token } from './tokens';

/** For each token, the old one that it keeps, or -1: a longest common subsequence. */
function keptOf(old: readonly Token[], tokens: readonly Token[]): number[] {
  const width = tokens.length + 1;
  const lengths = new Uint16Array((old.length + 1) * width);
  for (let from = old.length - 1; from >= 0; from--) {
    for (let to = tokens.length - 1; to >= 0; to--) {
      const at = from * width + to;
      lengths[at] =
        old[from].text === tokens[to].text
          ? lengths[at + width + 1] + 1
          : Math.max(lengths[at + width], lengths[at + 1]);
    }
  }
  const kept = tokens.map(() => -1);
  for (let from = 0, to = 0; from < old.length && to < tokens.length; ) {
    if (old[from].text === tokens[to].text) kept[to++] = from++;
    else if (lengths[(from + 1) * width + to] >= lengths[from * width + to + 1]) from++;
    else to++;
  }
  return kept;
}

function commonEnd(old: readonly Token[], tokens: readonly Token[], most: number): number {
  let count = 0;
  while (count < most && old[old.length - 1 - count].text === tokens[tokens.length - 1 - count].text) count++;
  return count;
}

function commonStart(old: readonly Token[], tokens: readonly Token[]): number {
  let count = 0;
  while (count < old.length && old[count].text === tokens[count]?.text) count++;
  return count;
}

/** `keptOf`, which gives the equal start and the given end to themselves. */
function keptAround(old: readonly Token[], tokens: readonly Token[], start: number, end: number): number[] {
  const middle = keptOf(old.slice(start, old.length - end), tokens.slice(start, tokens.length - end));
  return tokens.map((_, at) => {
    if (at < start) return at;
    if (at >= tokens.length - end) return at + old.length - tokens.length;
    return middle[at - start] < 0 ? -1 : start + middle[at - start];
  });
}

/** A point in an edited line, as it lies in the line's old tokens. */
export interface EditPoint {
  /** The first old token that is not kept before the point. */
  anchor: number;
  /** How many from there on are deleted. */
  deleted: number;
  /** How many new tokens stand just before it. */
  inserted: number;
  /** Whether the token at the point is new. */
  isInserted: boolean;
}

function insertedBefore(kept: readonly number[], at: number): number {
  let count = 0;
  while (kept[at - 1 - count] < 0) count++;
  return count;
}

/** The point before each token of a finished edit, and at its end. */
export function pointsOf(old: readonly Token[], tokens: readonly Token[]): EditPoint[] {
  const start = commonStart(old, tokens);
  const end = commonEnd(old, tokens, Math.min(old.length, tokens.length) - start);
  const kept = [...keptAround(old, tokens, start, end), old.length];
  let anchor = 0;
  return kept.map((own, at) => {
    const next = own >= 0 ? own : (kept.find((later) => later >= anchor) as number);
    const point = { anchor, deleted: next - anchor, inserted: insertedBefore(kept, at), isInserted: own < 0 };
    if (own >= 0) anchor = own + 1;
    return point;
  });
}

/** The cursor's point in the edit that goes on. As in `pointsOf`, `, b` before a comma is `b,` after it. */
export function cursorPoint(old: readonly Token[], before: readonly Token[], after: readonly Token[]): EditPoint {
  const start = commonStart(old, before);
  const open = old.slice(0, old.length - commonEnd(old, after, Math.min(old.length - start, after.length)));
  const kept = keptAround(open, before, start, 0);
  const anchor = Math.max(-1, ...kept) + 1;
  return { anchor, deleted: open.length - anchor, inserted: insertedBefore(kept, kept.length), isInserted: true };
}
