import { resolve } from 'node:path';
import { SnippetLibrary } from '../src/engine/snippets/library';
import type { SnippetTables } from '../src/engine/snippets/tables';
import type { SnippetHost } from '../src/tab/snippet-host';

/** The bundled snippets and some more, with no snippet manager and no other plugin. */
export function plainSnippetHost(own: SnippetTables | undefined, tell: (message: string) => void): SnippetHost {
  const library = new SnippetLibrary(resolve('snippets'), tell);
  return {
    snippets: (filetypes) => [...library.bundled(filetypes), ...(own ? [own] : [])],
    runsBodies: async () => false,
    hasCocSnippet: async () => false,
    isSnippetLive: async () => false,
    liveField: () => undefined,
    cursorRow: () => 0,
    workspaceFolder: () => undefined,
    languageOptions: async () => undefined,
    editorText: async () => '',
    expandWithEmmetVim: async () => '',
  };
}
