// Installs the packages of the lock file, if any is missing or outdated. `--no-tools` asks only for those of a build.
import { spawnSync } from 'node:child_process';
import { existsSync, lstatSync, readFileSync } from 'node:fs';

const root = new URL('..', import.meta.url);
const needsTools = !process.argv.includes('--no-tools');

function readJson(path) {
  const file = new URL(path, root);
  return existsSync(file) ? JSON.parse(readFileSync(file, 'utf8')) : undefined;
}

const isInstalled = Object.entries(readJson('package-lock.json').packages)
  .filter(([path, { dev, optional, devOptional }]) => path && !optional && !devOptional && (needsTools || !dev))
  .every(([path, { version }]) => readJson(`${path}/package.json`)?.version === version);

// `npm ci` would empty the folder that a link leads to, which belongs to another checkout.
const isLinked = lstatSync(new URL('node_modules', root), { throwIfNoEntry: false })?.isSymbolicLink();

if (!isInstalled && !isLinked) {
  const command = `npm ci --no-audit${needsTools ? ' --include=dev' : ''}`;
  process.exitCode = spawnSync(command, { cwd: root, stdio: 'inherit', shell: true }).status ?? 1;
}
