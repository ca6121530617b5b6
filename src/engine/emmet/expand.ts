import type { UserConfig } from 'emmet';
import type { EmmetLanguage } from './language';
import { library } from './library';

/** An expansion, with one tab for each level, split at the first empty place. */
export interface EmmetOutput {
  head: string;
  tail: string;
}

const FIELD = '\0';
/** Spares the library from compiling its stylesheet snippets on every call. */
const caches = new Map<string, UserConfig['cache']>();

export function splitAtFirst(text: string, field: string): EmmetOutput {
  const [head, ...rest] = text.split(field);
  return { head, tail: rest.join('') };
}

function configFor({ syntax, family }: EmmetLanguage): UserConfig {
  if (!caches.has(syntax)) caches.set(syntax, {});
  return {
    type: family === 'stylesheet' ? 'stylesheet' : 'markup',
    syntax,
    cache: caches.get(syntax),
    options: {
      'output.indent': '\t',
      'output.field': (_, placeholder) => placeholder || FIELD,
      ...(family === 'jsx' && { 'output.selfClosingStyle': 'xhtml' }),
    },
  };
}

/** Undefined if the text is no abbreviation after all. */
export function expandAbbreviation(abbreviation: string, language: EmmetLanguage): EmmetOutput | undefined {
  try {
    const text = library().default(abbreviation, configFor(language));
    return text.trim() === '' ? undefined : splitAtFirst(text, FIELD);
  } catch {
    return undefined;
  }
}

/** The library turns any letters into a declaration: `xyz1` into `xyz: 1px`. */
export function namesRealProperties(abbreviation: string, language: EmmetLanguage): boolean {
  const { snippets } = library().resolveConfig(configFor(language));
  const known = new Set(Object.values(snippets).map((snippet) => snippet.split(':', 1)[0]));
  return abbreviation.split('+').every((property) => {
    const { head = '', tail = '' } = expandAbbreviation(property, language) ?? {};
    return known.has((head + tail).split(':', 1)[0]);
  });
}
