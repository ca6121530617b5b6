import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { describe, expect, inject, test } from 'vitest';
import { findCoc } from '../../harness/coc-checkout';
import { folderWith } from '../support/folders';
import { need } from '../support/platform';

describe('finding coc.nvim', () => {
  const places = ['given', 'cache/coc-imagine/coc.nvim', '.vim/pack/any/start/coc.nvim'];
  const environment = (home, url = join(home, 'none')) => ({
    HOME: home,
    XDG_CACHE_HOME: join(home, 'cache'),
    COC_TEST_COC_PATH: join(home, 'given'),
    COC_TEST_COC_URL: url,
  });

  test.each([0, 1, 2])('place %i comes before the later ones', (first) => {
    const home = folderWith(Object.fromEntries(places.slice(first).map((place) => [`${place}/build/index.js`, ''])));
    expect(findCoc(environment(home)).path).toBe(join(home, places[first]));
  });

  test('last, the pinned commit is cloned into the cache', (context) => {
    need(context, 'git');
    const repository = folderWith({ 'build/index.js': '' });
    const identity = ['-c', 'user.name=test', '-c', 'user.email=test@example.invalid', '-c', 'commit.gpgsign=false'];
    const git = (...args) =>
      execFileSync('git', [...identity, ...args], { cwd: repository, encoding: 'utf8', stdio: 'pipe' });
    git('init');
    git('add', '.');
    git('commit', '-m', 'release');
    const home = folderWith();
    expect(findCoc(environment(home, repository), git('rev-parse', 'HEAD').trim()).path).toBe(join(home, places[1]));
  });

  test('otherwise there is a remedy', () =>
    expect(findCoc(environment(folderWith())).missing).toContain('COC_TEST_COC_PATH'));
});

describe('npm start', () => {
  function start(env, ...args) {
    const outfile = join(folderWith(), 'start.cjs');
    const options = { bundle: true, platform: 'node', mainFields: ['module', 'main'] };
    buildSync({ ...options, entryPoints: ['demo/main.ts'], outfile });
    return execFileSync(process.execPath, [outfile, ...args], { env: { ...process.env, ...env }, encoding: 'utf8' });
  }
  const results = (output) => output.replaceAll('  <C-l>', '').match(/^ {2}(?:shows|after) .*/gm);

  test('with no editor it says so, and runs the tutorial through the engine', () => {
    const output = start({ PATH: '' });
    expect(output).toMatch(/^Neither Vim 9 nor Neovim .* install one/);
    for (const result of [
      'gebi → getElementById',
      "getElementById('menu')",
      'socket.readChunk',
      "menu.addEventListener('scroll', onScroll);",
      'log(pendingRequests, limit);',
      'console.log(MAX_RETRY_COUNT)',
      "require('./tutorial')",
      'className',
    ]) {
      expect(results(output).join('\n')).toContain(result);
    }
  });

  test('a real editor gives the same lines', ({ skip }) => {
    skip(inject('editors').usable.length === 0, 'no editor with coc.nvim here');
    const output = start({});
    expect(output).toMatch(/^There is no terminal/);
    expect(results(output)).toEqual(results(start({ PATH: '' })));
  });

  test("it completes letters from the user's own file", () => {
    const output = start({ INIT_CWD: folderWith({ 'a.c': 'int retry_count;' }) }, 'a.c', 'rc', 'zz');
    expect(output).toBe('rc -> retry_count\nzz -> no match\n');
  });
});
