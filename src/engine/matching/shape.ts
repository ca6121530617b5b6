import { isDigit, isSeparator, isVowel } from '../language/characters';
import { partsOf, startsPart } from '../text/parts';
import { align } from './alignment';
import { knownPartsOf } from './known-parts';
import { laterPartsStart } from './later-parts';
import { include } from './methods';
import { type Slip, slipIn } from './slips';

/** How the typed letters lie in a word, whatever stands around it. */
export interface Shape {
  typedLength: number;
  length: number;
  parts: readonly string[];
  /** The parts that the letters leave to be guessed: the one that they stop in, and those after it. */
  openParts: readonly string[];
  /** If it is set, the rest describes the letters as they were meant. */
  slip: Slip | undefined;
  /** Whether the letters are the starts of its parts in turn, from a later one on. */
  isLaterParts: boolean;
  isPrefix: boolean;
  isPrefixInCase: boolean;
  /** Whether a small letter stands for a capital though another capital was typed, which people seldom do. */
  mixesCase: boolean;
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
export const JOINERS = new Set(['and', 'by', 'for', 'from', 'in', 'of', 'or', 'the', 'to', 'with']);

/** Prefers short chunks, so that `geel` is ge, el and not gee, l. */
function chunksOf(typed: string, parts: readonly string[], part = 0): number[] | undefined {
  if (typed === '') return [];
  const own = parts[part] ?? '';
  let shared = 0;
  while (shared < own.length && own[shared] === typed[shared]) shared++;
  for (let tried = 1; tried <= shared; tried++) {
    const length = shared > 1 && tried <= 2 ? 3 - tried : tried;
    const rest = chunksOf(typed.slice(length), parts, part + 1);
    if (rest) return [length, ...rest];
  }
  return undefined;
}

/** The offsets of the first letters of the first parts, so many for each. */
function chunkOffsets(word: string, chunks: readonly number[]): number[] {
  const offsets: number[] = [];
  for (let at = 0, part = 0; part < chunks.length && at < word.length; at++) {
    if (!startsPart(word, at)) continue;
    for (let letter = 0; letter < chunks[part]; letter++) offsets.push(at + letter);
    part++;
  }
  return offsets;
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
    if (isStart) {
      placement.lastPart++;
      passed = 0;
    }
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

/** Whether the letters are the word's first one and then its consonants. */
function startsSkeleton(letters: string, parts: readonly string[]): boolean {
  let next = 0;
  for (const part of parts) {
    for (let at = 0; at < part.length && next < letters.length; at++) {
      if (next > 0 && 'aeiou'.includes(part[at])) continue;
      if (part[at] !== letters[next++]) return false;
    }
  }
  return next === letters.length;
}

function offsetsIn(typed: string, word: string, prefixStart: number, chunks: readonly number[]): readonly number[] {
  if (prefixStart >= 0) return typed.split('').map((_, at) => prefixStart + at);
  return chunks.length > 1 ? chunkOffsets(word, chunks) : towardsPartEnd(word, align(typed, word));
}

function shapeIn(typed: string, word: string, slip?: Slip): Shape {
  const lower = typed.toLowerCase();
  const letters = /^[a-z\d]*$/.test(lower) ? lower : lower.replace(/[^\p{L}\p{N}\p{M}]/gu, '');
  const parts = knownPartsOf(word);
  let leadingInitials = 0;
  while (leadingInitials < parts.length && parts[leadingInitials][0] === letters[leadingInitials]) leadingInitials++;
  const bare = word[0] === typed[0] ? word : withoutLeadingSigns(word);
  const isPrefix = bare.slice(0, typed.length).toLowerCase() === lower;
  const chunks = chunksOf(letters, parts) ?? [];
  const prefixStart = isPrefix ? word.length - bare.length : -1;
  const offsets = offsetsIn(typed, word, prefixStart, letters.length === typed.length ? chunks : []);
  const { strays, strayVowels, droppedConsonants, lastPart, skippedParts } = placementOf(word, offsets);
  const dots = word.includes('.') ? word.split('.').length - 1 : 0;
  const first = offsets.length > 0 ? offsets[0] : -1;
  const last = first < 0 ? -1 : offsets[offsets.length - 1];
  const startsAtWord = first >= 0 && withoutLeadingSigns(word.slice(0, first)) === '';
  const endsAtPart = first >= 0 && endsPart(word, last);
  return {
    typedLength: typed.length,
    length: word.length,
    parts,
    openParts: parts.slice(endsAtPart ? lastPart + 1 : Math.max(0, lastPart)),
    slip,
    isLaterParts: !isPrefix && laterPartsStart(typed, word) > 0,
    isPrefix,
    isPrefixInCase: isPrefix && bare.startsWith(typed),
    mixesCase: typed !== lower && offsets.some((at, next) => next > 0 && word[at] !== typed[next]),
    isInitials: leadingInitials === letters.length && leadingInitials === parts.length,
    leadingInitials,
    isDottedInitials: dots > 0 && word.toLowerCase().replace(/([^.])[^.]*\.?/g, '$1') === letters,
    isSkeleton: startsSkeleton(letters, parts),
    chunks,
    startsAtWord,
    startsAtPart: first >= 0 && startsPart(word, first),
    endsAtWord: last === word.length - 1,
    strays: first < 0 ? typed.length : strays,
    strayVowels,
    droppedConsonants,
    skippedParts,
    skippedJoiners: 0,
    endsAtPart,
    isAllStarts: first >= 0 && offsets.every((at) => startsPart(word, at)),
    trailingParts: parts.length - 1 - lastPart,
    dots,
    isHyphenated: word.includes('-'),
  };
}

function shapeAsTyped(typed: string, whole: string): Shape {
  // Nobody types the digits that a word starts with.
  const word =
    isDigit(typed.charCodeAt(0)) || !isDigit(whole.charCodeAt(0)) ? whole : whole.replace(/^\d+(?=\p{L})/u, '');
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

/** Whether the letters, as they were typed, read as an abbreviation of the word and do not merely happen to be in it. */
export function isClear({ slip, startsAtWord, strays, isSkeleton, typedLength }: Shape): boolean {
  return !slip && startsAtWord && (strays === 0 || (isSkeleton && typedLength > 2));
}

export function shapeOf(typed: string, word: string): Shape {
  const slip = slipIn(typed, word);
  if (!slip) return shapeAsTyped(typed, word);
  const asTyped = include(typed, word) ? shapeAsTyped(typed, word) : undefined;
  return asTyped && isClear(asTyped) ? asTyped : shapeIn(slip.meant, word, slip);
}

export function isBetterThanScattered(typed: string, word: string): boolean {
  return isClear(shapeOf(typed, word));
}
