// Stretches of a markup file that are in another language, though no `<script>` or `<style>` says so.
import htmlTags from 'html-tags';
import { languagesIn } from './families';
import { matchFrom } from './slot';

/** A block that is still open at the end of a text, and the offset at which its content starts. */
export interface Block {
  language: string;
  start: number;
}

const FRONT_MATTER = /^(---|\+\+\+)[ \t]*\n(.*?^\1[ \t]*$)?/msy;
const VUE_OUTLINE = /<template(?=[\s>])[^>]*(?<!\/)>|<\/template\b|^<([a-z][\w-]*)([^>]*)(?<!\/)>/gm;
const FENCE = /^[ \t]*(`{3,}(?!.*`)|~{3,})[ \t]*(\w*)/gm;

/** The front matter that a file starts with: a block if the text ends in it, or else the offset after it. */
export function frontMatter(text: string, language: string): Block | number {
  const [whole = '', , closed] = matchFrom(FRONT_MATTER, text, 0) ?? [];
  if (whole === '' || closed !== undefined) return whole.length;
  return { language: language === 'astro' ? 'typescript' : 'yaml', start: whole.length };
}

/** An element outside the template, such as `<i18n>` or `<docs>`. */
export function vueCustomBlock(text: string): Block | undefined {
  let depth = 0;
  for (let at = 0, found = matchFrom(VUE_OUTLINE, text, at); found; found = matchFrom(VUE_OUTLINE, text, at)) {
    const [tag, name, attributes] = found;
    at = found.index + tag.length;
    if (!name) depth = Math.max(0, depth + (tag.startsWith('</') ? -1 : 1));
    // The text may start inside a long template, where a tag of HTML is no block.
    const isHtml = (htmlTags as readonly string[]).includes(name);
    if (!name || depth > 0 || (isHtml && name !== 'script' && name !== 'style')) continue;
    const end = text.indexOf(`</${name}`, at);
    const lang = /\slang=["']?(\w+)/.exec(attributes)?.[1] ?? 'text';
    if (end < 0) return isHtml ? undefined : { language: languagesIn(lang)[0], start: at };
    at = end;
  }
  return undefined;
}

/** Markdown's fenced code. */
export function fencedBlock(text: string): Block | undefined {
  let open: RegExpExecArray | undefined;
  for (const fence of text.matchAll(FENCE)) {
    if (!open) open = fence;
    else if (fence[1].startsWith(open[1]) && fence[2] === '') open = undefined;
  }
  return open && { language: languagesIn(open[2] || 'text')[0], start: open.index + open[0].length };
}
