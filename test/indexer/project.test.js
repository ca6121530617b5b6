import { execFileSync } from 'node:child_process';
import * as fs from 'node:fs';
import { dirname, join } from 'node:path';
import fc from 'fast-check';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { THIS_PLATFORM } from '../../src/engine/platform';
import { Contents } from '../../src/indexer/contents';
import { Project } from '../../src/indexer/project';
import { BUDGET } from '../../src/indexer/protocol';
import { Selection } from '../../src/indexer/selection';
import { folderWith } from '../support/folders';
import { need } from '../support/platform';

// No permission keeps the superuser out, so the refusal is made here.
vi.mock('node:fs', async (original) => {
  const real = await original();
  const guarded =
    (name) =>
    (path, ...rest) => {
      if (String(path).includes('forbidden')) throw new Error('EACCES: permission denied');
      return real[name](path, ...rest);
    };
  return { ...real, opendirSync: guarded('opendirSync'), openSync: guarded('openSync') };
});

beforeEach(() => vi.stubEnv('HOME', folderWith()).stubEnv('XDG_CONFIG_HOME', ''));
afterEach(() => {
  vi.unstubAllEnvs();
  vi.useRealTimers();
});

/** Keeps the texts that it is given, and the order. */
class Texts extends Map {
  log = [];
  bytes = 0;
  get fileCount() {
    return this.size;
  }
  set(path, text, isChange = false) {
    this.log.push(isChange ? `${path} changed` : path);
    return super.set(path, text);
  }
}

function open(root, { from = 'main.js', budget, ...extent } = {}) {
  const [texts, unsaved] = [new Texts(), new Map()];
  const selection = new Selection({ root, exclude: [], excludeFiletypes: [], ...extent });
  const project = new Project(root, new Contents(texts, selection, unsaved, { ...BUDGET, ...budget }, () => {}));
  project.enter(from);
  /** The files that are read, in order, until there is no more work. */
  const finish = () => {
    project.workFor(Infinity);
    return texts.log.splice(0);
  };
  const write = (path, text) => {
    fs.mkdirSync(dirname(join(root, path)), { recursive: true });
    fs.writeFileSync(join(root, path), text);
  };
  return { project, texts, unsaved, finish, write, paths: () => [...texts.keys()].sort() };
}

const filesNamed = (paths) => Object.fromEntries(paths.split(' ').map((path) => [path, 'word\n']));

function sourcesIn(root, options) {
  const read = open(root, options).finish();
  return read.filter((path) => !path.endsWith('ignore')).sort();
}

describe('what is read', () => {
  test.each([
    ['a folder that is no repository', 'a.js b/c.js', {}, 'a.js b/c.js'],
    ['.gitignore', 'a.js out/b.js src/out/c.js', { '.gitignore': '/out/\n' }, 'a.js src/out/c.js'],
    ['.gitignore in UTF-16', 'a.js b.js', { '.gitignore': Buffer.from('\ufeffb.js\r\n', 'utf16le') }, 'a.js'],
    ['a nested .gitignore', 'a.js s/a.js s/b.js', { 's/.gitignore': 'a.js' }, 'a.js s/b.js'],
    [
      'a folder allowed again',
      'o/a.js s/o/a.js s/o/b.x',
      { '.gitignore': 'o/\n*.x', 's/.gitignore': '!o/' },
      's/o/a.js',
    ],
    ['.ignore over .gitignore', 'a.js b.js c.js', { '.gitignore': 'a.js', '.ignore': '!a.js\nb.js' }, 'a.js c.js'],
    ["git's exclude file", 'a.js b.js', { '.git/info/exclude': 'b.js' }, 'a.js'],
    ['broken patterns', 'a.js b.js', { '.gitignore': '[z-a]\n\\\n(\n[\nb.js' }, 'a.js'],
    ['odd names', '.../a.js [id]/$(b).js', { '.gitignore': 'x' }, '.../a.js [id]/$(b).js'],
    [
      'a submodule, by its own rules',
      'lib/a.js m/lib/a.js m/b.js',
      { '.gitignore': 'lib/', 'm/.git': 'gitdir: ../.git/modules/m\n', '.git/modules/m/info/exclude': 'b.js' },
      'm/lib/a.js',
    ],
    ['folders that tools marked', 'a.py py/pyvenv.cfg py/b.py t/CACHEDIR.TAG t/x/c.rs', {}, 'a.py'],
  ])('%s', (_, paths, rules, read) =>
    expect(sourcesIn(folderWith({ ...filesNamed(paths), ...rules })).join(' ')).toBe(read),
  );

  test("the user's own ignore file holds in a repository", () => {
    vi.stubEnv('HOME', folderWith({ '.gitconfig': '[core]\n\texcludesFile = ~/mine\n', mine: 'b.js' }));
    expect(sourcesIn(folderWith(filesNamed('.git/HEAD a.js b.js')))).toEqual(['a.js']);
  });

  test("a root inside a repository has the repository's rules, even if they ignore it", () => {
    const top = folderWith({ ...filesNamed('.git/HEAD p/[w]/a.js p/[w]/out/b.js'), '.gitignore': 'out/\np/' });
    expect(sourcesIn(join(top, 'p/[w]'))).toEqual(['a.js']);
  });

  test('settings exclude paths and filetypes', () => {
    const root = folderWith(filesNamed('a.js notes.md private/b.js c.test.js'));
    expect(sourcesIn(root, { exclude: ['private/**', '*.test.js'], excludeFiletypes: ['markdown'] })).toEqual(['a.js']);
  });

  test('an excluded filetype covers the files that their name or first line gives away', () => {
    const files = {
      ...filesNamed('.bashrc .profile a.sh.in Dockerfile.dev b.nim c.js'),
      deploy: '#!/usr/bin/env bash\n',
    };
    expect(sourcesIn(folderWith(files), { excludeFiletypes: ['sh', 'dockerfile', 'nim'] })).toEqual(['c.js']);
  });

  test('with no project, only the files of the filetype beside the buffer', () =>
    expect(sourcesIn(folderWith(filesNamed('a.py b.js c/d.py')), { onlyFiletypes: ['python'] })).toEqual(['a.py']));

  test('no pipe, not even as an ignore file', (context) => {
    need(context, 'named pipes in folders');
    const root = folderWith(filesNamed('z/a.js'));
    execFileSync('mkfifo', ['pipe.js', '.gitignore'], { cwd: root });
    expect(sourcesIn(root)).toEqual(['z/a.js']);
  });

  test('no link', (context) => {
    need(context, 'symbolic links');
    const [root, outside] = [folderWith(filesNamed('z/a.js .env')), folderWith(filesNamed('b.js'))];
    const links = { loop: '.', out: outside, 'b.js': join(outside, 'b.js'), 'env.js': '.env', 'dead.js': 'nowhere' };
    for (const [name, target] of Object.entries(links)) fs.symlinkSync(target, join(root, name));
    expect(sourcesIn(root)).toEqual(['z/a.js']);
  });

  test('what cannot be read is named, and the rest is read', () => {
    const { project, finish } = open(folderWith(filesNamed('forbidden/a.js forbidden.js z/b.js yarn.lock')));
    expect(finish()).toEqual(['z/b.js']);
    expect(project.report().leftOut).toEqual({
      unreadable: { count: 2, examples: ['forbidden.js', 'forbidden/'] },
      'lock files': { count: 1, examples: ['yarn.lock'] },
    });
  });

  test('the nearest folders come first', () => {
    const root = folderWith(filesNamed('a/a.js top.js p/a/a.js p/p.js p/q/r/r.js p/q/q.js'));
    const order = open(root, { from: 'p/q/new.js' }).finish();
    expect(order).toEqual(['p/q/q.js', 'p/q/r/r.js', 'p/p.js', 'p/a/a.js', 'top.js', 'a/a.js']);
  });
});

describe('changes', () => {
  /** A project that has been read, long after its files were written. */
  function settled(files) {
    const root = folderWith(files);
    vi.useFakeTimers({ toFake: ['Date'], now: Date.now() + 60_000 });
    const opened = open(root);
    opened.finish();
    return { root, ...opened };
  }

  test('a save reads that file alone, also in a new folder', () => {
    const { project, write, finish } = settled(filesNamed('a.js b.js c/d.js'));
    for (const path of ['b.js', 'c/e/f/new.js']) {
      write(path, 'other words');
      project.change(path);
      expect(finish()).toEqual([`${path} changed`]);
    }
  });

  test('a switch of branch reads what differs, and is not taken for work in hand', () => {
    const many = Array.from({ length: 30 }, (_, at) => `new/${at}.js`);
    const { root, project, write, finish, paths } = settled(filesNamed('same.js edited.js gone.js old/deep/a.js'));
    for (const path of ['edited.js', ...many]) write(path, 'other words');
    for (const path of ['gone.js', 'old']) fs.rmSync(join(root, path), { recursive: true });
    project.refresh();
    expect(finish().sort()).toEqual(['edited.js', ...many].sort());
    expect(paths()).toEqual(['edited.js', 'same.js', ...many].sort());
    project.refresh();
    expect(finish()).toEqual([]);
  });

  test('a saved .gitignore holds at once, all the way down', () => {
    const { project, write, finish, paths } = settled({ ...filesNamed('a/b/c.js a/b/d.js'), '.gitignore': 'c.js' });
    write('.gitignore', '**/d.js');
    project.change('.gitignore');
    finish();
    expect(paths()).toEqual(['.gitignore', 'a/b/c.js']);
  });

  test('unsaved text stands in for its file, unless that is left out', () => {
    const { root, project, texts, unsaved, finish } = settled(filesNamed('a.js .env'));
    for (const path of ['a.js', '.env']) {
      unsaved.set(THIS_PLATFORM.key(join(root, path)), { text: 'unsaved', stamp: '1' });
      project.change(path);
    }
    finish();
    expect([...texts]).toEqual([['a.js', 'unsaved']]);
    unsaved.clear();
    project.change('a.js');
    finish();
    expect([...texts]).toEqual([['a.js', 'word\n']]);
  });

  test('after any changes, however the work is interrupted, it holds what a new reading would', () => {
    const path = fc.constantFrom('a', 'a/b', 'a/b/c.js', 'a/d.js', 'e.js', '.gitignore', 'a/.gitignore');
    const text = fc.constantFrom(undefined, 'b', '*.js', '!c.js', '\0');
    const change = fc.record({ path, text, steps: fc.nat(12) });
    const holds = (changes) => {
      const root = folderWith();
      const { project, texts, write, finish } = open(root, { from: 'a/b/c.js' });
      for (const { path, text, steps } of changes) {
        for (let folder = dirname(path); folder !== '.'; folder = dirname(folder)) {
          if (fs.existsSync(join(root, folder)) && fs.statSync(join(root, folder)).isFile())
            fs.rmSync(join(root, folder));
        }
        fs.rmSync(join(root, path), { recursive: true, force: true });
        if (text) write(path, text);
        project.refresh();
        for (let step = 0; step < steps; step++) project.workFor(0);
      }
      finish();
      const fresh = open(root);
      fresh.finish();
      expect([...texts].sort()).toEqual([...fresh.texts].sort());
      expect(project.contents.characters).toBe(fresh.project.contents.characters);
      expect(project.contents.entries).toBe(fresh.project.contents.entries);
    };
    fc.assert(fc.property(fc.array(change, { maxLength: 12, size: 'max' }), holds), { numRuns: 40 });
  });
});

describe('a project past the budget', () => {
  const names = Array.from({ length: 200 }, (_, at) => `packages/p${10 + (at % 40)}/${at}.js`);
  const monorepo = (budget) => open(folderWith(filesNamed(names.join(' '))), { from: 'packages/p30/a.js', budget });
  const inPackage = (paths, name) => paths.filter((path) => path.includes(`/${name}/`));

  test.each([[{ characters: 250 }], [{ entries: 91 }]])('stops at %j, and says so', (budget) => {
    const { project, finish } = monorepo(budget);
    const read = finish();
    expect(read).toHaveLength(50);
    expect(inPackage(read, 'p30')).toHaveLength(5);
    expect(project.report().leftOut['past the budget'].count).toBeGreaterThanOrEqual(30);
  });

  const numbered = (count, name) => Array.from({ length: count }, (_, at) => name.replaceAll('#', at)).join(' ');
  const SOURCES = 'src/a.js src/z/b.js z/deep/er/c.js';

  test('spends none of it on what is left out', () => {
    const root = folderWith({ ...filesNamed(`${numbered(300, 'a/#.png a/#.js')} ${SOURCES}`), '.gitignore': '/a/*' });
    const { project, finish } = open(root, { budget: { entries: 12 } });
    expect(finish()).toEqual(expect.arrayContaining(SOURCES.split(' ')));
    expect(project.report().leftOut['past the budget']).toBeUndefined();
  });

  test.each([
    ['many files', 'src/data/#.js', 'word', { entries: 400 }],
    ['many folders', 'src/data/#/a.js', 'word', { entries: 400 }],
    ['long files', 'src/data/#.js', 'word\n'.repeat(100), { characters: 20_000 }],
  ])('gives a folder of %s no more than its share, and names it', (_, name, text, budget) => {
    const huge = numbered(600, name)
      .split(' ')
      .map((path) => [path, text]);
    const root = folderWith({ ...Object.fromEntries(huge), ...filesNamed(SOURCES) });
    const { project, finish } = open(root, { from: 'src/a.js', budget });
    expect(finish()).toEqual(expect.arrayContaining(SOURCES.split(' ')));
    expect(project.report().largest.map(({ path }) => path)).toEqual(['src/data/']);
    const remedied = open(root, { budget, exclude: ['/src/data/'] });
    remedied.finish();
    expect(remedied.project.report().leftOut['past the budget']).toBeUndefined();
  });

  test('makes room for a folder that is entered, and for a file that is saved', () => {
    const { project, finish, write, paths } = monorepo({ characters: 250 });
    finish();
    project.enter('packages/p49/a.js');
    expect(finish().length).toBeLessThanOrEqual(10);
    write('packages/p49/a.js', 'word');
    project.change('packages/p49/a.js');
    finish();
    expect([inPackage(paths(), 'p30').length, inPackage(paths(), 'p49').length]).toEqual([5, 6]);
    expect(paths()).toHaveLength(51);
  });
});
