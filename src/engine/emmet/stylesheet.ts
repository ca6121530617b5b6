// Which text before the cursor is meant as declarations.
import htmlTags from 'html-tags';
import { expandAbbreviation, isShortcut, missedDeclaration, propertiesIn } from './expand';
import { initialsOf } from './initials';
import type { Abbreviation, EmmetSite } from './language';

const PROPERTY = /^([a-z]+)(?::([a-z]*))?(-?[\d.#][\w.#%-]*)?!?$/;
const PSEUDO_CLASS =
  /^(?:active|after|before|checked|disabled|empty|first|focus|has|hover|is|last|link|not|nth|visited)/;
/** A rest of the line that makes what stands before it a selector, or a property that has its value. */
const CONTINUES_AFTER_CURSOR = /^[^;{}]*\{|^\s*[,:]/;

/** A tag, alone or with a class or a pseudo-class, and in a rule with others around it. */
function isSelector(property: string, isNested: boolean, nests: boolean): boolean {
  const [, name = '', rest = ''] = /^([a-z]+[1-6]?)(.*)$/.exec(property) ?? [];
  if (!(htmlTags as readonly string[]).includes(name) || /^(?:-?\d|\.\d)/.test(rest)) return false;
  if (!isNested || (rest.startsWith(':') && PSEUDO_CLASS.test(rest.slice(1)))) return true;
  if (rest !== '') return /^(?:\.|#(?![\da-f]+$))/.test(rest);
  // `p` and `b` are padding and bottom more often than tags.
  return name.length > 1 ? nests || !/\d/.test(name) : nests && !'pb'.includes(name);
}

/** The library turns any letters into a declaration: `xyz1` into `xyz: 1px`, and `d:zzz` into `display: zzz`. */
function abbreviatesDeclaration(property: string, site: EmmetSite): boolean {
  const [, name, keyword] = PROPERTY.exec(property) ?? [];
  if (!name) return false;
  if (missedDeclaration(property, site)) return true;
  const [full, value = ''] = (expandAbbreviation(property, site) ?? []).join('').split(/:\s*|;/);
  const isSpelledOut = full === name && !/^[a-z]+-?\d/.test(property);
  const isMadeUp = value === keyword && !/^(?:auto|none|block|flex|grid|bold|center|left|right|hidden)$/.test(value);
  return propertiesIn(site).has(full) && !isSpelledOut && !(keyword && isMadeUp);
}

/** Letters that are exactly a declaration's or a shortcut must do the same in every project. */
function rivalsOf(text: string, site: EmmetSite): Omit<Abbreviation, 'text'> {
  if (!/^[a-z]{2,}$/.test(text)) return {};
  const declaration = expandAbbreviation(text, site)?.join('') ?? '';
  if (isShortcut(text, site)) return { givesWayTo: 'own initials', property: declaration.split(':')[0] };
  return { givesWayTo: initialsOf(declaration) === text ? 'own initials' : 'words' };
}

export function stylesheetAbbreviation(site: EmmetSite, isModeOn: boolean): Abbreviation | undefined {
  const { place, position } = site;
  const text = /[^\s{};>]+$/.exec(place.before.slice(-200))?.[0];
  const slot = text && position.slotOf(text);
  if (!text || slot === 'none') return undefined;
  if (isModeOn) return { text };
  const isNested = slot === 'declaration';
  const isMeant = (property: string): boolean =>
    (isNested || /\d/.test(property)) &&
    !isSelector(property, isNested, position.language !== 'css') &&
    abbreviatesDeclaration(property, site);
  if (CONTINUES_AFTER_CURSOR.test(place.after) || !text.split('+').every(isMeant)) return undefined;
  return { text, ...rivalsOf(text, site) };
}
