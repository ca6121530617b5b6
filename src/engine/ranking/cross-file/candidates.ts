import { alignmentCost } from '../../matching/alignment';
import { include } from '../../matching/methods';
import { plausibleIds } from '../../matching/plausible';
import { slipIn } from '../../matching/slips';
import type { Vocabulary } from '../../words/vocabulary';

/** One letter is asked about at the start of every word, and only a common name can win with it. */
const MOST_CANDIDATES = { usually: 1000, forOneLetter: 150 };

export interface Fitting {
  id: number;
  /** How badly the letters fit. */
  cost: number;
}

/** The project's words that the letters fit best. */
export function candidatesIn(vocabulary: Vocabulary, typed: string): Fitting[] {
  const { texts, uses } = vocabulary;
  // Among all of a project's words, some hold any letters in some order.
  const farthest = 8 + 1.5 * typed.length;
  const fitting: Fitting[] = [];
  for (const id of plausibleIds(typed, vocabulary)) {
    const word = texts[id];
    const fits = word !== typed && (include(typed, word) || slipIn(typed, word));
    const cost = fits ? alignmentCost(typed, word) : Infinity;
    if (cost <= farthest) fitting.push({ id, cost });
  }
  const most = typed.length > 1 ? MOST_CANDIDATES.usually : MOST_CANDIDATES.forOneLetter;
  return fitting.length > most
    ? fitting.sort((a, b) => a.cost - b.cost || uses[b.id] - uses[a.id]).slice(0, most)
    : fitting;
}
