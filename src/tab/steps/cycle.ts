import { rewrite } from '../edits';
import { changeAt } from '../last';
import type { Step } from '../step';

export const cycle: Step = {
  name: 'cycle',
  run({ press: { action, trace }, last }) {
    if (!last?.ring || last.isTakenBack || typeof trace?.written !== 'string') return undefined;
    const size = last.ring.words.length + 1;
    const ring = { ...last.ring, position: (last.ring.position + (action === 'forward' ? 1 : size - 1)) % size };
    const change = changeAt(ring);
    const head = last.before.slice(0, last.before.length - ring.typed.length);
    return {
      reply: { ...rewrite(trace.written, head + change.insert), wraps: ring.position < ring.words.length },
      amends: { ring, change, hasCycled: true },
    };
  },
};
