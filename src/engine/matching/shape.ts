import { isDigit, isSeparator, isVowel } from '../language/characters';
import { lowerPartsOf, partsOf, startsPart } from '../words/parts';
import { align } from './alignment';

/** How the typed letters lie in a word, whatever stands around it. */
export interface Shape {
  typedLength: number;
  length: number;
  parts: readonly string[];
  isPrefix: boolean;
  isPrefixInCase: boolean;
  isInitials: boolean;
  /** How many of the first letters are the initials of the first parts. */
  leadingInitials: number;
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
  /** The vowels among those. People leave vowels out, and seldom single one out. */
  strayVowels: number;
  /** The consonants that were passed over within a part: the `n` of control, in `ctrl`. */
  droppedConsonants: number;
  /** Whether the last letter is the last of a part, as in `fmt` and `idx`. */
  endsAtPart: boolean;
  /** Whether each letter starts a part, though not every part has one. */
  isAllStarts: boolean;
  /** The parts that got no letter though a later one did, and the joining words that are not counted among them. */
  skippedParts: number;
  skippedJoiners: number;
  trailingParts: number;
  dots: number;
  isHyphenated: boolean;
}

/** People leave these out of an abbreviation, as out of an acronym: `ni` skips nothing in `numberOfItems`. */
const JOINERS = new Set(['and', 'by', 'for', 'from', 'in', 'of', 'or', 'the', 'to', 'with']);

/** Prefers short chunks, so that `geel` is ge, el and not gee, l. */
function chunksOf(typed: string, parts: readonly string[], part = 0): number[] | undefined {
  if (typed === '') return [];
  const even = Math.min(2, typed.length);
  for (const length of new Set([even, 1, 3, 4, 5, 6, 7, 8, parts[part]?.length ?? 1])) {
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

interface Placement {
  strays: number;
  strayVowels: number;
  droppedConsonants: number;
  lastPart: number;
  skippedParts: number;
}

function placementOf(word: string, offsets: readonly number[]): Placement {
  const placement = { strays: 0, strayVowels: 0, droppedConsonants: 0, lastPart: -1, skippedParts: 0 };
  let touchedPart = -1;
  let passed = 0;
  for (let at = 0, next = 0; at < word.length && next < offsets.length; at++) {
    const code = word.charCodeAt(at);
    const isStart = startsPart(word, at);
    if (isStart) [placement.lastPart, passed] = [placement.lastPart + 1, 0];
    if (at !== offsets[next]) {
      if (!isVowel(code) && !isSeparator(code)) passed++;
      continue;
    }
    placement.skippedParts += Math.max(0, placement.lastPart - touchedPart - 1);
    touchedPart = placement.lastPart;
    if (offsets[next - 1] !== at - 1 && !isStart && !isSeparator(code)) {
      placement.strays++;
      placement.strayVowels += Number(isVowel(code));
      placement.droppedConsonants += passed;
    }
    passed = 0;
    next++;
  }
  return placement;
}

/** Where a contraction's letters lie, if the last can be the last of the part that `align` ends in. */
function towardsPartEnd(word: string, offsets: readonly number[]): readonly number[] {
  const last = offsets[offsets.length - 1];
  if (offsets.length < 2 || startsPart(word, last) || offsets[offsets.length - 2] === last - 1) return offsets;
  let end = last;
  while (!endsPart(word, end)) end++;
  return word[end] === word[last] ? offsets.with(-1, end) : offsets;
}

function endsPart(word: string, at: number): boolean {
  return at >= word.length - 1 || startsPart(word, at + 1) || isSeparator(word.charCodeAt(at + 1));
}

function withoutLeadingSigns(text: string): string {
  let at = 0;
  while (isSeparator(text.charCodeAt(at))) at++;
  return text.slice(at);
}

function shapeIn(typed: string, word: string): Shape {
  const letters = typed.toLowerCase().replace(/[^\p{L}\p{N}\p{M}]/gu, '');
  const parts = lowerPartsOf(word);
  const initials = parts.map((part) => part[0]).join('');
  const joined = parts.join('');
  const skeleton = joined.slice(0, 1) + joined.slice(1).replace(/[aeiou]/g, '');
  const chunks = chunksOf(letters, parts) ?? [];
  const offsets =
    chunks.length > 1 && letters.length === typed.length
      ? chunkOffsets(word, chunks)
      : towardsPartEnd(word, align(typed, word));
  const { strays, lastPart, ...placement } = placementOf(word, offsets);
  const dots = word.split('.').length - 1;
  const bare = word.startsWith(typed[0]) ? word : withoutLeadingSigns(word);
  const isPrefix = bare.toLowerCase().startsWith(typed.toLowerCase());
  const first = offsets[0] ?? -1;
  return {
    typedLength: typed.length,
    length: word.length,
    parts,
    isPrefix,
    isPrefixInCase: bare.startsWith(typed),
    isInitials: initials === letters,
    leadingInitials: [...letters, ''].findIndex((letter, at) => letter !== initials[at]),
    isDottedInitials: dots > 0 && word.toLowerCase().replace(/([^.])[^.]*\.?/g, '$1') === letters,
    isSkeleton: skeleton.startsWith(letters),
    chunks,
    startsAtWord: first >= 0 && withoutLeadingSigns(word.slice(0, first)) === '',
    startsAtPart: first >= 0 && startsPart(word, first),
    endsAtWord: offsets.at(-1) === word.length - 1,
    strays: offsets.length === 0 ? typed.length : strays,
    ...placement,
    skippedJoiners: 0,
    endsAtPart: first >= 0 && endsPart(word, offsets[offsets.length - 1]),
    isAllStarts: first >= 0 && offsets.every((at) => startsPart(word, at)),
    trailingParts: parts.length - 1 - lastPart,
    dots,
    isHyphenated: word.includes('-'),
  };
}

export function shapeOf(typed: string, whole: string): Shape {
  // Nobody types the digits that a word starts with.
  const word = isDigit(typed.charCodeAt(0)) ? whole : whole.replace(/^\d+(?=\p{L})/u, '');
  const shape = shapeIn(typed, word);
  if (shape.skippedParts === 0 || !shape.parts.some((part) => JOINERS.has(part))) return shape;
  const short = shapeIn(
    typed,
    partsOf(word)
      .filter((part) => !JOINERS.has(part.toLowerCase()))
      .join('_'),
  );
  const isBetter = short.startsAtWord && short.strays <= shape.strays && short.skippedParts < shape.skippedParts;
  return isBetter
    ? { ...shape, skippedParts: short.skippedParts, skippedJoiners: shape.skippedParts - short.skippedParts }
    : shape;
}

/** Whether the letters read as an abbreviation of the word, and do not merely happen to be in it. */
export function isBetterThanScattered(typed: string, word: string): boolean {
  const shape = shapeOf(typed, word);
  return shape.startsAtWord && (shape.strays === 0 || (shape.isSkeleton && typed.length > 2));
}
