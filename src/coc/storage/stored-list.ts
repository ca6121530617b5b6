import { mkdirSync, readFileSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { type ParseError, parse } from 'jsonc-parser';
import { decode, describeSyntaxError, lineAt, UNDECODABLE } from '../../engine/decode';
import { causeOf, codeOf } from '../../engine/errors';
import { stampOf } from '../../engine/files';

const VERSION = 1;
const RETRY_MS = 20;
/** A write takes milliseconds. An older lock was left by an editor that died. */
const STALE_LOCK_MS = 5000;

type Change<T> = (items: readonly T[]) => readonly T[];

/**
 * A list in a JSON file that several editors share. A change is replayed on the file as it is under a lock, so none
 * is lost. A file that cannot be read is never written: changes then last until the editor quits.
 */
export class StoredList<T> {
  problem: string | undefined;
  private stamp: string | undefined | null = null;
  private stored: readonly T[] = [];
  private isReadable = true;
  private view: readonly T[] = [];
  private readonly unsaved: Change<T>[] = [];

  constructor(
    readonly path: string,
    private readonly field: string,
    private readonly isItem: (item: unknown) => boolean,
    private readonly warn: (problem: string) => void,
  ) {}

  get items(): readonly T[] {
    if (stampOf(this.path) !== this.stamp) this.load();
    return this.view;
  }

  /** Resolves once the change is on disk, or cannot be. */
  async change(change: Change<T>): Promise<void> {
    this.view = change(this.items);
    this.unsaved.push(change);
    try {
      while (this.isReadable && !this.trySave()) await new Promise((resolve) => setTimeout(resolve, RETRY_MS));
    } catch (error) {
      this.report(`cannot be written (${codeOf(error) ?? causeOf(error)})`);
    }
  }

  private report(cause: string): void {
    this.problem = `${this.path} ${cause}; it is left as it is, and changes last until the editor quits`;
    this.warn(this.problem);
  }

  private parse(text: string): readonly T[] {
    const errors: ParseError[] = [];
    const data = parse(text, errors, { allowTrailingComma: true });
    if (errors[0]) throw new Error(`line ${lineAt(text, errors[0].offset)}: ${describeSyntaxError(text, errors[0])}`);
    if (data?.version > VERSION) throw new RangeError(`is of version ${data.version}, from a newer coc-imagine`);
    const items = data?.version === VERSION && data[this.field];
    if (text.includes(UNDECODABLE)) throw new Error('it is not UTF-8');
    if (!Array.isArray(items) || !items.every(this.isItem)) throw new Error(`it has no valid "${this.field}" list`);
    return items;
  }

  private load(): void {
    this.stamp = stampOf(this.path);
    this.problem = undefined;
    try {
      this.stored = this.stamp === undefined ? [] : this.parse(decode(readFileSync(this.path)));
      this.isReadable = true;
    } catch (error) {
      this.isReadable = false;
      if (error instanceof RangeError) this.report(error.message);
      else this.report(codeOf(error) ? `cannot be read (${codeOf(error)})` : `is damaged (${causeOf(error)})`);
    }
    this.view = this.unsaved.reduce((items, change) => change(items), this.stored);
  }

  /** False while another editor holds the lock. */
  private trySave(): boolean {
    const lock = `${this.path}.lock`;
    mkdirSync(dirname(this.path), { recursive: true, mode: 0o700 });
    try {
      mkdirSync(lock);
    } catch (error) {
      if (codeOf(error) !== 'EEXIST') throw error;
      const age = Date.now() - (statSync(lock, { throwIfNoEntry: false })?.mtimeMs ?? Date.now());
      if (Math.abs(age) > STALE_LOCK_MS) rmSync(lock, { recursive: true, force: true });
      return false;
    }
    try {
      this.load();
      if (this.isReadable) this.write();
      return true;
    } finally {
      rmSync(lock, { recursive: true, force: true });
    }
  }

  private write(): void {
    // A rename would replace a read-only file.
    if (this.stamp !== undefined && !(statSync(this.path).mode & 0o200)) throw new Error('it is read-only');
    const temporary = `${this.path}.${process.pid}.tmp`;
    const items = this.view.map((item) => `\n  ${JSON.stringify(item)}`).join(',');
    try {
      writeFileSync(temporary, `{"version": ${VERSION}, "${this.field}": [${items}\n]}\n`, {
        mode: 0o600,
        flush: true,
      });
      renameSync(temporary, this.path);
    } finally {
      rmSync(temporary, { force: true });
    }
    this.unsaved.length = 0;
    this.stored = this.view;
    this.stamp = stampOf(this.path);
  }
}
