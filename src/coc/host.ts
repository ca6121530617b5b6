import { workspace } from 'coc.nvim';
import type { SnippetTables } from '../engine/snippets/tables';
import type { Press } from '../tab/protocol';
import type { Settings } from '../tab/settings/settings';
import type { Context, Host } from '../tab/step';
import { type BufferConfiguration, snippetFolder } from './configuration';
import { call, tell } from './editor';
import type { Services } from './services';
import type { BufferSnapshot, PressSnapshot } from './snapshot';
import { hasCocSnippet, isSnippetLive } from './snippet-sessions';

type Snapshot = BufferSnapshot & Press & Partial<Pick<PressSnapshot, 'near' | 'hasSnippetSession'>>;

export function customWordsOf({ customMethods }: BufferConfiguration): RegExp[] {
  return customMethods.flatMap(({ words }) => words ?? []);
}

/** The bundled snippets, then vim-imagine's, then the user's files. Later ones win. */
export function snippetLayers(
  { snippets }: Services,
  settings: Settings,
  filetypes: readonly string[],
): SnippetTables[] {
  return [
    ...(settings['snippets.builtin'] ? snippets.bundled(filetypes) : []),
    ...(settings.vimSnippets ? [settings.vimSnippets] : []),
    ...snippets.inFolder(snippetFolder(settings), filetypes),
  ];
}

/** Connects the steps to coc, for one press or one menu. */
export function contextOf(services: Services, snapshot: Snapshot, configuration: BufferConfiguration): Context {
  const { buffers, servers, preferences } = services;
  const { bufnr, row, filetype, before } = snapshot;
  const { settings } = configuration;
  let buffer: ReturnType<Host['buffer']> | undefined;
  const host: Host = {
    buffer() {
      buffer ??= buffers.current(bufnr, row, customWordsOf(configuration), snapshot.near);
      return buffer;
    },
    otherBuffers: () => buffers.others(bufnr, filetype),
    serverWords(typed) {
      const place = JSON.stringify([bufnr, row, before.slice(0, -typed.length)]);
      return servers.words(bufnr, place, typed, settings['fuzzy.languageServerTimeout']);
    },
    customMethods: () => configuration.customMethods,
    favouredWords: () => preferences.favouredWords,
    learnedWord: (typed) => preferences.learned(filetype, typed),
    snippets: (filetypes) => snippetLayers(services, settings, filetypes),
    runsBodies: () => workspace.getDocument(bufnr)?.attached ?? false,
    hasCocSnippet: () => hasCocSnippet(bufnr),
    isSnippetLive: async () => Boolean(snapshot.hasSnippetSession) && isSnippetLive(bufnr),
    matchesAtCursor: async (ending, starting) => Boolean(await call('snapshot#matches', ending, starting)),
    expandWithEmmetVim: (abbreviation, syntax) => call('emmet#expand', abbreviation, syntax),
    tell,
  };
  return { press: snapshot, settings, host, last: undefined };
}
