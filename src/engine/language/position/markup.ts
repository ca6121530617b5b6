import type { Block } from './blocks';
import { languagesIn } from './families';
import { after, matchFrom, type Slot, textSlot } from './slot';

const CLOSERS = new Map([
  ['<!--', '-->'],
  ['<![CDATA[', ']]>'],
  ['<?', '?>'],
  ['<%', '%>'],
]);
const OPENER = /<!--|<!\[CDATA\[|<[?%]|<[/!]?(?:[\p{L}_][^\s/<>]*|$)|\{/gu;
const IN_TAG = /[>{]|=\s*["']|<[?%]/g;
/** A brace that stays open for longer or deeper than this is text, and no template's expression. */
const EXPRESSION = { length: 1000, depth: 6 };

/** Where a text ends: in a slot of the markup, or in a block of another language that starts at an offset. */
export interface MarkupEnd {
  slot: Slot;
  /** An offset above the last line from which reading again gives the same. */
  restart: number;
  embedded?: Block;
}

/** The offset after something that is not a tag, whose opener ends at `from`. */
function endOfInset(text: string, opener: string, from: number): number {
  if (opener !== '{') return after(text, CLOSERS.get(opener) ?? opener.slice(-1), from);
  // Angular's `@if (…) {` holds markup.
  if (text[from] === '\n') return from;
  let depth = 1;
  for (let at = from; at < from + EXPRESSION.length && depth <= EXPRESSION.depth; at++) {
    if (at >= text.length) return Infinity;
    if (text[at] === '{') depth++;
    else if (text[at] === '}' && --depth === 0) return at + 1;
  }
  return from;
}

function endOfTag(text: string, from: number): number {
  for (let found = matchFrom(IN_TAG, text, from); found; ) {
    const end = found.index + found[0].length;
    if (found[0] === '>') return end;
    found = matchFrom(IN_TAG, text, endOfInset(text, found[0], end));
  }
  return Infinity;
}

/** The language of an element's text, if that is not markup. */
function languageInside(name: string, attributes: string): string | undefined {
  if (attributes.endsWith('/>')) return undefined;
  if (name === 'textarea') return 'text';
  const lang = /\slang=["']?(\w+)/.exec(attributes)?.[1];
  if (lang) return lang === 'html' ? undefined : languagesIn(lang)[0];
  if (name !== 'script') return name === 'style' ? 'css' : undefined;
  const type = /\stype=["']?([^"'\s>]*)/.exec(attributes)?.[1] ?? '';
  if (/template|html|handlebars|tmpl/.test(type)) return undefined;
  if (/json|importmap/.test(type)) return 'json';
  return /babel|jsx/.test(type) ? 'javascriptreact' : 'javascript';
}

/** Reads HTML, XML and the templates made of them. In XML no element holds another language. */
export function readMarkup(text: string, embeds: boolean, start = 0): MarkupEnd {
  const lastLine = text.lastIndexOf('\n');
  let restart = start;
  let at = start;
  for (let found = matchFrom(OPENER, text, at); found; found = matchFrom(OPENER, text, at)) {
    if (at <= lastLine) restart = at;
    const [opener] = found;
    const from = found.index + opener.length;
    at = opener === '{' || CLOSERS.has(opener) ? endOfInset(text, opener, from) : endOfTag(text, from);
    if (at > text.length || !embeds || !/^<(?:script|style|template|textarea)$/i.test(opener)) continue;
    const name = opener.slice(1).toLowerCase();
    const language = languageInside(name, text.slice(from, at).toLowerCase());
    if (!language) continue;
    const closer = matchFrom(new RegExp(`</${name}`, 'gi'), text, at);
    if (!closer) return { slot: 'none', restart, embedded: { language, start: at } };
    at = closer.index;
  }
  return { slot: at > text.length ? 'none' : textSlot(text.slice(at)), restart };
}

/** Pug and its like: an element starts a line or follows `tag:`, but not under a comment, a text block or a filter. */
export function indentedMarkupSlot(lines: readonly string[]): Slot {
  const head = lines[lines.length - 1];
  if (!/^\s*(?:[\w.#-]+(?:\([^()]*\))?:\s+)*$/.test(head)) return 'none';
  const indentOf = (line: string): number => line.length - line.trimStart().length;
  const parent = lines.findLast((line) => line.trim() !== '' && indentOf(line) < indentOf(head)) ?? '';
  return /^\s*(?:\/|:|[\w.#-]*(?:\(.*\))?\.$|[\w.#-]+\([^)]*$)/.test(parent) ? 'none' : 'content';
}
