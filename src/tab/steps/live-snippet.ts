import { isBetterThanScattered } from '../../engine/matching/shape';
import type { Context, Outcome, Step } from '../step';
import { findWords, offerWords } from './fuzzy';
import { isLiteral } from './literal';

async function clearCompletion(context: Context): Promise<Outcome | undefined> {
  const { press, settings, last } = context;
  const mayComplete = press.action === 'forward' && !last && settings.chain.includes('fuzzy');
  const found = mayComplete && !(await isLiteral(context)) ? await findWords(context) : undefined;
  if (!found || found.isKnownWord) return undefined;
  const clear = found.candidates.findIndex(({ word }) => isBetterThanScattered(found.typed, word));
  return clear < 0
    ? undefined
    : offerWords({ ...found, candidates: found.candidates.slice(clear), words: found.words.slice(clear) });
}

/** In a snippet's field Tab jumps, unless the text there clearly abbreviates a word. */
export const liveSnippet: Step = {
  name: 'live snippet',
  async run(context) {
    if (!(await context.host.isSnippetLive())) return undefined;
    return (await clearCompletion(context)) ?? { reply: { kind: 'jump', forward: context.press.action === 'forward' } };
  },
};
