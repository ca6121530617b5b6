import { followsFuzzy } from '../tab/steps/buffer-words';
import type { WordHost } from '../tab/word-host';
import type { BufferConfiguration } from './configuration';
import type { Services } from './services';
import type { Snapshot } from './snapshot';

export function wordHost(services: Services, snapshot: Snapshot, configuration: BufferConfiguration): WordHost {
  const { buffers, servers, projects, preferences } = services;
  const { bufnr, filetype } = snapshot;
  // A press that comes back from Vim's completions has had its wait for the server.
  let deadline = snapshot.resumeAfter !== null && followsFuzzy(configuration.settings) ? 0 : undefined;
  /** A press waits for the server once, however often its steps ask. */
  const timeLeft = (timeoutMs: number): number => {
    if (timeoutMs === 0 || snapshot.mode === 'preview') return timeoutMs;
    deadline ??= performance.now() + timeoutMs;
    return Math.max(0, deadline - performance.now());
  };
  return {
    session: services.session,
    otherBuffers: () => buffers.others(bufnr, filetype).filter(({ isFile }) => isFile),
    openBuffers: () => buffers.others(bufnr, filetype),
    serverNames: (typed, timeoutMs) => servers.names(snapshot, typed, timeLeft(timeoutMs)),
    isServerLate: () => servers.isLate(snapshot),
    project: () => projects.of(snapshot, configuration.settings),
    customMethods: () => configuration.customMethods,
    favouredWords: () => preferences.favouredWords,
    learnedWord: (typed) => preferences.learned(filetype, typed),
  };
}
