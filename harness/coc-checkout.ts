import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, mkdtempSync, readdirSync, renameSync, rmSync } from 'node:fs';
import { homedir } from 'node:os';
import { dirname, join } from 'node:path';

/** A commit of coc.nvim's release branch that runs on Node 20. */
const PINNED_RELEASE = '1c88742c3b58709c61da313b08a0fbaf0eb5fe38';
const REPOSITORY = 'https://github.com/neoclide/coc.nvim.git';

type Environment = NodeJS.ProcessEnv;

export function cacheFolder(env: Environment = process.env): string {
  return join(env.XDG_CACHE_HOME || join(env.HOME || homedir(), '.cache'), 'coc-imagine');
}

function pluginFolders(env: Environment): string[] {
  const home = env.HOME || homedir();
  const data = join(env.XDG_DATA_HOME || join(home, '.local/share'), 'nvim');
  const roots = [join(home, '.vim'), join(env.XDG_CONFIG_HOME || join(home, '.config'), 'nvim'), data, `${data}/site`];
  return roots.flatMap((root) => {
    const packs = existsSync(join(root, 'pack')) ? readdirSync(join(root, 'pack')) : [];
    const folders = [
      'plugged',
      'bundle',
      'lazy',
      ...packs.flatMap((pack) => [`pack/${pack}/start`, `pack/${pack}/opt`]),
    ];
    return folders.map((folder) => join(root, folder, 'coc.nvim'));
  });
}

function isRelease(folder: string | undefined): boolean {
  return !!folder && existsSync(join(folder, 'build/index.js'));
}

function clone(url: string, release: string, target: string): void {
  mkdirSync(dirname(target), { recursive: true });
  const work = mkdtempSync(`${target}.`);
  const env = { ...process.env, GIT_TERMINAL_PROMPT: '0' };
  const git = (...args: string[]) => execFileSync('git', args, { cwd: work, env, stdio: 'ignore', timeout: 60_000 });
  try {
    git('init');
    git('fetch', '--depth=1', '--', url, release);
    git('checkout', 'FETCH_HEAD');
    if (!isRelease(work)) throw new Error('not a release');
    rmSync(target, { recursive: true, force: true });
    renameSync(work, target);
  } finally {
    rmSync(work, { recursive: true, force: true });
  }
}

/** A built coc.nvim from this machine, or else cloned into the cache. `missing` says why not, with the remedy. */
export function findCoc(
  env: Environment = process.env,
  release = PINNED_RELEASE,
): { path: string; missing?: undefined } | { path?: undefined; missing: string } {
  const cached = join(cacheFolder(env), 'coc.nvim');
  const found = [env.COC_TEST_COC_PATH, cached, ...pluginFolders(env)].find(isRelease);
  if (found) return { path: found };
  const url = env.COC_TEST_COC_URL || REPOSITORY;
  try {
    clone(url, release, cached);
    return { path: cached };
  } catch {
    return { missing: `coc.nvim was not found, nor cloned from ${url}: set COC_TEST_COC_PATH to its release branch` };
  }
}
