import { homedir } from 'node:os';
import { isAbsolute, resolve } from 'node:path';
import { UNDECODABLE } from '../decode';
import { LIMITS } from '../limits';
import { alignmentCost } from '../matching/alignment';
import { includeFromStart } from '../matching/methods';
import { lexerStateAt, type Place } from '../words/place';
import { entriesOf } from './folders';
import { importSpelling } from './imports';
import { quotingIn } from './quoting';
import { isRouteOrTag, meansRoot } from './root';

export interface PathMatches {
  /** The start of a name, after the last slash. */
  typed: string;
  /** Best first, as they are inserted. A folder ends in a slash. */
  names: string[];
}

const LONGEST_PATH = 400;
const MOST_READINGS = 12;
const MOST_NAMES = 200;
/** What a path may follow. After `)` or a letter, a slash divides. */
const OPENER = /[\s"'`([{<=,;:>]/;

/** The offsets at which a path that ends at `end` may start, furthest first, since a name may hold spaces. */
function pathStarts(before: string, end: number): number[] {
  const starts: number[] = [];
  for (let at = Math.max(0, before.length - LONGEST_PATH); at < end; at++) {
    const opens =
      at === 0 || (at === 2 && before.startsWith('#!')) || (OPENER.test(before[at - 1]) && before[at - 2] !== '\\');
    if (!opens || /^(?:\s|\/\/)/.test(before.slice(at, at + 2))) continue;
    if (before[at] !== '/' || !isRouteOrTag(before.slice(0, at))) starts.push(at);
  }
  return starts.slice(-MOST_READINGS);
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

/** Best first. A folder ends in a slash. */
async function namesIn(folder: string, typed: string, allowsAbbreviation: boolean): Promise<string[]> {
  const best = (await entriesOf(folder))
    .filter(({ name }) => isOffered(typed, name, allowsAbbreviation))
    .map((entry) => ({ ...entry, cost: entry.name.startsWith(typed) ? -1 : alignmentCost(typed, entry.name) }))
    .sort((a, b) => a.cost - b.cost || (a.name < b.name ? -1 : 1))
    .slice(0, MOST_NAMES);
  const names = await Promise.all(best.map(async ({ name, isFolder }) => name + ((await isFolder()) ? '/' : '')));
  return names.filter((name) => name !== typed);
}

/** The files that the text before the cursor starts. A relative path is tried in each of `bases` in turn. */
export async function matchPaths(place: Place, bases: readonly string[]): Promise<PathMatches | undefined> {
  const { before } = place;
  const end = before.lastIndexOf('/') + 1;
  const quoting = quotingIn(lexerStateAt(place, before));
  const typed = quoting.read(before.slice(end));
  if (typed === undefined || /^\s/.test(typed)) return undefined;
  for (const start of pathStarts(before, end)) {
    const [lead, folder] = [before.slice(0, start), quoting.read(before.slice(start, end))];
    for (const candidate of folder === undefined ? [] : placesOf(folder, bases)) {
      const files = await namesIn(candidate, typed, folder !== '/');
      if (files.length === 0 || (folder === '/' && !meansRoot(place, lead, typed, files))) continue;
      const imported = importSpelling(place, lead);
      // Whoever has typed all of a name, or the start of its ending, wants the ending.
      const spelled = files.map((file) => (typed.startsWith(imported(file)) ? file : imported(file)));
      return { typed: before.slice(end), names: [...new Set(spelled)].map(quoting.write) };
    }
  }
  return undefined;
}
