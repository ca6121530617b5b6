import htmlTags from 'html-tags';
import type { EmmetLanguage, TextBefore } from './language';
import { library } from './library';
import { fitsElement } from './position';

const TAGS: ReadonlySet<string> = new Set(htmlTags);

function looksLikeMarkup(abbreviation: string): boolean {
  if (/^[\p{L}!.#]$/u.test(abbreviation)) return true;
  // A full stop, colon or sign at the end belongs to a sentence.
  if (/[.:#+>^!*-]$/.test(abbreviation)) return false;
  if (/^\(*[.#][\p{L}_$-]/u.test(abbreviation)) return true;
  const [, name, rest] = /^\(*([\w:-]*)(.*)$/.exec(abbreviation) ?? [];
  const isKnown = TAGS.has(name) || (name.includes(':') && name in library().resolveConfig().snippets);
  return isKnown && /^(?:$|[.#>+^*[{]|\/$)/.test(rest);
}

function markupAbbreviation(text: TextBefore, language: EmmetLanguage, isModeOn: boolean): string | undefined {
  const found = library().extract(text.before, text.before.length, { lookAhead: false });
  // The library takes in the `>` of an arrow, and a template's `{…}` just before.
  const abbreviation = found?.abbreviation.replace(/^(?:[>+^*]+|(?:\{[^{}]*\})+(?=[\w.#]))/, '');
  if (!abbreviation || !text.before.endsWith(abbreviation)) return undefined;
  const applies = (isModeOn || looksLikeMarkup(abbreviation)) && fitsElement(abbreviation, text, language);
  return applies ? abbreviation : undefined;
}

function stylesheetAbbreviation({ before }: TextBefore, isModeOn: boolean): string | undefined {
  const [, head, abbreviation] = /^(|.*[\s{;>])([^\s{};>]+)$/.exec(before) ?? [];
  const startsDeclaration = head !== undefined && /(?:^|[;>]|(?<!#)\{)\s*$/.test(head);
  if (!startsDeclaration) return undefined;
  if (isModeOn || /^[a-z]$/.test(abbreviation)) return abbreviation;
  const properties = abbreviation.split('+');
  const isProperty = (property: string): boolean => /^[a-z]+(?::[a-z]*)?(?:-?[\d.#][\w.#%-]*)?!?$/.test(property);
  return properties.every(isProperty) && /[\d+#]/.test(abbreviation) ? abbreviation : undefined;
}

/** The Emmet abbreviation before the cursor, where it cannot be mistaken for an ordinary word. */
export function findAbbreviation(text: TextBefore, language: EmmetLanguage, isModeOn: boolean): string | undefined {
  return language.family === 'stylesheet'
    ? stylesheetAbbreviation(text, isModeOn)
    : markupAbbreviation(text, language, isModeOn);
}
