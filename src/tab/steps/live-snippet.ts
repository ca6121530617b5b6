import type { CurrentField } from '../../engine/emmet/fields';
import { offer } from '../edits';
import type { Context, Outcome, Step } from '../step';
import { fieldsAt, type SnippetField } from './current-field';
import { emmet, expandInField } from './emmet';
import { fuzzy } from './fuzzy';
import { isLiteral } from './literal';
import { path } from './path';
import { expandTrigger, snippet } from './snippet';
import { clearCompletion, isBetweenTags, withOwnWordsOnly } from './word-first';

async function mayComplete(context: Context): Promise<boolean> {
  return context.press.action === 'forward' && !context.last && !(await isLiteral(context));
}

function isOn({ settings }: Context, step: Step): boolean {
  return settings.chain.includes(step.name);
}

/** A trigger or an abbreviation counts only if all of it is in the field. */
async function expansionIn(context: Context, head: string): Promise<Outcome | undefined> {
  const triggered = isOn(context, snippet) ? await expandTrigger(context, head.length) : undefined;
  return triggered ?? expandInField(context, head.length);
}

async function wordIn(context: Context): Promise<Outcome | undefined> {
  return clearCompletion((await isBetweenTags(context)) ? withOwnWordsOnly(context) : context);
}

async function completeInEmmetField(context: Context, { head }: CurrentField): Promise<Outcome | undefined> {
  if (head === '' || !(await mayComplete(context))) return undefined;
  const expansion = await expansionIn(context, head);
  return expansion ?? (isOn(context, path) ? await path.run(context) : undefined) ?? wordIn(context);
}

/** The copies of the typed letters in a field's mirrors must not make them a known word. */
function withMirrors(context: Context, { mirrors }: SnippetField): Context {
  const { host } = context;
  return { ...context, host: { ...host, place: async () => ({ ...(await host.place()), mirrors }) } };
}

async function completeInSnippetField(context: Context, field: SnippetField): Promise<Outcome | undefined> {
  const { head, isUntouched, choices = [] } = field;
  if (head === '' || isUntouched || choices.includes(head) || !(await mayComplete(context))) return undefined;
  const options = choices.filter((choice) => choice.startsWith(head));
  if (options.length > 0) return offer(head, options);
  return (await expansionIn(context, head)) ?? wordIn(withMirrors(context, field));
}

/** The chain runs as it does outside a field, except that between tags it has only this buffer's words. */
async function inLastEmmetField(context: Context, { toEnd }: CurrentField): Promise<Outcome | undefined> {
  const { last, settings } = context;
  const isCycling = last?.ring && !last.isTakenBack;
  if (isCycling || !toEnd || !(await isBetweenTags(context)) || (await isLiteral(context))) return undefined;
  const steps = !last ? [snippet, emmet, path, fuzzy] : last.isTakenBack && !last.ring ? [fuzzy] : [];
  for (const step of settings.chain.flatMap((name) => steps.filter((known) => known.name === name))) {
    const outcome = await step.run(withOwnWordsOnly(context));
    if (outcome) return outcome;
  }
  return { reply: { kind: 'jump', forward: true, over: toEnd } };
}

/** In a field of a snippet or of Emmet, Tab jumps, unless the text there expands or clearly abbreviates a word. */
export const liveSnippet: Step = {
  name: 'live snippet',
  async run(context) {
    const { snippet: live, innerEmmet } = await fieldsAt(context);
    const forward = context.press.action === 'forward';
    const over = forward ? innerEmmet?.toNext : innerEmmet?.toPrevious;
    if (innerEmmet && !live && innerEmmet.toNext === undefined) {
      if (forward) return inLastEmmetField(context, innerEmmet);
      // In the last field Tab cycles, so Shift-Tab does too.
      if (context.last?.ring) return undefined;
    }
    const completion = innerEmmet
      ? await completeInEmmetField(context, innerEmmet)
      : live && (await completeInSnippetField(context, live));
    return completion ?? (live || over !== undefined ? { reply: { kind: 'jump', forward, over } } : undefined);
  },
};
