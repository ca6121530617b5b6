import { endsWithMemberOperator, readings } from '../../engine/matching/readings';
import { type Request, type Suggestions, suggest } from '../../engine/suggest/suggest';
import { spell } from '../../engine/words/spelling';
import { WordIndex } from '../../engine/words/word-index';
import { offer } from '../edits';
import type { Context, Outcome, Step } from '../step';

/** With no match in a buffer that is still being indexed, Tab reads on for this long before it gives up. */
const CATCH_UP_MS = 500;

export interface FoundWords extends Suggestions {
  /** Each candidate as it is inserted. */
  words: string[];
}

async function requestFor({ press, settings, host }: Context): Promise<Request> {
  const sources = settings['fuzzy.sources'];
  return {
    ...(sources.includes('buffer') ? await host.place() : { index: new WordIndex(['']), row: 0 }),
    before: press.before,
    after: sources.includes('buffer') ? press.after : '',
    others: sources.includes('buffers') ? host.otherBuffers() : [],
    favoured: [...settings['fuzzy.favouredWords'], ...host.favouredWords()],
    offered: new Set(),
    options: {
      ranking: settings['fuzzy.ranking'],
      chain: settings['fuzzy.chain'],
      nearChain: settings['fuzzy.nearChain'],
      near: settings['fuzzy.near'],
    },
    customMethods: host.customMethods(),
    learned: (typed) => (settings['fuzzy.learn'] ? host.learnedWord(typed) : undefined),
  };
}

/** `isThorough` is for the key. The menu runs on every letter, so it never catches up or asks the server as a last resort. */
export async function findWords(context: Context, isThorough = true): Promise<FoundWords | undefined> {
  const { press, settings, host } = context;
  const typed = readings(press.before).at(-1);
  if (!typed) return undefined;
  const hasServer = settings['fuzzy.sources'].includes('languageServer');
  const isMember = endsWithMemberOperator(press.before.slice(0, -typed.length));
  const offered = hasServer && isMember ? await host.serverWords(typed) : new Set<string>();
  const request = { ...(await requestFor(context)), offered };
  // Context ranking reads the near lines itself. The rest look only at the vocabulary.
  const needsAllLines = request.options.ranking === 'classic' || request.customMethods.length > 0;
  let found = isThorough && needsAllLines && !request.index.isComplete ? undefined : await suggest(request);
  if (!found && isThorough && !request.index.isComplete) {
    request.index.indexSome(request.row, CATCH_UP_MS);
    found = await suggest(request);
  }
  if (!found && isThorough && hasServer && !isMember) {
    const globals = await host.serverWords(typed);
    if (globals.size > 0) found = await suggest({ ...request, offered: globals });
  }
  if (!found) return undefined;
  const reading = found.typed;
  return { ...found, words: found.candidates.map(({ word }) => spell(request, reading, word)) };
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
