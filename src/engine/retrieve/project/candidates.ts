import { matchesLetter } from '../../language/characters';
import { alignmentCost } from '../../matching/alignment';
import { include } from '../../matching/methods';
import { plausibleIds } from '../../matching/plausible';
import { slipIn } from '../../matching/slips';
import { startsPart } from '../../text/parts';
import type { Vocabulary } from '../../text/vocabulary';

/** One letter is asked about at the start of every word, and only a common name can win with it. */
const MOST_CANDIDATES = { usually: 600, forOneLetter: 150 };

/** Aligning is the slow part. Where more words than this hold the letters, only the clear matches are aligned. */
const MOST_ALIGNED = 2000;

interface Fitting {
  id: number;
  /** How badly the letters fit. */
  cost: number;
}

/** Whether each letter follows the one before, or starts a later part. It takes the first place that fits. */
function followsParts(typed: string, word: string): boolean {
  let next = 0;
  for (let at = 0, adjacent = 0; at < word.length && next < typed.length; at++) {
    if (!matchesLetter(typed.charCodeAt(next), word.charCodeAt(at)) || (at !== adjacent && !startsPart(word, at)))
      continue;
    next++;
    adjacent = at + 1;
  }
  return next === typed.length;
}

/** Among all of a project's words, some hold any letters in some order. */
export function mostCostFor(typed: string): number {
  return 8 + 1.5 * typed.length;
}

/** The project's words that the letters fit best. */
export function candidatesIn(vocabulary: Vocabulary, typed: string): Fitting[] {
  const { texts, uses } = vocabulary;
  const holding = plausibleIds(typed, vocabulary).filter(
    (id) => texts[id] !== typed && (include(typed, texts[id]) || slipIn(typed, texts[id])),
  );
  const isClear = (id: number): boolean => followsParts(typed, texts[id]) || slipIn(typed, texts[id]) !== undefined;
  const fitting: Fitting[] = [];
  for (const id of holding.length > MOST_ALIGNED && typed.length > 1 ? holding.filter(isClear) : holding) {
    const cost = alignmentCost(typed, texts[id]);
    if (cost <= mostCostFor(typed)) fitting.push({ id, cost });
  }
  const most = typed.length > 1 ? MOST_CANDIDATES.usually : MOST_CANDIDATES.forOneLetter;
  return fitting.length > most
    ? fitting.sort((a, b) => a.cost - b.cost || uses[b.id] - uses[a.id]).slice(0, most)
    : fitting;
}
