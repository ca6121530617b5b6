import { isClear, shapeOf } from '../../matching/shape';
import { type ByCorpus, byCorpus } from '../../retrieve/attention';
import type { CursorContext } from '../../retrieve/cursor-context';
import { styleOf } from '../../retrieve/naming';
import { ProjectWord } from '../../retrieve/project/question';
import { successionsOf } from '../../retrieve/succession';
import { UsageReader } from '../../retrieve/usage';
import { addTally, NO_VOTE, Tally } from '../../retrieve/votes';
import { addRow, addRows, softmax, WIDTH } from '../network/layer';
import { firstRound, gainsOf, type Network, rerank } from '../network/network';
import { valuesOf } from '../network/weights';
import { totalWeight } from '../vote-features';
import { FEATURES, SITUATION } from './features';
import type { Facts, Situation } from './features/feature';
import { unaskedFrom } from './features/situation';
import { type Candidate, candidateOf, type Match } from './match';
import { methodFor, type Query } from './query';
import { ruledOutBy } from './server-rule';
import { shortlist } from './shortlist';

const NOT_IN_PROJECT = new ProjectWord('');
const RERANKED = 'how it compares with the other likely words';

/** Places vote for single tokens, and a dotted or hyphenated name is several. */
function firstToken(word: string): string {
  return /^[^.-]+/.exec(word)?.[0] ?? word;
}

/** `sums` are each word's features through the first layer, which are the same in either situation. */
function scored(
  network: Network,
  situation: Float32Array,
  sums: Float32Array[],
): { gains: number[]; chances: number[] } {
  const first = firstRound(network, situation, sums, (start, _, own) => {
    addRow(start, own, 0, 1);
    return start;
  });
  const gains = gainsOf(first, rerank(network, first));
  return { gains, chances: softmax(gains.map((gain, at) => first.scores[at] + gain)) };
}

function factsOf(
  query: Query,
  around: CursorContext,
  found: readonly Match[],
  itself: Match | undefined,
): { situation: Situation; words: Facts[] } {
  const { typed, index, row, line, deleted, predictor } = query;
  const kept = shortlist(query, found, around.isMember);
  const reader = new UsageReader(index, row, around);
  const edits = predictor.context.recentEdits;
  const hasServer = found.some(({ server }) => server !== undefined);
  const shapes = kept.map(({ word }) => shapeOf(typed, word));
  const areRivals = shapes.map((shape) => typed === '' || isClear(shape));
  const rivalsUses = kept.map(({ places }, at) => (areRivals[at] && shapes[at].dots === 0 ? places : []));
  const successions = successionsOf(rivalsUses, row, around.position);
  const wanted = new Set([typed, ...kept.map(({ word }) => firstToken(word))]);
  const tallies = predictor.votesFor(line, wanted);
  if (predictor.endsInOldWord(query.before)) tallies.edits.delete(typed);
  // A commit message is about its diff, so a word of that is judged there, and not by how other code uses it.
  for (const { word, uses } of around.diffStart < Infinity ? kept : []) if (uses > 0) tallies.files.delete(word);
  const votesFor = (word: string): ByCorpus<Tally> => byCorpus((corpus) => tallies[corpus].get(word) ?? NO_VOTE);
  const votes = kept.map(({ word }) => votesFor(firstToken(word)));
  const allVotes = byCorpus((corpus) => [...tallies[corpus].values()].reduce(addTally, new Tally()));
  const rivals: Facts[] = [];
  const words = kept.map((match, at) => ({
    match,
    text: match.word,
    uses: match.uses,
    shape: shapes[at],
    style: styleOf(match.word),
    usage: reader.read(match.places),
    project: match.project ?? NOT_IN_PROJECT,
    votes: votes[at],
    allVotes,
    weight: totalWeight(votes[at]),
    deleted,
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
  const common = { typed, around, edits, hasServer, rivals, deleted, allVotes };
  const votesForItself = votesFor(typed);
  return { words, situation: { itself, votesForItself, projectFiles, matchCount, ...common } };
}

function candidateFor(query: Query, match: Match, probability: number): Candidate {
  const candidate = candidateOf(match, methodFor(query, match.word));
  candidate.promotion = match.isFavoured ? 'favoured' : match.isLearned ? 'learned' : undefined;
  candidate.probability = probability;
  return candidate;
}

/** Gives each match a probability, best first. `itself` is the typed text, where a source has it as a word. */
export function rankByContext(query: Query, found: readonly Match[], itself: Match | undefined): Candidate[] {
  const around = query.predictor.cursorContextOf(query);
  const isRuledOut = ruledOutBy(query.typed, found, around);
  const allowed = found.filter((match) => !isRuledOut(match));
  const { situation, words } = factsOf(query, around, allowed, itself);
  const rows = words.map((facts) => valuesOf(FEATURES, facts));
  const situationValues = valuesOf(SITUATION, situation);
  const network = query.predictor.model.names;
  const sums = rows.map((row) => addRows(new Float32Array(WIDTH), network.features, row));
  const { gains, chances } = scored(network, situationValues, sums);
  const unasked = scored(network, unaskedFrom(situationValues), sums).chances;
  const ranked = words.map(({ match }, at) => {
    const candidate = candidateFor(query, match, chances[at]);
    candidate.unaskedProbability = unasked[at];
    candidate.values = rows[at];
    candidate.situation = situationValues;
    candidate.reasons = [{ name: RERANKED, points: gains[at] }];
    return candidate;
  });
  ranked.sort((a, b) => (b.probability ?? 0) - (a.probability ?? 0) || (a.word < b.word ? -1 : 1));
  const ruledOut = shortlist(query, found.filter(isRuledOut), around.isMember);
  return [...ranked, ...ruledOut.map((match) => candidateFor(query, match, 0))];
}
