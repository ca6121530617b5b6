// Tab's word shows only if it is likely with no press, since most letters are not typed to be completed.
import { prefersVim, type Settings } from './settings/settings';
import type { Completion } from './step';

/** With fewer letters left, Tab saves no key. */
const FEWEST_SAVED = 2;

/** Whether a word has to be likely to show. Under `classic` ranking, and from Vim's completions, none has a probability. */
export function isQuiet(settings: Settings): boolean {
  const isRanked = settings.chain.includes('fuzzy') && settings['fuzzy.ranking'] === 'context';
  return settings.previewConfidence > 0 && isRanked && !settings.choseCompletionType && !prefersVim(settings);
}

export function isWorthShowing(
  settings: Settings,
  { ring, candidates }: Pick<Completion, 'ring' | 'candidates'>,
): boolean {
  const { promotion, method = '', unaskedProbability } = candidates?.[0] ?? {};
  const isChosen = promotion !== undefined || method in settings['fuzzy.customMethods'];
  if (!ring || isChosen || unaskedProbability === undefined || settings.previewConfidence === 0) return true;
  const [word] = ring.words;
  const savesNothing = word.startsWith(ring.typed) && word.length - ring.typed.length < FEWEST_SAVED;
  return !savesNothing && unaskedProbability >= settings.previewConfidence;
}
