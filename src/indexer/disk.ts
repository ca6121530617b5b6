import { closeSync, constants, type Dirent, fstatSync, opendirSync, openSync, readSync, statSync } from 'node:fs';
import { decode } from '../engine/decode';
import { FILE_BYTES } from './text';

/** One byte more than a file may have, which shows that it has more. */
const buffer = Buffer.allocUnsafeSlow(FILE_BYTES + 1);

/**
 * The start of a regular file, valid until the next call. Throws for anything else, and never waits for a pipe's
 * writer: what was a file when its folder was listed may be one no more.
 */
export function readRegular(path: string, followsLink = false): Uint8Array {
  const file = openSync(path, constants.O_RDONLY | constants.O_NONBLOCK | (followsLink ? 0 : constants.O_NOFOLLOW));
  try {
    const stats = fstatSync(file);
    if (!stats.isFile()) throw new Error(`${path} is no regular file`);
    return buffer.subarray(0, readSync(file, buffer, 0, Math.min(stats.size, buffer.length), 0));
  } finally {
    closeSync(file);
  }
}

/** No more of one folder's entries are looked at. */
export const MOST_ENTRIES = 200_000;

/** Sorted by name. Throws if the folder cannot be read. */
export function entriesIn(path: string): Dirent[] {
  const folder = opendirSync(path, { bufferSize: 512 });
  const entries: Dirent[] = [];
  try {
    for (let entry = folder.readSync(); entry; entry = folder.readSync())
      if (entries.push(entry) === MOST_ENTRIES) break;
  } finally {
    folder.closeSync();
  }
  return entries.sort((a, b) => (a.name < b.name ? -1 : 1));
}

/** The text of an ignore file or one of git's own, or '' if there is none. */
export function settingsText(path: string): string {
  try {
    return decode(readRegular(path, true));
  } catch {
    return '';
  }
}

/** File times come from a coarse clock, so a second change within this time may leave the same ones. */
const CLOCK_TICK_MS = 20;

/** Differs from any earlier stamp of the path if it may have changed since. */
export function settledStamp(path: string): string {
  try {
    const { ino, size, mtimeMs, ctimeMs } = statSync(path);
    return Math.abs(Date.now() - ctimeMs) < CLOCK_TICK_MS
      ? `${performance.now()}`
      : `${ino} ${size} ${mtimeMs} ${ctimeMs}`;
  } catch {
    return 'none';
  }
}
