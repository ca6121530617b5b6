import { readdirSync, readFileSync, statSync } from 'node:fs';
import { basename, join } from 'node:path';
import { causeOf } from '../errors';
import { stampOf } from '../files';
import { rowOf } from '../language/table';
import { LIMITS } from '../limits';
import { layersOf } from './layers';
import { NEEDS_COC_SNIPPETS, type ParsedSnippets, parseSnippets } from './parse';
import type { SnippetTables } from './tables';
import { namesOf } from './vscode';

/** What `imagine.editSnippets` starts a file with. */
export const NEW_FILE = String.raw`// Snippets for coc-imagine. Saving this file takes effect at once.
// In a string, | marks the cursor, \n starts a line and \t is one indent. null removes a bundled trigger.
{
  // Triggered by a whole word.
  "word": {
    // "ret": "return |;",
    // "each": { "body": "for $1 in $2:\n\t$0" }
  },
  // Triggered by the last character.
  "lastChar": {
    // "A": " && "
  },
  // Triggered by the last two characters.
  "lastTwoChars": {
    // "Ge": " >= "
  }
}
`;

const SHARED_FILE = /^all\.json$|^[^.].*\.code-snippets$/;
const FOREIGN_FILE = /\.snippets?$/;
/** The folders in which UltiSnips and snipMate keep their files. */
const FOREIGN_FOLDER = /^(?:ultisnips|snippets)$/i;
const NAMED_IN_MESSAGE = 3;

/** What was read from a path. Its problems are shown as one message. */
interface Loaded {
  problems: string[];
  message?: string;
}

interface LoadedFile extends Loaded {
  layersFor(scopes: readonly string[], path: string): SnippetTables[];
}

interface LoadedFolder extends Loaded {
  /** The paths of its `.code-snippets` files. */
  shared: string[];
}

function partsOf(filetypes: readonly string[]): string[] {
  return filetypes.flatMap((filetype) => filetype.split('.')).filter((part) => /^[\w+-]+$/.test(part));
}

/** The names of the files for some filetypes, without `.json`. Later ones win. */
export function fileNamesFor(filetypes: readonly string[]): string[] {
  const names = partsOf(filetypes).flatMap((part) => [rowOf(part).parent ?? part, part].flatMap(namesOf));
  return [...new Set(['all', ...names])];
}

function firstFew(items: readonly string[], separator: string): string {
  const more = items.length > NAMED_IN_MESSAGE ? ['and more'] : [];
  return [...items.slice(0, NAMED_IN_MESSAGE), ...more].join(separator);
}

/** Every key asks, and a collection has thousands of snippets, so the last buffer's are kept. */
function layersFrom(parsed: ParsedSnippets): LoadedFile['layersFor'] {
  let last: { key: string; layers: SnippetTables[] } | undefined;
  return (scopes, path) => {
    const key = `${scopes}\0${path}`;
    if (last?.key !== key) last = { key, layers: layersOf(parsed, scopes, path) };
    return last.layers;
  };
}

function loadFile(path: string): LoadedFile {
  try {
    const stats = statSync(path);
    if (!stats.isFile()) throw new Error('not a file');
    if (stats.size > LIMITS.snippetFileBytes) throw new Error(`larger than ${LIMITS.snippetFileBytes / 2 ** 20} MB`);
    const parsed = parseSnippets(readFileSync(path), SHARED_FILE.test(basename(path)));
    const causes = parsed.problems.map(({ line, cause }) => `line ${line}: ${cause}`);
    const message = `${path}, ${firstFew(causes, '; ')}`;
    return { layersFor: layersFrom(parsed), problems: causes.map((cause) => `${path}, ${cause}`), message };
  } catch (error) {
    return { layersFor: () => [], problems: [`${path}: ${causeOf(error)}`] };
  }
}

function namesIn(folder: string): string[] {
  try {
    return readdirSync(folder).sort();
  } catch {
    return [];
  }
}

function loadFolder(folder: string): LoadedFolder {
  const names = namesIn(folder);
  const foreign = names
    .flatMap((name) => (FOREIGN_FOLDER.test(name) ? namesIn(join(folder, name)).map((file) => join(name, file)) : name))
    .filter((name) => FOREIGN_FILE.test(name));
  return {
    shared: names.filter((name) => name !== 'all.json' && SHARED_FILE.test(name)).map((name) => join(folder, name)),
    problems: foreign.length > 0 ? [`${firstFew(foreign, ', ')}: ${NEEDS_COC_SNIPPETS} (in ${folder})`] : [],
  };
}

/** Each use checks the path's stamp, so a save counts at once, whoever made it. */
class Cache<T extends Loaded> {
  private readonly entries = new Map<string, { stamp: string; loaded: T }>();

  constructor(
    private readonly load: (path: string) => T,
    private readonly warn: (message: string) => void,
  ) {}

  get(path: string): T | undefined {
    const stamp = stampOf(path);
    const known = this.entries.get(path);
    if (stamp === undefined) {
      this.entries.delete(path);
    } else if (known?.stamp !== stamp) {
      const loaded = this.load(path);
      this.entries.set(path, { stamp, loaded });
      const hasNewProblems = loaded.problems.length > 0 && String(loaded.problems) !== String(known?.loaded.problems);
      if (hasNewProblems) this.warn(loaded.message ?? loaded.problems[0]);
    }
    return this.entries.get(path)?.loaded;
  }

  problems(): string[] {
    return [...this.entries.keys()].flatMap((path) => this.get(path)?.problems ?? []);
  }
}

/** The snippet files, each read when a filetype first needs it. */
export class SnippetLibrary {
  private readonly files: Cache<LoadedFile>;
  private readonly folders: Cache<LoadedFolder>;
  /** By filetypes. Nobody edits these files, so they need no check. */
  private readonly bundledTables = new Map<string, SnippetTables[]>();

  constructor(
    private readonly bundledFolder: string,
    warn: (message: string) => void,
  ) {
    this.files = new Cache(loadFile, warn);
    this.folders = new Cache(loadFolder, warn);
  }

  bundled(filetypes: readonly string[]): SnippetTables[] {
    const key = filetypes.join(' ');
    const layers =
      this.bundledTables.get(key) ??
      this.inFolder(this.bundledFolder, filetypes).map((tables) => ({ ...tables, isBundled: true }));
    this.bundledTables.set(key, layers);
    return layers;
  }

  /** `bufferPath` is what the `include` and `exclude` of VS Code's snippets meet. */
  inFolder(folder: string, filetypes: readonly string[], bufferPath = ''): SnippetTables[] {
    const shared = this.folders.get(folder)?.shared;
    if (!shared) return [];
    const scopes = partsOf(filetypes).flatMap(namesOf);
    const paths = [...shared, ...fileNamesFor(filetypes).map((name) => join(folder, `${name}.json`))];
    return paths.flatMap((path) => this.files.get(path)?.layersFor(scopes, bufferPath) ?? []);
  }

  /** What is wrong now with the files that were read so far. */
  problems(): string[] {
    return [...this.folders.problems(), ...this.files.problems()];
  }
}
