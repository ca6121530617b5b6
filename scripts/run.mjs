// Installs and builds what is missing, then runs a TypeScript file if one is named.
import { spawnSync } from 'node:child_process';
import { lstatSync, statSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

const root = fileURLToPath(new URL('..', import.meta.url));
const [entry, ...args] = process.argv.slice(2);

function run(command, commandArgs, options = {}) {
  const { status } = spawnSync(command, commandArgs, { cwd: root, stdio: 'inherit', ...options });
  if (status !== 0) process.exit(status ?? 1);
}

function modified(file) {
  return statSync(`${root}${file}`, { throwIfNoEntry: false })?.mtimeMs ?? 0;
}

// `npm ci` would empty the folder that a link leads to, which belongs to another checkout.
const isLinked = lstatSync(`${root}node_modules`, { throwIfNoEntry: false })?.isSymbolicLink();
if (!isLinked && modified('node_modules/.package-lock.json') < modified('package-lock.json')) {
  run('npm', ['ci', '--include=dev', '--no-audit'], { shell: process.platform === 'win32' });
}
run(process.execPath, ['esbuild.config.mjs']);

if (entry) {
  const { build } = await import('esbuild');
  const outfile = `${root}.build/${entry.replaceAll('/', '-').replace(/\.ts$/, '.cjs')}`;
  await build({ entryPoints: [root + entry], outfile, bundle: true, platform: 'node', packages: 'external' });
  run(process.execPath, ['--expose-gc', outfile, ...args]);
}
