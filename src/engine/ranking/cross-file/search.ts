import { lowerPartsOf } from '../../words/parts';
import { nameOf, subjectOf } from '../../words/project/file-name';
import type { ProjectIndex } from '../../words/project/project-index';
import { countFiles } from './count-files';
import type { ProjectQuestion, ProjectWord } from './question';
import { UseReader } from './read-uses';
import { QueryTerms, type Term } from './terms';

const SHORTLIST = 30;
/** Uses are read in the most relevant files, up to this many tokens. */
const MOST_TOKENS = { usually: 300_000, forOneLetter: 80_000 };

/** A cheap estimate of what the project adds to a word's score. */
export function roughProjectScore(word: ProjectWord): number {
  return (
    0.45 * Math.log(word.weightedUses + 1e-4) +
    0.8 * Math.min(word.longestHistory, 5) +
    3 * word.similarPassage +
    1.5 * word.similarLine +
    Math.log1p(word.followedWord) / 2 +
    (word.gained > 0 ? 2.5 : 0) +
    (word.inSameZone > 0 ? 1 : 0)
  );
}

function roughScore({ candidate, cost }: Term): number {
  const word = candidate as ProjectWord;
  return roughProjectScore(word) - 0.5 * cost - (word.word.length < 5 ? 2 : 0);
}

/** The project's evidence for the words that are known already, and for its own likeliest words. */
export function search(index: ProjectIndex, question: ProjectQuestion): ProjectWord[] {
  const terms = new QueryTerms(index, question);
  const reader = new UseReader(index.vocabulary, question, terms);
  const mostTokens = question.typed.length > 1 ? MOST_TOKENS.usually : MOST_TOKENS.forOneLetter;
  let tokens = 0;
  for (const { file } of countFiles(index, question, terms).sort((a, b) => b.relevance - a.relevance)) {
    if (tokens > mostTokens) break;
    tokens += file.stream.length;
    reader.read(file);
  }
  const own = terms.list
    .filter(({ candidate, isKnown }) => candidate && candidate.files > 0 && !isKnown)
    .map((term) => ({ term, score: roughScore(term) }))
    .sort((a, b) => b.score - a.score)
    .slice(0, SHORTLIST)
    .map(({ term }) => term);
  const words = [...terms.list.filter(({ isKnown }) => isKnown), ...own].flatMap(({ candidate }) => candidate ?? []);
  const subject = subjectOf(nameOf(question.path).stem);
  for (const word of words) {
    const parts = lowerPartsOf(word.word);
    word.partsInFileName = parts.filter((part) => subject.includes(part)).length / Math.max(1, parts.length);
    word.sigil = index.vocabulary.sigilOf(word.word);
  }
  return words;
}
