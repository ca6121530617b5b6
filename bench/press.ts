import { localProject } from '../harness/project';
import { plainSnippetHost } from '../harness/snippet-host';
import { plainWordHost } from '../harness/word-host';
import type { Model } from '../src/engine/predict/model';
import type { Predictor } from '../src/engine/predict/predictor';
import { ProjectSearch } from '../src/engine/retrieve/project/search';
import { Session } from '../src/engine/session';
import type { Place } from '../src/engine/text/place';
import type { ServerName } from '../src/engine/text/server-names';
import { beingTyped } from '../src/tab/being-typed';
import type { FoundWords } from '../src/tab/find-words';
import { PLAIN_PRESS } from '../src/tab/protocol';
import { resolveSettings } from '../src/tab/settings/resolve';
import type { Settings } from '../src/tab/settings/settings';
import type { Context, Host } from '../src/tab/step';
import { wordsLedBy } from '../src/tab/steps/fuzzy';
import type { Case, Workspace } from './case';
import type { TypeScriptServer } from './typescript-service';

export function settingsWith(values: Record<string, unknown> = {}): Settings {
  return resolveSettings({ name: 'settings', values }, { name: 'project', values: {} }, { b: {}, g: {} }).settings;
}

const DEFAULTS = settingsWith();
const snippets = plainSnippetHost(undefined, console.error);
const search = new ProjectSearch();
let session = new Session();

/** Replaces the fitted weights, for a fit. */
export function useModel(model: Model): void {
  session = new Session(model);
}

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

const offers = new WeakMap<Place, ServerName[]>();

/** As in coc, the server is asked once for a name, at its first letter. */
export function offeredAt(server: TypeScriptServer, { path, inFile, word }: Case): ServerName[] {
  const { index, row, before, after } = inFile;
  const lines = index.lines.with(row, before + word[0] + after);
  const names = offers.get(inFile) ?? server.namesAt(path, lines, row, before + word[0], word[0]);
  offers.set(inFile, names);
  return names;
}

/** A workspace's other buffers and project. */
export function hostFor({
  path,
  project: index,
  others,
}: Workspace): Pick<Host, 'session' | 'otherBuffers' | 'project'> {
  return { session, otherBuffers: () => others, project: () => index && localProject(index, path, search) };
}

export function predictorOf(workspace: Workspace): Promise<Predictor> {
  return session.predictorAt(workspace.place, { others: workspace.others, project: hostFor(workspace).project() });
}

/** A Tab after some letters of a name. `offered` are a language server's names. */
export function pressAfter(drawn: Workspace, typed: string, settings = DEFAULTS, offered: ServerName[] = []): Context {
  const place = { ...drawn.place, before: drawn.place.before + typed };
  return pressAt(place, drawn.path, settings, {
    ...hostFor(drawn),
    serverNames: async (reading) => (reading === typed ? offered : []),
  });
}

/** The words of that Tab, in the order of its cycle. */
export async function wordsAfter(
  drawn: Workspace,
  typed: string,
  settings?: Settings,
): Promise<FoundWords | undefined> {
  const context = pressAfter(drawn, typed, settings);
  return wordsLedBy(await beingTyped(context), context);
}

/** The rank of the found word that gives the case's name, or -1. It may replace more than was typed, or less. */
export function rankOf({ word }: Pick<Case, 'word'>, typed: string, found: FoundWords | undefined): number {
  if (!found) return -1;
  const kept = typed.slice(0, -found.typed.length);
  const name = found.typed.slice(0, -typed.length) + word;
  return found.words.findIndex((each) => kept + each === name);
}
