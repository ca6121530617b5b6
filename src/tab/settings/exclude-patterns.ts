// `imagine.exclude`: the rules of .gitignore, with braces, `./`, `~/` and full paths besides.
import { homedir } from 'node:os';
import { dirname, join, relative } from 'node:path';
import { escape as escapeGlob, Minimatch } from 'minimatch';

interface Rule {
  isNegated: boolean;
  isForFolders: boolean;
  isForFiles: boolean;
  /** Tried on the path from a base folder, and on the full path. */
  fromBase?: Minimatch;
  full?: Minimatch;
  /** Whether it can only mean a full path, and so may name a folder that holds the project. `/tmp` is the project's own. */
  reachesAbove: boolean;
}

const HOME = /^(?:~|\$HOME|\$\{HOME\})(?=\/|$)/;
/** `~/`, `./` and `/name`, which no plain glob knows. */
const ANCHORED = /^(?:[~$]|\.\/|\/[^/]*$)/;
const LONGEST_PATTERN = 4096;

function globOf(pattern: string, matchBase = false): Minimatch {
  return new Minimatch(pattern, { dot: true, nonegate: true, nocomment: true, matchBase });
}

/** Globs such as `data/*` and `*.js` name files alone, where .gitignore would take folders too. */
function isFileGlob(pattern: string): boolean {
  const name = pattern.slice(pattern.lastIndexOf('/') + 1);
  return /[*?[]/.test(name) && name !== '**' && !ANCHORED.test(pattern);
}

function ruleOf(line: string): Rule | undefined {
  const isNegated = line.startsWith('!');
  const written = line.slice(Number(isNegated)).replace(/(?<!\\) +$/, '');
  const pattern = written.replace(/\/+$/, '');
  if (pattern === '' || line.startsWith('#') || line.length > LONGEST_PATTERN) return undefined;
  const rule = {
    isNegated,
    isForFolders: pattern !== written,
    isForFiles: !isNegated && isFileGlob(written.trimEnd()),
    reachesAbove: false,
  };
  if (HOME.test(pattern)) {
    return { ...rule, full: globOf(pattern.replace(HOME, () => escapeGlob(homedir()))), reachesAbove: true };
  }
  if (pattern.startsWith('./')) return { ...rule, fromBase: globOf(pattern.slice(2)) };
  const full = globOf(pattern, true);
  if (!pattern.startsWith('/')) return { ...rule, fromBase: pattern.includes('/') ? full : undefined, full };
  const reachesAbove = pattern.lastIndexOf('/') > 0 && !full.hasMagic();
  return { ...rule, fromBase: globOf(pattern.slice(1)), full, reachesAbove };
}

/**
 * Tells whether the patterns exclude a file or a folder, given by its full path. A relative pattern starts at any of
 * `bases`. Keep the function for many paths: it remembers the folders.
 */
export function excluder(
  patterns: readonly string[],
  bases: readonly string[],
): (path: string, isFolder?: boolean) => boolean {
  const rules = patterns.flatMap((pattern) => ruleOf(pattern) ?? []);
  const folders = new Map<string, boolean>();

  function isNamed(path: string, isFolder: boolean): boolean {
    const isAbove = isFolder && bases.every((base) => join(base, '/').startsWith(join(path, '/')));
    const fromBases = bases.map((base) => relative(base, path)).filter((rest) => rest !== '');
    const decisive = rules.findLast(({ isForFolders, isForFiles, reachesAbove, full, fromBase }) => {
      if ((isFolder ? isForFiles : isForFolders) || (isAbove && !reachesAbove)) return false;
      return full?.match(path) || fromBases.some((rest) => fromBase?.match(rest));
    });
    return decisive?.isNegated === false;
  }

  function isExcluded(path: string, isFolder = false): boolean {
    const parent = dirname(path);
    if (rules.length === 0 || parent === path) return false;
    if (!folders.has(parent)) folders.set(parent, isExcluded(parent, true));
    return folders.get(parent) || isNamed(path, isFolder);
  }

  return isExcluded;
}

/** Why a `!` pattern can take nothing back. */
function faultInNegation(pattern: string, earlier: readonly string[]): string | undefined {
  if (!earlier.some((line) => ruleOf(line)?.isNegated === false)) return 'it follows no pattern to take back';
  const folder = dirname(pattern.slice(1).replace(/^\.?\//, ''));
  const isLiteral = folder !== '.' && !HOME.test(folder) && !globOf(folder).hasMagic();
  const isBuried = isLiteral && excluder(earlier, ['/project'])(join('/project', folder), true);
  return isBuried ? `all of ${folder}/ is excluded; exclude ${folder}/** in its place` : undefined;
}

function faultIn(pattern: string, earlier: readonly string[]): string | undefined {
  if (pattern.length > LONGEST_PATTERN) return 'it is longer than any path';
  if (pattern.startsWith('#') || pattern.trim() === '') return undefined;
  const bare = pattern.replace(/^!/, '');
  if (/^\.?\/*$/.test(bare)) return 'it names no file; * names all';
  if (/^\^|^\.\*\\\.|\\\.\w+\$$/.test(bare)) return 'it is a regular expression, not a glob such as *.env';
  if (/\w\\(?:\w|$)/.test(bare)) return 'folders are parted by /';
  if (/^(?:~\w+|\$\{?[A-Z_]+\}?)\//.test(bare) && !HOME.test(bare)) return 'only ~/ and $HOME/ are expanded';
  return bare === pattern ? undefined : faultInNegation(pattern, earlier);
}

/** A message for each pattern that cannot do what it seems to say. The others still count. */
export function faultsInExclude(patterns: readonly string[]): string[] {
  return patterns.flatMap((pattern, at) => {
    const fault = faultIn(pattern, patterns.slice(0, at));
    return fault ? `"${pattern.slice(0, 80)}" cannot work: ${fault}` : [];
  });
}
