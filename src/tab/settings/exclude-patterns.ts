// `imagine.exclude`: the rules of .gitignore, with braces, `./`, `~/` and full paths besides.
import { posix } from 'node:path';
import { escape as escapeGlob, Minimatch, unescape as unescapeGlob } from 'minimatch';
import { realPathOf } from '../../engine/files';
import { type Platform, THIS_PLATFORM } from '../../engine/platform';

/** Patterns and the paths that they meet have forward slashes and composed letters, on every platform. */
interface Rule {
  isNegated: boolean;
  isForFolders: boolean;
  isForFiles: boolean;
  /** The pattern for the path from a base folder, and the one for the full path. */
  fromBase?: string;
  full?: string;
  /** Whether it can only mean a full path, and so may name a folder that holds the project. `/tmp` is the project's own. */
  reachesAbove: boolean;
}

const HOME = /^(?:~|\$HOME|\$\{HOME\})(?=\/|$)/;
/** `~/`, `./` and `/name`, which no plain glob knows. */
const ANCHORED = /^(?:[~$]|\.\/|\/[^/]*$)/;
const DRIVE = /^[a-z]:\//i;
const LONGEST_PATTERN = 4096;

function globOf(pattern: string, nocase = false, matchBase = false): Minimatch {
  const options = { dot: true, nonegate: true, nocomment: true, magicalBraces: true };
  return new Minimatch(pattern, { ...options, nocase, matchBase, platform: 'linux' });
}

function literalGlob(path: string): string {
  return escapeGlob(path, { magicalBraces: true });
}

/** Globs such as `data/*` and `*.js` name files alone, where .gitignore would take folders too. */
function isFileGlob(pattern: string): boolean {
  const name = pattern.slice(pattern.lastIndexOf('/') + 1);
  return /[*?[]/.test(name) && name !== '**' && !ANCHORED.test(pattern);
}

/** On Windows a backslash parts folders, unless it escapes a sign that would mean something. */
function slashedPattern(line: string, { isWindows }: Platform): string {
  return isWindows ? line.replace(/(?<!^)\\(?![ [\]{}()])/g, '/') : line;
}

function ruleOf(line: string, platform: Platform): Rule | undefined {
  const isNegated = line.startsWith('!');
  const written = slashedPattern(line.slice(Number(isNegated)), platform)
    .normalize()
    .replace(/(?<!\\) +$/, '');
  const pattern = written.replace(/\/+$/, '');
  if (pattern === '' || line.startsWith('#') || line.length > LONGEST_PATTERN) return undefined;
  const rule = {
    isNegated,
    isForFolders: pattern !== written,
    isForFiles: !isNegated && isFileGlob(written.trimEnd()),
    reachesAbove: false,
  };
  if (HOME.test(pattern)) {
    const home = literalGlob(platform.slashed(platform.home).normalize());
    return { ...rule, full: pattern.replace(HOME, () => home), reachesAbove: true };
  }
  if (pattern.startsWith('./')) return { ...rule, fromBase: pattern.slice(2) };
  const isLiteral = !globOf(pattern).hasMagic();
  if (platform.isWindows && DRIVE.test(pattern)) return { ...rule, full: pattern, reachesAbove: isLiteral };
  if (!pattern.startsWith('/'))
    return { ...rule, fromBase: pattern.includes('/') ? pattern : undefined, full: pattern };
  // Git Bash writes `C:/` as `/c/`.
  const full = pattern.replace(/^(?:\/cygdrive)?\/[a-z]\//i, (start) => platform.slashed(platform.native(start)));
  return { ...rule, fromBase: pattern.slice(1), full, reachesAbove: isLiteral && pattern.lastIndexOf('/') > 0 };
}

/** A full pattern with the links among its leading plain names resolved. None if it has no link. */
function throughLinks(pattern: string, realPath: (path: string) => string): string[] {
  const names = pattern.split('/');
  const magic = names.findIndex((name) => globOf(name).hasMagic());
  const plain = magic < 0 ? names.length : magic;
  const start = posix.normalize(unescapeGlob(names.slice(0, plain).join('/') || '/'));
  const real = realPath(start);
  return real === start ? [] : [[literalGlob(real), ...names.slice(plain)].join('/')];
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
  const bases = [...new Set(baseFolders.flatMap((base) => [plain(base), realPath(base)]))];
  const rules = patterns
    .flatMap((pattern) => ruleOf(pattern, platform) ?? [])
    .map(({ full, fromBase, ...rule }) => {
      const isFull = full !== undefined && (full.startsWith('/') || DRIVE.test(full));
      const relative = fromBase ?? (isFull ? undefined : full);
      const spelledOut = [
        ...(isFull ? [full] : []),
        ...(relative ? bases.map((base) => `${literalGlob(base)}/${relative}`) : []),
      ];
      const fulls = [...(full ? [full] : []), ...spelledOut.flatMap((pattern) => throughLinks(pattern, realPath))];
      return {
        ...rule,
        fulls: fulls.map((pattern) => globOf(pattern, platform.ignoresCase, true)),
        fromBase: fromBase === undefined ? undefined : globOf(fromBase, platform.ignoresCase),
      };
    });
  const verdicts = new Map<string, boolean>();
  const realFolders = new Map<string, string>();

  function isNamed(path: string, isFolder: boolean): boolean {
    const isAbove =
      isFolder &&
      bases.some((base) => platform.pathIn(path, base) !== undefined) &&
      !bases.some((base) => platform.pathIn(base, path));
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

/** Why a `!` pattern can take nothing back. */
function faultInNegation(pattern: string, earlier: readonly string[], platform: Platform): string | undefined {
  const followsPattern = earlier.some((line) => ruleOf(line, platform)?.isNegated === false);
  if (!followsPattern) return 'it follows no pattern to take back';
  const folder = posix.dirname(slashedPattern(pattern.slice(1), platform).replace(/^\.?\//, ''));
  const isLiteral = folder !== '.' && !HOME.test(folder) && !globOf(folder).hasMagic();
  const isBuried = isLiteral && excluder(earlier, ['/project'], platform, String)(`/project/${folder}`, true);
  return isBuried ? `all of ${folder}/ is excluded; exclude ${folder}/** in its place` : undefined;
}

function faultIn(pattern: string, earlier: readonly string[], platform: Platform): string | undefined {
  if (pattern.length > LONGEST_PATTERN) return 'it is longer than any path';
  if (pattern.startsWith('#') || pattern.trim() === '') return undefined;
  const written = pattern.replace(/^!/, '');
  if (/^\.?\/*$/.test(written)) return 'it names no file; * names all';
  if (/^\^|^\.\*\\\.|\\\.\w+\$$/.test(written)) return 'it is a regular expression, not a glob such as *.env';
  const bare = slashedPattern(written, platform);
  if (/\w\\(?:\w|$)/.test(bare)) return 'folders are parted by /';
  if (/^(?:~\w+|\$\{?[A-Z_]+\}?|%\w+%)\//.test(bare) && !HOME.test(bare)) return 'only ~/ and $HOME/ are expanded';
  return written === pattern ? undefined : faultInNegation(pattern, earlier, platform);
}

/** A message for each pattern that cannot do what it seems to say. The others still count. */
export function faultsInExclude(patterns: readonly string[], platform = THIS_PLATFORM): string[] {
  return patterns.flatMap((pattern, at) => {
    const fault = faultIn(pattern, patterns.slice(0, at), platform);
    return fault ? `"${pattern.slice(0, 80)}" cannot work: ${fault}` : [];
  });
}
