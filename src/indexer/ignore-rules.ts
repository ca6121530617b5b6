// What .gitignore, .ignore and git's exclude files name. git is never run: a repository's configuration names programs.
import { existsSync } from 'node:fs';
import { homedir } from 'node:os';
import { basename, dirname, join, resolve } from 'node:path';
import ignore, { type Ignore } from 'ignore';
import { settingsText } from './disk';

interface Layer {
  patterns: Ignore;
  /** The way from the patterns' own folder down to the one that is being listed. */
  prefix: string;
  isGits: boolean;
}

/** The layers that hold in a folder, the strongest first. */
export type IgnoreRules = readonly Layer[];

export interface RuleFiles {
  /** The strongest first. */
  paths: string[];
  startsRepository: boolean;
}

function emptyPatterns(): Ignore {
  return ignore({ ignorecase: process.platform !== 'linux', allowRelativePaths: true });
}

/** In a submodule or a linked work tree, `.git` is a file that names the real folder. */
function gitFolder(folder: string): string {
  const own = resolve(folder, /^gitdir: (.*)/.exec(settingsText(join(folder, '.git')))?.[1] ?? '.git');
  return resolve(own, settingsText(join(own, 'commondir')).trim());
}

function usersIgnoreFile(): string {
  const folder = join(process.env.XDG_CONFIG_HOME || join(homedir(), '.config'), 'git');
  const configuration = [join(homedir(), '.gitconfig'), join(folder, 'config')].map(settingsText).join('\n');
  const named = /^[ \t]*excludesfile *= *"?([^"\n]*)/im.exec(configuration)?.[1].trim();
  return named?.replace(/^~(?=\/)/, homedir) ?? join(folder, 'ignore');
}

export function ruleFilesIn(folder: string, holds: (name: string) => boolean): RuleFiles {
  const paths = ['.ignore', '.gitignore'].filter(holds).map((name) => join(folder, name));
  const startsRepository = holds('.git');
  if (startsRepository) paths.push(join(gitFolder(folder), 'info', 'exclude'), usersIgnoreFile());
  return { paths, startsRepository };
}

/** The rules in a folder with this name, from those in its parent and its own files. */
export function rulesIn(name: string, inherited: IgnoreRules, { paths, startsRepository }: RuleFiles): IgnoreRules {
  const own = paths.flatMap((path) => {
    const text = settingsText(path);
    return text ? { patterns: emptyPatterns().add(text), prefix: '', isGits: basename(path) !== '.ignore' } : [];
  });
  const outer = inherited.filter(({ isGits }) => !(isGits && startsRepository)).map((layer) => entered(layer, name));
  // As in ripgrep and fd, any .ignore outweighs any of git's files.
  return [...own, ...outer].sort((a, b) => Number(a.isGits) - Number(b.isGits));
}

/** A folder that a layer ignores is entered all the same if a stronger layer allows it, or if it is the root. */
function entered(layer: Layer, name: string): Layer {
  const prefix = `${layer.prefix}${name}/`;
  if (!layer.patterns.test(prefix).ignored) return { ...layer, prefix };
  const allowance = `!/${prefix.replace(/[\\*?[\]]/g, '\\$&')}`;
  return { ...layer, prefix, patterns: emptyPatterns().add(layer.patterns).add(allowance) };
}

/** The rules in the parent of a root that lies inside a repository. A repository of the whole home folder has none. */
export function rulesAbove(root: string): IgnoreRules {
  const chain: string[] = [];
  for (let folder = root; !existsSync(join(folder, '.git')); chain.unshift(folder)) {
    folder = dirname(folder);
    if (folder === homedir() || folder === dirname(folder)) return [];
  }
  const filesIn = (folder: string): RuleFiles => ruleFilesIn(folder, (name) => existsSync(join(folder, name)));
  return chain.reduce<IgnoreRules>((rules, folder) => rulesIn(basename(folder), rules, filesIn(folder)), []);
}

/** A folder's name ends in `/`. */
export function isIgnored(rules: IgnoreRules, name: string): boolean {
  for (const { patterns, prefix } of rules) {
    const { ignored, unignored } = patterns.test(prefix + name);
    if (ignored || unignored) return ignored;
  }
  return false;
}
