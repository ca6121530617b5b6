// What .gitignore, .ignore and git's exclude files name.
import { existsSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import ignore, { type Ignore } from 'ignore';
import { THIS_PLATFORM } from '../engine/platform';
import { settingsText } from './disk';
import { configuredPath, gitConfigOf, isTrue, userConfigFolder } from './git-config';
import { repositoryAt } from './repository';

/** The patterns of one file. */
interface Layer {
  patterns: Ignore;
  /** The way from the patterns' own folder down to the one that is being listed. */
  prefix: string;
  isFromGit: boolean;
}

/** What holds in a folder. */
export interface IgnoreRules {
  /** The strongest first. */
  layers: readonly Layer[];
  ignoresCase: boolean;
}

export const NO_RULES: IgnoreRules = { layers: [], ignoresCase: THIS_PLATFORM.ignoresCase };

export interface RuleFiles {
  /** The strongest first. */
  paths: string[];
  /** Set at the top of a repository. */
  repository?: { configFiles: string[]; ignoresCase: boolean };
}

/** `ignore` caches every path that it is asked about, so the lasting instances are only ever copied. */
function copyOf(patterns: Ignore): Ignore {
  return ignore({ allowRelativePaths: true }).add(patterns);
}

export function ruleFilesIn(folder: string, holds = (name: string) => existsSync(join(folder, name))): RuleFiles {
  const paths = ['.ignore', '.gitignore'].filter((name) => holds(name)).map((name) => join(folder, name));
  if (!holds('.git')) return { paths };
  const repository = repositoryAt(folder);
  const { values, files } = gitConfigOf(repository);
  const usersFile = configuredPath(values.get('core.excludesfile') ?? join(userConfigFolder(), 'ignore'), folder);
  return {
    paths: [...paths, join(repository.commonFolder, 'info', 'exclude'), usersFile],
    repository: { configFiles: files, ignoresCase: isTrue(values.get('core.ignorecase')) },
  };
}

/** The rules in a folder with this name, from those in its parent and its own files. */
export function rulesIn(name: string, inherited: IgnoreRules, { paths, repository }: RuleFiles): IgnoreRules {
  const { ignoresCase } = repository ?? inherited;
  const own = paths.flatMap((path) => {
    const text = settingsText(path).normalize();
    if (!text) return [];
    return {
      patterns: ignore({ ignorecase: ignoresCase }).add(text),
      prefix: '',
      isFromGit: basename(path) !== '.ignore',
    };
  });
  const outer = inherited.layers.filter(({ isFromGit }) => !(isFromGit && repository));
  // As in ripgrep and fd, any .ignore outweighs any of git's files.
  const layers = [...own, ...outer.map((layer) => entered(layer, name))];
  return { layers: layers.sort((a, b) => Number(a.isFromGit) - Number(b.isFromGit)), ignoresCase };
}

/** A folder that a layer ignores is entered all the same if a stronger layer allows it, or if it is the root. */
function entered(layer: Layer, name: string): Layer {
  const prefix = `${layer.prefix}${name.normalize()}/`;
  if (!copyOf(layer.patterns).test(prefix).ignored) return { ...layer, prefix };
  const allowance = `!/${prefix.replace(/[\\*?[\]]/g, '\\$&')}`;
  return { ...layer, prefix, patterns: copyOf(layer.patterns).add(allowance) };
}

/** The rules in the parent of a root that lies inside a repository. A repository of the whole home folder has none. */
export function rulesAbove(root: string): IgnoreRules {
  const chain: string[] = [];
  for (let folder = root; !existsSync(join(folder, '.git')); chain.unshift(folder)) {
    folder = dirname(folder);
    if (THIS_PLATFORM.pathIn(folder, THIS_PLATFORM.home) === '' || folder === dirname(folder)) return NO_RULES;
  }
  return chain.reduce((rules, folder) => rulesIn(basename(folder), rules, ruleFilesIn(folder)), NO_RULES);
}

/** Tells whether an entry of the folder is ignored. A subfolder's name ends in `/`. */
export function ignorer({ layers }: IgnoreRules): (name: string) => boolean {
  const copies = layers.map(({ patterns, prefix }) => ({ patterns: copyOf(patterns), prefix }));
  return (name) => {
    for (const { patterns, prefix } of copies) {
      const { ignored, unignored } = patterns.test(prefix + name.normalize());
      if (ignored || unignored) return ignored;
    }
    return false;
  };
}
