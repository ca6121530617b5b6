import { homedir } from 'node:os';
import { basename, dirname } from 'node:path';
import type { Settings } from '../tab/settings/settings';
import { endingOf, endingsOf } from './filetypes';
import { type Extent, pathIn } from './protocol';

/** The home folder is no project, nor is any folder above it, nor the top of a drive. */
function canBeRoot(folder: string): boolean {
  return folder !== dirname(folder) && pathIn(folder, homedir()) === undefined;
}

/** What is read for a buffer in this workspace folder, or in none. `path` is '' for a buffer that is no file's. */
export function extentOf(
  { path, filetype }: { path: string; filetype: string },
  folder: string | undefined,
  { exclude, excludeFiletypes }: Pick<Settings, 'exclude' | 'excludeFiletypes'>,
): Extent | undefined {
  const left = { exclude, excludedEndings: excludeFiletypes.flatMap(endingsOf) };
  if (folder && canBeRoot(folder)) return { root: folder, ...left };
  if (path === '') return undefined;
  const onlyEndings = [...new Set([...endingsOf(filetype), endingOf(basename(path))])].filter(Boolean);
  return { root: dirname(path), onlyEndings, ...left };
}
