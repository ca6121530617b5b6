import { Flag } from '../../language/flags';
import type { ProjectPlace, ProjectQuestion, ProjectWord } from '../../ranking/cross-file/question';
import { cursorHistory, TOKENS_PER_LINE, tokensAfterCursor } from '../../ranking/lines';
import { acceptor, placeKey, type Query } from '../../ranking/query';
import { Recent } from '../../recent';
import type { IndexView } from '../../text/index-view';
import { zoneAt } from '../../text/place';
import { LINE_BREAK } from '../../text/project/project-file';
import { idOf } from '../../text/vocabulary';
import { fittingIds, type WordSource } from '../source';

const PASSAGE = { lines: 8, words: 32 };
const BUFFER = { lines: 400, words: 700 };
const MOST_KNOWN = 150;

/** A project's index, wherever it is kept. */
export interface Project {
  /** The buffer's file, from the root. */
  path: string;
  /** Changes whenever an answer could. */
  version: string;
  search(question: ProjectQuestion): Promise<ProjectWord[]>;
}

/** Adds the words of a row, the last first. */
function addWords(index: IndexView, row: number, words: Set<number>): void {
  if (row < 0 || row >= index.lines.length) return;
  const tokens = index.tokensAt(row);
  for (let at = Math.min(tokens.length, TOKENS_PER_LINE) - 1; at >= 0; at--) {
    if (!(tokens[at] & Flag.compound) && index.vocabulary.masks[idOf(tokens[at])] !== 0) words.add(idOf(tokens[at]));
  }
}

function placeOf(query: Query, path: string): ProjectPlace {
  const { index, row, head } = query;
  const { texts } = index.vocabulary;
  const words = new Set<number>();
  addWords(index, row, words);
  const wordsOnLine = words.size;
  for (let above = 1; above <= PASSAGE.lines; above++) addWords(index, row - above, words);
  const passage = [...words].slice(0, PASSAGE.words);
  // The first lines say what the file imports.
  for (let step = 1; step <= BUFFER.lines && words.size < BUFFER.words; step++) {
    for (const at of [row - step, row + step, step <= 40 ? step - 1 : -1]) addWords(index, at, words);
  }
  const { history, position } = cursorHistory(query);
  return {
    path,
    history: history.map((id) => texts[id] ?? LINE_BREAK),
    next: texts[tokensAfterCursor(query, position)[0]],
    zone: zoneAt(query, head),
    passage: passage.map((id) => texts[id]),
    wordsOnLine,
    buffer: Array.from(words, (id) => texts[id]).join(LINE_BREAK),
  };
}

const places = new Recent<ProjectPlace>();

function questionFor(query: Query, path: string): ProjectQuestion {
  const { typed, index } = query;
  const { vocabulary } = index;
  const known = fittingIds(query, vocabulary).sort((a, b) => vocabulary.usesOf(b) - vocabulary.usesOf(a));
  return {
    place: places.get(path + placeKey(query), () => placeOf(query, path)),
    typed,
    known: [typed, ...known.slice(0, MOST_KNOWN).map((id) => vocabulary.texts[id])],
  };
}

/** The project's other files. */
export function projectSource({ path, version, search }: Project): WordSource {
  return {
    state: [path, version],
    async find(query) {
      const accepts = acceptor(query);
      const words = await search(questionFor(query, path));
      return words
        .filter(({ word }) => accepts(word))
        .map((project) => {
          const { word, files, file, sigil } = project;
          return files > 0 ? { word, origin: 'project', file, sigil, project } : { word, project };
        });
    },
  };
}
