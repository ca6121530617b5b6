import type { Step } from '../step';

export const noMatch: Step = {
  name: 'no match',
  run: ({ settings }) => ({ reply: { kind: settings.noMatch === 'tab' ? 'pass' : 'nothing' } }),
};
