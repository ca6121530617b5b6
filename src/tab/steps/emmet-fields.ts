import type { Step } from '../step';

export const lastField: Step = { name: 'last field', run: () => undefined };
