// The values of VS Code's variables, and of the two that coc adds.
import { randomBytes, randomInt, randomUUID } from 'node:crypto';
import { basename, dirname, extname, isAbsolute, relative, sep } from 'node:path';
import type { CommentMarks } from '../../language/comment-marks';

/** The texts that only the editor has, and that cost a request each. */
export type EditorText = 'selection' | 'clipboard' | 'yank';

/** Where and when a snippet expands. */
export interface Environment {
  /** '' for a buffer with no name. */
  path: string;
  workspaceFolder: string;
  row: number;
  line: string;
  word: string;
  now: Date;
  comments(): Promise<CommentMarks>;
  read(text: EditorText): Promise<string>;
}

function padded(number: number, length = 2): string {
  return String(Math.trunc(number)).padStart(length, '0');
}

function zoneOffset(minutesBehind: number): string {
  const minutes = Math.abs(minutesBehind);
  return `${minutesBehind > 0 ? '-' : '+'}${padded(minutes / 60)}:${padded(minutes % 60)}`;
}

function relativePath({ path, workspaceFolder }: Environment): string {
  const way = path && relative(workspaceFolder, path);
  return way.startsWith(`..${sep}`) || isAbsolute(way) ? path : way;
}

type Resolver = (environment: Environment) => string | number | Promise<string | undefined>;

const RESOLVERS: Record<string, Resolver> = {
  TM_SELECTED_TEXT: ({ read }) => read('selection'),
  SELECTION: ({ read }) => read('selection'),
  VISUAL: ({ read }) => read('selection'),
  CLIPBOARD: ({ read }) => read('clipboard'),
  YANK: ({ read }) => read('yank'),
  TM_CURRENT_LINE: ({ line }) => line,
  TM_CURRENT_WORD: ({ word }) => word,
  TM_LINE_INDEX: ({ row }) => row,
  TM_LINE_NUMBER: ({ row }) => row + 1,
  CURSOR_INDEX: () => 0,
  CURSOR_NUMBER: () => 1,

  TM_FILENAME: ({ path }) => basename(path),
  TM_FILENAME_BASE: ({ path }) => basename(path, extname(path)),
  TM_DIRECTORY: ({ path }) => path && dirname(path),
  TM_DIRECTORY_BASE: ({ path }) => path && basename(dirname(path)),
  TM_FILEPATH: ({ path }) => path,
  RELATIVE_FILEPATH: relativePath,
  WORKSPACE_NAME: ({ workspaceFolder }) => basename(workspaceFolder),
  WORKSPACE_FOLDER: ({ workspaceFolder }) => workspaceFolder,

  CURRENT_YEAR: ({ now }) => now.getFullYear(),
  CURRENT_YEAR_SHORT: ({ now }) => padded(now.getFullYear() % 100),
  CURRENT_MONTH: ({ now }) => padded(now.getMonth() + 1),
  CURRENT_MONTH_NAME: ({ now }) => now.toLocaleString('en-US', { month: 'long' }),
  CURRENT_MONTH_NAME_SHORT: ({ now }) => now.toLocaleString('en-US', { month: 'short' }),
  CURRENT_DATE: ({ now }) => padded(now.getDate()),
  CURRENT_DAY_NAME: ({ now }) => now.toLocaleString('en-US', { weekday: 'long' }),
  CURRENT_DAY_NAME_SHORT: ({ now }) => now.toLocaleString('en-US', { weekday: 'short' }),
  CURRENT_HOUR: ({ now }) => padded(now.getHours()),
  CURRENT_MINUTE: ({ now }) => padded(now.getMinutes()),
  CURRENT_SECOND: ({ now }) => padded(now.getSeconds()),
  CURRENT_MILLISECOND: ({ now }) => padded(now.getMilliseconds(), 3),
  CURRENT_SECONDS_UNIX: ({ now }) => Math.floor(now.getTime() / 1000),
  CURRENT_MILLISECONDS_UNIX: ({ now }) => now.getTime(),
  CURRENT_TIMEZONE_OFFSET: ({ now }) => zoneOffset(now.getTimezoneOffset()),
  CURRENT_TIMEZONE_NAME: () => Intl.DateTimeFormat().resolvedOptions().timeZone,

  RANDOM: () => padded(randomInt(1e6), 6),
  RANDOM_HEX: () => randomBytes(3).toString('hex'),
  UUID: () => randomUUID(),

  LINE_COMMENT: async ({ comments }) => (await comments()).line,
  BLOCK_COMMENT_START: async ({ comments }) => (await comments()).block?.[0],
  BLOCK_COMMENT_END: async ({ comments }) => (await comments()).block?.[1],
};

/** '' for a variable that has no value here, and undefined for a name that is no variable. */
export async function variableValue(name: string, environment: Environment): Promise<string | undefined> {
  return Object.hasOwn(RESOLVERS, name) ? String((await RESOLVERS[name](environment)) ?? '') : undefined;
}

/** coc-snippets stores a selection with no indent, so its lines take that of the line that it is put in. */
export function isSelection(name: string): boolean {
  return ['TM_SELECTED_TEXT', 'SELECTION', 'VISUAL'].includes(name);
}
