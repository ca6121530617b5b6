import type { Dirent } from 'node:fs';
import { opendir, stat } from 'node:fs/promises';
import { join } from 'node:path';
import { LIMITS } from '../limits';

const TICK_MS = 20;

export interface Entry {
  name: string;
  isFolder(): Promise<boolean>;
}

/** A folder that hangs is asked once, or each key would take another of Node's few threads for files. */
const beingRead = new Map<string, Promise<Entry[]>>();

async function firstEntries(folder: string): Promise<Dirent[]> {
  const entries: Dirent[] = [];
  for await (const entry of await opendir(folder, { bufferSize: 1024 })) {
    if (entries.push(entry) === LIMITS.folderEntries) break;
  }
  return entries;
}

async function read(folder: string): Promise<Entry[]> {
  const entries = await firstEntries(folder).catch(() => []);
  beingRead.delete(folder);
  return entries.map((entry) => ({
    name: entry.name,
    async isFolder() {
      const target = entry.isSymbolicLink() ? await stat(join(folder, entry.name)).catch(() => undefined) : entry;
      return target?.isDirectory() ?? false;
    },
  }));
}

/** None if it is no folder. */
export function entriesOf(folder: string): Promise<Entry[]> {
  const entries = beingRead.get(folder) ?? read(folder);
  beingRead.set(folder, entries);
  return entries;
}

/** The result, unless the disk hangs. Time is counted in ticks of a timer, which a busy machine delays too. */
export async function unlessStuck<T>(work: Promise<T>): Promise<T | 'stuck'> {
  let timer: NodeJS.Timeout | undefined;
  const stuck = new Promise<'stuck'>((resolve) => {
    let ticks = LIMITS.folderMs / TICK_MS;
    timer = setInterval(() => --ticks < 0 && resolve('stuck'), TICK_MS);
  });
  try {
    return await Promise.race([work, stuck]);
  } finally {
    clearInterval(timer);
  }
}
