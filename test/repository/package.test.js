import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync, rmSync } from 'node:fs';
import { dirname, join, sep } from 'node:path';
import { expect, test } from 'vitest';
import manifest from '../../package.json';
import { TABLES } from '../../src/engine/snippets/tables';
import { folderWith } from '../support/folders';
import { need } from '../support/platform';

function importsOf(folder) {
  const files = readdirSync(folder, { recursive: true }).filter((name) => name.endsWith('.ts'));
  return files.flatMap((name) =>
    [...readFileSync(join(folder, name), 'utf8').matchAll(/from '(.*)'/g)].map(([, target]) =>
      target.startsWith('.') ? join(folder, dirname(name), target).replaceAll(sep, '/') : target,
    ),
  );
}

test('imports point one way', () => {
  expect(importsOf('src/engine').filter((target) => /^(?:coc\.nvim|src\/(?:coc|tab|indexer))/.test(target))).toEqual(
    [],
  );
  expect(importsOf('src/indexer').filter((target) => /^(?:coc\.nvim|src\/coc)/.test(target))).toEqual([]);
  expect(importsOf('src/tab').filter((target) => /^(?:coc\.nvim|src\/coc)/.test(target))).toEqual([]);
});

const LAYERS = ['language', 'text', 'matching', 'retrieve', 'predict', 'suggest'];

test.each(LAYERS)('the layer %s uses only those before it', (layer) => {
  const allowed = LAYERS.slice(0, LAYERS.indexOf(layer) + 1);
  const folders = importsOf(`src/engine/${layer}`).flatMap(
    (target) => /^src\/engine\/([^/]+)\//.exec(target)?.[1] ?? [],
  );
  expect(folders.filter((folder) => !allowed.includes(folder))).toEqual([]);
});

test('the bundle needs only coc.nvim, Node and Emmet, which is installed beside it', () => {
  const bundle = readFileSync('lib/index.js', 'utf8');
  const required = [...bundle.matchAll(/require\("(?!node:)(.*?)"\)/g)].map(([, name]) => name);
  expect([...new Set(required)].sort()).toEqual(['coc.nvim', 'emmet']);
  expect(manifest.dependencies).toHaveProperty('emmet');
  expect(bundle).not.toContain('node_modules/emmet');
});

test('a build needs none of the tools, which a plain install leaves out', () => {
  const bundles = ['lib/index.js', 'lib/indexer.js'].map((path) => readFileSync(path, 'utf8')).join('\n');
  const bundled = [...bundles.matchAll(/^\/\/ .*?(node_modules\/(?:@[^/]+\/)?[^/]+)/gm)].map(([, path]) => path);
  const { packages } = JSON.parse(readFileSync('package-lock.json', 'utf8'));
  expect(bundled).toContain('node_modules/minimatch');
  expect(['node_modules/esbuild', ...bundled].filter((path) => packages[path].dev)).toEqual([]);
  expect(readFileSync('.npmrc', 'utf8')).toMatch(/^omit=dev$/m);
});

test('the schema that coc-json is given has the tables of a snippet file', () => {
  const { properties } = JSON.parse(readFileSync(manifest.contributes.jsonValidation[0].url, 'utf8'));
  expect(Object.keys(properties)).toEqual(['$schema', ...TABLES]);
});

test('the lock file names no registry', () =>
  expect(readFileSync('package-lock.json', 'utf8')).not.toContain('"resolved"'));

test('npm and pnpm each have a verdict on every install script', () => {
  const { packages } = JSON.parse(readFileSync('package-lock.json', 'utf8'));
  const scripted = Object.keys(packages).filter((path) => path && packages[path].hasInstallScript);
  for (const name of scripted.map((path) => path.split('node_modules/').at(-1))) {
    expect(manifest.allowScripts).toHaveProperty([name]);
    expect(readFileSync('pnpm-workspace.yaml', 'utf8')).toContain(`  ${name}: `);
  }
});

test('a checkout that converts line ends leaves the Vim scripts alone', (context) => {
  need(context, 'git');
  const cwd = folderWith({ '.gitattributes': readFileSync('.gitattributes'), 'a.vim': 'echo 1\n' });
  const git = (...args) => execFileSync('git', ['-c', 'core.autocrlf=true', ...args], { cwd, stdio: 'pipe' });
  git('init');
  git('add', '.');
  rmSync(join(cwd, 'a.vim'));
  git('checkout', '--', 'a.vim');
  expect(readFileSync(join(cwd, 'a.vim'), 'utf8')).toBe('echo 1\n');
});
