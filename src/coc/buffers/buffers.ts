import { type DidChangeTextDocumentParams, type Document, Uri, workspace } from 'coc.nvim';
import { type Language, languageOf } from '../../engine/language/language';
import type { LanguageOptions } from '../../engine/language/options';
import { LIMITS } from '../../engine/limits';
import type { OtherBuffer } from '../../engine/ranking/match';
import type { NearLines } from '../../engine/words/near-lines';
import type { Place } from '../../engine/words/place';
import { isSecretFile } from '../../engine/words/secrets';
import { WordIndex } from '../../engine/words/word-index';
import { call } from '../editor';
import type { Snapshot } from '../snapshot';
import { correct, type FollowedText, followChange, synchronize } from './follow-text';
import { Languages } from './languages';

/** In a buffer with no index, words come from this many lines on each side of the cursor, this long at most. */
export const UNINDEXED = { reach: 500, lineLength: 2000 };

interface Entry extends FollowedText {
  customWords: readonly RegExp[];
  /** Whether its language is the editor's yet, and not just the table's. */
  isDescribed: boolean;
  path: string;
  isSecret: boolean;
  size: number;
  focus: number;
}

function sizeOf(lines: readonly string[]): number {
  return lines.reduce((sum, line) => sum + line.length + 1, 0);
}

function setLanguage(entry: Entry, language: Language): void {
  entry.isDescribed = true;
  if (entry.index.language !== language) entry.index = new WordIndex(entry.index.lines, entry.customWords, language);
}

/** An index for each of coc's documents, built in the background. */
export class Buffers {
  /** The most recently entered come last. */
  private readonly entries = new Map<number, Entry>();
  private readonly languages = new Languages();
  private timer: NodeJS.Timeout | undefined;

  constructor(private readonly isExcluded: (document: Document) => boolean) {}

  dispose(): void {
    clearTimeout(this.timer);
    this.entries.clear();
  }

  /** Starts on a document behind the ones that the user has entered, if there is room. */
  open(document: Document | undefined): void {
    if (!document || this.entries.has(document.bufnr)) return;
    this.describe(this.create(document, [], LIMITS.indexedText - this.totalSize()));
  }

  /** Makes a document the first to be indexed, around a row. Others are dropped if it needs their room. */
  enter(bufnr: number, row: number, customWords: readonly RegExp[]): void {
    const entry = this.focus(bufnr, row, customWords);
    // coc may have mended its copy by now, and the editor's near lines tell nothing of edits far away.
    if (entry) entry.isCopyWrong = false;
    this.describe(entry);
  }

  private focus(bufnr: number, row: number, customWords: readonly RegExp[]): Entry | undefined {
    const document = workspace.getDocument(bufnr);
    let entry = this.entries.get(bufnr);
    this.entries.delete(bufnr);
    if (!document) return undefined;
    if (entry?.document !== document || entry.customWords.join() !== customWords.join()) {
      entry = this.create(document, customWords);
      for (const other of this.entries.keys()) {
        if (other !== bufnr && this.totalSize() > LIMITS.indexedText) this.close(other);
      }
    }
    if (entry) this.entries.set(bufnr, Object.assign(entry, { focus: row }));
    return entry;
  }

  close(bufnr: number): void {
    this.entries.delete(bufnr);
  }

  /** Follows a change in which files are excluded. */
  refresh(): void {
    for (const [bufnr, { document }] of this.entries) if (this.isExcluded(document)) this.close(bufnr);
    for (const document of workspace.documents) this.open(document);
  }

  change(event: DidChangeTextDocumentParams): void {
    const entry = this.entries.get(event.bufnr);
    if (!entry) return;
    const [change] = event.contentChanges;
    if (change) entry.size += change.text.length - event.original.length;
    if (entry.size > LIMITS.bufferBytes) this.close(event.bufnr);
    followChange(entry, event);
    this.indexLater();
  }

  /** `lines` are the editor's own, where they differ from coc's copy. */
  correct(bufnr: number, lines: readonly string[] | undefined): void {
    const entry = this.entries.get(bufnr);
    if (!entry) return;
    correct(entry, lines);
    this.indexLater();
  }

  /** The cursor, in an index of the buffer as the editor has it now. */
  async placeOf(snapshot: Snapshot & { language?: LanguageOptions }, customWords: readonly RegExp[]): Promise<Place> {
    const { bufnr, row, before, after, near, tick = 0 } = snapshot;
    // In the same burst as `:edit`, coc has no document yet. This getter makes it.
    if (!workspace.getDocument(bufnr)) await workspace.document;
    const entry = this.focus(bufnr, row, customWords);
    // A press brings its options, since they may have changed in the same burst of keys.
    const isKnown = entry?.isDescribed && !snapshot.language;
    const language = isKnown ? entry.index.language : await this.languages.of(bufnr, snapshot.language);
    if (entry) setLanguage(entry, language);
    if (entry && (await synchronize(entry, near, tick))) {
      this.indexLater();
      return { index: entry.index, row: Math.min(row, entry.index.lines.length - 1), before, after };
    }
    const around = await call<NearLines>('snapshot#lines', UNINDEXED.reach, UNINDEXED.lineLength);
    return { index: new WordIndex(around.lines, customWords, language), row: around.row - around.top, before, after };
  }

  /** The same filetype first, then the most recently entered. */
  others(bufnr: number, filetype: string): OtherBuffer[] {
    const own = workspace.getDocument(bufnr)?.filetype ?? filetype;
    return [...this.entries.values()]
      .filter(({ document, isSecret }) => document.bufnr !== bufnr && !isSecret)
      .reverse()
      .map(({ index, path, document }) => ({ index, path, sameFiletype: document.filetype === own }))
      .sort((a, b) => Number(b.sameFiletype) - Number(a.sameFiletype));
  }

  /** Undefined for a buffer with no index. */
  linesOf(bufnr: number): readonly string[] | undefined {
    return this.entries.get(bufnr)?.index.lines;
  }

  private totalSize(): number {
    return [...this.entries.values()].reduce((sum, { size }) => sum + size, 0);
  }

  private create(document: Document, customWords: readonly RegExp[], room = Infinity): Entry | undefined {
    if (!document.attached || this.isExcluded(document)) return undefined;
    const { lines } = document.textDocument;
    const size = sizeOf(lines);
    if (size > Math.min(room, LIMITS.bufferBytes)) return undefined;
    const index = new WordIndex(lines, customWords, languageOf({ filetype: document.filetype }));
    const path = Uri.parse(document.uri).fsPath;
    const isSecret = isSecretFile(path);
    const start = { base: lines, tick: 0, isCopyWrong: false, isDescribed: false, focus: 0 };
    const entry = { ...start, document, index, customWords, path, isSecret, size };
    this.entries.set(document.bufnr, entry);
    return entry;
  }

  /** Asks the editor for the buffer's language, and then starts to read it. */
  private describe(entry: Entry | undefined): void {
    if (!entry) return;
    this.languages
      .of(entry.document.bufnr)
      .then((language) => setLanguage(entry, language))
      // The buffer may be gone by now.
      .catch(() => {})
      .finally(() => this.indexLater());
  }

  private indexLater(): void {
    this.timer ??= setTimeout(() => {
      this.timer = undefined;
      const unread = [...this.entries.values()].filter(({ index }) => !index.isComplete);
      const entry = unread.find(({ document }) => document.bufnr === workspace.bufnr) ?? unread.at(-1);
      if (!entry) return;
      entry.index.indexSome(entry.focus, LIMITS.sliceMs);
      this.indexLater();
    });
  }
}
