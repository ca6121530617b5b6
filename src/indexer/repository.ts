// Where a git repository keeps its files. git is never run: a repository's configuration names programs.
import { existsSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { THIS_PLATFORM } from '../engine/platform';
import { settingsText } from './disk';

export interface Repository {
  /** Holds `HEAD`. A linked worktree has its own. */
  gitFolder: string;
  /** Holds `config` and `info/exclude`, for all worktrees. */
  commonFolder: string;
}

/** The path that one of git's one-line files gives, from the folder of that file. */
function pathNamedIn(folder: string, name: string, prefix = ''): string | undefined {
  const text = settingsText(join(folder, name)).trim();
  const isNamed = text.length > prefix.length && text.startsWith(prefix);
  return isNamed ? resolve(folder, THIS_PLATFORM.native(text.slice(prefix.length))) : undefined;
}

/** The repository whose top this folder is. In a submodule or a linked worktree, `.git` is a file that names a folder. */
export function repositoryAt(top: string): Repository {
  const gitFolder = pathNamedIn(top, '.git', 'gitdir: ') ?? join(top, '.git');
  return { gitFolder, commonFolder: pathNamedIn(gitFolder, 'commondir') ?? gitFolder };
}

export function isLinkedWorktree(top: string): boolean {
  const { gitFolder, commonFolder } = repositoryAt(top);
  return gitFolder !== commonFolder;
}

/** The top of the linked worktree that a file is in, or that it belongs to, as a commit's message does. */
export function linkedWorktreeOf(file: string): string | undefined {
  for (const folder of THIS_PLATFORM.upwards(dirname(file))) {
    if (existsSync(join(folder, '.git')) && isLinkedWorktree(folder)) return folder;
    const link = existsSync(join(folder, 'commondir')) && pathNamedIn(folder, 'gitdir');
    if (link && isLinkedWorktree(dirname(link))) return dirname(link);
  }
  return undefined;
}
