// Installs what is missing, builds the extension, and runs a TypeScript file.
import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';

const root = fileURLToPath(new URL('..', import.meta.url));
const [entry, ...args] = process.argv.slice(2);

function node(...nodeArgs) {
  const { status } = spawnSync(process.execPath, nodeArgs, { cwd: root, stdio: 'inherit' });
  if (status !== 0) process.exit(status ?? 1);
}

node('scripts/install.mjs', '--no-tools');
node('esbuild.config.mjs');

const { build } = await import('esbuild');
const outfile = `${root}.build/${entry.replaceAll('/', '-').replace(/\.ts$/, '.cjs')}`;
await build({ entryPoints: [root + entry], outfile, bundle: true, platform: 'node', packages: 'external' });
node('--expose-gc', outfile, ...args);
