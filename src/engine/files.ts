import { statSync } from 'node:fs';
import { causeOf, codeOf } from './errors';

/** Changes whenever the file does. Undefined if there is no such file. */
export function stampOf(path: string): string | undefined {
  try {
    const stats = statSync(path, { throwIfNoEntry: false });
    return stats && `${stats.ino} ${stats.size} ${stats.mtimeMs} ${stats.ctimeMs}`;
  } catch (error) {
    return codeOf(error) ?? causeOf(error);
  }
}
