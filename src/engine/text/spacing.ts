/** What stands between a token and the one before it. Only the first two can be written back. */
export const Gap = { none: 0, blank: 1, other: 2 } as const;
export type Gap = (typeof Gap)[keyof typeof Gap];

const SPACE = 32;
const TAB = 9;
const TAB_STOP = 8;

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

  /** The gap before the line's next token. Compounds, which overlap their parts, are not to be passed. */
  before(token: string): Gap {
    const { line, at } = this;
    const isSpaced = line.charCodeAt(at) === SPACE;
    const expected = isSpaced ? at + 1 : at;
    const isThere = token.length === 1 ? line[expected] === token : line.startsWith(token, expected);
    this.at = (isThere ? expected : Math.max(at, line.indexOf(token, at))) + token.length;
    return isThere ? (isSpaced ? Gap.blank : Gap.none) : Gap.other;
  }
}
