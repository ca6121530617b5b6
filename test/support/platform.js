import { spawnSync } from 'node:child_process';
import { lstatSync, statSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { folderWith } from './folders';

const runs = (program) => !spawnSync(program, ['--version']).error;

/** Windows lets only some users make one. Wine reports success and makes none. */
function makesLinks() {
  const link = join(folderWith(), 'link');
  try {
    symlinkSync('.', link);
    return lstatSync(link).isSymbolicLink();
  } catch {
    return false;
  }
}

function takesFileName(name) {
  try {
    folderWith({ [name]: '' });
    return true;
  } catch {
    return false;
  }
}

const CHECKS = {
  git: () => runs('git'),
  'symbolic links': makesLinks,
  'named pipes in folders': () => process.platform !== 'win32' && runs('mkfifo'),
  'file modes': () => (statSync(folderWith()).mode & 0o777) === 0o700,
  'line breaks in file names': () => takesFileName('a\nb'),
};

/** Call it inside a test. */
export function has(thing) {
  return CHECKS[thing]();
}

/** Skips the running test where this machine lacks the thing, and says so. */
export function need({ skip }, thing) {
  skip(!has(thing), `no ${thing} here`);
}
