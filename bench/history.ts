import { execFileSync } from 'node:child_process';
import { pathLeftOut } from '../src/indexer/rules';
import { sourceOf } from '../src/indexer/text';

/** A file's contents before and after a commit, as git's ids. Undefined where it does not exist. */
export interface FileChange {
  path: string;
  from: string | undefined;
  to: string | undefined;
}

/** Reads a clone's commits and files. */
export class History {
  private ahead = new Map<string | undefined, Buffer | undefined>();

  constructor(private readonly clone: string) {}

  /** The changes of the last commits up to `tip`, oldest first. The first "commit" makes every file as it then stood. */
  commits(tip: string, count: number): FileChange[][] {
    const log = this.git([
      'log',
      '--first-parent',
      '-m',
      `-${count}`,
      '--raw',
      '--no-abbrev',
      '--no-renames',
      '--format=%H',
      tip,
    ]);
    const [oldest, ...later] = log
      .toString()
      .split(/^(?=[\da-f]{40}$)/m)
      .reverse();
    const tree = this.git(['ls-tree', '-r', oldest.slice(0, 40)]).toString();
    const exists = (id: string): string | undefined => (/^0+$/.test(id) ? undefined : id);
    return [
      Array.from(tree.matchAll(/^100\d+ blob (\w+)\t(.*)$/gm), ([, to, path]) => ({ path, from: undefined, to })),
      ...later.map((commit) =>
        Array.from(commit.matchAll(/^:[10]00\d+ [10]00\d+ (\w+) (\w+) \w\t(.*)$/gm), ([, from, to, path]) => ({
          path,
          from: exists(from),
          to: exists(to),
        })),
      ),
    ].map((changes) => changes.filter(({ path }) => !pathLeftOut(path)));
  }

  /** The messages of the same commits. */
  messages(tip: string, count: number): string[] {
    return this.git(['log', '--first-parent', `-${count}`, '--reverse', '-z', '--format=%B', tip])
      .toString()
      .split('\0');
  }

  /** Reads the files of some commits in one go, for `texts`. Starting git costs more than reading them. */
  readAhead(commits: readonly (readonly FileChange[])[]): void {
    this.ahead = this.blobs(commits.flat().flatMap(({ from, to }) => [from, to]));
  }

  /** Each file's text as the project's reader would have it. One that is left out, or that the clone lacks, has none. */
  texts(ids: readonly (string | undefined)[]): (string | undefined)[] {
    const blobs = this.blobs(ids.filter((id) => !this.ahead.has(id)));
    return ids.map((id) => {
      const blob = this.ahead.get(id) ?? blobs.get(id);
      const source = blob && sourceOf(blob);
      return source && 'text' in source ? source.text.replaceAll('\r', '') : undefined;
    });
  }

  private blobs(all: readonly (string | undefined)[]): Map<string | undefined, Buffer | undefined> {
    const ids = [...new Set(all)].filter(Boolean);
    if (ids.length === 0) return new Map();
    const output = this.git(['cat-file', '--batch'], ids.map((id) => `${id}\n`).join(''));
    let at = 0;
    return new Map(
      ids.map((id) => {
        const start = output.indexOf('\n', at) + 1;
        const size = Number(output.toString('latin1', at, start).split(' ')[2]);
        at = Number.isNaN(size) ? start : start + size + 1;
        return [id, Number.isNaN(size) ? undefined : output.subarray(start, start + size)];
      }),
    );
  }

  private git(args: readonly string[], input = ''): Buffer {
    return execFileSync('git', ['-C', this.clone, ...args], { input, maxBuffer: 2 ** 30 });
  }
}
