import { type Disposable, type Document, events, Uri, workspace } from 'coc.nvim';
import { call } from './editor';
import type { Services } from './services';
import type { BufferSnapshot } from './snapshot';

/** A buffer that is changed from another one, by a rename say, is sent when its changes pause for this long. */
const PAUSE_MS = 50;

function fileOf(document: Document | undefined): string | undefined {
  return document?.schema === 'file' && document.buftype === '' ? Uri.parse(document.uri).fsPath : undefined;
}

/** After these, any file may have changed. coc's own events have only `FocusGained`. */
function afterCommands(callback: () => void): Disposable[] {
  const terminals = workspace.isNvim ? { event: ['TermClose', 'TermLeave'] } : { event: ['BufLeave'], pattern: '!*' };
  return [{ event: ['ShellCmdPost', 'ShellFilterPost', 'VimResume', 'FileChangedShellPost'] }, terminals].map((when) =>
    workspace.registerAutocmd({ ...when, callback }),
  );
}

/** Starts on the project of the buffer that is entered, and tells the projects what may have changed. */
export function followProjects({ projects, configuration }: Services): Disposable[] {
  /** Buffers whose text the projects have not seen. */
  const changed = new Set<number>();
  let timer: NodeJS.Timeout | undefined;
  let isDisposed = false;

  async function enter(): Promise<void> {
    // coc finds a buffer's workspace folder when it makes its document.
    if (!fileOf(await workspace.document)) return;
    const buffer = await call<BufferSnapshot>('snapshot#buffer');
    const isKnown = !isDisposed && fileOf(workspace.getDocument(buffer.bufnr));
    if (isKnown) projects.of(buffer, configuration.of(buffer).settings);
  }

  async function sendUnsaved(bufnr: number): Promise<void> {
    const isModified = await workspace.nvim.call('getbufvar', [bufnr, '&modified']);
    const document = workspace.getDocument(bufnr);
    const file = fileOf(document);
    if (file) projects.tell({ kind: 'change', file, text: isModified ? document.getLines().join('\n') : undefined });
  }

  /** The current buffer has its own index, and is not sent on every key. */
  function sendOthers(current: number): void {
    for (const bufnr of changed) if (bufnr !== current && changed.delete(bufnr)) sendUnsaved(bufnr).catch(() => {});
  }

  function useDisk(bufnr: number, file: string | undefined): void {
    changed.delete(bufnr);
    if (file) projects.tell({ kind: 'change', file });
  }

  const enterSoon = (): void => void enter().catch(() => {});
  const refresh = (): void => projects.tell({ kind: 'refresh' });
  // Off coc's start-up.
  const start = setTimeout(enterSoon);

  return [
    events.on('BufEnter', (bufnr) => {
      sendOthers(bufnr);
      enterSoon();
    }),
    workspace.onDidChangeWorkspaceFolders(enterSoon),
    workspace.onDidChangeConfiguration(enterSoon),
    workspace.onDidChangeTextDocument(({ bufnr }) => {
      changed.add(bufnr);
      if (bufnr === workspace.bufnr) return;
      clearTimeout(timer);
      timer = setTimeout(() => sendOthers(workspace.bufnr), PAUSE_MS);
    }),
    events.on('BufWritePost', (bufnr) => useDisk(bufnr, fileOf(workspace.getDocument(bufnr)))),
    workspace.onDidCloseTextDocument(({ bufnr, uri }) => {
      const { scheme, fsPath } = Uri.parse(uri);
      useDisk(bufnr, scheme === 'file' ? fsPath : undefined);
    }),
    events.on('FocusGained', refresh),
    ...afterCommands(refresh),
    {
      dispose() {
        isDisposed = true;
        clearTimeout(start);
        clearTimeout(timer);
        projects.dispose();
      },
    },
  ];
}
