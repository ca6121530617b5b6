import { type Disposable, events, workspace } from 'coc.nvim';
import { enabledFiletype } from '../engine/emmet/language';
import { library } from '../engine/emmet/library';
import { isEnabled } from '../tab/settings/exclusion';
import type { Settings } from '../tab/settings/settings';
import { warmUp } from '../tab/warm-up';
import { call, fault, notify } from './editor';
import { customWordsOf } from './host';
import { reloadMissedEdits } from './internals/documents';
import type { Services } from './services';
import type { BufferSnapshot } from './snapshot';
import { snippetLayers } from './snippets/host';

function keysOf(settings: Settings): Record<string, string> {
  return {
    forward: settings['mappings.forward'],
    backward: settings['mappings.backward'],
    line: settings['mappings.line'],
    'line-word': settings['mappings.lineWord'],
    dismiss: settings['mappings.dismiss'],
    'literal-tab': settings['mappings.literalTab'],
    undo: settings['mappings.undo'],
    'toggle-emmet': settings['mappings.toggleEmmet'],
    'add-favoured-word': settings['mappings.addFavouredWord'],
    enter: settings['supertab.crMapping'] ? '<CR>' : '',
  };
}

/** Keeps the keys, the settings and the indexes in step with the editor. */
export function followEditor(services: Services): Disposable[] {
  const { configuration, buffers, servers } = services;
  let applied: string | undefined;
  let isDisposed = false;
  let isPreparing = false;

  /** Hands the editor the few settings that it acts on by itself. */
  function apply(settings: Settings): void {
    const own = {
      keys: keysOf(settings),
      closesPreviews: settings['supertab.closePreviewOnPopupClose'],
      handOverWhen: settings.handOverWhen,
      unpairedFiletypes: workspace.getConfiguration('pairs').get<string[]>('disableLanguages', []),
      serverTimeout: settings['fuzzy.languageServerTimeout'],
    };
    if (JSON.stringify(own) !== applied) notify('configure', own, applied === undefined);
    applied = JSON.stringify(own);
  }

  async function describeBuffer(): Promise<Settings | undefined> {
    const buffer = await call<BufferSnapshot>('snapshot#entered');
    if (isDisposed) return undefined;
    services.buffer = buffer;
    const current = configuration.announce(buffer);
    buffers.enter(buffer.bufnr, buffer.row, customWordsOf(current));
    // Read now, so that a broken file is named before the user is typing.
    snippetLayers(services, current.settings, [buffer.filetype], buffer.path);
    apply(current.settings);
    return current.settings;
  }

  function warmUpServers(): void {
    const { settings } = configuration.of(services.buffer);
    const usesServer = settings.chain.includes('fuzzy') && settings['fuzzy.sources'].includes('languageServer');
    if (usesServer && isEnabled(settings, services.buffer)) servers.warmUp(services.buffer);
  }

  async function prepareToType(): Promise<void> {
    // :normal may start Insert mode a thousand times before the editor answers.
    if (isPreparing) return;
    isPreparing = true;
    const settings = await describeBuffer().finally(() => {
      isPreparing = false;
    });
    warmUpServers();
    if (!settings?.chain.includes('emmet')) return;
    const isWanted = enabledFiletype(services.buffer.filetype, settings['emmet.filetypes']);
    try {
      if (isWanted) library();
    } catch {
      fault('the emmet package is missing: run npm install in the folder of coc-imagine');
    }
  }

  apply(configuration.of(services.buffer).settings);
  // Deferred, so that coc's start-up does not wait for it.
  const start = setTimeout(() => {
    notify('preload');
    describeBuffer()
      .then(warmUp)
      .catch(() => {});
  });

  return [
    events.on(['BufEnter', 'FileType'] as never, () => describeBuffer().then(() => {})),
    events.on('InsertEnter', prepareToType),
    // coc has missed that file's BufEnter too.
    events.on('InsertEnter', reloadMissedEdits),
    events.on('CursorHoldI', warmUpServers),
    events.on('InsertLeave', () => servers.forget()),
    workspace.onDidChangeConfiguration(() => {
      configuration.clear();
      buffers.refresh();
      describeBuffer().catch(() => {});
    }),
    {
      dispose() {
        isDisposed = true;
        clearTimeout(start);
        buffers.dispose();
        servers.dispose();
        notify('stop');
      },
    },
  ];
}
