import { lowerPartsOf, startsPart } from '../words/parts';
import { align } from './alignment';

/** How the typed letters lie in a word, whatever stands around it. */
export interface Shape {
  typedLength: number;
  length: number;
  parts: readonly string[];
  isPrefix: boolean;
  isPrefixInCase: boolean;
  isInitials: boolean;
  /** One letter for each piece between the dots. */
  isDottedInitials: boolean;
  /** The word without vowels starts with the typed letters. */
  isSkeleton: boolean;
  /** The lengths, if the typed letters are the starts of the first parts in turn: `geel` is 2 and 2 of getElement. */
  chunks: readonly number[];
  startsAtWord: boolean;
  startsAtPart: boolean;
  endsAtWord: boolean;
  /** Letters that neither start a part nor follow the letter before. */
  strays: number;
  skippedParts: number;
  trailingParts: number;
  dots: number;
  isHyphenated: boolean;
}

/** Prefers short chunks, so that `geel` is ge, el and not gee, l. */
function chunksOf(typed: string, parts: readonly string[], part = 0): number[] | undefined {
  if (typed === '') return [];
  const even = Math.min(2, typed.length);
  for (const length of [even, 1, 3, 4, 5, 6, 7, 8]) {
    if (length > typed.length || !parts[part]?.startsWith(typed.slice(0, length))) continue;
    const rest = chunksOf(typed.slice(length), parts, part + 1);
    if (rest) return [length, ...rest];
  }
  return undefined;
}

/** The offsets of the first letters of the first parts, so many for each. */
function chunkOffsets(word: string, chunks: readonly number[]): number[] {
  const starts = word.split('').flatMap((_, at) => (startsPart(word, at) ? at : []));
  return chunks.flatMap((length, part) => Array.from({ length }, (_, letter) => starts[part] + letter));
}

function placementOf(word: string, offsets: readonly number[]): { strays: number; lastPart: number; skipped: number } {
  const touched = new Set<number>();
  let strays = 0;
  let part = -1;
  for (let at = 0, next = 0; at < word.length && next < offsets.length; at++) {
    const isStart = startsPart(word, at);
    if (isStart) part++;
    if (at !== offsets[next]) continue;
    touched.add(part);
    const follows = next > 0 && offsets[next - 1] === at - 1;
    if (!follows && !isStart && !'._-'.includes(word[at])) strays++;
    next++;
  }
  return { strays, lastPart: part, skipped: Math.max(0, part + 1 - touched.size) };
}

export function shapeOf(typed: string, word: string): Shape {
  const letters = typed.toLowerCase().replace(/[._-]/g, '');
  const parts = lowerPartsOf(word);
  const initials = parts.map((part) => part[0]).join('');
  const joined = parts.join('');
  const skeleton = joined.slice(0, 1) + joined.slice(1).replace(/[aeiou]/g, '');
  const chunks = chunksOf(letters, parts) ?? [];
  const offsets =
    chunks.length > 1 && letters.length === typed.length ? chunkOffsets(word, chunks) : align(typed, word);
  const { strays, lastPart, skipped } = placementOf(word, offsets);
  const dots = word.split('.').length - 1;
  const isPrefix = word.toLowerCase().startsWith(typed.toLowerCase());
  const first = offsets[0] ?? -1;
  return {
    typedLength: typed.length,
    length: word.length,
    parts,
    isPrefix,
    isPrefixInCase: word.startsWith(typed),
    isInitials: initials === letters,
    isDottedInitials: dots > 0 && word.toLowerCase().replace(/([^.])[^.]*\.?/g, '$1') === letters,
    isSkeleton: skeleton.startsWith(letters),
    chunks,
    startsAtWord: first >= 0 && /^_*$/.test(word.slice(0, first)),
    startsAtPart: first >= 0 && startsPart(word, first),
    endsAtWord: offsets.at(-1) === word.length - 1,
    strays: offsets.length === 0 ? typed.length : strays,
    skippedParts: skipped,
    trailingParts: parts.length - 1 - lastPart,
    dots,
    isHyphenated: word.includes('-'),
  };
}

/** Whether the letters read as an abbreviation of the word, and do not merely happen to be in it. */
export function isBetterThanScattered(typed: string, word: string): boolean {
  const shape = shapeOf(typed, word);
  return shape.startsAtWord && (shape.strays === 0 || (shape.isSkeleton && typed.length > 2));
}
