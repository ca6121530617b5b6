import { LIMITS } from '../limits';
import { alignmentCost } from '../matching/alignment';
import { endsWithMemberOperator } from '../matching/readings';
import type { Match } from './match';
import type { Query } from './query';
import { FAR } from './usage';

/** A cheap stand-in for the score: enough to keep the winner among the first few dozen. */
function roughScore({ typed, row }: Query, { word, uses, usesElsewhere, places }: Match): number {
  const distance = places.length > 0 ? Math.abs(places[0] - row) : FAR;
  const popularity = uses > 0 ? Math.log(1 + uses) : Math.log(1 + usesElsewhere) / 2 - 1;
  return popularity - 0.7 * Math.log(2 + distance) - 0.8 * alignmentCost(typed, word) - word.length / 30;
}

/** The matches that are worth a full score. */
export function shortlist(query: Query, found: readonly Match[]): readonly Match[] {
  if (found.length <= LIMITS.candidates) return found;
  const isMember = endsWithMemberOperator(query.head);
  const bonus = ({ isFavoured, isLearned, isOffered }: Match): number =>
    isFavoured || isLearned ? 2000 : isMember && isOffered ? 1000 : 0;
  return found
    .map((match) => ({ match, score: roughScore(query, match) + bonus(match) }))
    .sort((a, b) => b.score - a.score)
    .slice(0, LIMITS.candidates)
    .map(({ match }) => match);
}
