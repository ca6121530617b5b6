import { rewrite } from '../edits';
import type { Step } from '../step';

export const takeBack: Step = {
  name: 'take back',
  run({ press: { trace }, last }) {
    if (!last || last.isTakenBack || typeof trace?.written !== 'string') return undefined;
    // A word that was held back has not been put in.
    if (last.ring?.isHeldBack && !last.hasCycled) return undefined;
    const typed = last.change?.remove ?? '';
    return {
      reply: last.isOpaque
        ? { kind: 'revert' }
        : { ...rewrite(trace.written, last.before), removeAfter: last.tail, insertAfter: last.crossed },
      amends: { isTakenBack: true, change: { remove: typed, insert: typed }, tail: '' },
    };
  },
};
