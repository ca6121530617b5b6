import type { Dirent } from 'node:fs';
import { isExcluded } from '../tab/settings/exclusion';
import { endingOf } from './filetypes';
import type { Folder } from './folder';
import { isIgnored } from './ignore-rules';
import type { Scope } from './protocol';
import { fileLeftOut, folderLeftOut, type Reason } from './rules';

export type Selection = (folder: Folder, entry: Dirent) => Reason | undefined;

/** Tells why an entry of a folder is left out. No link is followed: what is inside the root is read by its own name. */
export function selectionOf({ root, onlyEndings, exclude, excludedEndings }: Scope): Selection {
  const settings = { exclude, excludeFiletypes: [] } as never;
  return (folder, entry) => {
    const { name } = entry;
    const path = folder.path + name;
    const isFolder = entry.isDirectory();
    if (!isFolder && !entry.isFile()) return 'links, pipes and devices';
    if (onlyEndings && (isFolder || !onlyEndings.includes(endingOf(name)))) return 'of another filetype';
    const reason = (isFolder ? folderLeftOut : fileLeftOut)(`${root}/${path}`, name);
    if (reason) return reason;
    const slash = isFolder ? '/' : '';
    if (isIgnored(folder.rules, name + slash)) return 'ignored';
    const hasExcludedEnding = !isFolder && excludedEndings.includes(endingOf(name));
    return hasExcludedEnding || isExcluded(settings, { filetype: '', path: `${root}/${path}${slash}`, cwd: root })
      ? 'excluded by your settings'
      : undefined;
  };
}
