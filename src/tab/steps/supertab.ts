import { nameTails } from '../../engine/matching/readings';
import { nearestWordsStarting } from '../../engine/words/nearest';
import { withoutTyped } from '../../engine/words/place';
import { offer } from '../edits';
import type { Context, Outcome, Step } from '../step';
import { heldBackFromVim } from './held-back';

const PREFIX = 'supertab.';

/** What `<C-p>` would find, from the lines near the cursor alone. */
async function nearKeywords({ press, host }: Context): Promise<Outcome | undefined> {
  const place = await host.place();
  const typed = nameTails(press.before, place).at(-1);
  if (!typed) return undefined;
  const words = nearestWordsStarting(withoutTyped(place, typed), place.row, typed);
  return words.length > 0 ? offer(typed, words) : undefined;
}

/** Only the editor can try its own completions. If none finds anything, it presses again with `resumeAfter`. */
export const supertab: Step = {
  name: 'supertab',
  async run(context) {
    const { press, settings } = context;
    const held = await heldBackFromVim(context);
    const wantsKeywords = !held.inBuffers;
    const near = wantsKeywords && press.avoidsVimSearch ? await nearKeywords(context) : undefined;
    if (near) return near;
    const own = Object.entries(settings).filter(([key]) => key.startsWith(PREFIX));
    const options = {
      settings: Object.fromEntries(own.map(([key, value]) => [key.slice(PREFIX.length), value])),
      completesFiles: !settings.chain.includes('path'),
      searchesKeywords: wantsKeywords && !press.avoidsVimSearch,
      // Vim reads all of them or none.
      searchesOtherBuffers: !press.isForeseen && !(await context.host.hasPrivateBuffer?.()),
      searchesOtherFiles: !held.inProject,
      needsWord: !settings.choseCompletionType && settings.chain.some((name) => name !== 'supertab'),
    };
    return { reply: { kind: 'vim-completion', forward: press.action === 'forward', options }, completion: {} };
  },
};
