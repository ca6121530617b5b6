import { filetypesOfFile } from '../engine/language/table';
import { type Platform, THIS_PLATFORM } from '../engine/platform';
import type { Settings } from '../tab/settings/settings';
import type { Extent } from './protocol';
import { linkedWorktreeOf } from './repository';

/** The home folder is no project, nor is any folder above it, nor the top of a drive. */
function canBeRoot(folder: string, platform: Platform): boolean {
  return folder !== platform.path.dirname(folder) && platform.pathIn(folder, platform.home) === undefined;
}

/** coc takes the outermost repository for a file's workspace folder, but a linked worktree is a project of its own. */
export function rootOf(file: string, workspaceFolder: string | undefined): string | undefined {
  const worktree = linkedWorktreeOf(file);
  if (worktree === undefined) return workspaceFolder;
  const isInside = workspaceFolder !== undefined && THIS_PLATFORM.pathIn(worktree, workspaceFolder) !== undefined;
  return isInside && THIS_PLATFORM.pathIn(workspaceFolder, file) !== undefined ? workspaceFolder : worktree;
}

/** What is read for a buffer under this root, or under none. `path` is '' for a buffer that is no file's. */
export function extentOf(
  { path, filetype }: { path: string; filetype: string },
  root: string | undefined,
  { exclude, excludeFiletypes }: Pick<Settings, 'exclude' | 'excludeFiletypes'>,
  platform = THIS_PLATFORM,
): Extent | undefined {
  if (root && canBeRoot(root, platform)) return { root, exclude, excludeFiletypes };
  if (path === '') return undefined;
  const onlyFiletypes = [...new Set([...filetype.split('.'), ...filetypesOfFile(path)])].filter(Boolean);
  return { root: platform.path.dirname(path), onlyFiletypes, exclude, excludeFiletypes };
}
