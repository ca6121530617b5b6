// What a press searches, and how, as the settings say.

import type { Predictor } from '../engine/predict/predictor';
import type { WordSource } from '../engine/suggest/source';
import { bufferSource } from '../engine/suggest/sources/buffer';
import { favouredSource } from '../engine/suggest/sources/favoured';
import { keywordsSource } from '../engine/suggest/sources/keywords';
import { learnedSource } from '../engine/suggest/sources/learned';
import { otherBuffersSource } from '../engine/suggest/sources/other-buffers';
import { projectSource } from '../engine/suggest/sources/project';
import { serverSource } from '../engine/suggest/sources/server';
import { type Suggestions, type SuggestOptions, suggest } from '../engine/suggest/suggest';
import type { Place } from '../engine/text/place';
import { WordIndex } from '../engine/text/word-index';
import type { Context } from './step';

export function optionsOf({ settings, host }: Context): SuggestOptions {
  return {
    ranking: settings['fuzzy.ranking'],
    chain: settings['fuzzy.chain'],
    nearChain: settings['fuzzy.nearChain'],
    near: settings['fuzzy.near'],
    confidence: settings['fuzzy.confidence'],
    customMethods: host.customMethods(),
  };
}

export async function placeFor({ settings, host }: Context): Promise<Place> {
  const place = await host.place();
  if (settings['fuzzy.sources'].includes('buffer')) return place;
  return { index: new WordIndex([''], [], place.index.language), row: 0, before: place.before, after: '' };
}

export function predictorFor({ settings, host }: Context, place: Place): Promise<Predictor> {
  const wanted = settings['fuzzy.sources'];
  return host.session.predictorAt(place, {
    others: wanted.includes('buffers') ? host.otherBuffers() : [],
    project: wanted.includes('project') ? host.project() : undefined,
  });
}

/** The words from these sources, with the predictor of the text as it stands by now. */
export async function suggestFrom(
  context: Context,
  place: Place,
  sources: readonly WordSource[],
  options: SuggestOptions,
): Promise<Suggestions | undefined> {
  // The row can be deleted while a press waits for a server.
  if (place.row >= place.index.lines.length) return undefined;
  return suggest(place, await predictorFor(context, place), sources, options);
}

export function favouredWordsOf({ settings, host }: Context): string[] {
  return [...settings['fuzzy.favouredWords'], ...host.favouredWords()];
}

export function sourcesFor(context: Context, place: Place, server: WordSource | undefined): WordSource[] {
  const { settings, host } = context;
  const wanted = settings['fuzzy.sources'];
  const project = wanted.includes('project') && host.project();
  return [
    bufferSource(place.index),
    wanted.includes('buffers') && otherBuffersSource(host.otherBuffers()),
    project && projectSource(project, context.isAbandoned),
    wanted.includes('keywords') && keywordsSource(place.index.language),
    server,
    favouredSource(favouredWordsOf(context)),
    learnedSource((typed) => (settings['fuzzy.learn'] ? host.learnedWord(typed) : undefined)),
  ].filter((source) => typeof source === 'object');
}

/** Undefined if the server is off, absent, late or has nothing. */
export async function serverFor(
  { settings, host }: Context,
  texts: readonly string[],
  waits: boolean,
): Promise<WordSource | undefined> {
  if (!settings['fuzzy.sources'].includes('languageServer')) return undefined;
  const timeout = waits ? settings['fuzzy.languageServerTimeout'] : 0;
  const lists = await Promise.all(texts.map((typed) => host.serverNames(typed, timeout)));
  if (lists.every((names) => names.length === 0)) return undefined;
  return serverSource(new Map(lists.map((names, at) => [texts[at].length, names])));
}
