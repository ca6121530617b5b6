import type { Place } from '../src/engine/words/place';
import { WordIndex } from '../src/engine/words/word-index';
import { parseText } from './keys';

/** The cursor in a text, which is read whole. */
export function placeIn(text: string, _filetype = 'text', customWords: readonly RegExp[] = []): Place {
  const { lines, row, before, after } = parseText(text);
  const index = new WordIndex(lines, customWords);
  index.indexSome(row, Infinity);
  return { index, row, before, after };
}
