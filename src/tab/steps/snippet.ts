import { embeddedLanguage } from '../../engine/emmet/language';
import { readings } from '../../engine/matching/readings';
import { findTrigger, longerTriggers, type SnippetTables, type Triggered } from '../../engine/snippets/tables';
import { expandTemplate, flattenBody } from '../../engine/snippets/template';
import { expand } from '../edits';
import type { Context, MenuItem, Step } from '../step';

async function layersAt({ press: { filetype, before }, host }: Context): Promise<SnippetTables[]> {
  const { index, row } = await host.place();
  const embedded = embeddedLanguage(filetype, { lines: index.lines, row, before });
  return host.snippets(embedded ? [filetype, embedded] : [filetype]);
}

function itemFor(typed: string, { trigger, snippet }: Triggered): MenuItem {
  const expansion = typeof snippet === 'string' ? snippet : snippet.body;
  return { typed, word: trigger, expansion, isExtra: typed !== trigger };
}

export const snippet: Step = {
  name: 'snippet',
  async run(context) {
    const { press, host } = context;
    const found = findTrigger(await layersAt(context), press.before);
    if (!found) return (await host.hasCocSnippet()) ? { reply: { kind: 'coc-snippets' }, completion: {} } : undefined;
    if (typeof found.snippet === 'string')
      return expand(found.trigger, expandTemplate(found.snippet, press.indentation));
    if (!host.runsBodies()) return expand(found.trigger, flattenBody(found.snippet.body, press.indentation));
    return { reply: { kind: 'body', remove: found.trigger, body: found.snippet.body }, completion: {} };
  },
  async preview(context) {
    const { before } = context.press;
    const layers = await layersAt(context);
    const exact = findTrigger(layers, before);
    const typed = readings(before).at(-1);
    const longer = typed ? longerTriggers(layers, before.slice(0, -typed.length), typed) : [];
    return [...(exact ? [itemFor(exact.trigger, exact)] : []), ...longer.map((found) => itemFor(typed ?? '', found))];
  },
};
