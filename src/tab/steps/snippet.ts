import { readings } from '../../engine/matching/readings';
import {
  findTrigger,
  isFromVsCode,
  type SnippetTables,
  type Triggered,
  type TriggerSite,
  triggersFrom,
} from '../../engine/snippets/tables';
import { expandTemplate, flattenBody } from '../../engine/snippets/template';
import { withVariables } from '../../engine/snippets/variables';
import { positionAt } from '../../engine/words/position-at';
import { expand } from '../edits';
import type { Context, Outcome, Step } from '../step';
import { compoundAbbreviation } from './emmet';
import { hasSureWord } from './word-first';

async function snippetsAt({ press: { filetype, before }, host }: Context): Promise<[SnippetTables[], TriggerSite]> {
  const position = positionAt(await host.place(), filetype);
  const slots = position.family === 'markup' ? ['content'] : ['statement', 'body'];
  return [
    host.snippets(position.isEmbedded ? [filetype, position.language] : [filetype]),
    { before, startsStatement: (typed) => slots.includes(position.slotOf(typed)) },
  ];
}

/** The triggers that start with the typed word and would expand here, for coc's menu. */
export async function triggersAt(context: Context): Promise<{ trigger: string; description: string }[]> {
  const typed = readings(context.press.before, await context.host.place()).at(-1);
  const found = typed ? triggersFrom(...(await snippetsAt(context)), typed) : [];
  return found.map(({ trigger, snippet }) => ({
    trigger,
    description: typeof snippet === 'string' ? snippet : (snippet.description ?? snippet.body),
  }));
}

function expansionOf({ press, host }: Context, { trigger, snippet }: Triggered): Outcome {
  if (typeof snippet === 'string') return expand(trigger, expandTemplate(snippet, press.indentation));
  const body = withVariables(snippet.body, press.path);
  if (!host.runsBodies()) return expand(trigger, flattenBody(body, press.indentation));
  return { reply: { kind: 'body', remove: trigger, body }, completion: {} };
}

/** Collections have hundreds of short triggers, and coc-snippets does not say which one it has found. */
async function expansionOfCocSnippets(context: Context): Promise<Outcome | undefined> {
  if (!(await context.host.hasCocSnippet()) || (await compoundAbbreviation(context))) return undefined;
  const isInsideLine = !/^\s*\W?[\w-]*$/.test(context.press.before);
  return isInsideLine && (await hasSureWord(context)) ? undefined : { reply: { kind: 'coc-snippets' }, completion: {} };
}

export const snippet: Step = {
  name: 'snippet',
  async run(context) {
    const found = findTrigger(...(await snippetsAt(context)));
    if (!found) return expansionOfCocSnippets(context);
    const abbreviation = isFromVsCode(found.snippet) ? await compoundAbbreviation(context) : undefined;
    return abbreviation && abbreviation.length > found.trigger.length ? undefined : expansionOf(context, found);
  },
};
