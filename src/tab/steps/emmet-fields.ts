import type { Step } from '../step';
import { fieldsAt } from './current-field';

/** In Emmet's last field, a Tab that has nothing to complete goes to the end of the expansion. */
export const lastField: Step = {
  name: 'last field',
  async run(context) {
    const over = (await fieldsAt(context)).emmet?.toEnd;
    return over ? { reply: { kind: 'jump', forward: true, over } } : undefined;
  },
};
