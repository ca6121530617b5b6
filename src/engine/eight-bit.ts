// Reads text in an 8-bit encoding that nothing names. A word comes out right, or not at all.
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

/**
 * `text` has one character for each byte. A byte is read if all the languages that could have written the text agree
 * on it. The others become `unknown`.
 */
export function decodeEightBit(text: string, unknown: string): string {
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
