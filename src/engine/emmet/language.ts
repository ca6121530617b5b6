import { familyOf, isXml, languagesIn } from '../language/position/families';
import type { Position } from '../language/position/position';
import type { Place } from '../text/place';
import { positionAt } from '../text/position-at';

const MARKUP_SYNTAXES = /^(?:xhtml|xsl|vue|svelte)$/;

/** The cursor, in a language in which Emmet is enabled. */
export interface EmmetSite {
  place: Place;
  position: Position;
  /** The library's name for the language. */
  syntax: string;
}

export interface Abbreviation {
  text: string;
  /** What comes first: any word that it abbreviates, or only one of this buffer whose initials it is. */
  givesWayTo?: 'words' | 'own initials';
  /** The property that a shortcut stands for. As a word it is no rival. */
  property?: string;
}

/** The filetype's part that is among the enabled ones. `javascript.jsx` counts as javascriptreact. */
export function enabledFiletype(filetype: string, enabled: readonly string[]): string | undefined {
  return languagesIn(filetype).findLast((part) => enabled.includes(part)) ?? enabled.find((name) => name === filetype);
}

function syntaxOf({ language, family }: Position): string {
  if (family === 'script') return 'jsx';
  if (family !== 'markup' || MARKUP_SYNTAXES.test(language)) return language;
  return isXml(language) ? 'xml' : 'html';
}

export function emmetSite(place: Place, filetype: string, enabled: readonly string[]): EmmetSite | undefined {
  const outer = enabledFiletype(filetype, enabled);
  if (!outer) return undefined;
  const position = positionAt(
    place,
    outer,
    languagesIn(outer).every((name) => familyOf(name) === 'other') ? 'html' : undefined,
  );
  const applies = !position.isEmbedded || (position.family !== 'other' && enabled.includes(position.language));
  return applies ? { place, position, syntax: syntaxOf(position) } : undefined;
}
