import type { WordHost } from '../tab/word-host';
import type { BufferConfiguration } from './configuration';
import type { Services } from './services';
import type { Snapshot } from './snapshot';

export function wordHost(services: Services, snapshot: Snapshot, configuration: BufferConfiguration): WordHost {
  const { buffers, servers, preferences } = services;
  const { bufnr, row, filetype, before } = snapshot;
  return {
    otherBuffers: () => buffers.others(bufnr, filetype),
    serverWords(typed) {
      const place = JSON.stringify([bufnr, row, before.slice(0, -typed.length)]);
      return servers.words(bufnr, place, typed, configuration.settings['fuzzy.languageServerTimeout']);
    },
    customMethods: () => configuration.customMethods,
    favouredWords: () => preferences.favouredWords,
    learnedWord: (typed) => preferences.learned(filetype, typed),
  };
}
