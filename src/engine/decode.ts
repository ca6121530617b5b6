import { TextDecoder } from 'node:util';
import { type ParseError, printParseErrorCode } from 'jsonc-parser';

/** What a byte that is not valid in the file's encoding reads as. */
export const UNDECODABLE = '\ufffd';
export const NOT_UTF8 = 'bytes that are not UTF-8; save the file as UTF-8';

/** Without a byte-order mark, UTF-16 shows in the zero byte beside the first character, which is ASCII. */
function encodingOf([first, second]: Uint8Array): string {
  if ((first === 0xff && second === 0xfe) || (first > 0 && second === 0)) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || (first === 0 && second > 0)) return 'utf-16be';
  return 'utf-8';
}

/** A JSON file's text however it was saved, with no byte-order mark, no DOS end mark and plain line ends. */
export function decode(bytes: Uint8Array): string {
  const text = new TextDecoder(encodingOf(bytes)).decode(bytes).replace(/^\ufeff+/, '');
  return (text.endsWith('\x1a') ? text.slice(0, -1) : text).replace(/\r\n?/g, '\n');
}

export function lineAt(text: string, offset: number): number {
  return text.slice(0, offset).split('\n').length;
}

/** `comma expected`, say. */
export function describeSyntaxError(text: string, { error, offset, length }: ParseError): string {
  // In Shift JIS, GBK and Big5, a character's second byte can read as a backslash.
  if (text.slice(offset, offset + length).includes(UNDECODABLE)) return NOT_UTF8;
  return printParseErrorCode(error)
    .replace(/\B[A-Z]/g, ' $&')
    .toLowerCase();
}
