// Matches paths against `imagine.exclude`.
import { posix } from 'node:path';
import { unescape as unescapeGlob } from 'minimatch';
import { realPathOf } from '../../engine/files';
import { THIS_PLATFORM } from '../../engine/platform';
import { DRIVE, globOf, literalGlob, type Rule, ruleOf } from './exclude-rule';

/** A full pattern with the links among its leading plain names resolved. None if it has no link. */
function throughLinks(pattern: string, realPath: (path: string) => string): string[] {
  const names = pattern.split('/');
  const magic = names.findIndex((name) => globOf(name).hasMagic());
  const plain = magic < 0 ? names.length : magic;
  const start = posix.normalize(unescapeGlob(names.slice(0, plain).join('/') || '/'));
  const real = realPath(start);
  return real === start ? [] : [[literalGlob(real), ...names.slice(plain)].join('/')];
}

/** A rule's patterns for full paths: its own, and those for where its links lead. */
function fullPatterns(
  { full, fromBase }: Rule,
  bases: readonly string[],
  realPath: (path: string) => string,
): string[] {
  const isAbsolute = full !== undefined && (full.startsWith('/') || DRIVE.test(full));
  const relative = fromBase ?? (isAbsolute ? undefined : full);
  const absolute = relative ? bases.map((base) => `${literalGlob(base)}/${relative}`) : [];
  if (isAbsolute) absolute.push(full);
  return [...(full ? [full] : []), ...absolute.flatMap((pattern) => throughLinks(pattern, realPath))];
}

/**
 * Tells whether the patterns exclude a file or a folder, given by its full path. A relative pattern starts at any of
 * `baseFolders`. Links count as what they lead to, in a pattern and among the folders of a path. Keep the function for
 * many paths: it remembers the folders.
 */
export function excluder(
  patterns: readonly string[],
  baseFolders: readonly string[],
  platform = THIS_PLATFORM,
  resolveLinks = realPathOf,
): (path: string, isFolder?: boolean) => boolean {
  if (patterns.length === 0) return () => false;
  const plain = (path: string): string => platform.slashed(platform.native(path)).normalize();
  const realPath = (path: string): string => plain(resolveLinks(platform.native(path)));
  const baseSpellings = baseFolders.map((base) => [plain(base), realPath(base)]);
  const bases = [...new Set(baseSpellings.flat())];
  const rules = patterns
    .flatMap((pattern) => ruleOf(pattern, platform) ?? [])
    .map((rule) => ({
      ...rule,
      fulls: fullPatterns(rule, bases, realPath).map((pattern) => globOf(pattern, platform.ignoresCase, true)),
      fromBase: rule.fromBase === undefined ? undefined : globOf(rule.fromBase, platform.ignoresCase),
    }));
  const verdicts = new Map<string, boolean>();
  const realFolders = new Map<string, string>();

  function isNamed(path: string, isFolder: boolean): boolean {
    const holds = (base: string): boolean => platform.pathIn(path, base) !== undefined;
    const isAbove = isFolder && baseSpellings.every((spellings) => spellings.some(holds));
    const fromBases = bases.map((base) => platform.slashed(platform.path.relative(base, path))).filter(Boolean);
    const decisive = rules.findLast(({ isForFolders, isForFiles, reachesAbove, fulls, fromBase }) => {
      if ((isFolder ? isForFiles : isForFolders) || (isAbove && !reachesAbove)) return false;
      return fulls.some((full) => full.match(path)) || fromBases.some((rest) => fromBase?.match(rest));
    });
    return decisive?.isNegated === false;
  }

  function isExcluded(path: string, isFolder: boolean): boolean {
    const parent = platform.path.dirname(path);
    if (parent === path) return false;
    if (!verdicts.has(parent)) verdicts.set(parent, isExcluded(parent, true));
    return verdicts.get(parent) || isNamed(path, isFolder);
  }

  return (given, isFolder = false) => {
    const path = plain(given);
    const folder = platform.path.dirname(given);
    const realFolder = realFolders.get(folder) ?? realPath(folder);
    realFolders.set(folder, realFolder);
    const real = posix.join(realFolder, posix.basename(path));
    return isExcluded(path, isFolder) || (real !== path && isExcluded(real, isFolder));
  };
}
