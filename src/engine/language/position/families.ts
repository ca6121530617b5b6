import type { Filetype } from '../filetypes';
import { rowOf } from '../table';

/** Languages whose positions are read alike. */
export type Family = NonNullable<Filetype['positions']> | 'other';

const ALIASES = new Map([
  ['js', 'javascript'],
  ['ts', 'typescript'],
  ['jsx', 'javascriptreact'],
  ['tsx', 'typescriptreact'],
  ['postcss', 'css'],
]);

/** The languages that a filetype or a `lang` attribute names. `javascript.jsx` ends in javascriptreact. */
export function languagesIn(filetype: string): string[] {
  return filetype.split('.').map((part) => ALIASES.get(part) ?? part);
}

export function familyOf(language: string): Family {
  return rowOf(language).positions ?? (language.includes('html') ? 'markup' : 'other');
}

export function isXml(language: string): boolean {
  return /^(?:xml|xslt?|xsd|svg)$/.test(language);
}
