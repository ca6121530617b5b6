/** Reads a text from left to right. */
export class Scanner {
  at = 0;

  constructor(readonly text: string) {}

  get isAtEnd(): boolean {
    return this.at >= this.text.length;
  }

  /** Moves past the match of a sticky pattern, if there is one here. */
  take(pattern: RegExp): RegExpExecArray | undefined {
    pattern.lastIndex = this.at;
    const found = pattern.exec(this.text) ?? undefined;
    this.at += found?.[0].length ?? 0;
    return found;
  }

  /** Moves past a character that is text: the one after a backslash, if that is among the `escapable`. */
  takeCharacter(escapable: string): string {
    const next = this.text[this.at + 1];
    if (this.text[this.at] === '\\' && next !== undefined && escapable.includes(next)) this.at++;
    return this.text[this.at++];
  }
}

export function unescaped(text: string, escapable: string): string {
  return text.replace(/\\(.)/gs, (found, character) => (escapable.includes(character) ? character : found));
}
