import { type Disposable, events, Uri, workspace } from 'coc.nvim';
import { call, fileOf } from '../editor';
import type { Services } from '../services';
import type { BufferSnapshot } from '../snapshot';

/** Calls back when any file may have changed. */
function afterOutsideWork(callback: () => void): Disposable[] {
  const terminals = new Set<number>();
  let previous = 0;
  return [
    events.on('FocusGained', callback),
    ...['ShellCmdPost,ShellFilterPost,VimResume,FileChangedShellPost', 'User FugitiveChanged'].map((event) =>
      workspace.registerAutocmd({ event, callback }),
    ),
    workspace.onDidRenameFiles(callback),
    workspace.onDidDeleteFiles(callback),
    events.on('TermOpen', (bufnr) => {
      terminals.add(bufnr);
      previous = bufnr;
    }),
    events.on('BufEnter', (bufnr) => {
      if (terminals.has(previous)) callback();
      previous = bufnr;
    }),
  ];
}

/** Starts on the project of the buffer that is entered, and tells the projects what may have changed. */
export function followProjects({ projects, configuration }: Services): Disposable[] {
  let isDisposed = false;

  async function enter(): Promise<void> {
    projects.forgetRoot();
    // coc finds a buffer's workspace folder when it makes its document.
    if (!fileOf(await workspace.document)) return;
    const buffer = await call<BufferSnapshot>('snapshot#buffer');
    const isKnown = !isDisposed && fileOf(workspace.getDocument(buffer.bufnr));
    if (isKnown) projects.of(buffer, configuration.of(buffer).settings);
  }

  const enterSoon = (): void => void enter().catch(() => {});
  const useDisk = (file: string): void => projects.tell({ kind: 'change', file });
  // Off coc's start-up.
  const start = setTimeout(enterSoon);

  return [
    events.on('BufEnter', enterSoon),
    workspace.onDidChangeWorkspaceFolders(enterSoon),
    workspace.onDidChangeConfiguration(enterSoon),
    // coc's own event names the buffer, which `:write other` does not save.
    workspace.registerAutocmd({
      event: 'BufWritePost',
      arglist: ["coc#imagine#internals#node_path(expand('<afile>:p'))"],
      callback: useDisk,
    }),
    workspace.onDidCloseTextDocument(({ uri }) => {
      const { scheme, fsPath } = Uri.parse(uri);
      if (scheme === 'file') useDisk(fsPath);
    }),
    ...afterOutsideWork(() => projects.tell({ kind: 'refresh' })),
    {
      dispose() {
        isDisposed = true;
        clearTimeout(start);
        projects.dispose();
      },
    },
  ];
}
