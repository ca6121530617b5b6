import { escapeRegExp } from '../language/characters';
import { zoneAfter } from '../language/tokenizer';
import type { EmmetLanguage, TextBefore } from './language';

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
  const hasTag = /<|^\s*\/?>/.test(head);
  const isChildText = hasTag && /(?:[^\s=]|^\s*)>[^<>{}()=;]*$/.test(head);
  const startsExpression = /(?:^|[({[,?:}]|[^=!<>]=|=>|&&|\|\||\b(?:return|yield|default))\s*$/.test(head);
  return isChildText || (startsExpression && zoneAfter(head) === 0);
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

function isJsxElement(abbreviation: string, text: TextBefore, head: string): boolean {
  if (abbreviation.startsWith('(') || !canBeginElement(head)) return false;
  const name = /^[\w$]*/.exec(abbreviation)?.[0];
  if (name) return !isVariable(name, text, head);
  // `.card` under an expression goes on with its chain of calls.
  return !/[\w)\]]\s*$/.test(precedingText(text, head).replace(/\breturn\s*$/, ''));
}

/** Whether an element can stand where the abbreviation does. */
export function fitsElement(abbreviation: string, text: TextBefore, { family }: EmmetLanguage): boolean {
  const head = text.before.slice(0, -abbreviation.length);
  const endsWordOrEntity = /[\p{L}\p{N}\p{M}&\\]$|\p{L}['’]$/u.test(head);
  if (endsWordOrEntity) return false;
  if (family === 'indented') return /(?:^|:\s)\s*$/.test(head);
  if (endsInsideTag(precedingText(text, head), family === 'jsx')) return false;
  const isInTemplateExpression = /\{[^}]*$/.test(head);
  return family === 'jsx' ? isJsxElement(abbreviation, text, head) : !isInTemplateExpression;
}
