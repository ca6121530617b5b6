const SPACE = 32;
const TAB = 9;
const TAB_STOP = 8;
const BLANKS = /^[ \t]{1,40}$/;

/** Stands for text that a stream lacks: a secret, a long number or word, or a word past the file's last entry. */
export const OMITTED = '\0';

/** Whether a gap is a token of its own. One blank is only a mark on the token after it. */
export function isWideGap(gap: string): boolean {
  return gap !== '' && gap !== ' ';
}

/** Walks along a line beside its tokens, to tell the gaps that the tokenizer leaves out. */
export class Spacing {
  private line = '';
  private at = 0;

  /** Where the last token ends. */
  get end(): number {
    return this.at;
  }

  /** Starts on a line, and returns the width of its indent. */
  start(line: string): number {
    let width = 0;
    let at = 0;
    for (; at < line.length; at++) {
      const code = line.charCodeAt(at);
      if (code !== SPACE && code !== TAB) break;
      width += code === TAB ? TAB_STOP : 1;
    }
    this.line = line;
    this.at = at;
    return width;
  }

  /** The blanks before the line's next token, or `OMITTED`. Compounds, which overlap their parts, are not to be passed. */
  before(token: string): string {
    const { line, at } = this;
    const isSpaced = line.charCodeAt(at) === SPACE;
    const expected = isSpaced ? at + 1 : at;
    const isThere = token.length === 1 ? line[expected] === token : line.startsWith(token, expected);
    const start = isThere ? expected : Math.max(at, line.indexOf(token, at));
    this.at = start + token.length;
    if (isThere) return isSpaced ? ' ' : '';
    const gap = line.slice(at, start);
    return BLANKS.test(gap) ? gap : OMITTED;
  }
}
