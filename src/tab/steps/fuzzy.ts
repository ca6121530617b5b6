import { endsWithMemberOperator, readings } from '../../engine/matching/readings';
import { isBetterThanScattered } from '../../engine/matching/shape';
import type { WordSource } from '../../engine/suggest/source';
import { bufferSource } from '../../engine/suggest/sources/buffer';
import { favouredSource } from '../../engine/suggest/sources/favoured';
import { learnedSource } from '../../engine/suggest/sources/learned';
import { otherBuffersSource } from '../../engine/suggest/sources/other-buffers';
import { serverSource } from '../../engine/suggest/sources/server';
import { type Suggestions, type SuggestOptions, suggest } from '../../engine/suggest/suggest';
import type { Place } from '../../engine/words/place';
import { spell } from '../../engine/words/spelling';
import { WordIndex } from '../../engine/words/word-index';
import { offer } from '../edits';
import type { Context, Outcome, Step } from '../step';

/** With no match in a buffer that is still being indexed, Tab reads on for this long before it gives up. */
const CATCH_UP_MS = 500;

export interface FoundWords extends Suggestions {
  /** Each candidate as it is inserted. */
  words: string[];
  /** Whether the first word leaves little doubt. */
  isSure: boolean;
}

function optionsOf({ settings, host }: Context): SuggestOptions {
  return {
    ranking: settings['fuzzy.ranking'],
    chain: settings['fuzzy.chain'],
    nearChain: settings['fuzzy.nearChain'],
    near: settings['fuzzy.near'],
    customMethods: host.customMethods(),
  };
}

async function placeFor({ press: { before }, settings, host }: Context): Promise<Place> {
  return settings['fuzzy.sources'].includes('buffer')
    ? host.place()
    : { index: new WordIndex(['']), row: 0, before, after: '' };
}

function sourcesFor({ settings, host }: Context, place: Place, offered: ReadonlySet<string>): WordSource[] {
  return [
    bufferSource(place.index),
    otherBuffersSource(settings['fuzzy.sources'].includes('buffers') ? host.otherBuffers() : []),
    serverSource(offered),
    favouredSource([...settings['fuzzy.favouredWords'], ...host.favouredWords()]),
    learnedSource(place, (typed) => (settings['fuzzy.learn'] ? host.learnedWord(typed) : undefined)),
  ];
}

/** `isThorough` is for the key. The menu runs on every letter, so it never catches up or asks the server as a last resort. */
export async function findWords(context: Context, isThorough = true): Promise<FoundWords | undefined> {
  const { press, settings, host } = context;
  const typed = readings(press.before).at(-1);
  if (!typed) return undefined;
  const hasServer = settings['fuzzy.sources'].includes('languageServer');
  const isMember = endsWithMemberOperator(press.before.slice(0, -typed.length));
  const members = hasServer && isMember ? await host.serverWords(typed) : new Set<string>();
  const place = await placeFor(context);
  const options = optionsOf(context);
  const ask = (offered = members) => suggest(place, sourcesFor(context, place, offered), options);
  // Context ranking reads the near lines itself. The rest look only at the vocabulary.
  const needsAllLines = options.ranking === 'classic' || options.customMethods.length > 0;
  let found = isThorough && needsAllLines && !place.index.isComplete ? undefined : await ask();
  if (!found && isThorough && !place.index.isComplete) {
    place.index.indexSome(place.row, CATCH_UP_MS);
    found = await ask();
  }
  if (!found && isThorough && hasServer && !isMember) {
    const globals = await host.serverWords(typed);
    if (globals.size > 0) found = await ask(globals);
  }
  if (!found) return undefined;
  const reading = found.typed;
  const isSure = isBetterThanScattered(reading, found.candidates[0].word);
  return { ...found, isSure, words: found.candidates.map(({ word }) => spell(place, reading, word)) };
}

export function offerWords({ typed, words, candidates }: FoundWords): Outcome {
  const { reply, completion } = offer(typed, words);
  return { reply, completion: { ...completion, candidates } };
}

export const fuzzy: Step = {
  name: 'fuzzy',
  async run(context) {
    const found = await findWords(context);
    return found && offerWords(found);
  },
  async preview(context) {
    const found = await findWords(context, false);
    return found?.words.map((word) => ({ typed: found.typed, word })) ?? [];
  },
};
