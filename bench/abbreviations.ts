import { JOINERS } from '../src/engine/matching/shape';
import { partsOf, startsPart } from '../src/engine/text/parts';

export type Random = () => number;

/** A small seeded generator of numbers from 0 up to 1. */
export function seeded(seed: number): Random {
  let state = seed * 7919 + 1;
  return () => {
    state = (state * 48271) % 2147483647;
    return state / 2147483647;
  };
}

export function pick<T>(random: Random, items: readonly T[]): T {
  return items[Math.floor(random() * items.length)];
}

/** Each value as many times as its weight, for `pick`. */
function weighted(weights: Record<number, number>): number[] {
  return Object.entries(weights).flatMap(([value, weight]) => Array<number>(weight).fill(Number(value)));
}

/** In percent. People mostly type three to six letters of a name before they complete it. */
const PREFIX_LENGTHS = weighted({ 2: 7, 3: 20, 4: 26, 5: 18, 6: 11, 7: 6, 8: 5, 9: 2, 10: 2, 12: 2, 16: 1 });
/** How often a prefix is typed without its capitals. */
const LOWER_CASE_SHARE = 0.25;

/** The groups that the benchmark reports apart. */
export type Family = 'prefix' | 'abbreviation' | 'slip';

export interface Style {
  name: string;
  family: Family;
  /** How often it is drawn, relative to the others. A dotted name has a style of its own. */
  share: number;
  abbreviate(word: string, random: Random): string | undefined;
}

function fromParts(abbreviate: (parts: string[], random: Random) => string): Style['abbreviate'] {
  return (word, random) => {
    const parts = partsOf(word);
    return parts.length > 1 ? abbreviate(parts, random) : undefined;
  };
}

function starts(parts: readonly string[], length: (at: number) => number): string {
  return parts.map((part, at) => part.slice(0, length(at))).join('');
}

function letters(word: string): string {
  return partsOf(word).join('').toLowerCase();
}

/** A word's first letter and its most telling others: its last, and the consonants that start a syllable. */
function contracted(word: string, length: number, random: Random): string {
  const isVowel = (at: number): boolean => 'aeiou'.includes(word[at] ?? '-');
  const worth = (at: number): number => {
    if (at === 0) return Infinity;
    if (isVowel(at) || word[at] === word[at - 1]) return at === 1 ? 0.3 : 0;
    return 1 + (isVowel(at + 1) ? 0.6 : 0) + (at === word.length - 1 ? 0.6 : 0) - at / 12;
  };
  const ranked = [...word].map((_, at) => ({ at, score: worth(at) + random() })).sort((a, b) => b.score - a.score);
  const kept = new Set(ranked.slice(0, length).map(({ at }) => at));
  return [...word].filter((_, at) => kept.has(at)).join('');
}

function inEitherCase(typed: string, random: Random): string {
  return random() < LOWER_CASE_SHARE ? typed.toLowerCase() : typed;
}

function prefix(word: string, random: Random): string {
  const longest = Math.max(2, word.length - (random() < 0.1 ? 1 : 2));
  return inEitherCase(word.slice(0, Math.min(longest, pick(random, PREFIX_LENGTHS))), random);
}

/** The first parts in full, mostly with the underscore or hyphen that follows them. */
function wholeParts(word: string, random: Random): string | undefined {
  const edges = [...word].flatMap((_, at) => (startsPart(word, at) ? at : [])).slice(1);
  if (edges.length === 0) return undefined;
  const typed = word.slice(0, edges[Math.min(edges.length - 1, pick(random, [0, 0, 0, 1, 1, 2]))]);
  return inEitherCase(random() < 0.25 ? typed.replace(/[_-]+$/, '') : typed, random);
}

/** The start of the word, or all of it, with two neighbours swapped or one wrong capital. */
function slipped(word: string, random: Random): string | undefined {
  const typed = word.slice(0, random() < 0.25 && word.length < 12 ? word.length : pick(random, [4, 5, 5, 6, 6, 7, 8]));
  if (typed.length < 4) return undefined;
  const isSwap = random() < 0.7;
  const at = isSwap
    ? Math.floor(random() ** 0.7 * (typed.length - 1))
    : pick(random, [0, 0, 0, 1, 2 + (word.length % 4)]);
  const changed = isSwap ? typed[at + 1] + typed[at] : typed.slice(at, at + 1).toUpperCase();
  const result = typed.slice(0, at) + changed + typed.slice(at + changed.length);
  return result === typed ? undefined : result;
}

function laterParts(parts: readonly string[], random: Random): string {
  const later = parts.slice(1 + Math.floor(random() ** 2 * (parts.length - 1)));
  const kind = later.length > 1 ? random() : 1;
  if (kind < 0.15) return starts(later, () => 1).toLowerCase();
  if (kind < 0.5)
    return starts(later.slice(0, 2), (at) => pick(random, at === 0 ? [3, 20, 20] : [2, 3, 4])).toLowerCase();
  const typed = later.join('').slice(0, pick(random, [4, 4, 5, 5, 6, 7]));
  return random() < 0.85 ? typed.toLowerCase() : typed;
}

/** Each example abbreviates `getElementById`. */
export const STYLES: readonly Style[] = [
  // ge, getEl, getElement
  { name: 'first letters', family: 'prefix', share: 38, abbreviate: prefix },
  // get, getElement; get_ for get_element
  { name: 'whole parts', family: 'prefix', share: 7, abbreviate: wholeParts },
  // gebi, gei; of a long name, at times only the first few and a letter from the rest
  {
    name: 'initials',
    family: 'abbreviation',
    share: 24,
    abbreviate: fromParts((all, random) => {
      const main = all.filter((part, at) => at === 0 || at === all.length - 1 || !JOINERS.has(part.toLowerCase()));
      const parts = random() < 0.4 ? main : all;
      const isCut = parts.length > 4 && random() < 0.25;
      const last = isCut ? pick(random, ['', ...parts[parts.length - 1]]) : '';
      return (starts(isCut ? parts.slice(0, -pick(random, [1, 2])) : parts, () => 1) + last).toLowerCase();
    }),
  },
  // gtl, gtlm, gtlmn
  {
    name: 'consonants',
    family: 'abbreviation',
    share: 10,
    abbreviate: (word, random) => {
      const skeleton = letters(word).replace(/(?!^)[aeiou]/g, '');
      return skeleton.length < 3 ? undefined : skeleton.slice(0, pick(random, [3, 4, 4, 4, 4, 5]));
    },
  },
  // geel, getele, geelbyid
  {
    name: 'chunks',
    family: 'abbreviation',
    share: 10,
    abbreviate: fromParts((parts, random) => {
      const length = pick(random, [2, 2, 2, 2, 3]);
      return starts(parts.slice(0, pick(random, [2, 2, 2, 2, 3, 4])), () => length).toLowerCase();
    }),
  },
  // ctrl, fmt, idx; gtelmt, getelmt
  {
    name: 'contraction',
    family: 'abbreviation',
    share: 9,
    abbreviate: (word, random) => {
      const parts = partsOf(word).map((part) => part.toLowerCase());
      const used = parts.slice(0, pick(random, [1, 2, 2, 3, 4]));
      return used
        .map((part) =>
          contracted(part, used.length > 1 ? pick(random, [1, 2, 3, 3]) : pick(random, [3, 3, 3, 4, 4, 5]), random),
        )
        .join('');
    },
  },
  // dg for document.getElementById
  {
    name: 'dotted',
    family: 'abbreviation',
    share: 0,
    abbreviate: (word) => starts(word.split('.'), () => 1).toLowerCase(),
  },
  // getebi, gelb
  {
    name: 'mixed',
    family: 'abbreviation',
    share: 3,
    abbreviate: fromParts((parts, random) =>
      starts(parts.slice(0, pick(random, [2, 3, 4, 5])), () => pick(random, [1, 1, 2, 3, 4])).toLowerCase(),
    ),
  },
  // getel, getelementb
  {
    name: 'spelled out',
    family: 'abbreviation',
    share: 3,
    abbreviate: fromParts((parts, random) => {
      const whole = 1 + Math.floor(random() * (parts.length - 1));
      return starts(parts.slice(0, whole + 1), (at) => (at < whole ? 20 : pick(random, [1, 2, 3]))).toLowerCase();
    }),
  },
  // gEBI, getEBI
  {
    name: 'capitals',
    family: 'abbreviation',
    share: 2,
    abbreviate: fromParts((parts, random) => starts(parts, (at) => (at === 0 ? pick(random, [1, 1, 2, 3]) : 1))),
  },
  // gemd
  {
    name: 'scattered',
    family: 'abbreviation',
    share: 2,
    abbreviate: (word, random) => {
      const all = letters(word);
      return [...all].filter((_, at) => at === 0 || random() < 3.5 / all.length).join('');
    },
  },
  // elem, elementby, ebi
  { name: 'later parts', family: 'abbreviation', share: 4, abbreviate: fromParts(laterParts) },
  // getEel, GetEle
  { name: 'slip', family: 'slip', share: 3, abbreviate: slipped },
];

const BY_SHARE = STYLES.flatMap((style) => Array<Style>(style.share).fill(style));

/** Enough draws that only a word which no style suits gets nothing. */
const ATTEMPTS = 200;

/** What someone might type for the word, in one of the styles that suit it. */
export function abbreviate(
  word: string,
  random: Random,
  { fewestLetters = 2, family }: { fewestLetters?: number; family?: Family } = {},
): { typed: string; style: string } | undefined {
  const isDotted = word.includes('.');
  const styles = isDotted
    ? STYLES.filter(({ name }) => name === 'dotted')
    : BY_SHARE.filter((style) => style.family === (family ?? style.family));
  for (let attempt = 0; attempt < ATTEMPTS; attempt++) {
    const style = pick(random, styles);
    const typed = style.abbreviate(word, random) ?? '';
    if (/^_*[A-Za-z][\w-]*$/.test(typed) && typed.length >= fewestLetters && typed.length <= 24 && typed !== word)
      return { typed, style: style.name };
  }
  return undefined;
}

/** The initials of names drawn from all over the text. */
export function abbreviationsIn(lines: readonly string[], count: number): string[] {
  const names = [...new Set(lines.join('\n').match(/\b[a-z]+(?:[A-Z][a-z]+){1,5}\b/g))];
  const random = seeded(lines.length);
  return Array.from({ length: count }, () => starts(partsOf(pick(random, names)), () => 1).toLowerCase());
}
