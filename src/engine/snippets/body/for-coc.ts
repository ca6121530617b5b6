// Writes a resolved body for coc's snippet manager, in the part of the grammar that it reads as VS Code does.
import { placeholdersIn } from './grammar';
import { type Field, type Part, textOf } from './resolve';
import type { Transform } from './transform';

export interface CocBody {
  source: string;
  /** The sources of the transformations that coc would get wrong, by the pattern that `source` has in their place. */
  transforms: Record<string, string>;
  /** The sources of the transformations of fields that are typed in, by number. coc knows only those of mirrors. */
  onLeaving: Record<number, string>;
  /** What it starts out as. */
  text: string;
}

/** coc lacks the other conversions or gets them wrong, forgets other flags, and misreads escapes and a stray `$`. */
function isRightInCoc({ pattern, format }: Transform): boolean {
  const references = format.filter((part) => typeof part !== 'string');
  return (
    /^g?i?$/.test(pattern.flags) &&
    !format.includes('$') &&
    references.every(({ conversion = 'upcase' }) => ['upcase', 'downcase', 'capitalize'].includes(conversion)) &&
    references.every(({ ifSet, ifEmpty }) => !/[$}\\]/.test(`${ifSet}${ifEmpty}`))
  );
}

/** A format that gives this text. A format has no escape for `$`, so an empty group follows it. */
function constantFormat(text: string): string {
  return text.replace(/[\\/]/g, '\\$&').replace(/\$/g, () => '$${1}');
}

export function bodyForCoc(body: readonly Part[]): CocBody {
  const transforms: CocBody['transforms'] = {};
  const onLeaving: CocBody['onLeaving'] = {};

  function writeMirror({ number, transform, children }: Field): string {
    if (!transform || isRightInCoc(transform)) return `\${${number}${transform?.source ?? ''}}`;
    const pattern = `^[^]*|imagine${Object.keys(transforms).length}`;
    transforms[pattern] = transform.source;
    return `\${${number}/${pattern}/${constantFormat(textOf(children))}/}`;
  }

  function writeDefault(part: Part): string {
    // coc ends a default only once its braces are paired. It does not count those in an unknown variable's default.
    const isUnpaired = typeof part === 'string' && part.split('{').length > part.split('}').length;
    return isUnpaired ? write(part).replaceAll('{', '${IMAGINE_BRACE:{}') : write(part);
  }

  function write(part: Part): string {
    if (typeof part === 'string') return part.replace(/[$}\\]/g, '\\$&');
    if (part.isMirror) return writeMirror(part);
    const { number, choices, children, transform } = part;
    if (transform) onLeaving[number] = transform.source;
    if (choices) return `\${${number}|${choices.map((choice) => choice.replace(/[,|\\]/g, '\\$&')).join()}|}`;
    return children.length > 0 ? `\${${number}:${children.map(writeDefault).join('')}}` : `\${${number}}`;
  }

  // coc would add this itself, but would then indent the rest of the line after a body that ends in a line break.
  const end = placeholdersIn(body).some(({ number }) => number === 0) ? '' : '${0}';
  return { source: body.map(write).join('') + end, transforms, onLeaving, text: textOf(body) };
}
