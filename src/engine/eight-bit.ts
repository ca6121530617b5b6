// Reads text in an 8-bit encoding that nothing names. A word comes out right, or not at all.
// A detector such as chardet always names an encoding, and on code with a few such lines it is often the wrong one.
import { TextDecoder } from 'node:util';

/** The letters outside ASCII that one language uses, by the encodings that it was saved in. */
const ALPHABETS: readonly [encodings: string[], alphabets: string][] = [
  [['windows-1252'], 'äöüßé àâæçéèêëîïôœùûü áéíóúüñ áâãàçéêíóôõú àèéìòù æøåé åäöé àçèéíïòóúü áðéíóúýþæö éèëïöü'],
  [['windows-1250', 'iso-8859-2'], 'áčďéěíňóřšťúůýž áäčďéíľĺňóôŕšťúýž ąćęłńóśźż áéíóöőúüű čćđšž ăâîşţ'],
  [['windows-1254'], 'çğıİöşüâî'],
  [['windows-1257'], 'ąčęėįšųūž āčēģīķļņšūž äöõüšž'],
];
/** Signs that a text in any language may hold. */
const SIGNS = '\u00a0‘’‚“”„–—…•«»°©®™§·¿¡€£×';

/** For each language in each encoding, what the bytes from 128 up stand for, if the language has a use for them. */
let readings: (string | undefined)[][] | undefined;

function readingsOf(encoding: string, alphabets: string): (string | undefined)[][] {
  try {
    const characters = [...new TextDecoder(encoding).decode(Uint8Array.from({ length: 128 }, (_, at) => 128 + at))];
    return alphabets.split(' ').map((letters) => {
      const known = letters + letters.toUpperCase() + SIGNS;
      return characters.map((character) => (known.includes(character) ? character : undefined));
    });
  } catch {
    // A Node that was built with few encodings.
    return [];
  }
}

/** In Shift JIS, GBK and Big5 a character has two bytes, and the second may look like ASCII. */
const DOUBLE_BYTE = /[\x80-\xff][\x40-\x7e\x80-\xff]?/g;
/** Bytes outside ASCII as only a Latin text has them: alone, or a few beside a letter that is no second byte. */
const LATIN_RUN = new RegExp(
  [
    /(?<![\x80-\xff])[\x80-\xff](?![\x40-\xff])/,
    /(?<=(?<![\x80-\xff])[a-z])[\x80-\xff]{1,3}(?![\x80-\xff])/,
    /(?<![\x80-\xff])[\x80-\xff]{1,2}(?=[a-z]{2})/,
  ]
    .map(({ source }) => source)
    .join('|'),
  'gi',
);

function isLatin(text: string): boolean {
  const count = (pattern: RegExp): number => text.match(pattern)?.join('').length ?? 0;
  return 2 * count(LATIN_RUN) > count(/[\x80-\xff]+/g);
}

/**
 * `text` has one character for each byte. A byte is read if all the languages that could have written the text agree
 * on it. The others become `unknown`, as do all in a script that is not Latin.
 */
export function decodeEightBit(text: string, unknown: string): string {
  if (!isLatin(text)) return text.replace(DOUBLE_BYTE, unknown);
  readings ??= ALPHABETS.flatMap(([encodings, alphabets]) => encodings.flatMap((name) => readingsOf(name, alphabets)));
  const bytes = [...new Set(text.match(/[\x80-\xff]/g))].map((byte) => byte.charCodeAt(0) - 128);
  const fitting = readings.filter((reading) => bytes.every((byte) => reading[byte]));
  const candidates = fitting.length > 0 ? fitting : readings;
  const agreed = new Map(
    bytes.map((byte) => {
      const [only, other] = new Set(candidates.flatMap((reading) => reading[byte] ?? []));
      return [byte, other === undefined ? only : undefined];
    }),
  );
  return text.replace(/[\x80-\xff]/g, (byte) => agreed.get(byte.charCodeAt(0) - 128) ?? unknown);
}
