import { isAbsolute, join } from 'node:path';
import { type StatusBarItem, Uri, window, workspace } from 'coc.nvim';
import { THIS_PLATFORM } from '../../engine/platform';
import type { Project } from '../../engine/retrieve/line-context';
import { Client } from '../../indexer/client';
import { extentOf, rootOf } from '../../indexer/extent';
import { type Extent, keyOf, type Notice, type Report } from '../../indexer/protocol';
import { isEnabled } from '../../tab/settings/exclusion';
import type { Settings } from '../../tab/settings/settings';
import { fault } from '../editor';
import type { BufferSnapshot } from '../snapshot';

const REPORT_MS = 5000;

export interface ProjectWords extends Project {
  root: string;
  /** Whether the buffer is in no project, so that only files like it and beside it are read. */
  isFolderOnly: boolean;
  report(): Promise<Report | undefined>;
}

function workspaceFolderOf(path: string): string | undefined {
  const folder = workspace.getWorkspaceFolder(Uri.file(path).toString());
  return folder && Uri.parse(folder.uri).fsPath;
}

/** The words of files that are not open, for each project in the editor. */
export class Projects {
  private readonly client: Client;
  private status: StatusBarItem | undefined;
  /** Each root's working directory when it was first seen: with 'autochdir', a later one would have it read again. */
  private readonly cwds = new Map<string, string>();
  private entered: string | undefined;
  /** Finding a project reads the disk, and every key asks for the same one. */
  private last: { key: string; settings: Settings; project: Omit<ProjectWords, 'version'> | undefined } | undefined;

  /** `onSettled` is called when a reading, or a check for changes, is over. */
  constructor(script: string, onSettled: () => void) {
    const progress = (files: number | undefined): void => {
      this.showProgress(files);
      if (files === undefined) onSettled();
    };
    this.client = new Client(script, { fault, progress });
  }

  get hasGivenUp(): boolean {
    return this.client.hasGivenUp;
  }

  dispose(): void {
    this.client.dispose();
  }

  /** The buffer's project, which is read from now on. Undefined if it has none, or the source is off. */
  of(buffer: BufferSnapshot, settings: Settings): ProjectWords | undefined {
    const key = `${buffer.filetype}\0${buffer.path}\0${buffer.cwd}`;
    if (this.last?.key !== key || this.last.settings !== settings)
      this.last = { key, settings, project: this.enter(buffer, settings) };
    const { project } = this.last;
    return project && { version: `${this.client.version} ${this.entered}`, ...project };
  }

  /** For when coc's workspace folders may have changed. */
  forgetRoot(): void {
    this.last = undefined;
  }

  tell(notice: Notice): void {
    this.client.tell(notice);
  }

  private enter(buffer: BufferSnapshot, settings: Settings): Omit<ProjectWords, 'version'> | undefined {
    const isWanted = settings.chain.includes('fuzzy') && settings['fuzzy.sources'].includes('project');
    if (!isWanted && this.entered) {
      this.client.tell({ kind: 'leave' });
      this.entered = undefined;
    }
    const extent = isWanted && isEnabled(settings, buffer) ? this.extentFor(buffer, settings) : undefined;
    if (!extent) return undefined;
    const { client } = this;
    const { root } = extent;
    extent.cwd = this.cwds.get(root) ?? buffer.cwd;
    this.cwds.set(root, extent.cwd);
    const place = `${keyOf(extent)} ${buffer.path}`;
    const path = THIS_PLATFORM.pathIn(root, buffer.path) ?? '';
    if (place !== this.entered) client.tell({ kind: 'enter', extent, path });
    this.entered = place;
    return {
      root,
      isFolderOnly: extent.onlyFiletypes !== undefined,
      path,
      search: async (question, isAbandoned = () => false) =>
        (await client.askInTurn({ kind: 'search', extent, question }, isAbandoned)) ?? [],
      excerpt: (question) => client.ask({ kind: 'excerpt', extent, question }),
      report: () => client.ask({ kind: 'report', extent }, REPORT_MS),
    };
  }

  private extentFor({ path, filetype, cwd }: BufferSnapshot, settings: Settings): Extent | undefined {
    const file = isAbsolute(path) ? THIS_PLATFORM.native(path) : '';
    const place = file || join(THIS_PLATFORM.native(cwd), 'unnamed');
    return extentOf({ path: file, filetype }, rootOf(place, workspaceFolderOf(place)), settings);
  }

  private showProgress(files: number | undefined): void {
    if (files === undefined) {
      this.status?.dispose();
      this.status = undefined;
      return;
    }
    this.status ??= window.createStatusBarItem(99, { progress: true });
    this.status.text = `imagine: ${files} files read`;
    this.status.show();
  }
}
