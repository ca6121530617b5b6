import type { Config } from 'emmet';
import type { EmmetSite } from './language';
import { library } from './library';
import { maskClasses, unmaskClasses } from './utility-classes';

const FIELD = '\0';
/** A resolved configuration also holds the library's compiled stylesheet snippets. */
const configs = new Map<string, Config>();

function makeConfig({ syntax, position }: EmmetSite): Config {
  const config = library().resolveConfig({
    type: position.family === 'stylesheet' ? 'stylesheet' : 'markup',
    syntax,
    cache: {},
    options: {
      'output.indent': '\t',
      'output.field': (_, placeholder) => placeholder || FIELD,
      ...(syntax === 'jsx' && { 'output.selfClosingStyle': 'xhtml' }),
      ...(syntax === 'xml' && { inlineElements: [], 'output.booleanAttributes': [] }),
    },
  });
  // The library gives XML the shortcuts of HTML, in which `link` is a stylesheet.
  return syntax === 'xml' ? { ...config, snippets: {} } : config;
}

function configFor(site: EmmetSite): Config {
  const config = configs.get(site.syntax) ?? makeConfig(site);
  configs.set(site.syntax, config);
  return config;
}

/** The pieces of an expansion's text that lie around its empty places. Undefined if there is no text. */
export function piecesOf(text: string, field: string): string[] | undefined {
  if (text.trim() === '') return undefined;
  const pieces = unmaskClasses(text).split(field);
  return pieces.filter((piece, at) => piece !== '' || at === 0 || at === pieces.length - 1);
}

/** With one tab for each level. Undefined if the text is no abbreviation after all. */
export function expandAbbreviation(abbreviation: string, site: EmmetSite): string[] | undefined {
  const config = configFor(site);
  try {
    const { markup, stylesheet } = library();
    const text =
      config.type === 'markup' ? markup(maskClasses(abbreviation), config) : stylesheet(abbreviation, config);
    return piecesOf(text, FIELD);
  } catch {
    return undefined;
  }
}

export function propertiesIn(site: EmmetSite): Set<string> {
  return new Set(Object.values(configFor(site).snippets).map((snippet) => snippet.split(':', 1)[0]));
}
