import { type LanguageFacts, languageOf } from '../src/engine/language/language';
import type { Place } from '../src/engine/text/place';
import { WordIndex } from '../src/engine/text/word-index';
import { parseText } from './keys';

/** The cursor in a text, which is read whole. A bare filetype has no keywords. */
export function placeIn(
  text: string,
  facts: string | LanguageFacts = 'text',
  customWords: readonly RegExp[] = [],
): Place {
  const { lines, row, before, after } = parseText(text);
  const index = new WordIndex(lines, customWords, languageOf(typeof facts === 'string' ? { filetype: facts } : facts));
  index.indexSome(row, Infinity);
  return { index, row, before, after };
}
