import htmlTags from 'html-tags';
import { escapeRegExp } from '../words/characters';
import { zoneAfter } from '../words/tokenizer';
import type { EmmetLanguage, TextBefore } from './language';
import { library } from './library';

const TAGS: ReadonlySet<string> = new Set(htmlTags);
const CONTEXT_LINES = 30;
const VARIABLE_LINES = 1500;

function precedingText({ lines, row }: TextBefore, head: string): string {
  const above = lines.slice(Math.max(0, row - CONTEXT_LINES), row).map((line) => line.slice(-2000));
  return [...above, head].join('\n');
}

/** Whether the text ends inside a tag. In JSX, braces there hold code, in which a new element may begin. */
function endsInsideTag(text: string, isJsx: boolean): boolean {
  const open: string[] = [];
  for (let at = 0; at < text.length; at++) {
    const character = text[at];
    const inside = open.at(-1);
    if (inside === '"' || inside === "'") {
      if (character === inside) open.pop();
    } else if (inside === '<') {
      if (character === '>') open.pop();
      else if ('"\'{'.includes(character)) open.push(character);
    } else if (character === '<') {
      const isComparison = isJsx && /\w/.test(text[at - 1] ?? '') && text[at + 1] !== '/';
      if (!isComparison && /^[A-Za-z/]?$/.test(text[at + 1] ?? '')) open.push('<');
    } else if (inside === '{' && character === '{') open.push('{');
    else if (inside === '{' && character === '}') open.pop();
  }
  return isJsx ? open.length > 0 && open.at(-1) !== '{' : open.length > 0;
}

function canBeginElement(head: string): boolean {
  if (/(?:<\/?[\w.]*|[^\s=]|^\s*|\s\/)>[^<>{}()=;]*$/.test(head) && /<|^\s*\/?>/.test(head)) return true;
  return zoneAfter(head) === 0 && /(?:^|[({[,?:}]|[^=!<>]=|=>|&&|\|\||\b(?:return|yield|default))\s*$/.test(head);
}

/** Whether the name is declared, or used as a value, somewhere other than the place being typed. */
function isVariable(name: string, { lines, row }: TextBefore, head: string): boolean {
  const word = `(?<![\\w$.<>/"'-])${escapeRegExp(name)}`;
  const uses = [
    `\\b(?:const|let|var|function|class|import|as)\\s+${word}\\b`,
    `${word}(?:\\??\\.[A-Za-z_$]|\\[|\\(|\\s*=>)`,
    `[({[,]\\s*${word}\\s*(?:[,)}\\]:?]|=\\s)`,
    `^\\s*${word},\\s*$`,
  ];
  const use = new RegExp(uses.join('|'));
  const near = [
    ...lines.slice(Math.max(0, row - VARIABLE_LINES), row),
    head,
    ...lines.slice(row + 1, row + VARIABLE_LINES),
  ];
  return near.some((line) => {
    const found = line.includes(name) ? use.exec(line.slice(0, 2000)) : null;
    return found !== null && zoneAfter(line.slice(0, found.index)) === 0;
  });
}

function looksLikeMarkup(abbreviation: string): boolean {
  if (/^[\p{L}!.#]$/u.test(abbreviation)) return true;
  // A full stop, colon or sign at the end belongs to a sentence.
  if (/[.:#+>^!*-]$/.test(abbreviation)) return false;
  if (/^\(*[.#][\p{L}_$-]/u.test(abbreviation)) return true;
  const [, name, rest] = /^\(*([\w:-]*)(.*)$/.exec(abbreviation) ?? [];
  const isKnown = TAGS.has(name) || (name.includes(':') && name in library().resolveConfig().snippets);
  return isKnown && /^(?:$|[.#>+^*[{]|\/$)/.test(rest);
}

function markupAbbreviation(text: TextBefore, { family }: EmmetLanguage, isModeOn: boolean): string | undefined {
  const found = library().extract(text.before, text.before.length, { lookAhead: false });
  // The library takes in the `>` of an arrow, and a template's `{…}` just before.
  const abbreviation = found?.abbreviation.replace(/^(?:[>+^*]+|(?:\{[^{}]*\})+(?=[\w.#]))/, '');
  if (!abbreviation || !text.before.endsWith(abbreviation)) return undefined;
  const head = text.before.slice(0, -abbreviation.length);
  const mayBeCall = family === 'jsx' && abbreviation.startsWith('(');
  const endsWord = /[\p{L}\p{N}\p{M}&\\]$|\p{L}['’]$/u.test(head);
  if (endsWord || mayBeCall || !(isModeOn || looksLikeMarkup(abbreviation))) return undefined;
  if (family === 'indented') return /(?:^|:\s)\s*$/.test(head) ? abbreviation : undefined;
  if (endsInsideTag(precedingText(text, head), family === 'jsx')) return undefined;
  if (family === 'markup') return /\{[^}]*$/.test(head) ? undefined : abbreviation;
  const name = /^[\w$]*/.exec(abbreviation)?.[0];
  const continuesChain = !name && /[\w)\]]\s*$/.test(precedingText(text, head).replace(/\breturn\s*$/, ''));
  return canBeginElement(head) && !continuesChain && !(name && isVariable(name, text, head)) ? abbreviation : undefined;
}

function stylesheetAbbreviation({ before }: TextBefore, isModeOn: boolean): string | undefined {
  const [, head, abbreviation] = /^(|.*[\s{;>])([^\s{};>]+)$/.exec(before) ?? [];
  const startsDeclaration = head !== undefined && /(?:^|[;>]|(?<!#)\{)\s*$/.test(head);
  if (!startsDeclaration) return undefined;
  if (isModeOn || /^[a-z]$/.test(abbreviation)) return abbreviation;
  const properties = abbreviation.split('+');
  const isProperty = (property: string): boolean => /^[a-z]+(?::[a-z]*)?(?:-?[\d.#][\w.#%-]*)?!?$/.test(property);
  return properties.every(isProperty) && /[\d+#]/.test(abbreviation) ? abbreviation : undefined;
}

/** The Emmet abbreviation before the cursor, where it cannot be mistaken for an ordinary word. */
export function findAbbreviation(text: TextBefore, language: EmmetLanguage, isModeOn: boolean): string | undefined {
  return language.family === 'stylesheet'
    ? stylesheetAbbreviation(text, isModeOn)
    : markupAbbreviation(text, language, isModeOn);
}
