import type { Origin } from '../../engine/ranking/match';
import { findWords } from '../find-words';
import type { Context, Step } from '../step';

const IN_BUFFERS: readonly Origin[] = ['buffer', 'other buffer', 'other filetype'];

function startsWith({ press, settings }: Context, word: string, typed: string): boolean {
  const mode = settings['supertab.completeCase'];
  const ignoresCase = mode === 'inherit' ? press.ignoresCase : mode === 'ignore';
  return ignoresCase ? word.toLowerCase().startsWith(typed.toLowerCase()) : word.startsWith(typed);
}

/** Where Vim's keyword search would find a word that the fuzzy step has just held back, and so put it in after all. */
export async function heldBackFromVim(context: Context): Promise<{ inBuffers: boolean; inProject: boolean }> {
  const { press, settings } = context;
  const followsFuzzy = settings.chain.slice(0, Math.max(0, settings.chain.indexOf('supertab'))).includes('fuzzy');
  const isAsked = followsFuzzy && !settings.choseCompletionType && press.action === 'forward';
  const found = isAsked ? await findWords(context) : undefined;
  const held = found?.isFarFetched ? found.candidates.filter(({ word }) => startsWith(context, word, found.typed)) : [];
  return {
    inBuffers: held.some(({ origin }) => IN_BUFFERS.includes(origin)),
    inProject: held.some(({ origin }) => origin === 'project'),
  };
}

/** Nothing but a far-fetched word was found: the text stays as it is, and the next Tab starts the cycle. */
export const heldBack: Step = {
  name: 'held back',
  async run(context) {
    const found = context.settings.chain.includes('fuzzy') ? await findWords(context) : undefined;
    if (!found?.isFarFetched) return undefined;
    // After a word in use the key is passed on, unless Vim would have completed it.
    if (found.isKnownWord && !(await heldBackFromVim(context)).inBuffers) return undefined;
    const { typed, words, candidates } = found;
    const ring = { typed, words, position: words.length, isHeldBack: true };
    return { reply: { kind: 'edit', remove: '', insert: '' }, completion: { ring, candidates } };
  },
};
