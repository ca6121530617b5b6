import type { Place } from '../engine/words/place';
import type { Context, Host } from '../tab/step';
import type { BufferConfiguration } from './configuration';
import { call, tell } from './editor';
import type { Services } from './services';
import type { Snapshot } from './snapshot';
import { snippetHost } from './snippet-host';
import { wordHost } from './word-host';

export function customWordsOf({ customMethods }: BufferConfiguration): RegExp[] {
  return customMethods.flatMap(({ words }) => words ?? []);
}

/** Connects the steps to coc, for one press or one menu. */
export function contextOf(services: Services, snapshot: Snapshot, configuration: BufferConfiguration): Context {
  const { settings } = configuration;
  let place: Promise<Place> | undefined;
  const host: Host = {
    ...wordHost(services, snapshot, configuration),
    ...snippetHost(services, snapshot, settings),
    place() {
      place ??= services.buffers.placeOf(snapshot, customWordsOf(configuration));
      return place;
    },
    matchesAtCursor: async (ending, starting) => Boolean(await call('snapshot#matches', ending, starting)),
    tell,
  };
  return { press: snapshot, settings, host, last: undefined };
}
