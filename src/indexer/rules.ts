// Which paths of a project are read, as far as their names tell.
import { isSecretFile } from '../engine/text/secrets';

/** Why a file or folder is not read, in the words of `imagine.health`. */
export type Reason =
  | 'ignored'
  | 'excluded by your settings'
  | 'of another filetype'
  | 'dependencies and tools'
  | 'other worktrees'
  | 'secrets'
  | 'binary'
  | 'minified'
  | 'generated'
  | 'lock files'
  | 'data'
  | 'too large'
  | 'links, pipes and devices'
  | 'unreadable'
  | 'past the budget';

function setOf(names: string): Set<string> {
  return new Set(names.split(/\s+/));
}

const DEPENDENCY_FOLDERS = setOf(`node_modules bower_components jspm_packages vendor Pods Carthage site-packages
  __pypackages__ elm-stuff lua_modules .venv .tox .nox .eggs .yarn .pnpm-store .bundle .cargo .rustup .gradle .m2
  .terraform .direnv .git .hg .svn .jj .bzr .idea .vs .history`);

const GENERATED_FOLDERS = setOf(`__pycache__ __generated__ __snapshots__ dist dist-newstyle _build htmlcov lcov-report
  DerivedData CMakeFiles zig-out .zig-cache .build .cache .next .nuxt .output .svelte-kit .angular .turbo .parcel-cache
  .dart_tool .stack-work .mypy_cache .pytest_cache .ruff_cache .ipynb_checkpoints`);

/** Tools put one of these in the folders that they fill, whatever the folder is called. */
const FOLDER_MARKS = new Map<string, Reason>([
  ['pyvenv.cfg', 'dependencies and tools'],
  ['conda-meta', 'dependencies and tools'],
  ['CACHEDIR.TAG', 'generated'],
  ['CMakeCache.txt', 'generated'],
]);

const BINARY_ENDINGS = `png jpe?g gif webp avif ico icns bmp tiff? psd pdf mp[34] m4[av] mov avi mkv webm wav ogg flac
  ttf otf woff2? eot zip t?gz bz2 xz zst 7z rar tar [jwa]ar apk whl class o a so dylib dll exe pdb wasm node py[co]
  rlib bin sqlite3? db docx? xlsx? pptx? parquet np[yz] sw[op] ds_store`.replace(/\s+/g, '|');

const FILE_NAMES: readonly (readonly [RegExp, Reason])[] = [
  [new RegExp(`\\.(?:${BINARY_ENDINGS})$`, 'i'), 'binary'],
  [/\.lock(?:b|file)?$|[.-]lock\.(?:json|ya?ml|hcl)$|^(?:npm-shrinkwrap\.json|go(?:\.work)?\.sum)$/, 'lock files'],
  [/^Package\.resolved$/, 'lock files'],
  [/[.-]min\.(?:[cm]?js|css)$/, 'minified'],
  [/\.(?:[cm]?[jt]s|css)\.map$|\.(?:snap|pbxproj|tsbuildinfo|orig|rej)$|~$|^(?:tags|TAGS|\.pnp\..*)$/, 'generated'],
  [/\.pb\.(?:go|cc?|h)$|_pb2(?:_grpc)?\.py$|\.(?:g|freezed)\.dart$|\.(?:generated|[Dd]esigner)\.\w+$/, 'generated'],
  [/\.(?:log|csv|tsv|jsonl|ndjson|svg|har)$/i, 'data'],
];

export function folderLeftOut(path: string, name: string): Reason | undefined {
  if (DEPENDENCY_FOLDERS.has(name) || name.endsWith('.egg-info')) return 'dependencies and tools';
  if (GENERATED_FOLDERS.has(name)) return 'generated';
  return isSecretFile(`${path}/`) ? 'secrets' : undefined;
}

/** Why a folder that holds this entry is left out. */
export function markedBy(name: string): Reason | undefined {
  return FOLDER_MARKS.get(name);
}

export function fileLeftOut(path: string, name: string): Reason | undefined {
  if (name === '.git') return 'dependencies and tools';
  return isSecretFile(path) ? 'secrets' : FILE_NAMES.find(([pattern]) => pattern.test(name))?.[1];
}

/** The rules for a file and for each folder above it. */
export function pathLeftOut(path: string): Reason | undefined {
  const names = path.split('/');
  const reasons = names.map((name, at) =>
    (at < names.length - 1 ? folderLeftOut : fileLeftOut)(names.slice(0, at + 1).join('/'), name),
  );
  return reasons.find(Boolean);
}
