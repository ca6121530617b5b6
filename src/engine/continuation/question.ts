// What passes between a prediction and the project's worker.
import { Kind } from '../prediction/corpus';
import { PASSAGE_LINES } from '../prediction/line-likeness';
import type { Piece, Prefix } from '../prediction/pieces';
import type { Places } from '../prediction/places';
import { LINE_BREAK, MARK_BITS } from '../text/project/project-file';

const PASSAGE = { lines: 8, words: 32 };
const BUFFER_WORDS = 700;

/** What stands around the cursor's line, and stays while that line is typed. */
export interface Surroundings {
  /** No two have the same. */
  id: number;
  /** The lines above, and last the cursor's own with no pieces. `marks` are those of a line's break. */
  lines: { marks: number; pieces: Piece[] }[];
  below: readonly Piece[];
  /** The distinct words of the lines above, and of the buffer, nearest first. */
  passage: string[];
  /** As in a `ProjectPlace`. */
  buffer: string;
}

export interface LineQuestion {
  /** The buffer's own file, from the root. The buffer stands in for it. */
  path: string;
  surroundings: Surroundings;
  line: readonly Piece[];
  prefix: Prefix;
}

let lastId = 0;

export function surroundingsOf({ corpus, voters, below }: Places): Surroundings {
  const { items, starts, texts, kinds } = corpus;
  const own = starts.length - 1;
  const wordsOn = (lines: readonly number[], most: number): string[] => {
    const symbols = new Set<number>();
    for (let at = 0; at < lines.length && symbols.size < most; at++) {
      if (lines[at] === own) continue;
      for (let position = corpus.endOf(lines[at]) - 1; position > starts[lines[at]]; position--)
        if (kinds[items[position] >> MARK_BITS] === Kind.word) symbols.add(items[position] >> MARK_BITS);
    }
    return [...symbols].slice(0, most).map((symbol) => texts[symbol]);
  };
  const above = (count: number): number[] =>
    Array.from({ length: count }, (_, back) => own - 1 - back).filter(
      (line) => corpus.origins[line] === corpus.origins[own],
    );
  const lines = [...above(PASSAGE_LINES).reverse(), own].map((line) => ({
    marks: items[starts[line]],
    pieces: line === own ? [] : corpus.piecesOn(line),
  }));
  const passage = wordsOn(above(PASSAGE.lines), PASSAGE.words);
  return { id: ++lastId, lines, below, passage, buffer: wordsOn(voters, BUFFER_WORDS).join(LINE_BREAK) };
}
