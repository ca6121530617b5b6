/** The lines before the cursor's line, and the text of that line up to the cursor. */
export interface TextBefore {
  lines: readonly string[];
  row: number;
  before: string;
}

export interface EmmetLanguage {
  /** The library's name for it. */
  syntax: string;
  family: 'markup' | 'indented' | 'jsx' | 'stylesheet';
}

const FAMILIES = new Map<string, EmmetLanguage['family']>([
  ...['html', 'xhtml', 'xml', 'xsl', 'vue', 'svelte'].map((name) => [name, 'markup'] as const),
  ...['pug', 'haml', 'slim'].map((name) => [name, 'indented'] as const),
  ...['javascriptreact', 'typescriptreact', 'javascript', 'typescript'].map((name) => [name, 'jsx'] as const),
  ...['css', 'scss', 'sass', 'less', 'stylus'].map((name) => [name, 'stylesheet'] as const),
]);
const ALIASES = new Map([
  ['js', 'javascript'],
  ['ts', 'typescript'],
  ['jsx', 'javascriptreact'],
  ['tsx', 'typescriptreact'],
  ['postcss', 'css'],
]);
const HOSTS = /html|vue|svelte|php|eruby|astro|twig/;
const BLOCK_LINES = 2000;

/** The language of the `<script>`, `<style>` or `<template lang>` block that the cursor is in. */
export function embeddedLanguage(filetype: string, { lines, row, before }: TextBefore): string | undefined {
  if (!HOSTS.test(filetype)) return undefined;
  for (let at = row; at >= 0 && at > row - BLOCK_LINES; at--) {
    const line = at === row ? before : lines[at].slice(-2000);
    if (!line.includes('<')) continue;
    const tag = [...line.matchAll(/<(\/?)(script|style|template)(?![\w-])([^>]*)(>?)/gi)].at(-1);
    if (!tag) continue;
    const [, closes, name, attributes, end] = tag.map((text) => text.toLowerCase());
    if (closes || attributes.endsWith('/') || (at === row && !end)) return undefined;
    const lang = /\blang=["']?(\w+)/.exec(attributes)?.[1];
    if (lang) return ALIASES.get(lang) ?? lang;
    if (name === 'template' || /type=["']?[^"']*(?:template|html)/.test(attributes)) return undefined;
    return name === 'style' ? 'css' : 'javascript';
  }
  return undefined;
}

/** The filetype's part that is among the enabled ones. `javascript.jsx` counts as javascriptreact. */
export function enabledFiletype(filetype: string, enabled: readonly string[]): string | undefined {
  const parts = filetype.split('.').map((part) => ALIASES.get(part) ?? part);
  return parts.findLast((part) => enabled.includes(part)) ?? enabled.find((name) => name === filetype);
}

export function emmetLanguage(
  filetype: string,
  enabled: readonly string[],
  text: TextBefore,
): EmmetLanguage | undefined {
  const outer = enabledFiletype(filetype, enabled);
  const name = outer && enabledFiletype(embeddedLanguage(filetype, text) ?? outer, enabled);
  if (!name) return undefined;
  const family = FAMILIES.get(name);
  return { syntax: family === 'jsx' ? 'jsx' : family ? name : 'html', family: family ?? 'markup' };
}
