import { UNDECODABLE } from '../decode';
import { LIMITS } from '../limits';
import { alignmentCost } from '../matching/alignment';
import { includeFromStart } from '../matching/methods';
import { type Platform, THIS_PLATFORM } from '../platform';
import { lexerStateAt, type Place } from '../text/place';
import { type Entry, entriesOf } from './folders';
import { importSpelling } from './imports';
import { IN_URL, type Quoting, quotingIn } from './quoting';
import { meansRoot } from './root';
import { isMarkdownLink, lastNameStart, linkTargetStart, opensLink, pathStarts } from './syntax';

export interface PathMatches {
  /** The start of a name, after the last slash. */
  typed: string;
  /** Best first, as they are inserted. A folder ends in a slash. */
  names: string[];
}

export interface FileSystem {
  platform: Platform;
  entriesOf(folder: string): Promise<Entry[]>;
}

const DISK: FileSystem = { platform: THIS_PLATFORM, entriesOf };
const MOST_NAMES = 200;

/** How well a name fits the typed text; less is better. Undefined if it is not offered. */
function costOf(
  typed: string,
  name: string,
  allowsAbbreviation: boolean,
  { ignoresCase }: Platform,
): number | undefined {
  if (name.startsWith('.') && !typed.startsWith('.')) return undefined;
  // Neither can be typed into a line.
  if (name.includes('\n') || name.includes(UNDECODABLE)) return undefined;
  if (name.startsWith(typed)) return -2;
  if (ignoresCase && name.toLowerCase().startsWith(typed.toLowerCase())) return -1;
  const fits = allowsAbbreviation && typed.length <= LIMITS.longestAbbreviation && includeFromStart(typed, name);
  return fits ? alignmentCost(typed, name) : undefined;
}

/** Sorts by the name up to its first dot, and then puts `types.ts` before `types.test.ts`. */
function sortKey(name: string): string {
  const [stem, ...endings] = name.slice(1).split('.');
  return `${name[0]}${stem}\0${String.fromCharCode(endings.length)}${endings.join('.')}`;
}

/** Best first. A folder ends in `/`. Names are compared with composed letters, and given as the disk has them. */
async function namesIn(
  folder: string,
  typed: string,
  allowsAbbreviation: boolean,
  disk: FileSystem,
): Promise<string[]> {
  const composed = typed.normalize();
  const best = (await disk.entriesOf(folder))
    .flatMap((entry) => {
      const cost = costOf(composed, entry.name.normalize(), allowsAbbreviation, disk.platform);
      return cost === undefined ? [] : { entry, cost, key: sortKey(entry.name) };
    })
    .sort((a, b) => a.cost - b.cost || (a.key < b.key ? -1 : 1))
    .slice(0, MOST_NAMES);
  const names = await Promise.all(best.map(async ({ entry }) => entry.name + ((await entry.isFolder()) ? '/' : '')));
  return names.filter((name) => name.normalize() !== composed);
}

function foldersMeant(typedFolder: string, bases: readonly string[], platform: Platform): string[] {
  const folder = platform.expand(typedFolder);
  if (platform.path.isAbsolute(folder)) return [folder];
  return [...new Set(bases.map((base) => platform.path.resolve(platform.native(base), folder)))];
}

/** The files that the path between `start` and the cursor starts. Its last name starts at `end`. */
async function matchFrom(
  place: Place,
  [start, end]: readonly [number, number],
  usualQuoting: Quoting,
  bases: readonly string[],
  disk: FileSystem,
): Promise<PathMatches | undefined> {
  const { before } = place;
  const lead = before.slice(0, start);
  const quoting = isMarkdownLink(lead, place) ? IN_URL : usualQuoting;
  const [folder, typed] = [before.slice(start, end), before.slice(end)].map(quoting.read);
  if (folder === undefined || typed === undefined || /^\s/.test(typed)) return undefined;
  // A folder gets the separator that was typed last: one backslash, or two in a string.
  const separator = /\\{1,2}$/.exec(before.slice(start, end))?.[0] ?? '/';
  for (const candidate of foldersMeant(folder, bases, disk.platform)) {
    const files = await namesIn(candidate, typed, folder !== '/', disk);
    if (files.length === 0 || (folder === '/' && !meansRoot(place, lead, typed, files))) continue;
    const names = importSpelling(place, lead)(files, typed).map((name) =>
      quoting.write(name).replace(/\/$/, separator),
    );
    return { typed: before.slice(end), names };
  }
  return undefined;
}

/**
 * The files that the text before the cursor starts. A relative path is tried in each of `bases` in turn, and a link's
 * target with no slash only in the first.
 */
export async function matchPaths(
  place: Place,
  bases: readonly string[],
  disk = DISK,
): Promise<PathMatches | undefined> {
  const { before } = place;
  const state = lexerStateAt(place, before);
  const quoting = quotingIn(state);
  const target = linkTargetStart(before);
  if (target !== undefined && opensLink(before.slice(0, target), place))
    return matchFrom(place, [target, target], quoting, bases.slice(0, 1), disk);
  const end = lastNameStart(before, disk.platform.isWindows && !state.grammar.isShell);
  for (const start of pathStarts(before, end)) {
    const found = await matchFrom(place, [start, end], quoting, bases, disk);
    if (found) return found;
  }
  return undefined;
}
