import { matchesLetter } from '../../language/characters';
import { alignmentCost } from '../../matching/alignment';
import { respellingBonus } from '../../matching/resemblance';
import { roughProjectScore } from '../../retrieve/project/search';
import { FAR } from '../../retrieve/usage';
import { startsPart } from '../../text/parts';
import type { Match } from './match';
import type { Query } from './query';

/** One letter is ranked at the start of every word, and gives only a word that is far ahead. */
const SCORED = { usually: 40, forOneLetter: 20 };

function hasInitials(typed: string, word: string): boolean {
  let next = 0;
  for (let at = 0; at < word.length; at++) {
    if (startsPart(word, at) && !matchesLetter(typed.charCodeAt(next++), word.charCodeAt(at))) return false;
  }
  return next === typed.length;
}

/** A cheap estimate of the score: enough to keep the winner among the first few dozen. */
function roughScore(
  { typed, row, deleted, predictor }: Query,
  match: Match,
  isMember: boolean,
  expected: number,
): number {
  const { word, uses, usesElsewhere, places, project, server } = match;
  if (match.isFavoured || match.isLearned) return 1000;
  const distance = places.length > 0 ? Math.abs(places[0] - row) : FAR;
  const inBuffer = uses > 0 ? 7 + Math.log1p(uses) - 0.7 * Math.log(2 + distance) : Math.log1p(usesElsewhere) / 2;
  const inProject = project && project.files > 0 ? Math.max(0, 0.6 * roughProjectScore(project)) : 0;
  const offered = server ? (isMember ? 8 : 3 - 2.5 * server.order) : 0;
  // Among a long buffer's thousands of words, the rare one with just these initials must make the list.
  const initials = uses > 0 && typed.length > 2 && hasInitials(typed, word) ? 4 : 0;
  return (
    initials +
    respellingBonus(word, deleted) +
    3 * predictor.context.recentEdits.of(word).written +
    Math.log1p(100 * expected) +
    inBuffer +
    inProject +
    offered +
    Number(match.isKeyword) -
    0.5 * alignmentCost(typed, word) -
    word.length / 30
  );
}

/** The matches that are worth a full score. */
export function shortlist(query: Query, found: readonly Match[], isMember: boolean): readonly Match[] {
  const most = query.typed.length === 1 ? SCORED.forOneLetter : SCORED.usually;
  if (found.length <= most) return found;
  const { buffer, files, edits } = query.predictor.expectedNames(query.head, query.after);
  const expected = (word: string): number =>
    [buffer, files, edits].reduce((sum, votes) => sum + (votes.get(word)?.weight ?? 0), 0);
  return found
    .map((match) => ({ match, score: roughScore(query, match, isMember, expected(match.word)) }))
    .sort((a, b) => b.score - a.score)
    .slice(0, most)
    .map(({ match }) => match);
}
