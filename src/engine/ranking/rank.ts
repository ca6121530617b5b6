import { endsWithMemberOperator } from '../matching/readings';
import { shapeOf } from '../matching/shape';
import { FEATURES } from './features';
import type { Candidate, Match } from './match';
import { matches, methodsOf, type Query } from './query';
import { shortlist } from './shortlist';
import { surroundingsOf } from './surroundings';
import { UsageReader } from './usage';

function promotionOf({ head }: Query, { isFavoured, isLearned, isOffered }: Match): Candidate['promotion'] {
  if (isFavoured || isLearned) return isFavoured ? 'favoured' : 'learned';
  return isOffered && endsWithMemberOperator(head) ? 'member' : undefined;
}

/** Scores each match by the weighted sum of `FEATURES`, best first. */
export function rankByContext(query: Query, all: readonly Match[]): Candidate[] {
  const found = shortlist(query, all);
  if (found.length === 0) return [];
  const around = surroundingsOf(query);
  const reader = new UsageReader(query.index, query.row, around);
  const methods = methodsOf(query);
  return found
    .map((match) => {
      const { word, origin } = match;
      const shape = shapeOf(query.typed, word);
      const usage = reader.read(match.places);
      const facts = { match, shape, usage, around };
      const values = FEATURES.map((feature) => Number(feature.value(facts)));
      const score = values.reduce((sum, value, at) => sum + value * FEATURES[at].weight, 0);
      const method = methods.find((name) => matches(query, name, word)) ?? 'favoured';
      return { word, method, origin, score, values, promotion: promotionOf(query, match) };
    })
    .sort((a, b) => b.score - a.score || (a.word < b.word ? -1 : 1));
}
