import type { Place } from '../engine/text/place';
import { isExcluded } from '../tab/settings/exclusion';
import type { Context, Host } from '../tab/step';
import { holdsSecrets } from './buffers/buffers';
import type { BufferConfiguration } from './configuration';
import { call } from './editor';
import type { Services } from './services';
import type { Snapshot } from './snapshot';
import { snippetHost } from './snippets/host';
import { wordHost } from './word-host';

export function customWordsOf({ customMethods }: BufferConfiguration): RegExp[] {
  return customMethods.flatMap(({ words }) => words ?? []);
}

/** Connects the steps to coc, for one press or one menu. */
export function contextOf(services: Services, snapshot: Snapshot, configuration: BufferConfiguration): Context {
  const { settings } = configuration;
  const customWords = customWordsOf(configuration);
  services.buffers.enter(snapshot.bufnr, snapshot.row, customWords);
  let place: Promise<Place> | undefined;
  const host: Host = {
    place() {
      place ??= services.buffers.placeOf(snapshot, customWords);
      return place;
    },
    async hasPrivateBuffer() {
      const files = await call<Pick<Snapshot, 'path' | 'filetype'>[]>('snapshot#other_files');
      return files.some((file) => holdsSecrets(file.path) || isExcluded(settings, { ...file, cwd: snapshot.cwd }));
    },
    hasVimCompletion: async (options) => Boolean(await call('native#has_types', options)),
    matchesAtCursor: async (ending, starting) => Boolean(await call('snapshot#matches', ending, starting)),
    ...wordHost(services, snapshot, configuration),
    ...snippetHost(services, snapshot, settings),
  };
  const menu = snapshot.menu === 'coc' && services.menu.hasMoved ? 'coc, moved in' : snapshot.menu;
  return { press: { ...snapshot, menu }, settings, host, last: undefined };
}
