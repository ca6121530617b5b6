import { resolve } from 'node:path';
import { clearImmediate, setImmediate } from 'node:timers';
import { workspace } from 'coc.nvim';
import { realPathOf } from '../../engine/files';
import type { Language } from '../../engine/language/language';
import type { LanguageOptions } from '../../engine/language/options';
import { filetypeOfFile } from '../../engine/language/table';
import { LIMITS } from '../../engine/limits';
import type { Place } from '../../engine/text/place';
import { isSecretFile } from '../../engine/text/secrets';
import { WordIndex } from '../../engine/text/word-index';
import type { OpenBuffer } from '../../tab/word-host';
import { call } from '../editor';
import type { Snapshot } from '../snapshot';
import { Languages } from './languages';
import { applyEdit, type BufferFacts, type BufferUpdate } from './update';

/** In a buffer with no index, words come from this many lines on each side of the cursor, this long at most. */
const UNINDEXED = { reach: 500, lineLength: 2000 };

interface Entry {
  facts: BufferFacts;
  /** It holds the buffer's text, and reads the words of a line only when asked to. */
  index: WordIndex;
  customWords: readonly RegExp[];
  size: number;
  /** The row around which it is read first. */
  focus: number;
  /** Whether it is read in the background: it is not excluded, and there is room for it. */
  isIndexed: boolean;
  isExcluded?: boolean;
  isSecret?: boolean;
}

interface Surroundings {
  isExcluded(file: { path: string; filetype: string }): boolean;
  /** Is told the unsaved text of a buffer other than the current one, or undefined when the file counts again. */
  onUnsavedText(path: string, text: string | undefined): void;
}

/** Also by way of a link. */
export function holdsSecrets(path: string): boolean {
  return path !== '' && (isSecretFile(path) || isSecretFile(realPathOf(path)));
}

function rebuild(entry: Entry, language: Language = entry.index.language): void {
  const { lines, edits, isPrivate } = entry.index;
  entry.index = new WordIndex(lines, entry.customWords, language, edits, isPrivate);
}

/** The text and the index of each loaded buffer. The editor sends its changes ahead of every question. */
export class Buffers {
  /** The most recently entered come last. */
  private readonly entries = new Map<number, Entry>();
  private readonly languages = new Languages();
  /** The buffers whose unsaved text has changed since it was last reported. */
  private readonly unreported = new Set<Entry>();
  private current: Entry | undefined;
  private pauses = 0;
  private timer: NodeJS.Immediate | undefined;

  constructor(private readonly surroundings: Surroundings) {}

  dispose(): void {
    clearImmediate(this.timer);
    this.entries.clear();
  }

  update(updates: readonly BufferUpdate[]): void {
    for (const { bufnr, facts, syntax, edit, startsCommand, isGone } of updates) {
      if (facts && syntax) this.languages.syntaxes.set(facts.language.filetype, syntax);
      const entry = this.entries.get(bufnr) ?? (facts && this.create(bufnr, facts));
      if (!entry) continue;
      const { path, isModified } = entry.facts;
      if (isModified && (isGone || (facts && facts.path !== path))) this.surroundings.onUnsavedText(path, undefined);
      if (facts) this.describe(entry, facts);
      if (edit) entry.size += applyEdit(entry.index, edit);
      // :edit reads a file into the empty buffer that the editor started with.
      if (path === '' && entry.facts.path !== '' && !isModified) entry.index.edits.clear();
      if (startsCommand) entry.index.edits.startCommand();
      if (isModified || entry.facts.isModified) this.unreported.add(entry);
      if (isGone) this.remove(bufnr, entry);
    }
    if (updates.some(({ facts, isGone }) => facts || isGone)) this.shareRoom();
    this.reportUnsaved();
    this.indexLater();
  }

  /** Makes a buffer the first to be indexed, around a row. */
  enter(bufnr: number, row: number, customWords: readonly RegExp[]): void {
    const entry = this.entries.get(bufnr);
    const isNew = entry !== this.current;
    this.current = entry;
    this.reportUnsaved();
    if (!entry) return;
    entry.focus = row;
    if (entry.customWords.join() !== customWords.join()) rebuild(Object.assign(entry, { customWords }));
    if (isNew) {
      this.entries.delete(bufnr);
      this.entries.set(bufnr, entry);
      this.shareRoom();
    }
    this.indexLater();
  }

  /** Follows a change in which files are excluded. */
  refresh(): void {
    for (const entry of this.entries.values()) {
      this.describe(entry, entry.facts);
      if (entry.index.language.content === 'text') rebuild(entry);
    }
    this.shareRoom();
    this.indexLater();
  }

  /** Keeps background indexing out of the way of work that the user waits for. */
  async pausedFor<T>(work: () => Promise<T>): Promise<T> {
    this.pauses++;
    try {
      return await work();
    } finally {
      this.pauses--;
      this.indexLater();
    }
  }

  async placeOf({ bufnr, row, before, after, reindents }: Snapshot, customWords: readonly RegExp[]): Promise<Place> {
    const entry = this.entries.get(bufnr);
    if (entry)
      return { index: entry.index, row: Math.min(row, entry.index.lines.length - 1), before, after, reindents };
    const [near, options] = await Promise.all([
      call<{ row: number; lines: string[] }>('snapshot#near_lines', UNINDEXED.reach, UNINDEXED.lineLength),
      call<LanguageOptions>('language#options', bufnr),
    ]);
    const { syntaxes } = this.languages;
    if (!syntaxes.has(options.filetype))
      syntaxes.set(options.filetype, await call('language#syntax', options.filetype));
    const index = new WordIndex(near.lines, customWords, this.languages.of(options));
    return { index, row: near.row, before, after, reindents };
  }

  /** Those that may lend their words: the same filetype first, then the most recently entered. */
  others(bufnr: number, filetype: string): OpenBuffer[] {
    return [...this.entries]
      .filter(([number, { isIndexed, isSecret }]) => number !== bufnr && isIndexed && !isSecret)
      .reverse()
      .map(([, { index, facts }]) => ({
        index,
        path: facts.path,
        sameFiletype: facts.language.filetype === filetype,
        isFile: Boolean(facts.isFile),
        isListed: Boolean(facts.isListed),
        isVisible: Boolean(facts.isVisible),
      }))
      .sort((a, b) => Number(b.sameFiletype) - Number(a.sameFiletype));
  }

  /** Whether the word is part of a password or a token anywhere in the buffer. */
  hasInSecret(bufnr: number, word: string): boolean {
    const vocabulary = this.entries.get(bufnr)?.index.vocabulary;
    const id = vocabulary?.find(word) ?? -1;
    return vocabulary !== undefined && id >= 0 && vocabulary.publicUsesOf(id) < vocabulary.usesOf(id);
  }

  /** Undefined for a buffer with no index. */
  linesOf(bufnr: number): readonly string[] | undefined {
    const entry = this.entries.get(bufnr);
    return entry?.isIndexed ? entry.index.lines : undefined;
  }

  /** For the lines of other files that a diff or a quickfix list shows. */
  private readonly isPrivate = (path: string): boolean =>
    isSecretFile(path) ||
    this.surroundings.isExcluded({ path: resolve(workspace.cwd, path), filetype: filetypeOfFile(path) });

  private create(bufnr: number, facts: BufferFacts): Entry {
    const index = new WordIndex([], [], this.languages.of(facts.language), undefined, this.isPrivate);
    const entry: Entry = { facts, index, customWords: [], size: 0, focus: 0, isIndexed: false };
    this.entries.set(bufnr, entry);
    return entry;
  }

  private remove(bufnr: number, entry: Entry): void {
    this.entries.delete(bufnr);
    this.unreported.delete(entry);
  }

  private describe(entry: Entry, facts: BufferFacts): void {
    const { path, language } = facts;
    entry.facts = facts;
    entry.isExcluded = this.surroundings.isExcluded({ path, filetype: language.filetype });
    entry.isSecret = holdsSecrets(path);
    if (entry.index.language !== this.languages.of(language)) rebuild(entry, this.languages.of(language));
  }

  /** The buffers that were entered last are indexed. The others keep only their text. */
  private shareRoom(): void {
    let room = LIMITS.indexedText;
    for (const entry of [...this.entries.values()].reverse()) {
      const isIndexed = !entry.isExcluded && entry.size <= room;
      if (isIndexed) room -= entry.size;
      else if (entry.isIndexed) rebuild(entry);
      entry.isIndexed = isIndexed;
    }
  }

  /** The current buffer waits until it is left, so that it is not sent on every key. */
  private reportUnsaved(): void {
    for (const entry of this.unreported) {
      const { path, isFile, isModified } = entry.facts;
      if (entry === this.current) continue;
      this.unreported.delete(entry);
      if (isFile && path) this.surroundings.onUnsavedText(path, isModified ? entry.index.lines.join('\n') : undefined);
    }
  }

  private indexLater(): void {
    const next = (): Entry | undefined =>
      [...this.entries.values()].findLast(({ isIndexed, index }) => isIndexed && !index.isComplete);
    if (this.timer || !next()) return;
    this.timer = setImmediate(() => {
      this.timer = undefined;
      if (this.pauses > 0) return;
      const entry = next();
      entry?.index.indexSome(entry.focus, LIMITS.sliceMs);
      this.indexLater();
    });
  }
}
