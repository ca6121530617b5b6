import type { IndexView } from '../text/index-view';
import { bufferPlaces } from './buffer-corpus';
import { piecesOf } from './pieces';
import { NO_VOTE, type Tally, votesOf } from './votes';

export interface WordVotes {
  /** The votes for a word's first piece. */
  of(word: string): Tally;
  /** The votes for any of the words. */
  all: Tally;
}

/** What the buffer's places that resemble the cursor's say of some words, one of which comes after `head`. */
export function wordVotes(index: IndexView, row: number, head: string, words: readonly string[]): WordVotes {
  const firstPiece = (word: string): string => /^[^.-]+/.exec(word)?.[0] ?? word;
  const hasBlank = /\S $/.test(head);
  const line = piecesOf(head, index.stateAt(row));
  const prefix = { hasBlank, letters: '', words: new Set(words.map(firstPiece)) };
  const { pieces, all } = votesOf(bufferPlaces(index, row, head), line, prefix, true, Infinity);
  return { of: (word) => pieces.get((hasBlank ? ' ' : '') + firstPiece(word)) ?? NO_VOTE, all };
}
