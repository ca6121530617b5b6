import { alignmentCost } from '../../matching/alignment';
import { startsPlausibly } from '../../matching/plausible';
import { acceptor, type Query } from '../../predict/names/query';
import type { Project } from '../../retrieve/line-context';
import { mostCostFor } from '../../retrieve/project/candidates';
import type { ProjectQuestion } from '../../retrieve/project/question';
import { wordsAmong } from '../../retrieve/tokens';
import { fittingIds, type WordSource } from '../source';

/** How many of the buffer's words get evidence, and of those that similar places in other files go on with. */
const MOST_KNOWN = { inBuffer: 100, expected: 10 };
const WORDS_ON_LINE = 12;

function expectedWords(query: Query): string[] {
  const { typed, head, after, predictor } = query;
  const accepts = acceptor(query);
  return [...predictor.expectedNames(head, after).files]
    .filter(
      ([word]) => startsPlausibly(typed, word) && accepts(word) && alignmentCost(typed, word) <= mostCostFor(typed),
    )
    .sort((a, b) => b[1].weight - a[1].weight)
    .slice(0, MOST_KNOWN.expected)
    .map(([word]) => word);
}

function questionFor(query: Query): ProjectQuestion {
  const { typed, deleted, index, predictor } = query;
  const { vocabulary } = index;
  const known = fittingIds(query, vocabulary).sort((a, b) => vocabulary.usesOf(b) - vocabulary.usesOf(a));
  const line = wordsAmong(query.line.before);
  return {
    context: predictor.context.file,
    line: [...new Set(line.reverse())].slice(0, WORDS_ON_LINE),
    typed,
    deleted,
    known: [typed, ...known.slice(0, MOST_KNOWN.inBuffer).map((id) => vocabulary.texts[id]), ...expectedWords(query)],
  };
}

/** The project's other files. */
export function projectSource({ search }: Project, isAbandoned?: () => boolean): WordSource {
  return {
    async find(query) {
      const accepts = acceptor(query);
      const words = await search(questionFor(query), isAbandoned);
      return words
        .filter(({ word }) => accepts(word))
        .map((project) => {
          const { word, files, file, sigil } = project;
          return files > 0 ? { word, origin: 'project', file, sigil, project } : { word, project };
        });
    },
  };
}
