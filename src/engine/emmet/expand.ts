import type { Config } from 'emmet';
import { type Declaration, declarationsByInitials } from './initials';
import type { EmmetSite } from './language';
import { library } from './library';
import { maskClasses, unmaskClasses } from './utility-classes';

const FIELD = '\0';
/** A resolved configuration also holds the library's compiled stylesheet snippets. */
const configs = new Map<string, Config>();
let declarations: Map<string, Declaration[]> | undefined;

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

/** Whether Emmet has a property or an at-rule by exactly this name. */
export function isShortcut(letters: string, site: EmmetSite): boolean {
  return Object.hasOwn(configFor(site).snippets, letters);
}

/** The declaration that has these initials, where the library would give something else. Its shortcuts come first. */
export function missedDeclaration(abbreviation: string, site: EmmetSite): string | undefined {
  const config = configFor(site);
  const letters = abbreviation.replace(/!$/, '');
  declarations ??= declarationsByInitials(Object.values(config.snippets));
  const fitting = declarations.get(letters);
  if (!fitting || isShortcut(letters, site)) return undefined;
  const theirs = library()
    .stylesheet(letters, config)
    .split(/[:; ]+/, 2)
    .join();
  if (fitting.some((declaration) => declaration.join() === theirs)) return undefined;
  const [[property, value]] = fitting;
  const { 'stylesheet.between': between, 'stylesheet.after': end } = config.options;
  return `${property}${between}${value}${abbreviation === letters ? '' : ' !important'}${end}`;
}

function expandDeclarations(abbreviation: string, site: EmmetSite): string {
  const parts = abbreviation.split('+');
  const missed = parts.map((part) => missedDeclaration(part, site));
  const expand = (text: string): string => library().stylesheet(text, configFor(site));
  return missed.some(Boolean) ? parts.map((part, at) => missed[at] ?? expand(part)).join('\n') : expand(abbreviation);
}

/** With one tab for each level. Undefined if the text is no abbreviation after all. */
export function expandAbbreviation(abbreviation: string, site: EmmetSite): string[] | undefined {
  const config = configFor(site);
  try {
    const text =
      config.type === 'markup'
        ? library().markup(maskClasses(abbreviation), config)
        : expandDeclarations(abbreviation, site);
    return piecesOf(text, FIELD);
  } catch {
    return undefined;
  }
}

export function propertiesIn(site: EmmetSite): Set<string> {
  return new Set(Object.values(configFor(site).snippets).map((snippet) => snippet.split(':', 1)[0]));
}
