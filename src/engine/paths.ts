import type { Dirent } from 'node:fs';
import { opendir, stat } from 'node:fs/promises';
import { homedir } from 'node:os';
import { isAbsolute, join, resolve } from 'node:path';
import { performance } from 'node:perf_hooks';
import { UNDECODABLE } from './decode';
import { within } from './errors';
import { LIMITS } from './limits';
import { alignmentCost } from './matching/alignment';
import { includeFromStart } from './matching/methods';

export interface PathMatches {
  /** The start of a name, after the last slash. */
  typed: string;
  /** Best first. A folder ends in a slash. */
  names: string[];
}

const LONGEST_PATH = 400;
const MOST_READINGS = 12;
const MOST_NAMES = 200;
/** What a path may follow. After `)` or a letter, a slash divides. */
const OPENER = /[\s"'`([{<=,;:>]/;

/** Where the path may start, longest first, since a name may hold spaces. */
function folderReadings(head: string): string[] {
  const starts = [...head.split('').keys()].filter((at) => at === 0 || OPENER.test(head[at - 1]));
  return starts
    .filter((at) => !/^(?:\s|\/\/)/.test(head.slice(at, at + 2)) && head.slice(at - 1, at + 1) !== '</')
    .slice(-MOST_READINGS)
    .map((at) => head.slice(at));
}

function placesOf(folder: string, bases: readonly string[]): string[] {
  const expanded = folder
    .replace(/^~(?=\/)/, homedir)
    .replace(/^\$\{?(\w+)\}?(?=\/)/, (text, name) => process.env[name] ?? text);
  return isAbsolute(expanded) ? [expanded] : [...new Set(bases.map((base) => resolve(base, expanded)))];
}

function isOffered(typed: string, name: string, allowsAbbreviation: boolean): boolean {
  if (name.startsWith('.') && !typed.startsWith('.')) return false;
  // Neither can be typed into a line.
  if (name.includes('\n') || name.includes(UNDECODABLE)) return false;
  if (name.startsWith(typed)) return true;
  return allowsAbbreviation && typed.length <= LIMITS.longestAbbreviation && includeFromStart(typed, name);
}

async function isFolder(place: string, entry: Dirent): Promise<boolean> {
  if (!entry.isSymbolicLink()) return entry.isDirectory();
  return (await stat(join(place, entry.name)).catch(() => undefined))?.isDirectory() ?? false;
}

/** Adds to `names` as it reads, so that what was found in time is not lost. */
async function collect(place: string, accepts: (name: string) => boolean, deadline: number, names: Set<string>) {
  for await (const entry of await opendir(place, { bufferSize: 512 })) {
    if (accepts(entry.name)) names.add(entry.name + ((await isFolder(place, entry)) ? '/' : ''));
    if (performance.now() > deadline) break;
  }
}

function bestFirst(typed: string, names: Iterable<string>): string[] {
  return [...names]
    .filter((name) => name !== typed)
    .map((name) => ({ name, cost: name.startsWith(typed) ? -1 : alignmentCost(typed, name) }))
    .sort((a, b) => a.cost - b.cost || (a.name < b.name ? -1 : 1))
    .slice(0, MOST_NAMES)
    .map(({ name }) => name);
}

/** The files that the text before the cursor starts. A relative path is tried in each of `bases` in turn. */
export async function matchPaths(before: string, bases: readonly string[]): Promise<PathMatches | undefined> {
  const text = before.slice(-LONGEST_PATH);
  const head = text.slice(0, text.lastIndexOf('/') + 1);
  const typed = text.slice(head.length);
  if (head === '' || /^\s/.test(typed)) return undefined;
  const deadline = performance.now() + LIMITS.folderMs;
  for (const folder of folderReadings(head)) {
    // A lone slash is the root only with good reason: `a /b` and `a /` are more often divisions.
    const isRoot = folder === '/';
    const followsOperand = /[\w)\]]\s+\/$/.test(head);
    if (isRoot && followsOperand && typed === '') continue;
    for (const place of placesOf(folder, bases)) {
      const found = new Set<string>();
      const accepts = (name: string): boolean => isOffered(typed, name, !isRoot);
      await within(deadline - performance.now(), collect(place, accepts, deadline, found), undefined);
      const names = bestFirst(typed, found);
      if (names.length > 0) return { typed, names };
      if (performance.now() > deadline) return undefined;
    }
  }
  return undefined;
}
