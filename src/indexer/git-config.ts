// Reads git's configuration as git does. The libraries for it know neither `includeIf` nor keys that repeat.
import { dirname, join, resolve } from 'node:path';
import { escape as escapeGlob, minimatch } from 'minimatch';
import { realPathOf } from '../engine/files';
import { THIS_PLATFORM } from '../engine/platform';
import { settingsText } from './disk';
import type { Repository } from './repository';

/** A key such as `core.excludesfile`, in lower case but for its subsection, and its value. */
type Entry = readonly [key: string, value: string];

export interface GitConfig {
  /** Each key's last value. */
  values: Map<string, string>;
  /** The files that it depends on, whether or not they exist. */
  files: string[];
}

/** Files may include each other. */
const MOST_FILES = 100;

/** A comment, a section with its subsection, or a name with its value, which a backslash may continue. */
const ITEM =
  /[#;].*|\[([\w.-]+)(?:[ \t]+"((?:[^"\\\n]|\\.)*)")?\]|([a-z][a-z\d-]*)[ \t]*(?:=((?:[^"\\#;\n]|\\[\s\S]|"(?:[^"\\\n]|\\[\s\S])*")*))?/gi;
const ESCAPES: Record<string, string> = { n: '\n', t: '\t', b: '\b', '\n': '' };

function unquoted(value: string): string {
  return value.trim().replace(/\\([\s\S])|"/g, (_, escaped = '') => ESCAPES[escaped] ?? escaped);
}

function entriesIn(text: string): Entry[] {
  const entries: Entry[] = [];
  let prefix = '';
  for (const [, section, subsection, name, value = 'true'] of text.matchAll(ITEM)) {
    if (section) prefix = `${section.toLowerCase()}.${subsection ? `${subsection.replace(/\\(.)/g, '$1')}.` : ''}`;
    if (name) entries.push([prefix + name.toLowerCase(), unquoted(value)]);
  }
  return entries;
}

export function isTrue(value: string | undefined): boolean {
  return value !== undefined && !/^(?:false|no|off|0|)$/i.test(value);
}

/** Git for Windows, too, goes by `$HOME` if that is set. */
function home(): string {
  return THIS_PLATFORM.native(process.env.HOME || THIS_PLATFORM.home);
}

export function userConfigFolder(): string {
  return join(THIS_PLATFORM.native(process.env.XDG_CONFIG_HOME || join(home(), '.config')), 'git');
}

/** A path in a value. A relative one starts at `base`. */
export function configuredPath(value: string, base: string): string {
  return resolve(base, THIS_PLATFORM.native(value.replace(/^~(?=\/|$)/, home)));
}

/** The weakest first. */
function startingFiles({ gitFolder, commonFolder }: Repository): string[] {
  const { GIT_CONFIG_NOSYSTEM, GIT_CONFIG_SYSTEM, GIT_CONFIG_GLOBAL, ProgramFiles = '' } = process.env;
  const system = THIS_PLATFORM.isWindows ? join(ProgramFiles, 'Git/etc/gitconfig') : '/etc/gitconfig';
  const user = [join(userConfigFolder(), 'config'), join(home(), '.gitconfig')];
  return [
    ...(isTrue(GIT_CONFIG_NOSYSTEM) ? [] : [GIT_CONFIG_SYSTEM ?? system]),
    ...(GIT_CONFIG_GLOBAL === undefined ? user : [GIT_CONFIG_GLOBAL]),
    join(commonFolder, 'config'),
    join(gitFolder, 'config.worktree'),
  ].map((file) => THIS_PLATFORM.native(file));
}

function environmentEntries(): Entry[] {
  const entries: Entry[] = [];
  for (let at = 0; at < Number(process.env.GIT_CONFIG_COUNT); at++) {
    const key = process.env[`GIT_CONFIG_KEY_${at}`];
    if (key === undefined) break;
    entries.push([key.toLowerCase(), process.env[`GIT_CONFIG_VALUE_${at}`] ?? '']);
  }
  return entries;
}

function matches(text: string, pattern: string, nocase = false): boolean {
  const options = { dot: true, nobrace: true, noext: true, nonegate: true, nocomment: true, nocase };
  return pattern.length < 4096 && minimatch(text, pattern, options);
}

function isInFolder(gitFolder: string, pattern: string, file: string, ignoresCase: boolean): boolean {
  const start = pattern.startsWith('~/') ? home() : pattern.startsWith('./') ? dirname(file) : undefined;
  const starts = start === undefined ? [] : [start, realPathOf(start)].map((path) => THIS_PLATFORM.slashed(path));
  const globs = starts.map((path) => escapeGlob(path) + pattern.slice(1));
  if (start === undefined) globs.push(/^(?:[a-z]:)?\//i.test(pattern) ? pattern : `**/${pattern}`);
  const folders = [gitFolder, realPathOf(gitFolder)].map((path) => THIS_PLATFORM.slashed(path));
  // Git writes a capital drive letter, and coc a small one.
  return globs.some((glob) => folders.some((path) => matches(path, glob, ignoresCase || THIS_PLATFORM.isWindows)));
}

/** Whether the condition of an `includeIf` in this file holds. */
function holds(condition: string, file: string, { gitFolder, commonFolder }: Repository): boolean {
  const [, kind, written = ''] = /^(gitdir(?:\/i)?|onbranch|hasconfig:remote\.\*\.url):(.*)$/.exec(condition) ?? [];
  const pattern = written.replace(/\/$/, '/**');
  if (!kind) return false;
  if (kind.startsWith('gitdir')) return isInFolder(gitFolder, pattern, file, kind === 'gitdir/i');
  if (kind === 'onbranch') {
    const branch = /^ref: refs\/heads\/(.*)/.exec(settingsText(join(gitFolder, 'HEAD')))?.[1];
    return branch !== undefined && matches(branch, pattern);
  }
  const entries = entriesIn(settingsText(join(commonFolder, 'config')));
  return entries.some(([key, url]) => /^remote\..*\.url$/.test(key) && matches(url, written));
}

export function gitConfigOf(repository: Repository): GitConfig {
  const files: string[] = [];
  function read(file: string): Entry[] {
    if (files.length >= MOST_FILES) return [];
    files.push(file);
    return entriesIn(settingsText(file)).flatMap(([key, value]) => {
      const condition = /^includeif\.(.*)\.path$/.exec(key)?.[1];
      if (condition?.startsWith('onbranch:')) files.push(join(repository.gitFolder, 'HEAD'));
      const isIncluded = key === 'include.path' || (condition !== undefined && holds(condition, file, repository));
      return isIncluded ? read(configuredPath(value, dirname(file))) : [[key, value] as const];
    });
  }
  return { values: new Map([...startingFiles(repository).flatMap(read), ...environmentEntries()]), files };
}
