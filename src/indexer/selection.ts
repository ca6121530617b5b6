import type { Dirent } from 'node:fs';
import { join } from 'node:path';
import { excluder } from '../tab/settings/exclude-patterns';
import { endingOf } from './filetypes';
import type { Folder } from './folder';
import { isIgnored } from './ignore-rules';
import type { Extent } from './protocol';
import { fileLeftOut, folderLeftOut, type Reason } from './rules';

export type Selection = (folder: Folder, entry: Dirent) => Reason | undefined;

/** Tells why an entry of a folder is left out. No link is followed: what is inside the root is read by its own name. */
export function selectionOf({ root, cwd = root, onlyEndings, exclude, excludedEndings }: Extent): Selection {
  const isExcluded = excluder(exclude, [...new Set([root, cwd])]);
  return (folder, entry) => {
    const { name } = entry;
    const path = join(folder.fullPath, name);
    const isFolder = entry.isDirectory();
    if (!isFolder && !entry.isFile()) return 'links, pipes and devices';
    if (onlyEndings && (isFolder || !onlyEndings.includes(endingOf(name)))) return 'of another filetype';
    const reason = (isFolder ? folderLeftOut : fileLeftOut)(path, name);
    if (reason) return reason;
    if (isIgnored(folder.rules, isFolder ? `${name}/` : name)) return 'ignored';
    const hasExcludedEnding = !isFolder && excludedEndings.includes(endingOf(name));
    return hasExcludedEnding || isExcluded(path, isFolder) ? 'excluded by your settings' : undefined;
  };
}
