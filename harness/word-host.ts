import { patternMethod } from '../src/engine/matching/custom-methods';
import { Session } from '../src/engine/session';
import type { Settings } from '../src/tab/settings/settings';
import type { WordHost } from '../src/tab/word-host';

/** No other buffer, project, server or stored word. */
export function plainWordHost(settings: Settings, tell: (message: string) => void): WordHost {
  const methods = Object.entries(settings['fuzzy.customMethods']).map(([name, definition]) =>
    patternMethod(name, definition, () => tell(`${name} is too slow`)),
  );
  return {
    session: new Session(),
    otherBuffers: () => [],
    serverNames: async () => [],
    project: () => undefined,
    customMethods: () => methods,
    favouredWords: () => [],
    learnedWord: () => undefined,
  };
}
