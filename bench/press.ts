import { plainSnippetHost } from '../harness/snippet-host';
import { plainWordHost } from '../harness/word-host';
import { search } from '../src/engine/ranking/cross-file/search';
import type { Place } from '../src/engine/words/place';
import type { FoundWords } from '../src/tab/find-words';
import { PLAIN_PRESS } from '../src/tab/protocol';
import { resolveSettings } from '../src/tab/settings/resolve';
import type { Settings } from '../src/tab/settings/settings';
import type { Context, Host } from '../src/tab/step';
import type { Case } from './cases';
import type { TypeScriptServer } from './typescript-service';

export function settingsWith(values: Record<string, unknown> = {}): Settings {
  return resolveSettings({ name: 'settings', values }, { name: 'project', values: {} }, { b: {}, g: {} }).settings;
}

const DEFAULTS = settingsWith();
const snippets = plainSnippetHost(undefined, console.error);
let versions = 0;

/** A Tab at a place, with no editor. */
export function pressAt(place: Place, path = '', settings = DEFAULTS, host: Partial<Host> = {}): Context {
  const { before, after, index } = place;
  return {
    press: { ...PLAIN_PRESS, filetype: index.language.filetype, path, cwd: '/', before, after },
    settings,
    last: undefined,
    host: {
      ...plainWordHost(settings, console.error),
      ...snippets,
      place: async () => place,
      matchesAtCursor: async () => false,
      ...host,
    },
  };
}

/** A Tab after some letters of a case's name. */
export function pressAfter(drawn: Case, typed: string, settings = DEFAULTS, server?: TypeScriptServer): Context {
  const { path, project: index, others, inFile } = drawn;
  const place = { ...drawn.place, before: drawn.place.before + typed };
  return pressAt(place, path, settings, {
    otherBuffers: () => others,
    project: () => index && { path, version: String(++versions), search: async (question) => search(index, question) },
    serverNames: async (reading) =>
      server && reading === typed ? server.namesAt(path, inFile.index.lines, inFile.row, place.before, typed) : [],
  });
}

/** The place among the found words of the one that gives the case's name, or -1. A longer reading may give it too. */
export function rankOf({ word }: Case, typed: string, found: FoundWords | undefined): number {
  const name = found ? found.typed.slice(0, -typed.length) + word : word;
  return found?.words.indexOf(name) ?? -1;
}
