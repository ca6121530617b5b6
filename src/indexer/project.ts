// The order in which a project is read, and read again.
import type { Contents, Index } from './contents';
import { Folder } from './folder';
import type { Report } from './protocol';
import type { Reason } from './rules';

/** Reading spreads from the folders of this many files that were entered last. */
const PLACES = 4;
/** The share of a full project that is given up for a folder that the user enters. */
const ROOM = 0.1;
const EXAMPLES = 3;

function* inTurns<T>(sequences: Iterator<T>[]): Generator<T> {
  for (let sequence = sequences.shift(); sequence; sequence = sequences.shift()) {
    const { done, value } = sequence.next();
    if (done) continue;
    yield value;
    sequences.push(sequence);
  }
}

function foldersOf(path: string): string[] {
  return path.split('/').slice(0, -1);
}

function isRead(folder: Folder): boolean {
  return folder.isListed && ![...folder.files.values()].includes(undefined);
}

export class Project<T extends Index = Index> {
  readonly root: Folder;
  /** Folders, the latest first. */
  private places: string[] = [];
  /** Files that the user has written. They are read also past the budget. */
  private readonly written = new Set<string>();
  private wantsRoom = false;
  private round = 0;
  private milliseconds = 0;
  /** Any news starts it again: it passes quickly over what is done. */
  private work: Iterator<void> | undefined;

  constructor(
    root: string,
    readonly contents: Contents<T>,
  ) {
    this.root = new Folder(root);
    this.work = this.walk();
  }

  get hasWork(): boolean {
    return this.work !== undefined;
  }

  enter(path: string): void {
    const place = path.slice(0, path.lastIndexOf('/') + 1);
    this.wantsRoom ||= !this.places.includes(place);
    this.places = [place, ...this.places.filter((other) => other !== place)].slice(0, PLACES);
    this.check(path);
  }

  change(path: string): void {
    this.written.add(path);
    this.check(path);
  }

  /** Checks every file's size and times. Only what has changed is read. */
  refresh(): void {
    this.round++;
    this.work = this.walk();
  }

  /** Takes at least one step: a file, or an entry of a folder. */
  workFor(milliseconds: number): void {
    const start = performance.now();
    do {
      if (this.work?.next().done) this.work = undefined;
    } while (this.work && performance.now() - start < milliseconds);
    this.milliseconds += performance.now() - start;
  }

  report(): Report {
    const leftOut: Report['leftOut'] = {};
    const add = (reason: Reason | undefined, path: string): void => {
      if (!reason || (reason === 'past the budget' && this.hasWork)) return;
      leftOut[reason] ??= { count: 0, examples: [] };
      if (leftOut[reason].count++ < EXAMPLES) leftOut[reason].examples.push(path);
    };
    for (const folder of this.root.tree()) {
      add(folder.reason, folder.path || './');
      for (const [name, reason] of folder.leftOut) add(reason, folder.path + name);
      for (const [name, state] of folder.files) add(state ? state.leftOut : 'past the budget', folder.path + name);
    }
    const { characters, index } = this.contents;
    const { milliseconds, hasWork: isReading } = this;
    return { files: index.fileCount, characters, bytes: index.bytes, milliseconds, isReading, leftOut };
  }

  /** Checks the folder of this file, or the nearest known one above it. */
  private check(path: string): void {
    let folder = this.root;
    for (const name of foldersOf(path)) {
      const child = folder.folders.get(name);
      if (!child) break;
      folder = child;
    }
    folder.round = -1;
    this.work = this.walk();
  }

  /** Lists the folders down to a path, since their rules hold in it. Gives the last that is not left out. */
  private *reach(path: string): Generator<void, Folder> {
    let folder = this.root;
    yield* this.contents.list(folder);
    for (const name of foldersOf(path)) {
      const child = folder.folders.get(name);
      if (!child) break;
      folder = child;
      yield* this.contents.list(folder);
    }
    return folder;
  }

  private *walk(): Generator<void> {
    const { contents } = this;
    const starts: Folder[] = [];
    for (const place of this.places) starts.push(yield* this.reach(place));
    const nearestFirst = (): Iterable<Folder> =>
      inTurns((starts.length > 0 ? starts : [this.root]).map((start) => start.outwards()));
    if (this.wantsRoom && contents.isFull && !isRead(starts[0])) yield* this.makeRoom([...new Set(nearestFirst())]);
    this.wantsRoom = false;
    for (const folder of nearestFirst()) {
      if (folder.round === this.round && !folder.hasStaleRules) continue;
      if (!folder.isListed && contents.isFull) continue;
      yield* contents.list(folder);
      for (const [name, state] of folder.files) {
        const isWritten = this.written.delete(folder.path + name);
        if (state || isWritten || !contents.isFull) yield contents.read(folder, name);
      }
      if (isRead(folder)) folder.round = this.round;
      yield;
    }
    contents.settle();
  }

  private *makeRoom(nearestFirst: Folder[]): Generator<void> {
    for (const folder of nearestFirst.reverse()) {
      if (this.contents.load <= 1 - ROOM) return;
      if (!this.places.some((place) => place.startsWith(folder.path))) yield this.contents.forget(folder);
    }
  }
}
