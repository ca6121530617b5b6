import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, readdirSync, readFileSync, renameSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { cacheFolder } from '../harness/coc-checkout';

export interface CodeBase {
  language: string;
  /** An npm package, and the files in it. */
  name: string;
  files: RegExp;
  /** Whether `a-b` is one name in this language. */
  hyphenated?: boolean;
}

/** The weights are fitted on these. None is in a language of `HELD_OUT`. */
export const TRAINING: readonly CodeBase[] = [
  { language: 'Java', name: 'react-native@0.68.7', files: /\.java$/ },
  { language: 'Objective-C', name: 'react-native@0.68.7', files: /\.m$/ },
  { language: 'Kotlin', name: 'expo-modules-core@1.11.8', files: /\.kt$/ },
  { language: 'Swift', name: 'expo-modules-core@1.11.8', files: /\.swift$/ },
  { language: 'C', name: 'grpc@1.24.11', files: /\.c$/ },
  { language: 'Solidity', name: '@openzeppelin/contracts@4.9.5', files: /\.sol$/ },
  { language: 'Vue', name: 'element-ui@2.15.14', files: /\.vue$/ },
  { language: 'CoffeeScript', name: 'hubot@2.19.0', files: /\.coffee$/ },
  { language: 'Less', name: 'antd@3.26.20', files: /^lib\/.*\.less$/, hyphenated: true },
  { language: 'Less', name: 'uikit@3.17.11', files: /\.less$/, hyphenated: true },
];

/** Accuracy is reported on these. */
export const HELD_OUT: readonly CodeBase[] = [
  { language: 'TypeScript', name: 'mobx@6.12.0', files: /^src\/.*\.ts$/ },
  { language: 'JavaScript', name: 'webpack@5.90.0', files: /^lib\/.*\.js$/ },
  { language: 'Python', name: 'skulpt@1.2.0', files: /^src\/lib\/.*\.py$/ },
  { language: 'SCSS', name: 'foundation-sites@6.8.1', files: /^scss\/.*\.scss$/, hyphenated: true },
  { language: 'C++', name: 'grpc@1.24.11', files: /src\/core\/.*\.cc$/ },
];

/** The folder of an npm package, which is downloaded once. */
export function unpacked(name: string): string {
  const folder = join(cacheFolder(), 'bench', name.replace('/', '+'));
  if (existsSync(folder)) return folder;
  const work = `${folder}.partial`;
  mkdirSync(work, { recursive: true });
  const archive = execFileSync('npm', ['pack', '--silent', name], { cwd: work, encoding: 'utf8' }).trim();
  execFileSync('tar', ['xzf', archive], { cwd: work });
  renameSync(join(work, 'package'), folder);
  rmSync(work, { recursive: true });
  return folder;
}

/** Each file's lines, in the order of the files' paths. The package is downloaded once, into the cache. */
export function filesOf({ name, files }: CodeBase): string[][] {
  const folder = unpacked(name);
  return readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((path) => files.test(path))
    .sort()
    .map((path) => readFileSync(join(folder, path), 'utf8').split(/\r?\n/));
}

/** Real code of any length up to about 250,000 lines, in which no file is repeated. */
export function longText(lineCount: number): string[] {
  return HELD_OUT.slice(1)
    .flatMap((codeBase) => filesOf(codeBase).flat())
    .slice(0, lineCount);
}
