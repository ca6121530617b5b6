// Which entries of a project are read, by the built-in rules, the ignore files and the user's settings.
import type { Dirent } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import { filetypesOfFile, filetypesOfScript } from '../engine/language/table';
import { isSecretFile } from '../engine/text/secrets';
import { excluder } from '../tab/settings/exclude-patterns';
import type { Folder } from './folder';
import { ignorer } from './ignore-rules';
import type { Extent } from './protocol';
import { isLinkedWorktree } from './repository';
import { fileLeftOut, folderLeftOut, markedBy, type Reason } from './rules';

/** Each `of` method gives the reason why something is left out, or undefined. */
export class Selection {
  private readonly isExcluded: ReturnType<typeof excluder>;

  constructor(private readonly extent: Extent) {
    const { root, cwd = root, exclude } = extent;
    this.isExcluded = excluder(exclude, [root, cwd]);
  }

  /** For a whole folder, by what it holds. The root is read whatever it holds. */
  ofFolder(folder: Folder, entries: readonly Dirent[]): Reason | undefined {
    if (!folder.parent) return undefined;
    if (entries.some(({ name }) => name === '.git') && isLinkedWorktree(folder.fullPath)) return 'other worktrees';
    return entries.map(({ name }) => markedBy(name)).find(Boolean);
  }

  /** For the entries of one listing. No link is followed: what is inside the root is read by its own name. */
  ofEntriesIn(folder: Folder): (entry: Dirent) => Reason | undefined {
    const { onlyFiletypes } = this.extent;
    const isIgnored = ignorer(folder.rules);
    return (entry) => {
      const { name } = entry;
      const path = join(folder.fullPath, name);
      const isFolder = entry.isDirectory();
      if (!isFolder && !entry.isFile()) return 'links, pipes and devices';
      const filetypes = isFolder ? [] : filetypesOfFile(name);
      if (onlyFiletypes && !filetypes.some((filetype) => onlyFiletypes.includes(filetype)))
        return 'of another filetype';
      const reason = (isFolder ? folderLeftOut : fileLeftOut)(path, name);
      if (reason) return reason;
      if (isIgnored(isFolder ? `${name}/` : name)) return 'ignored';
      return this.isExcluded(path, isFolder) ? 'excluded by your settings' : this.ofFiletypes(filetypes);
    };
  }

  /** For a script whose filetype only its first line tells. */
  ofText(text: string): Reason | undefined {
    return this.ofFiletypes(filetypesOfScript(text));
  }

  /** For the lines of other files that a patch holds. Its paths start at the root. */
  readonly isPrivate = (path: string): boolean =>
    isSecretFile(path) ||
    this.isExcluded(resolve(this.extent.root, path)) ||
    this.ofFiletypes(filetypesOfFile(basename(path))) !== undefined;

  private ofFiletypes(filetypes: readonly string[]): Reason | undefined {
    const isExcluded = filetypes.some((filetype) => this.extent.excludeFiletypes.includes(filetype));
    return isExcluded ? 'excluded by your settings' : undefined;
  }
}
