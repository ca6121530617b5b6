import { relative } from 'node:path';
import { Minimatch } from 'minimatch';
import type { Press } from '../protocol';
import type { Settings } from './settings';

const compiled = new WeakMap<readonly string[], Minimatch[]>();

function matchersFor(globs: readonly string[]): Minimatch[] {
  const matchers = compiled.get(globs) ?? globs.map((glob) => new Minimatch(glob, { dot: true, matchBase: true }));
  compiled.set(globs, matchers);
  return matchers;
}

type File = Pick<Press, 'filetype' | 'path' | 'cwd'>;

/** A glob is tried on the full path and on the path from the working directory. One with no slash matches the name. */
export function isExcluded({ exclude, excludeFiletypes }: Settings, { filetype, path, cwd }: File): boolean {
  if (filetype.split('.').some((part) => excludeFiletypes.includes(part))) return true;
  return path !== '' && matchersFor(exclude).some((glob) => glob.match(path) || glob.match(relative(cwd, path)));
}

export function isEnabled(settings: Settings, file: File): boolean {
  return settings.enable && !isExcluded(settings, file);
}
