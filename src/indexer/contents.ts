// Keeps an index equal to the files of the folders that it is shown.
import { join } from 'node:path';
import { THIS_PLATFORM } from '../engine/platform';
import type { ProjectIndex } from '../engine/text/project/project-index';
import { readRegular, settledStamp } from './disk';
import type { Folder } from './folder';
import { addLeftOut, type LeftOut } from './left-out';
import type { Budget } from './protocol';
import type { Selection } from './selection';
import { sourceOf } from './text';

export type Index = Pick<ProjectIndex, 'set' | 'delete' | 'bytes' | 'fileCount'>;

/** The text of each modified buffer, by the `Platform.key` of its file's full path. */
export type Unsaved = ReadonlyMap<string, { text: string; stamp: string }>;

/** More files than this at once are a checkout or a formatter's run, and say nothing of what the user is writing. */
const FEW_CHANGES = 20;

/** One folder's entries take no more of the budget than this. */
const FOLDER_SHARE = 0.2;
const FEWEST_PER_FOLDER = 100;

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

  /** The share of the budget that is used, by the measure that is nearest to its limit. */
  get load(): number {
    return Math.max(this.entries / this.budget.entries, this.textLoad);
  }

  /** The same without the entries: a file that is listed has paid for its entry. */
  get textLoad(): number {
    return Math.max(this.characters / this.budget.characters, this.index.bytes / this.budget.bytes);
  }

  /** The shares of entries and of text together. Memory goes with both. */
  get cost(): number {
    return this.entries / this.budget.entries + this.characters / this.budget.characters;
  }

  /** What a folder's own entries and text add to `cost`. */
  costOf(folder: Folder): number {
    let characters = 0;
    for (const state of folder.files.values()) characters += state?.characters ?? 0;
    return folder.entryCount / this.budget.entries + characters / this.budget.characters;
  }

  /** Brings the folder's entries up to date, and reads no file. */
  *list(folder: Folder): Generator<void> {
    const changes = folder.changes();
    if (!changes) return;
    const mark = this.selection.ofFolder(folder, changes.entries ?? []);
    const reasonFor = this.selection.ofEntriesIn(folder);
    const most = Math.max(FEWEST_PER_FOLDER, FOLDER_SHARE * this.budget.entries);
    const leftOut: LeftOut = {};
    const [files, folders] = [new Set<string>(), new Set<string>()];
    for (const entry of mark ? [] : (changes.entries ?? [])) {
      const kept = entry.isDirectory() ? folders : files;
      const reason = reasonFor(entry) ?? (kept.size < most ? undefined : 'past the budget');
      if (reason) addLeftOut(leftOut, reason, [entry.isDirectory() ? `${entry.name}/` : entry.name]);
      else kept.add(entry.name);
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
    const entryCount = files.size + folders.size;
    this.entries += entryCount - folder.entryCount;
    Object.assign(folder, { leftOut, entryCount, round: -1 });
    folder.reason = changes.entries ? mark : 'unreadable';
    changes.accept();
  }

  /** Reads a listed file, unless it is as it was. */
  read(folder: Folder, name: string): void {
    const file = join(folder.fullPath, name);
    const unsaved = this.unsaved.get(THIS_PLATFORM.key(file));
    const stamp = unsaved?.stamp ?? settledStamp(file);
    const known = folder.files.get(name);
    if (stamp === known?.stamp) return;
    let source: ReturnType<typeof sourceOf>;
    try {
      source = sourceOf(unsaved ? Buffer.from(unsaved.text) : readRegular(file));
    } catch {
      source = { leftOut: 'unreadable' };
    }
    const excluded = 'text' in source && this.selection.ofText(source.text);
    if (excluded) source = { leftOut: excluded };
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
