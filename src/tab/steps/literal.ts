import { startsWithWord } from '../../engine/language/characters';
import { isEnabled } from '../settings/exclusion';
import type { Context, Step } from '../step';

/** The default patterns are tested here, which spares a call into the editor on every press. */
const KNOWN_PATTERNS = new Map([
  ['^', /^$/],
  ['\\s', /[ \t]$/],
]);

export async function isLiteral({ press, settings, host, last }: Context): Promise<boolean> {
  if (!isEnabled(settings, press) || (press.isAbbreviation && !last) || press.isSelecting) return true;
  if (!settings.midWordCompletion && startsWithWord(press.after)) return true;
  const { noCompleteAfter, noCompleteBefore } = settings;
  // supertab's manual suggests lists with no `^`, and nobody means by them that Tab should stop indenting.
  if (noCompleteAfter.length > 0 && press.before.trim() === '') return true;
  if (noCompleteAfter.some((pattern) => KNOWN_PATTERNS.get(pattern)?.test(press.before))) return true;
  const unknown = noCompleteAfter.filter((pattern) => !KNOWN_PATTERNS.has(pattern));
  return unknown.length + noCompleteBefore.length > 0 && host.matchesAtCursor(unknown, noCompleteBefore);
}

export const literal: Step = {
  name: 'literal',
  async run(context) {
    return (await isLiteral(context)) ? { reply: { kind: 'pass' } } : undefined;
  },
};
