import { events, workspace } from 'coc.nvim';

/** coc's types leave out the means by which it reloads a renamed buffer. */
interface Firing {
  fire(event: 'BufRename', args: [number]): Promise<void>;
}

/** coc misses an `:edit` that reuses the empty buffer while it starts, and keeps that file as an empty, unnamed one. */
export async function reloadMissedEdits(): Promise<void> {
  for (const document of workspace.documents) {
    if (!document.attached || document.schema !== 'untitled') continue;
    const isNamed = (await workspace.nvim.call('bufname', [document.bufnr])) !== '';
    if (isNamed && workspace.getDocument(document.bufnr) === document)
      await (events as unknown as Firing).fire('BufRename', [document.bufnr]);
  }
}
