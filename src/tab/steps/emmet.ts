import { expandAbbreviation, missedDeclaration, piecesOf } from '../../engine/emmet/expand';
import { fieldsAfter } from '../../engine/emmet/fields';
import { type Abbreviation, type EmmetSite, emmetSite, enabledFiletype } from '../../engine/emmet/language';
import { markupAbbreviation } from '../../engine/emmet/markup';
import { elementCount } from '../../engine/emmet/size';
import { stylesheetAbbreviation } from '../../engine/emmet/stylesheet';
import { maskClasses } from '../../engine/emmet/utility-classes';
import { LIMITS } from '../../engine/limits';
import { layOut } from '../../engine/snippets/template';
import { expand } from '../edits';
import { isEnabled } from '../settings/exclusion';
import type { Context, Outcome, Step } from '../step';
import { fieldsAt } from './current-field';
import { abbreviatesWord, withOwnWordsOnly, wordsWithInitials } from './word-first';

/** The preview asks after every letter, and emmet-vim blocks the editor while it works. */
const MOST_PREVIEWED_ELEMENTS = 50;
const HAS_OPERATORS = /.\W|\W./;

interface Found {
  text: string;
  site: EmmetSite;
}

async function givesWay(context: Context, { givesWayTo, property = '' }: Abbreviation): Promise<boolean> {
  if (givesWayTo !== 'own initials') return givesWayTo === 'words' && abbreviatesWord(context);
  const rivals = await wordsWithInitials(withOwnWordsOnly(context));
  return rivals.length > 0 && !rivals.includes(property);
}

async function abbreviationAt(context: Context): Promise<Found | undefined> {
  const { press, settings, host } = context;
  const site = emmetSite(await host.place(), press.filetype, settings['emmet.filetypes']);
  const find = site?.position.family === 'stylesheet' ? stylesheetAbbreviation : markupAbbreviation;
  const found = site && find(site, settings['emmet.first']);
  return found && !(await givesWay(context, found)) ? { text: found.text, site } : undefined;
}

async function chainedAbbreviation(context: Context): Promise<Found | undefined> {
  return context.settings.chain.includes('emmet') ? abbreviationAt(context) : undefined;
}

/** The abbreviation that Emmet would expand, if it is more than a word. */
export async function compoundAbbreviation(context: Context): Promise<string | undefined> {
  const found = await chainedAbbreviation(context);
  return found && HAS_OPERATORS.test(found.text) ? found.text : undefined;
}

async function piecesFor({ press, settings, host }: Context, { text, site }: Found): Promise<string[] | undefined> {
  const isStylesheet = site.position.family === 'stylesheet';
  const masked = isStylesheet ? text : maskClasses(text);
  const isOnlyOurs = isStylesheet && text.split('+').some((part) => missedDeclaration(part, site));
  const usesEmmetVim = settings['emmet.provider'] !== 'builtin' && press.hasEmmetVim && !isOnlyOurs;
  const theirs = usesEmmetVim ? await host.expandWithEmmetVim(masked, site.syntax) : null;
  return theirs === null ? expandAbbreviation(text, site) : piecesOf(theirs.trimEnd(), '${cursor}');
}

export const emmet: Step = {
  name: 'emmet',
  async run(context) {
    const { press, settings } = context;
    const found = await abbreviationAt(context);
    if (!found) return undefined;
    const { text, site } = found;
    const size = site.position.family === 'stylesheet' ? 1 : elementCount(text);
    // Nearly every letter is some tag, and starts many more words.
    const isMereLetter = text.length === 1 && settings.previewConfidence > 0;
    if (press.mode === 'preview' && (size > MOST_PREVIEWED_ELEMENTS || isMereLetter))
      return { reply: { kind: 'nothing' } };
    if (size > LIMITS.emmetElements) {
      const message = `Emmet: ${text} would expand to more than ${LIMITS.emmetElements.toLocaleString('en')} elements`;
      return { reply: { kind: 'nothing', message } };
    }
    const pieces = await piecesFor(context, found);
    if (!pieces) return undefined;
    const around = await fieldsAt(context);
    const fields = fieldsAfter(site.place, text, pieces, press.visit, around.innerEmmet);
    return {
      ...expand(text, layOut(pieces[0], pieces.slice(1).join(''), press.indentation)),
      fields: fields && { ...fields, outer: around.emmet?.fields },
    };
  },
};

/** In a field, a tag alone is more likely its text. Anything else expands, if it is at most this long. */
export async function expandInField(context: Context, longest: number): Promise<Outcome | undefined> {
  const found = await chainedAbbreviation(context);
  const isMeant = found && (found.site.position.family === 'stylesheet' || HAS_OPERATORS.test(found.text));
  return isMeant && found.text.length <= longest ? emmet.run(context) : undefined;
}

export const toggleEmmet: Step = {
  name: 'toggle Emmet',
  run({ press, settings }) {
    const applies = isEnabled(settings, press) && enabledFiletype(press.filetype, settings['emmet.filetypes']);
    return applies ? { reply: { kind: 'emmet-mode', isOn: !settings['emmet.first'] } } : undefined;
  },
};
