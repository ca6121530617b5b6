import { Uri, workspace } from 'coc.nvim';
import type { SnippetTables } from '../../engine/snippets/tables';
import type { Settings } from '../../tab/settings/settings';
import type { SnippetHost } from '../../tab/snippet-host';
import { snippetFolder } from '../configuration';
import { call } from '../editor';
import type { Services } from '../services';
import type { Snapshot } from '../snapshot';
import { hasCocSnippet, isAttached, isSnippetLive, liveField } from './sessions';

/** The bundled snippets, then vim-imagine's, then the user's files. Later ones win. */
export function snippetLayers(
  { snippets }: Services,
  settings: Settings,
  filetypes: readonly string[],
  path: string,
): SnippetTables[] {
  return [
    ...(settings['snippets.builtin'] ? snippets.bundled(filetypes) : []),
    ...(settings.vimSnippets ? [settings.vimSnippets] : []),
    ...snippets.inFolder(snippetFolder(settings), filetypes, path),
  ];
}

export function snippetHost(services: Services, snapshot: Snapshot, settings: Settings): SnippetHost {
  const { bufnr } = snapshot;
  return {
    snippets: (filetypes) => snippetLayers(services, settings, filetypes, snapshot.path),
    runsBodies: () => isAttached(bufnr),
    hasCocSnippet: () => hasCocSnippet(bufnr),
    isSnippetLive: async () => isSnippetLive(snapshot),
    liveField: () => liveField(snapshot),
    cursorRow: () => snapshot.row,
    workspaceFolder() {
      const folder = snapshot.path && workspace.getWorkspaceFolder(Uri.file(snapshot.path));
      return folder ? Uri.parse(folder.uri).fsPath : undefined;
    },
    languageOptions: () => call('language#options', bufnr),
    editorText: (name) => call('snippet#text', name),
    expandWithEmmetVim: (abbreviation, syntax) => call('emmet#expand', abbreviation, syntax),
  };
}
