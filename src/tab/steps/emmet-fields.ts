import { type CurrentField, currentField } from '../../engine/emmet/fields';
import type { Context, Outcome, Step } from '../step';
import { compoundAbbreviation, emmet } from './emmet';
import { path } from './path';
import { clearCompletion } from './word-first';

export async function fieldAt({ press, host, fields }: Context): Promise<CurrentField | undefined> {
  return fields?.visit === press.visit ? currentField(await host.place(), fields, press.visit) : undefined;
}

/** What Tab does in a field rather than leave it. A tag alone is more likely the field's text. */
export async function completeInField(context: Context): Promise<Outcome | undefined> {
  if (await compoundAbbreviation(context)) return emmet.run(context);
  return (context.settings.chain.includes('path') ? await path.run(context) : undefined) ?? clearCompletion(context);
}

/** In Emmet's last field, a Tab that has nothing to complete goes to the end of the expansion. */
export const lastField: Step = {
  name: 'last field',
  async run(context) {
    const over = (await fieldAt(context))?.toEnd;
    return over ? { reply: { kind: 'jump', forward: true, over } } : undefined;
  },
};
