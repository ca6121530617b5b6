// Reads a pattern of `imagine.exclude`: the rules of .gitignore, with braces, `./`, `~/` and full paths besides.
import { escape as escapeGlob, Minimatch } from 'minimatch';
import type { Platform } from '../../engine/platform';

/** Patterns and the paths that they meet have forward slashes and composed letters, on every platform. */
export interface Rule {
  isNegated: boolean;
  isForFolders: boolean;
  isForFiles: boolean;
  /** The pattern for the path from a base folder, and the one for the full path. */
  fromBase?: string;
  full?: string;
  /** Whether it can only mean a full path, and so may name a folder that holds the project. `/tmp` is the project's own. */
  reachesAbove: boolean;
}

export const HOME = /^(?:~|\$HOME|\$\{HOME\})(?=\/|$)/;
/** `~/`, `./` and `/name`, which no plain glob knows. */
const ANCHORED = /^(?:[~$]|\.\/|\/[^/]*$)/;
export const DRIVE = /^[a-z]:\//i;
export const LONGEST_PATTERN = 4096;

export function globOf(pattern: string, nocase = false, matchBase = false): Minimatch {
  const options = { dot: true, nonegate: true, nocomment: true, magicalBraces: true };
  return new Minimatch(pattern, { ...options, nocase, matchBase, platform: 'linux' });
}

export function literalGlob(path: string): string {
  return escapeGlob(path, { magicalBraces: true });
}

/** Globs such as `data/*` and `*.js` name files alone, where .gitignore would take folders too. */
function isFileGlob(pattern: string): boolean {
  const name = pattern.slice(pattern.lastIndexOf('/') + 1);
  return /[*?[]/.test(name) && name !== '**' && !ANCHORED.test(pattern);
}

/** On Windows a backslash parts folders, unless it escapes a sign that would mean something. */
export function slashedPattern(line: string, { isWindows }: Platform): string {
  return isWindows ? line.replace(/(?<!^)\\(?![ [\]{}()])/g, '/') : line;
}

export function ruleOf(line: string, platform: Platform): Rule | undefined {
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
