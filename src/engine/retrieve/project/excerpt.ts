import { FLAG_BITS } from '../../language/flags';
import { Entry, MARK_BITS, type ProjectFile } from '../../text/project/project-file';
import type { ProjectIndex } from '../../text/project/project-index';
import { OMITTED } from '../../text/spacing';
import { TOKENS_PER_LINE } from '../buffer-corpus';
import { MARKS } from '../corpus';
import type { Excerpt } from './question';
import { type SimilarFiles, Tie } from './similar-files';

/** How much is searched for each token, so that its time does not grow with the project. */
const TOKENS = { all: 90_000, inFile: 25_000 };

/** The numbers of the most similar files, which go into the excerpt. */
export function excerptedOf({ numbered }: ProjectIndex, { order }: SimilarFiles): number[] {
  let count = 0;
  for (let tokens = 0; count < order.length && tokens < TOKENS.all; count++)
    tokens += Math.min(numbered[order[count]].stream.length, TOKENS.inFile);
  return order.slice(0, count);
}

/** Joins files into one stream. It is a class, since V8 would compile a closure's loop again for each line. */
class ExcerptWriter {
  readonly items = new Int32Array(TOKENS.all + TOKENS.inFile);
  readonly texts = [OMITTED, OMITTED];
  length = 0;
  /** By a word's id: its place in `texts`. */
  private readonly entries: Int32Array;

  constructor(private readonly words: readonly string[]) {
    this.entries = new Int32Array(words.length);
  }

  /** Returns the position of the file's end. */
  add({ words, stream }: ProjectFile): number {
    const { items, texts, entries } = this;
    const end = Math.min(stream.length - 1, TOKENS.inFile);
    for (let at = 0, onLine = 0; at < end; at++) {
      const entry = stream[at] >> MARK_BITS;
      onLine = entry === Entry.lineBreak ? 0 : onLine + 1;
      if (onLine === TOKENS_PER_LINE) items[this.length++] = Entry.omitted << MARK_BITS;
      if (onLine >= TOKENS_PER_LINE) continue;
      const id = words[entry] >> FLAG_BITS;
      if (entry > Entry.omitted) entries[id] ||= texts.push(this.words[id]) - 1;
      items[this.length++] = entry > Entry.omitted ? (entries[id] << MARK_BITS) | (stream[at] & MARKS) : stream[at];
    }
    return this.length;
  }
}

export function excerptOf(index: ProjectIndex, similar: SimilarFiles): Excerpt {
  const { vocabulary, numbered } = index;
  const { order, relevance, ties } = similar;
  const writer = new ExcerptWriter(vocabulary.texts);
  const files = excerptedOf(index, similar).map((file) => ({
    file: numbered[file].path,
    relevance: Math.log(relevance[file] / relevance[order[0]]),
    isRecent: Boolean(ties[file] & Tie.changed),
    end: writer.add(numbered[file]),
  }));
  return { texts: writer.texts.join('\n'), items: writer.items.slice(0, writer.length), files };
}
