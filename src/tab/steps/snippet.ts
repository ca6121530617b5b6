import { readings } from '../../engine/matching/readings';
import {
  findTrigger,
  isFromVsCode,
  type SnippetTables,
  type Triggered,
  type TriggerSite,
  triggersFrom,
} from '../../engine/snippets/tables';
import { expandTemplate } from '../../engine/snippets/template';
import { positionAt } from '../../engine/text/position-at';
import { expand } from '../edits';
import type { Context, Outcome, Step } from '../step';
import { compoundAbbreviation } from './emmet';
import { expandBody } from './snippet-body';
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

async function expansionOf(context: Context, { trigger, snippet }: Triggered): Promise<Outcome> {
  if (typeof snippet === 'string') return expand(trigger, expandTemplate(snippet, context.press.indentation));
  return expandBody(context, trigger, snippet.body);
}

/** Collections have hundreds of short triggers, and coc-snippets does not say which one it has found. */
async function expansionOfCocSnippets(context: Context): Promise<Outcome | undefined> {
  if (!(await context.host.hasCocSnippet()) || (await compoundAbbreviation(context))) return undefined;
  const isInsideLine = !/^\s*\W?[\w-]*$/.test(context.press.before);
  return isInsideLine && (await hasSureWord(context)) ? undefined : { reply: { kind: 'coc-snippets' }, completion: {} };
}

/** Expands the trigger before the cursor, if it is at most this long. */
export async function expandTrigger(context: Context, longest = Infinity): Promise<Outcome | undefined> {
  const found = findTrigger(...(await snippetsAt(context)));
  const trigger = found?.trigger ?? /\w*$/.exec(context.press.before)?.[0] ?? '';
  if (trigger.length > longest) return undefined;
  if (!found) return expansionOfCocSnippets(context);
  const abbreviation = isFromVsCode(found.snippet) ? await compoundAbbreviation(context) : undefined;
  return abbreviation && abbreviation.length > trigger.length ? undefined : expansionOf(context, found);
}

export const snippet: Step = { name: 'snippet', run: (context) => expandTrigger(context) };
