import type { Dirent } from 'node:fs';
import { basename, join } from 'node:path';
import { entriesIn, MOST_ENTRIES, settledStamp } from './disk';
import { type IgnoreRules, NO_RULES, type RuleFiles, ruleFilesIn, rulesAbove, rulesIn } from './ignore-rules';
import type { LeftOut } from './left-out';
import type { Reason } from './rules';

export interface FileState {
  /** That of the version which was read. */
  stamp: string;
  /** 0 if its text is left out. */
  characters: number;
  leftOut?: Reason;
}

const NO_RULE_FILES: RuleFiles = { paths: [] };

/** What is known of one folder of a project. */
export class Folder {
  /** From the root, ending in `/`. That of the root is ''. */
  readonly path: string;
  readonly folders = new Map<string, Folder>();
  /** The files to read. Those not yet read have no state. */
  readonly files = new Map<string, FileState | undefined>();
  /** By name. */
  leftOut: LeftOut = {};
  /** Why the whole folder is left out, if only its listing showed it. */
  reason: Reason | undefined = 'past the budget';
  /** The files and folders that count against the budget. */
  entryCount = 0;
  rules: IgnoreRules = NO_RULES;
  /** The round of checks in which it was last found up to date. */
  round = -1;

  private stamp: string | undefined;
  private ruleFiles = NO_RULE_FILES;
  private ruleStamp: string | undefined;
  private inherited: IgnoreRules | undefined;

  constructor(
    readonly fullPath: string,
    readonly parent?: Folder,
  ) {
    this.path = parent ? `${parent.path}${basename(fullPath)}/` : '';
  }

  get isListed(): boolean {
    return this.reason !== 'past the budget';
  }

  get hasStaleRules(): boolean {
    return this.inherited !== this.parent?.rules;
  }

  /**
   * The folder's entries if they or its ignore rules have changed. The next call gives them again, unless `accept`
   * is called: the work on them may be interrupted.
   */
  changes(): { entries: Dirent[] | undefined; accept(): void } | undefined {
    const stamp = settledStamp(this.fullPath);
    let entries = stamp === this.stamp ? undefined : this.entries();
    const { paths, repository } = this.ruleFiles;
    const ruleStamp = [...paths, ...(repository?.configFiles ?? [])].map(settledStamp).join();
    if (ruleStamp !== this.ruleStamp || this.hasStaleRules) {
      entries ??= this.entries();
      this.inherited = this.parent?.rules;
      this.rules = rulesIn(basename(this.fullPath), this.inherited ?? rulesAbove(this.fullPath), this.ruleFiles);
      this.ruleStamp = ruleStamp;
    } else if (stamp === this.stamp) {
      return undefined;
    }
    this.stamp = undefined;
    return { entries, accept: () => (this.stamp = stamp) };
  }

  /** Makes it a folder that has not been listed, but for its subfolders. */
  forget(): void {
    this.files.clear();
    Object.assign(this, { leftOut: {}, reason: 'past the budget', entryCount: 0, round: -1, stamp: undefined });
  }

  child(name: string): Folder {
    return new Folder(join(this.fullPath, name), this);
  }

  /** This folder and all below it, level by level, less the branch `skipped`. */
  *tree(skipped?: Folder): Generator<Folder> {
    const queue: Folder[] = [this];
    for (const folder of queue) {
      yield folder;
      for (const child of folder.folders.values()) if (child !== skipped) queue.push(child);
    }
  }

  /** Every folder of the project: this one's tree, then the rest of its parent's, and so on. */
  *outwards(skipped?: Folder): Generator<Folder> {
    yield* this.tree(skipped);
    if (this.parent) yield* this.parent.outwards(this);
  }

  /** Undefined if it cannot be read. */
  private entries(): Dirent[] | undefined {
    try {
      const entries = entriesIn(this.fullPath);
      const holds = (wanted: string): boolean => entries.some(({ name }) => name === wanted);
      this.ruleFiles = ruleFilesIn(this.fullPath, entries.length < MOST_ENTRIES ? holds : undefined);
      return entries;
    } catch {
      return undefined;
    }
  }
}
