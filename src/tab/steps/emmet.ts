import { findAbbreviation } from '../../engine/emmet/abbreviation';
import { type EmmetOutput, expandAbbreviation, namesRealProperties, splitAtFirst } from '../../engine/emmet/expand';
import { type EmmetLanguage, emmetLanguage, enabledFiletype } from '../../engine/emmet/language';
import { elementCount } from '../../engine/emmet/size';
import { LIMITS } from '../../engine/limits';
import { layOut } from '../../engine/snippets/template';
import { expand } from '../edits';
import { isEnabled } from '../settings/exclusion';
import type { Context, Step } from '../step';

interface Found {
  abbreviation: string;
  language: EmmetLanguage;
}

async function abbreviationAt({ press, settings, host }: Context): Promise<Found | undefined> {
  const { index, row } = await host.place();
  const text = { lines: index.lines, row, before: press.before };
  const language = emmetLanguage(press.filetype, settings['emmet.filetypes'], text);
  const isModeOn = settings['emmet.first'];
  const abbreviation = language && findAbbreviation(text, language, isModeOn);
  if (!abbreviation) return undefined;
  const isMadeUp = language.family === 'stylesheet' && !isModeOn && !namesRealProperties(abbreviation, language);
  return isMadeUp ? undefined : { abbreviation, language };
}

async function outputOf({ press, settings, host }: Context, found: Found): Promise<EmmetOutput | undefined> {
  if (settings['emmet.provider'] === 'builtin' || !press.hasEmmetVim) {
    return expandAbbreviation(found.abbreviation, found.language);
  }
  const text = (await host.expandWithEmmetVim(found.abbreviation, found.language.syntax)).trimEnd();
  return text === '' ? undefined : splitAtFirst(text, '${cursor}');
}

export const emmet: Step = {
  name: 'emmet',
  async run(context) {
    const found = await abbreviationAt(context);
    if (!found) return undefined;
    if (found.language.family !== 'stylesheet' && elementCount(found.abbreviation) > LIMITS.emmetElements) {
      const limit = LIMITS.emmetElements.toLocaleString('en');
      context.host.tell(`Emmet: ${found.abbreviation} would expand to more than ${limit} elements`);
      return { reply: { kind: 'nothing' } };
    }
    const output = await outputOf(context, found);
    return output && expand(found.abbreviation, layOut(output.head, output.tail, context.press.indentation));
  },
  async preview(context) {
    const found = await abbreviationAt(context);
    // One letter is mostly the start of a word.
    return found && found.abbreviation.length > 1
      ? [{ typed: found.abbreviation, word: found.abbreviation, expansion: 'Emmet' }]
      : [];
  },
};

export const toggleEmmet: Step = {
  name: 'toggle Emmet',
  run({ press, settings }) {
    const applies = isEnabled(settings, press) && enabledFiletype(press.filetype, settings['emmet.filetypes']);
    return applies ? { reply: { kind: 'emmet-mode', isOn: !settings['emmet.first'] } } : undefined;
  },
};
