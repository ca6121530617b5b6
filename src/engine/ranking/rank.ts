import { shapeOf } from '../matching/shape';
import { FEATURES, SITUATION } from './features';
import type { Feature, Situation } from './features/feature';
import { styleOf } from './habits';
import { type Candidate, candidateOf, type Match } from './match';
import { probabilities } from './model';
import { ProjectWord } from './project/question';
import { matches, methodsOf, type Query } from './query';
import { shortlist } from './shortlist';
import { surroundingsOf } from './surroundings';
import { UsageReader } from './usage';

export interface Ranking {
  candidates: Candidate[];
  /** Under `context` ranking, the value of each of `SITUATION`. */
  situation?: Float32Array;
}

const NOT_IN_PROJECT = new ProjectWord('');

function valuesOf<Of>(features: readonly Feature<Of>[], facts: Of): Float32Array {
  const values = new Float32Array(features.length);
  for (let at = 0; at < features.length; at++) values[at] = Number(features[at][1](facts));
  return values;
}

/** Gives each match a probability, best first. `itself` is the typed text, where a source has it as a word. */
export function rankByContext(query: Query, found: readonly Match[], itself: Match | undefined): Ranking {
  const around = surroundingsOf(query);
  const situation: Situation = {
    typed: query.typed,
    around,
    isOwnWord: itself !== undefined && (itself.uses > 0 || itself.isKeyword),
    isAnyWord: itself !== undefined,
    hasProject: found.some(({ project }) => project !== undefined && project.files > 0),
    hasServer: found.some(({ server }) => server !== undefined),
    matchCount: Math.min(found.length, 100),
  };
  const reader = new UsageReader(query.index, query.row, around);
  const kept = shortlist(query, found, around.isMember);
  const rows = kept.map((match) =>
    valuesOf(FEATURES, {
      ...situation,
      match,
      shape: shapeOf(query.typed, match.word),
      style: styleOf(match.word),
      usage: reader.read(match.places),
      project: match.project ?? NOT_IN_PROJECT,
    }),
  );
  const situationValues = valuesOf(SITUATION, situation);
  const chances = probabilities(rows, situationValues);
  const methods = methodsOf(query);
  const candidates = kept.map((match, at) => ({
    ...candidateOf(match, methods.find((name) => matches(query, name, match.word)) ?? 'favoured'),
    promotion: match.isFavoured ? ('favoured' as const) : match.isLearned ? ('learned' as const) : undefined,
    probability: chances[at],
    values: rows[at],
  }));
  candidates.sort((a, b) => b.probability - a.probability || (a.word < b.word ? -1 : 1));
  return { candidates, situation: situationValues };
}
