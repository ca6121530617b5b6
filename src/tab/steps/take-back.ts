import { rewrite } from '../edits';
import type { Step } from '../step';

export const takeBack: Step = {
  name: 'take back',
  run({ press, last }) {
    if (!last || last.isTakenBack || press.written === null) return undefined;
    last.isTakenBack = true;
    if (last.isOpaque) return { reply: { kind: 'revert' } };
    return { reply: { ...rewrite(press.written, last.before), removeAfter: last.tail } };
  },
};
