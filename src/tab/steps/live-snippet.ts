import type { Context, Outcome, Step } from '../step';
import { completeInField, fieldAt } from './emmet-fields';
import { isLiteral } from './literal';
import { clearCompletion } from './word-first';

async function mayComplete(context: Context): Promise<boolean> {
  return context.press.action === 'forward' && !context.last && !(await isLiteral(context));
}

async function inEmmetField(context: Context): Promise<Outcome | undefined> {
  const { press, last } = context;
  const field = await fieldAt(context);
  const forward = press.action === 'forward';
  // In the last field Tab cycles, so Shift-Tab does too.
  const isCycling = field?.toNext === undefined && last?.ring !== undefined;
  const over = forward ? field?.toNext : field?.toPrevious;
  if (!field || over === undefined || isCycling) return undefined;
  const completion = field.head !== '' && (await mayComplete(context)) ? await completeInField(context) : undefined;
  return completion ?? { reply: { kind: 'jump', forward, over } };
}

/** The copies of the typed letters in a field's mirrors must not make them a known word. */
function withMirrors(context: Context): Context {
  const { host } = context;
  return { ...context, host: { ...host, place: async () => ({ ...(await host.place()), mirrors: host.mirrors() }) } };
}

async function inSnippetField(context: Context): Promise<Outcome | undefined> {
  if (!(await context.host.isSnippetLive())) return undefined;
  const completion = (await mayComplete(context)) ? await clearCompletion(withMirrors(context)) : undefined;
  return completion ?? { reply: { kind: 'jump', forward: context.press.action === 'forward' } };
}

/** In a field of a snippet or of Emmet, Tab jumps, unless the text there clearly abbreviates something. */
export const liveSnippet: Step = {
  name: 'live snippet',
  run: async (context) => (await inSnippetField(context)) ?? inEmmetField(context),
};
