import type { OtherBuffer, Place } from '../text/place';
import { LINE_BREAK, MARK_BITS } from '../text/project/project-file';
import { Spacing } from '../text/spacing';
import type { ByCorpus } from './attention';
import { bufferCorpus, lineBelow, TOKENS_PER_LINE } from './buffer-corpus';
import { type Corpus, Kind } from './corpus';
import { EditCorpus, type EditInFile } from './edit-corpus';
import { filesCorpus } from './files-corpus';
import type { Excerpt, FileContext, ProjectQuestion, ProjectWord } from './project/question';
import { RecentEdits } from './recent-edits';
import { Retriever } from './retriever';
import { type Token, tokensOf } from './tokens';

const PASSAGE = { lines: 8, words: 32 };
const BUFFER_WORDS = 700;
/** The first lines say what the file imports. */
const FIRST_LINES = 40;

/** A project's index, wherever it is kept. */
export interface Project {
  /** The buffer's file, from the root. */
  path: string;
  /** Changes whenever an answer could. */
  version: string;
  /** Both give nothing if the project is slow to answer. */
  excerpt(context: FileContext): Promise<Excerpt | undefined>;
  search(question: ProjectQuestion, isAbandoned?: () => boolean): Promise<ProjectWord[]>;
}

export interface Sources {
  others: readonly OtherBuffer[];
  project: Project | undefined;
}

/** All that is read of the other lines and files. It holds for as long as only the cursor's line changes. */
export interface LineContext {
  retrievers: Partial<ByCorpus<Retriever>> & { buffer: Retriever };
  /** What the line held before the edit that goes on. */
  oldLine: string;
  oldTokens: readonly Token[];
  recentEdits: RecentEdits;
  file: FileContext;
}

export function oldLineAt({ index, row }: Place): string {
  return index.edits.at(row, index.lines[row])?.old ?? index.lines[row];
}

/** Oldest first, without the one that goes on. */
function editsBefore({ index, row }: Place, others: readonly OtherBuffer[]): EditInFile[] {
  const own = index.edits.besides(row, index.lines[row]);
  return [
    ...own.map((edit) => ({ file: '', ...edit })),
    ...others.flatMap(({ index, path }) => index.edits.all.map((edit) => ({ file: path || '[No Name]', ...edit }))),
  ].sort((a, b) => a.time - b.time);
}

/** The first so many different words of these lines, each read from its end. */
function wordsOn(corpus: Corpus, lines: readonly number[], most: number): string[] {
  const { items, starts, texts, kinds } = corpus;
  const isSeen = new Uint8Array(texts.length);
  const words: string[] = [];
  for (let at = 0; at < lines.length && words.length < most; at++) {
    for (let position = corpus.endOf(lines[at]) - 1; position > starts[lines[at]]; position--) {
      const symbol = items[position] >> MARK_BITS;
      if (kinds[symbol] === Kind.word && !isSeen[symbol]) words.push(texts[symbol]);
      isSeen[symbol] = 1;
    }
  }
  return words.slice(0, most);
}

function fileContextOf(corpus: Corpus, voters: readonly number[], path: string): FileContext {
  const { starts, rows, origins } = corpus;
  const own = starts.length - 1;
  const above = Array.from({ length: PASSAGE.lines }, (_, back) => own - 1 - back);
  const passage = above.filter((line) => origins[line] === origins[own]);
  const first = voters.filter((line) => rows[line] < FIRST_LINES);
  return {
    path,
    passage: wordsOn(corpus, passage, PASSAGE.words),
    buffer: wordsOn(corpus, voters.slice(0, FIRST_LINES).concat(first, voters), BUFFER_WORDS).join(LINE_BREAK),
  };
}

export async function lineContextOf(place: Place, { others, project }: Sources): Promise<LineContext> {
  const { row, before } = place;
  const index = place.index.view(row);
  const { corpus, voters } = bufferCorpus(index, row, new Spacing().start(before));
  if (place.reindents) corpus.allowDedent();
  const file = fileContextOf(corpus, voters, project?.path ?? '');
  // The worker looks for similar files meanwhile. Nothing is read of the buffer after the wait, since it may change.
  const excerpt = project?.excerpt(file);
  const below = lineBelow(index, row);
  const buffer = new Retriever(corpus, voters, below);
  const oldLine = oldLineAt(place);
  const oldTokens = tokensOf(oldLine.trimEnd(), index.stateAt(row)).slice(0, TOKENS_PER_LINE);
  const earlier = editsBefore(place, others);
  const edited = new EditCorpus(earlier, oldTokens);
  const edits = new Retriever(edited.corpus, edited.voters, [], edited);
  const other = filesCorpus(corpus, others, await excerpt);
  const files = other && new Retriever(other.corpus, other.voters, below);
  return { retrievers: { buffer, files, edits }, oldLine, oldTokens, recentEdits: new RecentEdits(earlier), file };
}
