import type { IsPrivate } from '../secret-lines';
import { idOf, Vocabulary } from '../vocabulary';
import { POSTING_BYTES, Postings } from './postings';
import { type ProjectFile, readFile } from './project-file';

/** How many changed files keep their earlier counts. */
const CHANGES_KEPT = 8;
/** What a file and a distinct word take beside their arrays, in bytes, as measured on V8's heap. */
const OVERHEAD = { file: 900, word: 130 };

/** Counts the states of all indexes, so that no two share a revision. */
let revisions = 0;

interface NumberedFile extends ProjectFile {
  /** What the postings know it by. */
  number: number;
}

/** The words of a project's files, and what followed what. The vocabulary's `uses` count files. */
export class ProjectIndex {
  readonly vocabulary = new Vocabulary();
  readonly postings = new Postings();
  readonly files = new Map<string, NumberedFile>();
  /** The files by their numbers, of which some may be free. */
  readonly numbered: ProjectFile[] = [];
  /** For the files that changed last, oldest first: each word's uses before the first of their changes. */
  readonly changes = new Map<string, ReadonlyMap<string, number>>();
  /** Changes whenever a file does. */
  revision = ++revisions;
  private readonly freeNumbers: number[] = [];
  private fileBytes = 0;
  private wordCount = 0;

  /** `whileReading` is called now and then within a long file, when it is safe to search. */
  constructor(
    private readonly whileReading: () => void = () => {},
    private readonly isPrivate?: IsPrivate,
  ) {}

  get fileCount(): number {
    return this.files.size;
  }

  /** An estimate of the memory that it takes. */
  get bytes(): number {
    return this.fileBytes + OVERHEAD.word * this.wordCount;
  }

  /** `path` is relative to the root. `isChange` says that the text is someone's latest work. */
  set(path: string, text: string, isChange = false): void {
    const earlier = isChange ? (this.changes.get(path) ?? this.usesIn(path)) : undefined;
    const { file, codeUses } = readFile(path, text, this.vocabulary, this.whileReading, this.isPrivate);
    for (const token of file.words) if (this.vocabulary.uses[idOf(token)] === 1) this.wordCount++;
    this.delete(path);
    const number = this.freeNumbers.pop() ?? this.numbered.length;
    this.files.set(path, Object.assign(file, { number }));
    this.numbered[number] = file;
    for (let entry = 0; entry < file.words.length; entry++)
      this.postings.add(idOf(file.words[entry]), number, file.uses[entry], codeUses[entry]);
    this.revision = ++revisions;
    this.fileBytes += bytesOf(file);
    if (earlier) this.changes.set(path, earlier);
    for (const oldest of this.changes.keys()) if (this.changes.size > CHANGES_KEPT) this.changes.delete(oldest);
  }

  delete(path: string): void {
    const file = this.files.get(path);
    if (!file) return;
    for (const token of file.words) {
      if (this.vocabulary.uses[idOf(token)] === 1) this.wordCount--;
      this.postings.remove(idOf(token), file.number);
      this.vocabulary.remove(token);
    }
    delete this.numbered[file.number];
    this.freeNumbers.push(file.number);
    this.fileBytes -= bytesOf(file);
    this.files.delete(path);
    this.revision = ++revisions;
    this.changes.delete(path);
  }

  private usesIn(path: string): Map<string, number> {
    const { words = [], uses = [] } = this.files.get(path) ?? {};
    return new Map(Array.from(words, (token, entry) => [this.vocabulary.texts[idOf(token)], uses[entry]]));
  }
}

function bytesOf(file: ProjectFile): number {
  return OVERHEAD.file + file.words.buffer.byteLength + POSTING_BYTES * file.words.length;
}
