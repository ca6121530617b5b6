import { after, matchFrom, type Slot } from './slot';

const TOKEN = /\/\*|(?<![:\w])\/\/|"(?:[^"\\\n]|\\.)*"?|'(?:[^'\\\n]|\\.)*'?|url\([^"')\s]*\)|[#@]\{|[(){};]/g;
/** At-rules whose block holds whatever the block around them does. */
const CONDITION = /^@(?:media|supports|layer|container|scope|document|starting-style|if|else|each|for|while)\b/;

type Block = 'rule' | 'declaration' | 'value';

function blockAfter(prelude: string, outer: Block): Block {
  if (/^@[\w-]*keyframes\b/.test(prelude)) return 'rule';
  return CONDITION.test(prelude) ? outer : 'declaration';
}

/** CSS, SCSS and Less. */
export function stylesheetSlot(text: string): Slot {
  const blocks: Block[] = [];
  /** The selector or declaration so far, without its comments. */
  let pending = '';
  let at = 0;
  for (let found = matchFrom(TOKEN, text, at); found; found = matchFrom(TOKEN, text, at)) {
    const [token] = found;
    const block = blocks.at(-1) ?? 'rule';
    pending += text.slice(at, found.index);
    at = found.index + token.length;
    if (token === '/*' || token === '//') {
      at = after(text, token === '/*' ? '*/' : '\n', at);
    } else if (token === '{' || ((token === ';' || token === '}') && block !== 'value')) {
      if (token === '{') blocks.push(blockAfter(pending.trimStart(), block));
      if (token === '}') blocks.pop();
      pending = '';
    } else {
      if (/^(?:\(|.\{)$/.test(token)) blocks.push('value');
      else if (block === 'value' && (token === ')' || token === '}')) blocks.pop();
      pending += token;
    }
  }
  const block = blocks.at(-1) ?? 'rule';
  return at > text.length || block === 'value' || (pending + text.slice(at)).trim() !== '' ? 'none' : block;
}

/** Sass and Stylus, where the indent takes the place of braces. */
export function indentedStylesheetSlot(lines: readonly string[]): Slot {
  const head = lines[lines.length - 1];
  if (head.trim() !== '' || /[,(]\s*$/.test(lines.at(-2) ?? '')) return 'none';
  return head === '' ? 'rule' : 'declaration';
}
