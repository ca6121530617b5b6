import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { Press } from '../protocol';
import { excluder } from './exclude-patterns';
import type { Settings } from './settings';

type File = Pick<Press, 'filetype' | 'path' | 'cwd'>;

/** By list, then by working directory and path. Every press asks. */
const verdicts = new WeakMap<readonly string[], Map<string, boolean>>();

function repositoryOf(path: string): string[] {
  const folder = dirname(path);
  if (folder === path) return [];
  return existsSync(join(folder, '.git')) ? [folder] : repositoryOf(folder);
}

/** A relative pattern starts at the working directory, or at the top of the file's repository. */
function isListed(patterns: readonly string[], { path, cwd }: File): boolean {
  const known = verdicts.get(patterns) ?? new Map<string, boolean>();
  const key = `${cwd}\0${path}`;
  const verdict = known.get(key) ?? excluder(patterns, [cwd, ...repositoryOf(path)])(path);
  verdicts.set(patterns, known.set(key, verdict));
  return verdict;
}

export function isExcluded({ exclude, excludeFiletypes }: Settings, file: File): boolean {
  if (file.filetype.split('.').some((part) => excludeFiletypes.includes(part))) return true;
  return file.path !== '' && exclude.length > 0 && isListed(exclude, file);
}

export function isEnabled(settings: Settings, file: File): boolean {
  return settings.enable && !isExcluded(settings, file);
}
