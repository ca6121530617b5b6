import { execFileSync } from 'node:child_process';
import { pathLeftOut } from '../src/indexer/rules';
import { sourceOf } from '../src/indexer/text';

/** A file's contents before and after a commit, as git's ids. Undefined where it does not exist. */
export interface FileChange {
  path: string;
  from: string | undefined;
  to: string | undefined;
}

/** Lines `oldStart` up to `oldEnd` became `start` up to `end`. */
export interface Hunk {
  oldStart: number;
  oldEnd: number;
  start: number;
  end: number;
}

/** Reads a clone's commits and files. */
export class History {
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

  /** Each file's text as the project's reader would have it. One that is left out, or that the clone lacks, has none. */
  texts(ids: readonly (string | undefined)[]): (string | undefined)[] {
    const output = this.git(['cat-file', '--batch'], ids.map((id) => `${id}\n`).join(''));
    let at = 0;
    return ids.map(() => {
      const start = output.indexOf('\n', at) + 1;
      const size = Number(output.toString('latin1', at, start).split(' ')[2]);
      at = Number.isNaN(size) ? start : start + size + 1;
      const source = Number.isNaN(size) ? undefined : sourceOf(output.subarray(start, start + size));
      return source && 'text' in source ? source.text.replaceAll('\r', '') : undefined;
    });
  }

  hunks(from: string, to: string): Hunk[] {
    const diff = this.git(['diff', '-U0', from, to]).toString();
    return Array.from(diff.matchAll(/^@@ -(\d+)(?:,(\d+))? \+(\d+)(?:,(\d+))? @@/gm), (found) => {
      const [oldLine, oldCount, line, count] = found.slice(1).map((number) => Number(number ?? 1));
      const oldEnd = oldLine + oldCount - Number(oldCount > 0);
      return { oldStart: oldEnd - oldCount, oldEnd, start: line - 1, end: line - 1 + count };
    });
  }

  private git(args: readonly string[], input = ''): Buffer {
    return execFileSync('git', ['-C', this.clone, ...args], { input, maxBuffer: 2 ** 30 });
  }
}
