import { rewrite } from '../edits';
import type { Step } from '../step';

export const cycle: Step = {
  name: 'cycle',
  run({ press, last }) {
    if (!last?.ring || last.isTakenBack || press.written === null) return undefined;
    const { ring } = last;
    const size = ring.words.length + 1;
    ring.position = (ring.position + (press.action === 'forward' ? 1 : size - 1)) % size;
    const head = last.before.slice(0, last.before.length - ring.typed.length);
    const word = ring.words[ring.position];
    return { reply: { ...rewrite(press.written, head + (word ?? ring.typed)), wraps: word !== undefined } };
  },
};
