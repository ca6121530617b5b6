import { type Disposable, type Document, events, Uri, workspace } from 'coc.nvim';
import { call, flushChanges } from './editor';
import type { Services } from './services';
import type { BufferSnapshot } from './snapshot';

/** A buffer that is changed from another one, by a rename say, is sent when its changes pause for this long. */
const PAUSE_MS = 50;

function fileOf(document: Document | undefined): string | undefined {
  return document?.schema === 'file' && document.buftype === '' ? Uri.parse(document.uri).fsPath : undefined;
}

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
  /** Buffers whose text the projects have not seen. */
  const changed = new Set<number>();
  let timer: NodeJS.Timeout | undefined;
  let left = workspace.bufnr;
  let isDisposed = false;

  async function enter(): Promise<void> {
    // coc finds a buffer's workspace folder when it makes its document.
    if (!fileOf(await workspace.document)) return;
    const buffer = await call<BufferSnapshot>('snapshot#buffer');
    const isKnown = !isDisposed && fileOf(workspace.getDocument(buffer.bufnr));
    if (isKnown) projects.of(buffer, configuration.of(buffer).settings);
  }

  async function sendUnsaved(bufnr: number): Promise<void> {
    await flushChanges(bufnr);
    const isModified = await workspace.nvim.call('getbufvar', [bufnr, '&modified']);
    const document = workspace.getDocument(bufnr);
    const file = fileOf(document);
    if (file) projects.tell({ kind: 'change', file, text: isModified ? document.getLines().join('\n') : undefined });
  }

  /** The current buffer has its own index, and is not sent on every key. */
  function sendOthers(current: number): void {
    for (const bufnr of changed) if (bufnr !== current && changed.delete(bufnr)) sendUnsaved(bufnr).catch(() => {});
  }

  const enterSoon = (): void => void enter().catch(() => {});
  const useDisk = (file: string): void => projects.tell({ kind: 'change', file });
  // Off coc's start-up.
  const start = setTimeout(enterSoon);

  return [
    events.on('BufEnter', (bufnr) => {
      // In a burst, coc tells of a change late, or takes it for the text that the buffer was opened with.
      changed.add(left);
      left = bufnr;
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
    // coc's own event names the buffer, which `:write other` does not save.
    workspace.registerAutocmd({ event: 'BufWritePost', arglist: ["expand('<afile>:p')"], callback: useDisk }),
    workspace.onDidCloseTextDocument(({ uri }) => {
      const { scheme, fsPath } = Uri.parse(uri);
      if (scheme === 'file') useDisk(fsPath);
    }),
    ...afterOutsideWork(() => projects.tell({ kind: 'refresh' })),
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
