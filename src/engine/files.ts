import { realpathSync, statSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { causeOf, codeOf } from './errors';
import { THIS_PLATFORM } from './platform';

/** Changes whenever the file does. Undefined if there is no such file. */
export function stampOf(path: string): string | undefined {
  try {
    const stats = statSync(path, { throwIfNoEntry: false });
    return stats && `${stats.ino} ${stats.size} ${stats.mtimeMs} ${stats.ctimeMs}`;
  } catch (error) {
    return codeOf(error) ?? causeOf(error);
  }
}

/** The path with its links resolved, as far as it exists. */
export function realPathOf(path: string): string {
  try {
    return THIS_PLATFORM.native(realpathSync.native(path));
  } catch {
    const folder = dirname(path);
    return folder === path ? path : join(realPathOf(folder), basename(path));
  }
}
