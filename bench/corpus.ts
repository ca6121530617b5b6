import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, renameSync, rmSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { cacheFolder } from '../harness/coc-checkout';

/** Real code for the speed benchmarks: npm packages, and the files in them. */
const PACKAGES: readonly (readonly [string, RegExp])[] = [
  ['webpack@5.90.0', /^lib\/.*\.js$/],
  ['skulpt@1.2.0', /^src\/lib\/.*\.py$/],
];

/** The folder of an npm package, which is downloaded once. */
export function unpacked(name: string): string {
  const folder = join(cacheFolder(), 'bench', name.replace('/', '+'));
  if (existsSync(folder)) return folder;
  mkdirSync(dirname(folder), { recursive: true });
  // Several processes of a fit may want it at once.
  const work = mkdtempSync(`${folder}.partial-`);
  const archive = execFileSync('npm', ['pack', '--silent', name], { cwd: work, encoding: 'utf8' }).trim();
  execFileSync('tar', ['xzf', archive], { cwd: work });
  if (!existsSync(folder)) renameSync(join(work, 'package'), folder);
  rmSync(work, { recursive: true });
  return folder;
}

function linesOf(name: string, files: RegExp): string[] {
  const folder = unpacked(name);
  return readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((path) => files.test(path))
    .sort()
    .flatMap((path) => readFileSync(join(folder, path), 'utf8').split(/\r?\n/));
}

/** Real code of any length up to 100,000 lines and more, in which no file is repeated. */
export function longText(lineCount: number): string[] {
  return PACKAGES.flatMap(([name, files]) => linesOf(name, files)).slice(0, lineCount);
}
