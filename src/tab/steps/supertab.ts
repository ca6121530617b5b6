import type { VimCompletionOptions } from '../protocol';
import { prefersVim } from '../settings/settings';
import type { Context, Step } from '../step';
import { type KeywordSearch, searchKeywords } from './buffer-words';

const PREFIX = 'supertab.';
/** The flags of 'complete', by what they have Vim read. */
const OTHER_BUFFERS = 'wbuU';
const INCLUDED_FILES = 'id';
const TAGS = 't]';

function without(complete: string, flags: string): string {
  return complete
    .split(/(?<!\\),/)
    .filter((item) => !flags.includes(item[0]))
    .join();
}

async function optionsFor({ press, settings, host }: Context, search: KeywordSearch): Promise<VimCompletionOptions> {
  // Vim reads all other buffers or none.
  const isPrivate = press.mode === 'preview' || (await host.hasPrivateBuffer?.());
  const barred = (isPrivate ? OTHER_BUFFERS : '') + (search.isBarredInProject ? INCLUDED_FILES + TAGS : '');
  const complete = without(press.complete, barred);
  // An included file may hold a secret, and Vim's search of those reads the buffer too.
  const unindexed =
    search.typed && search.words.length === 0 ? without(complete, `.${OTHER_BUFFERS}${INCLUDED_FILES}`) : '';
  const own = Object.entries(settings).filter(([key]) => key.startsWith(PREFIX));
  return {
    settings: Object.fromEntries(own.map(([key, value]) => [key.slice(PREFIX.length), value])),
    completesFiles: !settings.chain.includes('path'),
    searchesKeywords: !search.isBarred && !press.avoidsVimSearch,
    complete,
    lastComplete: prefersVim(settings) ? complete : unindexed,
  };
}

/** Only the editor can try its own completions. If none finds anything, it presses again with `resumeAfter`. */
export const supertab: Step = {
  name: 'supertab',
  async run(context) {
    const search = await searchKeywords(context);
    const options = await optionsFor(context, search);
    // With no words of the index to show instead, the preview need not know.
    const isMoot = context.press.mode === 'preview' && search.words.length === 0;
    if (!isMoot && !(await context.host.hasVimCompletion?.(options))) return undefined;
    return { reply: { kind: 'vim-completion', forward: context.press.action === 'forward', options }, completion: {} };
  },
};
