// What the next-token model is fitted on: each piece of a line, before and while it is typed.
import { predictorAt } from '../src/engine/continuation/predictor';
import type { LexerState } from '../src/engine/language/lexer-state';
import { Kind, kindOfPiece } from '../src/engine/prediction/corpus';
import { NO_PREFIX, type Piece, type Prefix, piecesOf, spelling } from '../src/engine/prediction/pieces';
import { LINE_BREAK, Mark } from '../src/engine/text/project/project-file';
import { type Random, seeded } from './abbreviations';
import { type LineMix, lineCasesOf } from './line-cases';
import { hostFor } from './press';
import type { Repository } from './repositories';
import { type Example, exampleOf } from './training';

const LINES = 800;
export const TRAINING_LINES: LineMix = {
  replacing: 0.4,
  withoutProject: 0.12,
  withOpenBuffers: 0.15,
  excerpts: 0.25,
  prose: 0.2,
  leastShareOfCommits: 0.8,
};

/** A moment in the typing of a line, and the piece that comes. */
export interface Moment {
  head: string;
  prefix: Prefix;
  piece: Piece;
}

export function momentsOf(random: Random, line: string, state: LexerState): Moment[] {
  let start = line.length - line.trimStart().length;
  return [...piecesOf(line, state), { text: LINE_BREAK, marks: 0, end: line.length }].flatMap((piece) => {
    const head = line.slice(0, start);
    start = piece.end;
    const hasBlank = (piece.marks & Mark.spaced) !== 0;
    const prefixes = [NO_PREFIX];
    if (hasBlank && random() < 0.4) prefixes.push({ hasBlank, letters: '' });
    if (kindOfPiece(piece.text) >= Kind.word) {
      const lengths = [random() < 0.6 && 1, 1 + Math.ceil(random() ** 2 * piece.text.length)].filter(
        (length) => length !== false,
      );
      for (const letters of new Set(lengths.map((length) => piece.text.slice(0, length))))
        prefixes.push({ hasBlank, letters });
    }
    return prefixes.map((prefix) => ({ head, prefix, piece }));
  });
}

export async function examplesFromLines(
  repository: Repository,
  count = LINES,
  mix = TRAINING_LINES,
): Promise<Example[]> {
  const examples: Example[] = [];
  const random = seeded(count);
  for (const drawn of lineCasesOf(repository, count, 1, mix)) {
    const predictor = predictorAt(drawn.place, { others: drawn.others, project: hostFor(drawn).project() });
    for (const { head, prefix, piece } of momentsOf(random, drawn.line, predictor.start)) {
      const candidates = await predictor.candidates(head, prefix);
      const answer = candidates.findIndex(({ facts }) => (facts.isSpaced ? ' ' : '') + facts.text === spelling(piece));
      if (candidates.length > 0) examples.push(exampleOf(candidates, answer));
    }
  }
  return examples;
}
