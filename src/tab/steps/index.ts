import { isQuiet } from '../quiet';
import type { Settings } from '../settings/settings';
import type { Context, Step } from '../step';
import { bufferWords } from './buffer-words';
import { cycle } from './cycle';
import { emmet, toggleEmmet } from './emmet';
import { lastField } from './emmet-fields';
import { fuzzy } from './fuzzy';
import { handOver } from './hand-over';
import { heldBack } from './held-back';
import { line } from './line';
import { literal } from './literal';
import { liveSnippet } from './live-snippet';
import { noMatch } from './no-match';
import { path } from './path';
import { snippet } from './snippet';
import { supertab } from './supertab';
import { takeBack } from './take-back';

/** The steps that `imagine.chain` can name. */
const CHAINABLE: readonly Step[] = [snippet, emmet, path, fuzzy, supertab];
const BEFORE_CHAIN: readonly Step[] = [handOver, liveSnippet, cycle, literal];
const AFTER_CHAIN: readonly Step[] = [lastField, heldBack, noMatch];

export function chainOf(settings: Settings): Step[] {
  const named = [...new Set(settings.chain)].flatMap((name) => CHAINABLE.filter((step) => step.name === name));
  return named.flatMap((step) => (step === supertab ? [step, bufferWords] : step));
}

function upToVim(chain: readonly Step[]): readonly Step[] {
  const at = chain.indexOf(supertab);
  return at > chain.indexOf(fuzzy) ? chain.slice(0, at) : chain;
}

/** The steps to try for a press, in order. */
export function stepsFor({ press, settings, last }: Context): Step[] {
  const whole = chainOf(settings);
  const done = press.resumeAfter ?? (last?.isTakenBack ? last.step : undefined);
  const chain = whole.slice(whole.findIndex((step) => step.name === done) + 1);
  switch (press.action) {
    case 'forward':
      // From Vim's own completions on, no step has a word that is likely.
      if (press.mode === 'preview' && isQuiet(settings)) return [...BEFORE_CHAIN, ...upToVim(chain)];
      return [...(press.resumeAfter ? [] : BEFORE_CHAIN), ...chain, ...AFTER_CHAIN];
    case 'backward': {
      // Shift-Tab starts a completion, as in supertab, only for those who had no other use for the key.
      const starts = press.hasEarlierMapping ? [] : chain.filter((step) => step === supertab || step === bufferWords);
      return [...(press.resumeAfter ? [] : BEFORE_CHAIN), ...starts];
    }
    case 'confirm':
      return whole.filter((step) => step === snippet || step === emmet);
    case 'line':
    case 'line-word':
      return [line];
    case 'undo':
      return [takeBack];
    case 'toggle-emmet':
      return [toggleEmmet];
  }
}
