import { Flag } from '../language/flags';
import { isBetterThanScattered, shapeOf } from '../matching/shape';
import { addRows, softmax } from '../network/layer';
import { firstRound, gainsOf, rerank } from '../network/network';
import { valuesOf } from '../network/weights';
import { ProjectWord } from './cross-file/question';
import { FEATURES, SITUATION } from './features';
import type { Situation } from './features/feature';
import { styleOf } from './habits';
import { leaningsFor, leaningToNone } from './leanings';
import { type Candidate, candidateOf, type Match } from './match';
import { fittedNetwork } from './model';
import { matches, methodsOf, type Query } from './query';
import { shortlist } from './shortlist';
import { surroundingsOf } from './surroundings';
import { UsageReader } from './usage';

const NOT_IN_PROJECT = new ProjectWord('');
const FINAL_REASON = 'how it compares with the other likely words';

/** Gives each match a probability, best first. `itself` is the typed text, where a source has it as a word. */
export function rankByContext(query: Query, found: readonly Match[], itself: Match | undefined): Candidate[] {
  const around = surroundingsOf(query);
  const reader = new UsageReader(query.index, query.row, around);
  const kept = shortlist(query, found, around.isMember);
  const usages = kept.map(({ places }) => reader.read(places));
  const situation: Situation = {
    typed: query.typed,
    around,
    isOwnWord: itself !== undefined && (itself.uses > 0 || itself.isKeyword),
    isAnyWord: itself !== undefined,
    projectFiles: found.find(({ project }) => project)?.project?.projectFiles ?? 0,
    hasServer: found.some(({ server }) => server !== undefined),
    isDecidedByServer:
      (around.isMember || around.zone === Flag.string) &&
      found.some(({ word, server }) => server !== undefined && isBetterThanScattered(query.typed, word)),
    hasKnownMember: around.isMember && usages.some(({ followed }) => followed[1] > 0),
    matchCount: Math.min(found.length, 100),
  };
  const facts = kept.map((match, at) => ({
    ...situation,
    match,
    shape: shapeOf(query.typed, match.word),
    style: styleOf(match.word),
    usage: usages[at],
    project: match.project ?? NOT_IN_PROJECT,
  }));
  const rows = facts.map((each) => valuesOf(FEATURES, each));
  const situationValues = valuesOf(SITUATION, situation);
  const first = firstRound(fittedNetwork(), situationValues, rows, addRows);
  const gains = gainsOf(first, rerank(fittedNetwork(), first));
  const reasons = facts.map((each, at) => [...leaningsFor(each), { name: FINAL_REASON, points: gains[at] }]);
  const chances = softmax([
    ...reasons.map((own, at) => own.reduce((sum, { points }) => sum + points, first.scores[at])),
    first.scores[kept.length] + gains[kept.length] + leaningToNone(situation),
  ]);
  const methods = methodsOf(query);
  const candidates = kept.map((match, at) => ({
    ...candidateOf(match, methods.find((name) => matches(query, name, match.word)) ?? 'favoured'),
    promotion: match.isFavoured ? ('favoured' as const) : match.isLearned ? ('learned' as const) : undefined,
    probability: chances[at],
    values: rows[at],
    situation: situationValues,
    reasons: reasons[at],
  }));
  return candidates.sort((a, b) => b.probability - a.probability || (a.word < b.word ? -1 : 1));
}
