import type { Step } from '../step';

/** A menu that the user is in, or a suggestion on screen, gets the key. */
export const handOver: Step = {
  name: 'hand over',
  run({ press: { action, menu, hasSuggestion }, settings, last }) {
    const forward = action === 'forward';
    if (menu === 'coc, moved in' || (menu === 'coc' && settings['menu.tab'] === 'next')) {
      return { reply: { kind: 'coc-menu', forward } };
    }
    const seeksLongest = menu === 'vim, longest' && settings['supertab.longestEnhanced'] && !last && forward;
    if (menu.startsWith('vim') && !seeksLongest) return { reply: { kind: 'vim-menu', forward } };
    return hasSuggestion && forward ? { reply: { kind: 'suggestion' } } : undefined;
  },
};
