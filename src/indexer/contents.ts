// Keeps an index equal to the files of the folders that it is shown.
import { join } from 'node:path';
import type { ProjectIndex } from '../engine/words/project/project-index';
import { readRegular, settledStamp } from './disk';
import type { Folder } from './folder';
import type { Budget } from './protocol';
import { markedBy } from './rules';
import type { Selection } from './selection';
import { sourceOf } from './text';

export type Index = Pick<ProjectIndex, 'set' | 'delete' | 'bytes' | 'fileCount'>;

/** The text of each modified buffer, by its file's full path. */
export type Unsaved = ReadonlyMap<string, { text: string; stamp: string }>;

/** More files than this at once are a checkout or a formatter's run, and say nothing of what the user is writing. */
const FEW_CHANGES = 20;

export class Contents<T extends Index> {
  entries = 0;
  characters = 0;
  /** Texts that wait until it is known whether they are few. Undefined once they are not, and in the first reading. */
  private changed: Map<string, string> | undefined;

  constructor(
    readonly index: T,
    private readonly selection: Selection,
    private readonly unsaved: Unsaved,
    private readonly budget: Budget,
    private readonly onChange: () => void,
  ) {}

  /** The share of the budget that is used. */
  get load(): number {
    const { entries, characters, bytes } = this.budget;
    return Math.max(this.entries / entries, this.characters / characters, this.index.bytes / bytes);
  }

  get isFull(): boolean {
    return this.load >= 1;
  }

  /** Brings the folder's entries up to date, and reads no file. */
  *list(folder: Folder): Generator<void> {
    const changes = folder.changes();
    if (!changes) return;
    const found = changes.entries ?? [];
    const mark = folder.parent && found.map(({ name }) => markedBy(name)).find(Boolean);
    const entries = mark ? [] : found;
    const leftOut: Folder['leftOut'] = new Map();
    const [files, folders] = [new Set<string>(), new Set<string>()];
    for (const entry of entries) {
      const reason = this.selection(folder, entry);
      if (reason) leftOut.set(entry.isDirectory() ? `${entry.name}/` : entry.name, reason);
      else (entry.isDirectory() ? folders : files).add(entry.name);
      yield;
    }
    for (const name of folder.files.keys()) if (!files.has(name)) this.drop(folder, name);
    for (const [name, child] of folder.folders) {
      if (folders.has(name)) continue;
      for (const gone of child.tree()) this.forget(gone);
      folder.folders.delete(name);
    }
    for (const name of files) if (!folder.files.has(name)) folder.files.set(name, undefined);
    for (const name of folders) if (!folder.folders.has(name)) folder.folders.set(name, folder.child(name));
    this.entries += entries.length - folder.entryCount;
    Object.assign(folder, { leftOut, entryCount: entries.length, round: -1 });
    folder.reason = changes.entries ? mark : 'unreadable';
    changes.accept();
  }

  /** Reads a listed file, unless it is as it was. */
  read(folder: Folder, name: string): void {
    const file = join(folder.fullPath, name);
    const unsaved = this.unsaved.get(file);
    const stamp = unsaved?.stamp ?? settledStamp(file);
    const known = folder.files.get(name);
    if (stamp === known?.stamp) return;
    let source: ReturnType<typeof sourceOf>;
    try {
      source = sourceOf(unsaved ? Buffer.from(unsaved.text) : readRegular(file));
    } catch {
      source = { leftOut: 'unreadable' };
    }
    if ('leftOut' in source) {
      this.drop(folder, name);
      folder.files.set(name, { stamp, characters: 0, leftOut: source.leftOut });
      return;
    }
    folder.files.set(name, { stamp, characters: source.text.length });
    this.characters += source.text.length - (known?.characters ?? 0);
    this.set(folder.path + name, source.text);
  }

  /** Drops a folder's own files. */
  forget(folder: Folder): void {
    for (const name of folder.files.keys()) this.drop(folder, name);
    this.entries -= folder.entryCount;
    folder.forget();
  }

  /** Ends a run of changes. */
  settle(): void {
    this.flush(true);
    this.changed = new Map();
  }

  private set(path: string, text: string): void {
    if (this.changed) {
      if (this.changed.set(path, text).size > FEW_CHANGES) this.flush(false);
    } else {
      this.index.set(path, text);
      this.onChange();
    }
  }

  private flush(areFew: boolean): void {
    for (const [path, text] of this.changed ?? []) {
      this.index.set(path, text, areFew);
      this.onChange();
    }
    this.changed = undefined;
  }

  private drop(folder: Folder, name: string): void {
    const known = folder.files.get(name);
    folder.files.delete(name);
    if (!known || known.leftOut) return;
    this.characters -= known.characters;
    this.changed?.delete(folder.path + name);
    this.index.delete(folder.path + name);
    this.onChange();
  }
}
