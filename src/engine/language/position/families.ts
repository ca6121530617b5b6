/** Languages whose positions are read alike. */
export type Family = 'markup' | 'indented markup' | 'script' | 'stylesheet' | 'other';

const FAMILIES: [Family, RegExp][] = [
  ['markup', /html|^(?:xml|xslt?|xsd|svg|vue|svelte|php|eruby|astro|twig)$/],
  ['indented markup', /^(?:pug|haml|slim)$/],
  ['script', /^(?:java|type)script(?:react)?$/],
  ['stylesheet', /^(?:s?css|sass|less|stylus)$/],
];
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
  return FAMILIES.find(([, pattern]) => pattern.test(language))?.[0] ?? 'other';
}

export function isXml(language: string): boolean {
  return /^(?:xml|xslt?|xsd|svg)$/.test(language);
}
