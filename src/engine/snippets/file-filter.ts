// The `include` and `exclude` of a VS Code snippet.
import { Minimatch } from 'minimatch';
import { THIS_PLATFORM } from '../platform';

/** Takes a full path, or '' for a buffer with no name. */
export type FileFilter = (path: string) => boolean;

export const LONGEST_GLOB = 4096;

const OPTIONS = { dot: true, nocase: true, nonegate: true, nocomment: true, noext: true, platform: 'linux' } as const;

/** A glob that is no full path may start in any folder. */
function matcherOf(globs: readonly string[]): FileFilter {
  const anywhere = (glob: string): string => (/^(?:[a-z]:)?\//i.test(glob) ? glob : `**/${glob.replace(/^\.\//, '')}`);
  const patterns = globs.filter(Boolean).map((glob) => new Minimatch(anywhere(glob.normalize()), OPTIONS));
  return (path) => path !== '' && patterns.some((pattern) => pattern.match(THIS_PLATFORM.key(path)));
}

/** With no `include`, every file is in. `exclude` wins. */
export function fileFilter(include: readonly string[] | undefined, exclude: readonly string[] = []): FileFilter {
  const [isIncluded, isExcluded] = [include ? matcherOf(include) : () => true, matcherOf(exclude)];
  return (path) => isIncluded(path) && !isExcluded(path);
}
