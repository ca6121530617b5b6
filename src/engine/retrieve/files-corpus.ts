// Places in other files: the project's most similar ones, and open buffers.
import { Flag } from '../language/flags';
import type { OtherBuffer } from '../text/place';
import { Entry, MARK_BITS } from '../text/project/project-file';
import { addRows, reachFrom } from './buffer-corpus';
import { Corpus, MARKS } from './corpus';
import { PASSAGE_LINES } from './line-similarity';
import type { Excerpt } from './project/question';

const BUFFERS = { most: 3, lines: 1000, tokens: 8000 };

function addExcerpt(corpus: Corpus, { texts, items, files }: Excerpt): void {
  const symbols = Int32Array.from(texts.split('\n'), (text) => corpus.symbolOf(text));
  let at = 0;
  for (const { end, ...origin } of files) {
    for (; at < end; at++) {
      const entry = items[at] >> MARK_BITS;
      if (entry === Entry.lineBreak) corpus.startLine(origin, items[at]);
      else corpus.push(symbols[entry], items[at] & MARKS);
    }
  }
}

/** It ends with the buffer's lines above the cursor, which give no votes here. Undefined if there is no other file. */
export function filesCorpus(
  buffer: Corpus,
  others: readonly OtherBuffer[],
  excerpt: Excerpt | undefined,
): { corpus: Corpus; voters: number[] } | undefined {
  const open = others
    .filter(({ index, sameFiletype }) => sameFiletype && index.lines.length > 0)
    .slice(0, BUFFERS.most);
  const size = excerpt?.items.length ?? 0;
  if (open.length + size === 0) return undefined;
  const corpus = new Corpus(size + (open.length + 0.5) * BUFFERS.tokens);
  for (const { index, path } of open) {
    const origin = { file: path || '[No Name]', relevance: -1, isRecent: false, isBuffer: true };
    addRows(corpus, index, 0, reachFrom(index, 0, 1, BUFFERS), origin, Flag.secret);
  }
  if (excerpt) addExcerpt(corpus, excerpt);
  const voters = [...corpus.starts.keys()];
  const own = buffer.starts.length - 1;
  // Lines that the buffer lacks stay empty, or the last file's would count as standing above the cursor.
  for (let line = own - PASSAGE_LINES; line <= own; line++) {
    const isAbove = buffer.origins[line] === buffer.origins[own];
    corpus.startLine(buffer.origins[own], isAbove ? buffer.items[buffer.starts[line]] : 0);
    if (isAbove && line < own) corpus.pushAll(buffer.tokensOn(line));
  }
  return { corpus, voters };
}
