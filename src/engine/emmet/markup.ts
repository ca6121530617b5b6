// Which text before the cursor is meant as elements.
import htmlTags from 'html-tags';
import { isXml } from '../language/position/families';
import type { Abbreviation, EmmetSite } from './language';
import { library } from './library';
import { isUsedAsTag, isVariable, startsLongerName } from './uses';
import { maskClasses, unmaskClasses } from './utility-classes';

const TAGS: ReadonlySet<string> = new Set(htmlTags);
/** The tags that are likelier in a sentence than the words that they spell. */
const INLINE_TAG =
  /^(?:[abiqu]|abbr|bd[io]|br|cite|code|del|dfn|em|img|ins|kbd|samp|small|span|strong|su[bp]|svg|wbr)$/;

/** An abbreviation's first name, what follows that, and the line before it. */
interface Parts {
  name: string;
  rest: string;
  head: string;
}

type Verdict = 'expands' | 'gives way' | 'stays';

function extract(before: string): string | undefined {
  const masked = maskClasses(before);
  const found = library().extract(masked, masked.length, { lookAhead: false })?.abbreviation ?? '';
  // The library takes in the `>` of an arrow, and a template's `{…}` just before.
  const text = unmaskClasses(found.replace(/^(?:[>+^*]+|(?:\{[^{}]*\})+(?=[\w.#]))/, ''));
  return text !== '' && before.endsWith(text) ? text : undefined;
}

function usesOperators({ rest }: Parts): boolean {
  // A full stop, colon or sign at the end belongs to a sentence.
  return /^(?:[.#>+^*[{]|\/$)/.test(rest) && !/[.:#+>^!*-]$/.test(rest);
}

function isHtml(parts: Parts): boolean {
  const { name, rest } = parts;
  if (name === '') return /^[.#][\p{L}_$-]/u.test(rest) && usesOperators(parts);
  const isKnown = TAGS.has(name) || (name.includes(':') && name in library().resolveConfig().snippets);
  return isKnown && (rest === '' || usesOperators(parts));
}

function betweenTags(text: string, parts: Parts, { position }: EmmetSite, isProse: boolean): Verdict {
  const { name, rest, head } = parts;
  const isScript = position.family === 'script';
  if (/^[\p{L}!.#]$/u.test(text) && !isProse && !(isScript && /[^.#]/.test(text))) return 'expands';
  if (isHtml(parts)) return isProse && rest === '' && TAGS.has(name) && !INLINE_TAG.test(name) ? 'stays' : 'expands';
  const isOwnTag = isXml(position.language) ? /^\p{L}/u.test(name) : /^[a-z]\w*-[\w-]*\w$/.test(name);
  if (!isOwnTag || !usesOperators(parts)) return 'stays';
  // With dots alone, it may be a file, a host or a package.
  if (!/^[\w.-]+$/.test(rest)) return 'expands';
  return isProse || (isXml(position.language) && head.trim() !== '') ? 'stays' : 'gives way';
}

/** Where a name could stand too. */
function inExpression(parts: Parts, { place }: EmmetSite, isWrapped: boolean): Verdict {
  const { name, rest, head } = parts;
  const isElement = isHtml(parts) || (isWrapped && name.includes('-') && usesOperators(parts));
  if (!isElement || name === 'var' || (name !== '' && isVariable(name, place, head))) return 'stays';
  if (isWrapped || rest !== '') return 'expands';
  if (/(?:\breturn|=>|&&|[?:(])\s*$/.test(head) && isUsedAsTag(name, place, head)) return 'expands';
  return name.length === 1 && startsLongerName(name, place, head) ? 'stays' : 'gives way';
}

function verdictOn(text: string, site: EmmetSite, isModeOn: boolean): Verdict {
  const head = site.place.before.slice(0, -text.length);
  const endsWordOrEntity = /[\p{L}\p{N}\p{M}&\\]$|\p{L}['’]$/u.test(head);
  const slot = endsWordOrEntity ? 'none' : site.position.slotOf(text);
  const [, name = '', rest = ''] = /^\(*([\w:-]*)(.*)$/.exec(text) ?? [];
  const parts = { name, rest, head };
  if (slot === 'content' || slot === 'prose')
    return isModeOn ? 'expands' : betweenTags(text, parts, site, slot === 'prose');
  if (slot === 'none' || text.startsWith('(')) return 'stays';
  // A component is a variable too.
  if (isModeOn) return /^[a-z]/.test(name) && isVariable(name, site.place, head) ? 'stays' : 'expands';
  return slot === 'operand' ? 'stays' : inExpression(parts, site, slot === 'wrapped result');
}

export function markupAbbreviation(site: EmmetSite, isModeOn: boolean): Abbreviation | undefined {
  const text = extract(site.place.before);
  if (!text) return undefined;
  const verdict = verdictOn(text, site, isModeOn);
  return verdict === 'stays' ? undefined : { text, givesWayTo: verdict === 'gives way' ? 'words' : undefined };
}
