// The order in which a project is read, and read again.
import type { Contents, Index } from './contents';
import { Folder } from './folder';
import { addLeftOut, type LeftOut } from './left-out';
import type { Report } from './protocol';
import type { Reason } from './rules';
import { fairly, inTurns } from './turns';

/** Reading spreads from the folders of this many files that were entered last. */
const PLACES = 4;
/** The share of a full project that is given up for a folder that the user enters. */
const ROOM = 0.1;
/** This share of the budget goes to the nearest folders. The rest is shared evenly, so that no huge one takes all. */
const NEAR_SHARE = 0.5;
/** The share of the budget that a folder gets in one turn. */
const TURN = 0.001;
/** A folder that took this share of what was read is named in the report. */
const LARGE = 0.1;

function foldersOf(path: string): string[] {
  return path.split('/').slice(0, -1);
}

function isRead(folder: Folder): boolean {
  for (const state of folder.files.values()) if (!state) return false;
  return folder.isListed;
}

export class Project<T extends Index = Index> {
  readonly root: Folder;
  /** Folders, the latest first. */
  private places: string[] = [];
  /** Files that the user has written. They are read also past the budget. */
  private readonly written = new Set<string>();
  private wantsRoom = false;
  /** The load up to which the nearest folders come first. */
  private nearLimit = NEAR_SHARE;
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
    const leftOut: LeftOut = {};
    const add = (reason: Reason | undefined, paths: string[], count = 1): void => {
      if (reason && !(reason === 'past the budget' && this.hasWork)) addLeftOut(leftOut, reason, paths, count);
    };
    for (const folder of this.root.tree()) {
      add(folder.reason, [folder.path || './']);
      for (const [reason, { examples, count }] of Object.entries(folder.leftOut))
        add(
          reason as Reason,
          examples.map((name) => folder.path + name),
          count,
        );
      for (const [name, state] of folder.files) add(state ? state.leftOut : 'past the budget', [folder.path + name]);
    }
    const { characters, index } = this.contents;
    const { milliseconds, hasWork: isReading } = this;
    const largest = leftOut['past the budget'] ? this.largestIn(this.root).sort((a, b) => b.share - a.share) : [];
    return { files: index.fileCount, characters, bytes: index.bytes, milliseconds, isReading, leftOut, largest };
  }

  /** The deepest folders that each took a large share. */
  private largestIn(parent: Folder): Report['largest'] {
    return [...parent.folders.values()].flatMap((folder) => {
      const cost = [...folder.tree()].reduce((sum, each) => sum + this.contents.costOf(each), 0);
      const share = cost / this.contents.cost;
      if (share < LARGE) return [];
      const deeper = this.largestIn(folder);
      return deeper.length > 0 ? deeper : [{ path: folder.path, share }];
    });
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
    if (this.wantsRoom && !isRead(starts[0])) {
      if (contents.load >= 1) yield* this.makeRoom([...new Set(nearestFirst())]);
      this.nearLimit = Math.min(1, Math.max(NEAR_SHARE, contents.load + ROOM));
    }
    this.wantsRoom = false;
    for (const folder of nearestFirst()) yield* this.visit(folder, this.nearLimit);
    if (contents.load >= this.nearLimit) yield* this.visitEvenly(this.root);
    contents.settle();
  }

  /** Brings a folder up to date. What is new in it is read while the load is under the limit. */
  private *visit(folder: Folder, limit: number): Generator<void> {
    const { contents } = this;
    const isChecked = folder.round === this.round && !folder.hasStaleRules;
    if (isChecked && (contents.textLoad >= limit || isRead(folder))) return;
    if (!folder.isListed && contents.load >= limit) return;
    yield* contents.list(folder);
    for (const [name, state] of folder.files) {
      const isWritten = this.written.delete(folder.path + name);
      if (state ? !isChecked : isWritten || contents.textLoad < limit) yield contents.read(folder, name);
    }
    folder.round = this.round;
    yield;
  }

  /** Reads what is left, with as much of the budget for a folder's own files as for each of its subfolders. */
  private *visitEvenly(folder: Folder): Generator<void> {
    const { contents } = this;
    if (contents.textLoad >= 1 || (!folder.isListed && contents.load >= 1)) return;
    if (!folder.isListed) yield* contents.list(folder);
    const below = [...folder.folders.values()].map((child) => this.visitEvenly(child));
    yield* fairly([this.visit(folder, 1), ...below], () => contents.cost, TURN);
  }

  private *makeRoom(nearestFirst: Folder[]): Generator<void> {
    for (const folder of nearestFirst.reverse()) {
      if (this.contents.load <= 1 - ROOM) return;
      if (!this.places.some((place) => place.startsWith(folder.path))) yield this.contents.forget(folder);
    }
  }
}
