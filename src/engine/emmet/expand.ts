import type { MarkupAbbreviation } from '@emmetio/abbreviation';
import type { UserConfig } from 'emmet';
import { LIMITS } from '../limits';
import type { EmmetLanguage } from './language';
import { library } from './library';

type Statement = MarkupAbbreviation['elements'][number];

/** An expansion, with one tab for each level, split at the first empty place. */
export interface EmmetOutput {
  head: string;
  tail: string;
}

const FIELD = '\0';
/** Spares the library from compiling its stylesheet snippets on every call. */
const caches = new Map<string, UserConfig['cache']>();

/** A word of dummy text costs as much as an element, and a whole page (`!`) as the six that it holds. */
function ownSize(statement: Statement): number {
  if (statement.type === 'TokenGroup') return 0;
  const name = statement.name?.map((token) => ('value' in token ? token.value : '')).join('') ?? '';
  if (/^(?:!|html:|doc)/.test(name)) return 6;
  const words = /^lorem[a-z]*(\d*)-?(\d*)/i.exec(name);
  return words ? Math.max(Number(words[1] || 30), Number(words[2])) : 1;
}

function sizeOf(statement: Statement): number {
  const once = statement.elements.reduce((sum, child) => sum + sizeOf(child), ownSize(statement));
  return Math.max(once, 1) * (statement.repeat?.count || 1);
}

/** Counts on the parse tree, before any repeat is unrolled. */
export function isTooLarge(abbreviation: string, { family }: EmmetLanguage): boolean {
  if (family === 'stylesheet') return false;
  const { parse, tokenize } = library().parser;
  try {
    return sizeOf(parse(tokenize(abbreviation), { jsx: family === 'jsx' })) > LIMITS.emmetElements;
  } catch {
    // emmet-vim has syntax of its own, so an abbreviation that does not parse here may still expand there.
    const repeats = [...abbreviation.matchAll(/\*(\d+)/g)].map(([, count]) => Number(count) || 1);
    return repeats.reduce((product, count) => product * count, 1) > LIMITS.emmetElements;
  }
}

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
    const text = library().emmet.default(abbreviation, configFor(language));
    return text.trim() === '' ? undefined : splitAtFirst(text, FIELD);
  } catch {
    return undefined;
  }
}

/** The library turns any letters into a declaration: `xyz1` into `xyz: 1px`. */
export function namesRealProperties(abbreviation: string, language: EmmetLanguage): boolean {
  const { snippets } = library().emmet.resolveConfig(configFor(language));
  const known = new Set(Object.values(snippets).map((snippet) => snippet.split(':', 1)[0]));
  return abbreviation.split('+').every((property) => {
    const { head = '', tail = '' } = expandAbbreviation(property, language) ?? {};
    return known.has((head + tail).split(':', 1)[0]);
  });
}
