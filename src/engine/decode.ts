import { isAscii, isUtf8 } from 'node:buffer';
import { TextDecoder } from 'node:util';
import { type ParseError, printParseErrorCode } from 'jsonc-parser';
import { decodeEightBit } from './eight-bit';

/** What a byte that is not valid in the file's encoding reads as. */
export const UNDECODABLE = '\ufffd';
export const NOT_UTF8 = 'bytes that are not UTF-8; save the file as UTF-8';

/** Without a byte-order mark, UTF-16 shows in the zero byte beside the first character, which is ASCII. */
function encodingOf([first, second]: Uint8Array): string {
  if ((first === 0xff && second === 0xfe) || (first > 0 && second === 0)) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || (first === 0 && second > 0)) return 'utf-16be';
  return 'utf-8';
}

function plain(decoded: string): string {
  const text = decoded.replace(/^\ufeff+/, '');
  return (text.endsWith('\x1a') ? text.slice(0, -1) : text).replace(/\r\n?/g, '\n');
}

/** A JSON file's text however it was saved, with no byte-order mark, no DOS end mark and plain line ends. */
export function decode(bytes: Uint8Array): string {
  return plain(new TextDecoder(encodingOf(bytes)).decode(bytes));
}

/** A text with a few broken bytes is UTF-8 all the same. In GBK or EUC, up to half pass for UTF-8 by chance. */
function isMostlyUtf8(decoded: string): boolean {
  const outsideAscii = decoded.match(/[^\p{ASCII}]/gu) ?? [];
  return 4 * outsideAscii.filter((character) => character === UNDECODABLE).length <= outsideAscii.length;
}

/** What is left of a word around a lost letter is no word. */
function withoutBrokenWords(text: string): string {
  return text.replace(/[\p{L}\p{N}_\ufffd]+/gu, (word) => (word.includes(UNDECODABLE) ? UNDECODABLE : word));
}

/** Undefined if there is no mark of UTF-32, which `TextDecoder` does not know. */
function utf32Text(buffer: Buffer): string | undefined {
  if (buffer.length < 4) return undefined;
  const read = [buffer.readUInt32LE, buffer.readUInt32BE].find((method) => method.call(buffer, 0) === 0xfeff);
  if (!read) return undefined;
  const codes = Array.from({ length: buffer.length >> 2 }, (_, at) => read.call(buffer, 4 * at));
  return plain(codes.map((code) => (code > 0x10ffff ? UNDECODABLE : String.fromCodePoint(code))).join(''));
}

function sourceText(bytes: Uint8Array): string {
  const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  const wide = utf32Text(buffer) ?? (encodingOf(bytes) === 'utf-8' ? undefined : decode(bytes));
  if (wide !== undefined) return wide;
  if (isAscii(buffer)) return plain(buffer.toString('latin1'));
  if (isUtf8(buffer)) return plain(buffer.toString());
  const utf8 = buffer.toString();
  const text = isMostlyUtf8(utf8) ? utf8 : decodeEightBit(buffer.toString('latin1'), UNDECODABLE);
  return plain(withoutBrokenWords(text));
}

/** As `decode`, for source code, which may also be in an older encoding. Undefined for a binary file. */
export function decodeSource(bytes: Uint8Array): string | undefined {
  const text = sourceText(bytes);
  // A Vim script may hold a few control characters. Of compressed bytes, an eighth are such.
  const controls = text.slice(0, 1000).match(/[^\P{Cc}\s]/gu) ?? [];
  return text.includes('\0') || controls.length > 50 ? undefined : text;
}

export function lineAt(text: string, offset: number): number {
  return text.slice(0, offset).split('\n').length;
}

/** `comma expected`, say. */
export function describeSyntaxError(text: string, { error, offset, length }: ParseError): string {
  // In Shift JIS, GBK and Big5, a character's second byte can read as a backslash.
  const found = text.slice(offset, offset + length);
  if (found.includes(UNDECODABLE)) return NOT_UTF8;
  const code = printParseErrorCode(error);
  if (code === 'InvalidSymbol') return `invalid symbol ${JSON.stringify(found.slice(0, 20))}`;
  return code.replace(/\B[A-Z]/g, ' $&').toLowerCase();
}
