// Copies lines of open buffers into a corpus.
import { Flag } from '../language/flags';
import type { IndexView } from '../text/index-view';
import { Entry, Mark, zoneMarks } from '../text/project/project-file';
import { isWideGap, Spacing } from '../text/spacing';
import { idOf } from '../text/vocabulary';
import { breakMarks, Corpus, type Origin } from './corpus';
import { type Token, tokensOf } from './tokens';

/** How far the cursor's own buffer is searched, in lines and in tokens. */
const ABOVE = { lines: 1500, tokens: 16_000 };
const BELOW = { lines: 800, tokens: 8000 };
/** Of a longer line, which is data or minified code, only the start counts. */
export const TOKENS_PER_LINE = 120;

const spacing = new Spacing();

/** The last row that a budget reaches, going up or down from a row and not counting it. */
export function reachFrom(index: IndexView, row: number, step: 1 | -1, budget: typeof ABOVE): number {
  const limit = Math.min(Math.max(row + step * budget.lines, 0), index.lines.length - 1);
  let at = row;
  for (let tokens = 0; at !== limit && tokens < budget.tokens; ) {
    at += step;
    tokens += Math.min(index.tokensAt(at).length, TOKENS_PER_LINE);
  }
  return at;
}

/** Adds the rows from `first` to `last`. Tokens with a `hidden` flag are left out. */
export function addRows(
  corpus: Corpus,
  index: IndexView,
  first: number,
  last: number,
  origin: Origin,
  hidden = 0,
): void {
  const symbols = new Array<number | undefined>(index.vocabulary.texts.length);
  let lastIndent = 0;
  for (let row = first; row <= last; row++) {
    const tokens = index.tokensAt(row);
    if (tokens.length === 0) continue;
    const indent = spacing.start(index.lines[row]);
    corpus.startLine(origin, breakMarks(indent, lastIndent), row, indent);
    lastIndent = indent;
    for (let at = 0; at < tokens.length && at < TOKENS_PER_LINE; at++) {
      const token = tokens[at];
      if (token & Flag.compound) continue;
      const text = index.vocabulary.texts[idOf(token)];
      const gap = spacing.before(text);
      if (isWideGap(gap)) corpus.push(token & hidden ? Entry.omitted : corpus.symbolOf(gap), 0);
      const symbol = token & hidden ? Entry.omitted : (symbols[idOf(token)] ?? corpus.symbolOf(text));
      if (!(token & hidden)) symbols[idOf(token)] = symbol;
      corpus.push(symbol, zoneMarks(token) | (gap === ' ' ? Mark.spaced : 0));
    }
    if (tokens.length > TOKENS_PER_LINE) corpus.push(Entry.omitted, 0);
  }
}

/** The next line below the cursor that has any text, if there is one close by. */
export function lineBelow(index: IndexView, row: number): Token[] {
  const below = [1, 2].map((step) => row + step).find((at) => index.lines[at]?.trim());
  return below === undefined ? [] : tokensOf(index.lines[below].slice(0, 200), index.stateAt(below));
}

/** The buffer around a row, which is the last line and has no tokens yet. `voters` are the lines, the nearest first. */
export function bufferCorpus(index: IndexView, row: number, indent: number): { corpus: Corpus; voters: number[] } {
  const corpus = new Corpus(1 << 14);
  const origin = (): Origin => ({ file: '', relevance: 0, isRecent: false });
  addRows(corpus, index, row + 1, reachFrom(index, row, 1, BELOW), origin());
  const above = origin();
  addRows(corpus, index, reachFrom(index, row, -1, ABOVE), row - 1, above);
  const lastIndent = corpus.origins.at(-1) === above ? (corpus.indents.at(-1) ?? 0) : 0;
  corpus.startLine(above, breakMarks(indent, lastIndent), row, indent);
  const { rows } = corpus;
  const distance = (line: number): number => (rows[line] > row ? 2 * (rows[line] - row) : row - rows[line]);
  return { corpus, voters: [...rows.keys()].sort((a, b) => distance(a) - distance(b)) };
}
