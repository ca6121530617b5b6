// JavaScript and TypeScript, with JSX. Only brackets and the last token are followed, so broken code still reads.
import { after, matchFrom, type Slot, textSlot } from './slot';

const CODE = /\/[/*]|[\w$#\x80-\uffff]+|=>|[=!]==?|[<>]=|&&=?|\|\|=?|\?\?=?|\?\.|[-+*/%&|^]=|[\S\n]/g;
const STRING = /(["'])(?:(?!\1)[^\\\n]|\\.)*(?:\1|(?=\n))/sy;
const PATTERN = /\/(?:[^\\/[\n]|\\.|\[(?:[^\\\]\n]|\\.){0,60}\]){1,300}\//y;
/** `<T,>(…)` and `<T>(…)` are the types of a function. */
const ELEMENT = /<(?![A-Z]\w*(?:\s*[,=]|\s+extends\b)|[A-Z]>\()[A-Za-z>]/y;
const IN_TEMPLATE = /\\.|`|\$\{/gs;
const IN_TAG = /\/[>/*]|<[^<>]*>|[>{"']/g;
const IN_CHILDREN = /<\/?|\{/g;

const KEYWORD =
  /^(?:await|case|const|delete|do|else|export|extends|import|in|let|new|of|return|throw|typeof|var|yield|default)$/;
const TAKES_ELEMENT = /^(?:render\w*|createPortal)$/;
const CONTROL = /^(?:if|for|while|switch|catch|with)$/;

/** What an open bracket holds. `members` are those of a class, an object or an import. */
type Kind = 'block' | 'members' | 'type' | 'list' | 'condition' | 'result' | 'template' | 'tag' | 'children';

interface Frame {
  kind: Kind;
  /** The `?` that still wait for their `:`. */
  questions: number;
  /** The word that makes the statement so far a class, a type or a case. */
  declares?: string;
}

class ScriptReader {
  private readonly frames: Frame[] = [{ kind: 'block', questions: 0 }];
  private at = 0;
  private slot: Slot = 'statement';
  private last = '';
  private followsValue = false;

  constructor(
    private readonly text: string,
    private readonly hasJsx: boolean,
  ) {}

  private get frame(): Frame {
    return this.frames[this.frames.length - 1];
  }

  slotFor(typed: string): Slot {
    while (this.step());
    const { kind, declares } = this.frame;
    if (this.at > this.text.length || ['type', 'template', 'tag'].includes(kind) || declares === 'type') return 'none';
    if (kind === 'children') return textSlot(this.text.slice(this.at));
    // `.map` goes on with an expression, also from the next line or after the `?` of `?.`.
    return (this.followsValue || this.text.endsWith('?')) && /^[.([]/.test(typed) ? 'none' : this.slot;
  }

  endsInTag(): boolean {
    while (this.step());
    return this.frame.kind === 'tag';
  }

  /** Reads up to the next token that matters here. False at the end of the text. */
  private step(): boolean {
    const { kind } = this.frame;
    const pattern =
      kind === 'template' ? IN_TEMPLATE : kind === 'tag' ? IN_TAG : kind === 'children' ? IN_CHILDREN : CODE;
    const found = matchFrom(pattern, this.text, this.at);
    if (!found) return false;
    const [token] = found;
    this.at = found.index + token.length;
    if (token === '//') this.at = after(this.text, '\n', this.at) - 1;
    else if (token === '/*') this.skipPast('*/');
    else if (pattern === CODE) this.readCode(token, found.index);
    else this.readOutsideCode(token);
    return true;
  }

  private skipPast(closer: string): void {
    this.at = after(this.text, closer, this.at);
  }

  private open(kind: Kind, slot: Slot): void {
    const isType = this.frame.kind === 'type' || this.frame.declares === 'type';
    this.frames.push({ kind: isType && kind !== 'template' && kind !== 'tag' ? 'type' : kind, questions: 0 });
    this.expect(slot);
  }

  private close(): void {
    const kind = this.frames.length > 1 ? this.frames.pop()?.kind : 'block';
    if ((kind === 'block' || kind === 'condition') && this.frame.kind === 'block') this.expect('statement');
    else this.endValue();
  }

  private expect(slot: Slot): void {
    this.slot = slot;
    this.followsValue = false;
  }

  private endValue(): void {
    this.slot = 'none';
    this.followsValue = true;
  }

  private readOutsideCode(token: string): void {
    if (token === '</') this.skipPast('>');
    if (token === '</' || token === '/>' || token === '`') this.close();
    else if (token === '>') this.frame.kind = 'children';
    else if (token === '<') this.open('tag', 'none');
    else if (token === '{') this.open('result', 'result');
    else if (token === '${') this.open('list', 'operand');
    else if (token === '"' || token === "'") this.skipPast(token);
  }

  private readCode(token: string, start: number): void {
    if (token === '\n') {
      this.readLineBreak();
      return;
    }
    const literal = token[0] === '/' && !this.followsValue ? matchFrom(PATTERN, this.text, start) : null;
    if (literal || token === '"' || token === "'") {
      this.at = start + ((literal ?? matchFrom(STRING, this.text, start))?.[0].length ?? Infinity);
      this.endValue();
    } else if (token === '<' && this.hasJsx && !this.followsValue && matchFrom(ELEMENT, this.text, start)) {
      this.open('tag', 'none');
    } else if (token === '`') this.open('template', 'none');
    else if (token === '{') this.openBrace();
    else if (token === '(') this.openParenthesis();
    else if (token === '[') this.open('list', 'operand');
    else if (token === ')' || token === ']' || token === '}') this.close();
    else if (/^[\w$#\x80-\uffff]/.test(token)) this.readWord(token);
    else this.expect(this.slotAfterOperator(token));
    this.last = token;
  }

  private readLineBreak(): void {
    if (this.last === '(' && this.slot === 'result') this.slot = 'wrapped result';
    if (this.frame.kind !== 'block' || !(this.followsValue || this.last === '>')) return;
    this.slot = 'statement';
    if (this.frame.declares === 'type' && !/^\s*[|&?:]/.test(this.text.slice(this.at, this.at + 40))) {
      this.frame.declares = undefined;
    }
  }

  private readWord(word: string): void {
    const { frame, last } = this;
    const isMember = last === '.' || last === '?.';
    const startsStatement = this.slot === 'statement' || /^(?:export|declare)$/.test(last);
    const namesSomething = /^[ \t]+[\w{]/.test(this.text.slice(this.at, this.at + 8));
    const declares =
      (/^(?:class|interface|enum)$/.test(word) && namesSomething) ||
      (startsStatement && ((word === 'type' && namesSomething) || word === 'case'));
    if (declares && !isMember) frame.declares = word;
    if (isMember || !KEYWORD.test(word)) this.endValue();
    else if (word === 'else' || word === 'do') this.expect('statement');
    else this.expect(word === 'return' || word === 'yield' || word === 'default' ? 'result' : 'none');
  }

  private openBrace(): void {
    const { declares } = this.frame;
    // After a value comes the body of a function whose head it ended.
    const isBlock = this.slot === 'statement' || this.slot === 'body' || this.followsValue || this.last === '>';
    if (declares === 'interface') this.open('type', 'none');
    else if (isBlock && !declares) this.open('block', 'statement');
    else this.open('members', 'none');
    if (declares !== 'type') this.frames[this.frames.length - 2].declares = undefined;
  }

  private openParenthesis(): void {
    const isResult = !this.followsValue && /result|body/.test(this.slot);
    if (CONTROL.test(this.last)) this.open('condition', 'none');
    else if (isResult || TAKES_ELEMENT.test(this.last)) this.open('result', 'result');
    else if (this.slot === 'operand' && this.text[this.at] === '\n') this.open('result', 'result');
    else this.open('list', 'operand');
  }

  private slotAfterOperator(operator: string): Slot {
    const { frame } = this;
    const result = frame.kind === 'block' || frame.kind === 'result' ? 'result' : 'operand';
    const isLabel = operator === ':' && frame.questions === 0 && (frame.declares === 'case' || this.last === 'default');
    if (operator === ';' || isLabel) {
      Object.assign(frame, { questions: 0, declares: undefined });
      return frame.kind === 'block' ? 'statement' : 'none';
    }
    if (operator === '=>') return 'body';
    if (operator === ',') return frame.kind === 'list' ? 'operand' : 'none';
    if (operator === '?') frame.questions++;
    if (operator !== ':') return /^(?:[=?]|&&|\|\||\?\?)$/.test(operator) ? result : 'none';
    if (frame.questions === 0) return frame.kind === 'members' ? 'operand' : 'none';
    frame.questions--;
    // `name?: Type`
    return this.last === '?' ? 'none' : result;
  }
}

/** The slot in which `typed` stands after the text, which starts at a statement. */
export function scriptSlot(text: string, typed: string, hasJsx: boolean): Slot {
  return new ScriptReader(text, hasJsx).slotFor(typed);
}

/** Whether the text, which starts at a statement, ends among the attributes of a JSX element. */
export function endsInJsxTag(text: string): boolean {
  return new ScriptReader(text, true).endsInTag();
}
