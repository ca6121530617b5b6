// The corpora of text outside the cursor's buffer: other open buffers, and the project's likest files.
import { FLAG_BITS, Flag } from '../language/flags';
import { addRows, PIECES_PER_LINE, reachFrom } from '../prediction/buffer-corpus';
import { Corpus, MARKS } from '../prediction/corpus';
import { Places } from '../prediction/places';
import { type Votes, votesOf } from '../prediction/votes';
import { similarFiles } from '../ranking/cross-file/file-ranking';
import { comparisonWith } from '../ranking/cross-file/likeness';
import type { OtherBuffer } from '../ranking/match';
import { Entry, MARK_BITS, Mark, type ProjectFile } from '../text/project/project-file';
import type { ProjectIndex } from '../text/project/project-index';
import type { LineQuestion, Surroundings } from './question';

/** How much is searched for each piece, so that its time does not grow with the project. */
const PROJECT_TOKENS = 90_000;
const BUFFERS = { most: 3, lines: 1000, tokens: 8000 };
/** How many pieces a corpus votes for. */
export const VOTED = 16;

/** Ends a corpus with the cursor's surroundings, which give no votes here. */
function finished(corpus: Corpus, { lines, below }: Surroundings): Places {
  const voters = [...corpus.starts.keys()];
  const origin = { file: '', relevance: 0, isRecent: false };
  for (const { marks, pieces } of lines) {
    corpus.startLine(origin, marks);
    for (const piece of pieces) corpus.push(corpus.symbolOf(piece.text), piece.marks);
  }
  return new Places(corpus, voters, below);
}

/** The buffers of the same filetype that were entered last. Undefined if there is none. */
export function otherBufferPlaces(others: readonly OtherBuffer[], surroundings: Surroundings): Places | undefined {
  const read = others.filter(({ sameFiletype }) => sameFiletype).slice(0, BUFFERS.most);
  if (read.length === 0) return undefined;
  const corpus = new Corpus();
  for (const { index, path } of read) {
    const origin = { file: path || '[No Name]', relevance: -1, isRecent: false };
    addRows(corpus, index, 0, reachFrom(index, 0, 1, BUFFERS), origin, Flag.secret);
  }
  return finished(corpus, surroundings);
}

function addFile(corpus: Corpus, index: ProjectIndex, file: ProjectFile, relevance: number): void {
  const { words, stream } = file;
  const origin = { file: file.path, relevance, isRecent: index.changes.has(file.path) };
  const symbols = new Int32Array(words.length).fill(-1);
  symbols[Entry.omitted] = Entry.omitted;
  const end = Math.min(stream.length - 1, PROJECT_TOKENS / 3);
  for (let at = 0, onLine = 0; at < end; at++) {
    const entry = stream[at] >> MARK_BITS;
    const marks = stream[at] & MARKS;
    if (entry === Entry.lineBreak) {
      corpus.startLine(origin, marks);
      onLine = 0;
    } else if (++onLine >= PIECES_PER_LINE) {
      if (onLine === PIECES_PER_LINE) corpus.push(Entry.omitted, 0);
    } else if (entry === Entry.omitted || !(marks & Mark.compound)) {
      if (symbols[entry] < 0) symbols[entry] = corpus.symbolOf(index.vocabulary.texts[words[entry] >> FLAG_BITS]);
      corpus.push(symbols[entry], marks & ~Mark.compound);
    }
  }
}

let latest: { id: number; places: Places } | undefined;

/** The files that resemble the buffer most. They are gathered once for a line. */
export function projectPlaces(
  index: ProjectIndex,
  { path, surroundings }: Pick<LineQuestion, 'path' | 'surroundings'>,
): Places {
  const { id, passage, buffer } = surroundings;
  if (latest?.id === id) return latest.places;
  const place = { path, passage, wordsOnLine: 0, buffer };
  const likest = similarFiles(index, place, comparisonWith(index, place));
  const corpus = new Corpus(latest?.places.corpus);
  for (const { file, relevance } of likest) {
    if (corpus.length >= PROJECT_TOKENS) break;
    addFile(corpus, index, file, Math.log(relevance / likest[0].relevance));
  }
  latest = { id, places: finished(corpus, surroundings) };
  return latest.places;
}

export function projectVotes(index: ProjectIndex, question: LineQuestion): Votes {
  return votesOf(projectPlaces(index, question), question.line, question.prefix, false, VOTED);
}
