import { after, matchFrom, type Slot } from './slot';

const TOKEN = /\/\*|(?<![:\w])\/\/|"(?:[^"\\\n]|\\.)*"?|'(?:[^'\\\n]|\\.)*'?|url\([^"')\s]*\)|[#@]\{|[(){};]/g;
/** At-rules whose block holds whatever the block around them does. */
const CONDITION = /^@(?:media|supports|layer|container|scope|document|starting-style|if|else|each|for|while)\b/;

/** A declaration or a mixin's call that lacks only its semicolon, and the indent of the line after it. */
const UNTERMINATED =
  /(?:^|\n)([ \t]*)(?:[\w$@*-]+[ \t]*:[ \t]*[^\s:]|@[a-z]|[.#][\w-]+\().*(?<![,:+*/\s-])\s*\n([ \t]*)$/;

type Block = 'rule' | 'declaration' | 'value';

function blockAfter(prelude: string, outer: Block): Block {
  if (/^@[\w-]*keyframes\b/.test(prelude)) return 'rule';
  return CONDITION.test(prelude) ? outer : 'declaration';
}

/** A line that is indented further than a declaration goes on with its value. */
function endsDeclaration(pending: string): boolean {
  const found = UNTERMINATED.exec(pending.slice(-1000));
  return found !== null && (!found[0].startsWith('\n') || found[2].length <= found[1].length);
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
      if (token === '//') pending += '\n';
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
  if (at > text.length || block === 'value') return 'none';
  pending += text.slice(at);
  return pending.trim() === '' || (block === 'declaration' && endsDeclaration(pending)) ? block : 'none';
}

/** Sass and Stylus, where the indent takes the place of braces. */
export function indentedStylesheetSlot(lines: readonly string[]): Slot {
  const head = lines[lines.length - 1];
  if (head.trim() !== '' || /[,(]\s*$/.test(lines.at(-2) ?? '')) return 'none';
  return head === '' ? 'rule' : 'declaration';
}
