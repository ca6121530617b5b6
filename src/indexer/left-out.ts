import type { Reason } from './rules';

const EXAMPLES = 3;

/** How many entries are left out for each reason, and the first few. A folder counts as one, and its path ends in `/`. */
export type LeftOut = Partial<Record<Reason, { count: number; examples: string[] }>>;

export function addLeftOut(leftOut: LeftOut, reason: Reason, examples: readonly string[], count = 1): void {
  leftOut[reason] ??= { count: 0, examples: [] };
  const known = leftOut[reason];
  known.count += count;
  known.examples.push(...examples.slice(0, EXAMPLES - known.examples.length));
}
