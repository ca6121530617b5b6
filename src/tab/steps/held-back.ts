import { findWords } from '../find-words';
import type { Step } from '../step';
import { searchKeywords } from './buffer-words';

/** Nothing but a far-fetched word was found: the text stays as it is, and the next Tab starts the cycle. */
export const heldBack: Step = {
  name: 'held back',
  async run(context) {
    const found = context.settings.chain.includes('fuzzy') ? await findWords(context) : undefined;
    if (!found?.isFarFetched) return undefined;
    // After a word in use the key is passed on, unless a keyword search would have completed it.
    if (found.isKnownWord && !(await searchKeywords(context)).isBarred) return undefined;
    const { typed, words, candidates } = found;
    const ring = { typed, words, position: words.length, isHeldBack: true };
    return { reply: { kind: 'edit', remove: '', insert: '' }, completion: { ring, candidates } };
  },
};
