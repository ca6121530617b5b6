// What passes between coc's thread and the worker that reads projects. Paths are relative to the root, with `/`.
import type { Excerpt, FileContext, ProjectQuestion, ProjectWord } from '../engine/retrieve/project/question';
import type { LeftOut } from './left-out';

/** What is read. Each request carries it, so a new worker needs to be told nothing else. */
export interface Extent {
  root: string;
  /** Set where there is no project: only the files of these filetypes in the root itself are read. */
  onlyFiletypes?: string[];
  exclude: string[];
  /** Relative patterns of `exclude` start here, as well as at the root. */
  cwd?: string;
  excludeFiletypes: string[];
}

export function keyOf(extent: Extent): string {
  return JSON.stringify(extent);
}

/** Where the reading of one project stops. `docs/reference.md` states it. */
export const BUDGET = {
  /** Files and folders that are not left out by their names. */
  entries: 100_000,
  characters: 120 * 2 ** 20,
  /** The index's memory. */
  bytes: 100 * 2 ** 20,
};

export type Budget = typeof BUDGET;

export interface Report {
  files: number;
  characters: number;
  bytes: number;
  /** The time spent on reading, and on following changes. */
  milliseconds: number;
  isReading: boolean;
  leftOut: LeftOut;
  /** If the budget is used up: the folders that took most of it, with their shares. */
  largest: { path: string; share: number }[];
}

export interface Answers {
  search: ProjectWord[];
  excerpt: Excerpt;
  report: Report;
}

export type Question =
  | { kind: 'search'; extent: Extent; question: ProjectQuestion }
  | { kind: 'excerpt'; extent: Extent; question: FileContext }
  | { kind: 'report'; extent: Extent };

export type Notice =
  /** The user is in this file, so reading goes on from its folder. */
  | { kind: 'enter'; extent: Extent; path: string }
  /** The source is off, so no project is in use. */
  | { kind: 'leave' }
  /** The file with this full path may have changed. `text` is that of its buffer, if it is not saved. */
  | { kind: 'change'; file: string; text?: string }
  /** Any file may have changed. */
  | { kind: 'refresh' };

export type Request = Notice | (Question & { id: number });

export type Message =
  | { kind: 'ready' }
  | { kind: 'answer'; id: number; value: Answers[keyof Answers] }
  | { kind: 'failure'; id: number; cause: string }
  /** The files read so far, in a reading that takes long. Undefined when any work is over. */
  | { kind: 'progress'; files: number | undefined };

export interface WorkerData {
  budget: Budget;
  /** One number in shared memory. It rises whenever an answer may have changed. */
  version: Int32Array;
}
