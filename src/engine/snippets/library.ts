import { readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { causeOf } from '../errors';
import { stampOf } from '../files';
import { LIMITS } from '../limits';
import { parseSnippets } from './parse';
import { emptyTables, type SnippetTables } from './tables';

/** Filetypes that also read another one's file, before their own. */
const PARENTS = new Map([
  ['javascriptreact', 'javascript'],
  ['typescriptreact', 'typescript'],
  ['cpp', 'c'],
  ['bash', 'sh'],
  ['zsh', 'sh'],
  ['xhtml', 'html'],
]);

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

interface Loaded {
  stamp: string;
  tables: SnippetTables;
  problems: string[];
}

/** The names of the files for some filetypes, without `.json`. Later ones win. */
export function fileNamesFor(filetypes: readonly string[]): string[] {
  const parts = filetypes.flatMap((filetype) => filetype.split('.')).filter((part) => /^[\w+-]+$/.test(part));
  return [...new Set(['all', ...parts.flatMap((part) => [PARENTS.get(part) ?? part, part])])];
}

function load(path: string): Omit<Loaded, 'stamp'> {
  try {
    const stats = statSync(path);
    if (!stats.isFile()) throw new Error('not a file');
    if (stats.size > LIMITS.snippetFileBytes) throw new Error(`larger than ${LIMITS.snippetFileBytes / 2 ** 20} MB`);
    const { tables, problems } = parseSnippets(readFileSync(path));
    return { tables, problems: problems.map(({ line, cause }) => `${path}, line ${line}: ${cause}`) };
  } catch (error) {
    return { tables: emptyTables(), problems: [`${path}: ${causeOf(error)}`] };
  }
}

/** Snippet files by path. Each use checks the file's stamp, so a save counts at once, whoever made it. */
export class SnippetLibrary {
  private readonly files = new Map<string, Loaded>();

  constructor(
    private readonly bundledFolder: string,
    private readonly warn: (message: string) => void,
  ) {}

  bundled(filetypes: readonly string[]): SnippetTables[] {
    return this.inFolder(this.bundledFolder, filetypes).map((tables) => ({ ...tables, isBundled: true }));
  }

  inFolder(folder: string, filetypes: readonly string[]): SnippetTables[] {
    return fileNamesFor(filetypes).flatMap((name) => this.current(join(folder, `${name}.json`))?.tables ?? []);
  }

  /** What is wrong now with the files that were read so far. */
  problems(): string[] {
    return [...this.files.keys()].flatMap((path) => this.current(path)?.problems ?? []);
  }

  private current(path: string): Loaded | undefined {
    const stamp = stampOf(path);
    if (stamp === undefined) {
      this.files.delete(path);
    } else if (this.files.get(path)?.stamp !== stamp) {
      const loaded = { stamp, ...load(path) };
      this.files.set(path, loaded);
      for (const problem of loaded.problems) this.warn(problem);
    }
    return this.files.get(path);
  }
}
