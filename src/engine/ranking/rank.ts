import { isClear, shapeOf } from '../matching/shape';
import { addRows, softmax } from '../network/layer';
import { firstRound, gainsOf, rerank } from '../network/network';
import { valuesOf } from '../network/weights';
import { wordVotes } from '../prediction/word-votes';
import { ProjectWord } from './cross-file/question';
import { FEATURES, SITUATION } from './features';
import type { Facts, Situation } from './features/feature';
import { type Candidate, candidateOf, type Match } from './match';
import { fittedNetwork } from './model';
import { styleOf } from './naming';
import { methodFor, type Query } from './query';
import { recentEditsIn } from './recent-edits';
import { ruledOutBy } from './server-rule';
import { shortlist } from './shortlist';
import { successionsOf } from './succession';
import { type Surroundings, surroundingsOf } from './surroundings';
import { UsageReader } from './usage';

const NOT_IN_PROJECT = new ProjectWord('');
const RERANKED = 'how it compares with the other likely words';

function factsOf(
  query: Query,
  around: Surroundings,
  found: readonly Match[],
  itself: Match | undefined,
): { situation: Situation; words: Facts[] } {
  const { typed, index, row } = query;
  const kept = shortlist(query, found, around.isMember);
  const reader = new UsageReader(index, row, around);
  const edits = recentEditsIn(query.edits, index.lines[row]);
  const hasServer = found.some(({ server }) => server !== undefined);
  const shapes = kept.map(({ word }) => shapeOf(typed, word));
  const areRivals = shapes.map((shape) => typed === '' || isClear(shape));
  const rivalsUses = kept.map(({ places }, at) => (areRivals[at] && shapes[at].dots === 0 ? places : []));
  const successions = successionsOf(rivalsUses, row, around.position);
  const votes = wordVotes(
    index,
    row,
    query.head,
    kept.map(({ word }) => word),
  );
  const rivals: Facts[] = [];
  const words = kept.map((match, at) => ({
    match,
    shape: shapes[at],
    style: styleOf(match.word),
    usage: reader.read(match.places),
    project: match.project ?? NOT_IN_PROJECT,
    votes: votes.of(match.word),
    recency: edits.of(match.word),
    succession: successions[at],
    isRival: areRivals[at],
    rivals,
    typed,
    around,
    edits,
    hasServer,
  }));
  rivals.push(...words.filter(({ isRival }) => isRival));
  const projectFiles = found.find(({ project }) => project)?.project?.projectFiles ?? 0;
  const matchCount = Math.min(found.length, 100);
  return { words, situation: { typed, around, edits, hasServer, rivals, itself, projectFiles, matchCount } };
}

function candidateFor(query: Query, match: Match, probability: number): Candidate {
  const candidate = candidateOf(match, methodFor(query, match.word));
  candidate.promotion = match.isFavoured ? 'favoured' : match.isLearned ? 'learned' : undefined;
  candidate.probability = probability;
  return candidate;
}

/** Gives each match a probability, best first. `itself` is the typed text, where a source has it as a word. */
export function rankByContext(query: Query, found: readonly Match[], itself: Match | undefined): Candidate[] {
  const around = surroundingsOf(query);
  const isRuledOut = ruledOutBy(query.typed, found, around);
  const allowed = found.filter((match) => !isRuledOut(match));
  const { situation, words } = factsOf(query, around, allowed, itself);
  const rows = words.map((facts) => valuesOf(FEATURES, facts));
  const situationValues = valuesOf(SITUATION, situation);
  const first = firstRound(fittedNetwork(), situationValues, rows, addRows);
  const gains = gainsOf(first, rerank(fittedNetwork(), first));
  const chances = softmax(gains.map((gain, at) => first.scores[at] + gain));
  const scored = words.map(({ match }, at) => {
    const candidate = candidateFor(query, match, chances[at]);
    candidate.values = rows[at];
    candidate.situation = situationValues;
    candidate.reasons = [{ name: RERANKED, points: gains[at] }];
    return candidate;
  });
  scored.sort((a, b) => (b.probability ?? 0) - (a.probability ?? 0) || (a.word < b.word ? -1 : 1));
  const ruledOut = shortlist(query, found.filter(isRuledOut), around.isMember);
  return [...scored, ...ruledOut.map((match) => candidateFor(query, match, 0))];
}
