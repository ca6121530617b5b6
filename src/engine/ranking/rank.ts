import { shapeOf } from '../matching/shape';
import { FEATURES } from './features';
import { matches } from './pool';
import type { Candidate, Query } from './query';
import { methodsOf, shortlist } from './shortlist';
import { surroundingsOf } from './surroundings';
import { UsageReader } from './usage';

/** Scores each match by the weighted sum of `FEATURES`, best first. */
export function rankByContext(query: Query): Candidate[] {
  const found = shortlist(query);
  if (found.length === 0) return [];
  const around = surroundingsOf(query);
  const reader = new UsageReader(query.index, query.row, around);
  const methods = methodsOf(query);
  return found
    .map((match) => {
      const { word, origin } = match;
      const shape = shapeOf(query.typed, word);
      const usage = reader.read(match.places);
      const evidence = { match, shape, usage, around };
      const values = FEATURES.map((feature) => Number(feature.value(evidence)));
      const score = values.reduce((sum, value, at) => sum + value * FEATURES[at].weight, 0);
      const method = methods.find((name) => matches(query, name, word)) ?? 'favoured';
      return { word, method, origin, score, values };
    })
    .sort((a, b) => b.score - a.score || (a.word < b.word ? -1 : 1));
}
