import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { realPathOf } from '../../engine/files';
import { THIS_PLATFORM } from '../../engine/platform';
import type { Press } from '../protocol';
import { excluder } from './exclude-patterns';
import type { Settings } from './settings';

type File = Pick<Press, 'filetype' | 'path' | 'cwd'>;

/** By list, then by working directory and path. Every press asks. */
const verdicts = new WeakMap<readonly string[], Map<string, boolean>>();

function repositoryOf(path: string): string[] {
  return [...THIS_PLATFORM.upwards(dirname(path))].filter((folder) => existsSync(join(folder, '.git'))).slice(0, 1);
}

/** A relative pattern starts at the working directory, or at the top of the file's repository. */
function matches(patterns: readonly string[], path: string, cwd: string): boolean {
  const isExcluded = excluder(patterns, [cwd, ...repositoryOf(path)]);
  return isExcluded(path) || isExcluded(realPathOf(path));
}

function isListed(patterns: readonly string[], { path, cwd }: File): boolean {
  const known = verdicts.get(patterns) ?? new Map<string, boolean>();
  const key = `${cwd}\0${path}`;
  const verdict = known.get(key) ?? matches(patterns, THIS_PLATFORM.native(path), cwd);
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
