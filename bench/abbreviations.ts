import { partsOf } from '../src/engine/words/parts';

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

export interface Style {
  name: string;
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

/** Each example abbreviates `getElementById`. */
export const STYLES: readonly Style[] = [
  // gebi; of a long name, at times only the first few and a letter from the rest
  {
    name: 'initials',
    share: 21,
    abbreviate: fromParts((parts, random) => {
      const isCut = parts.length > 4 && random() < 0.25;
      const last = isCut ? pick(random, ['', ...parts[parts.length - 1]]) : '';
      return (starts(isCut ? parts.slice(0, -pick(random, [1, 2])) : parts, () => 1) + last).toLowerCase();
    }),
  },
  // ge, get, getEl
  {
    name: 'prefix',
    share: 22,
    abbreviate: (word, random) => {
      const typed = word.slice(0, pick(random, [2, 3, 3, 3, 3, 3, 4, 4, 4, 5, 5]));
      return random() < 0.2 ? typed.toLowerCase() : typed;
    },
  },
  // gtl, gtlm, gtlmn
  {
    name: 'consonants',
    share: 14,
    abbreviate: (word, random) => {
      const skeleton = letters(word).replace(/(?!^)[aeiou]/g, '');
      return skeleton.length < 3 ? undefined : skeleton.slice(0, pick(random, [3, 4, 4, 4, 4, 5]));
    },
  },
  // geel, getele, geelbyid
  {
    name: 'chunks',
    share: 14,
    abbreviate: fromParts((parts, random) => {
      const length = pick(random, [2, 2, 2, 2, 3]);
      return starts(parts.slice(0, pick(random, [2, 2, 2, 2, 3, 4])), () => length).toLowerCase();
    }),
  },
  // ctrl, fmt, idx; gtelmt, getelmt
  {
    name: 'contraction',
    share: 20,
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
    share: 0,
    abbreviate: (word) => starts(word.split('.'), () => 1).toLowerCase(),
  },
  // getebi, gelb
  {
    name: 'mixed',
    share: 4,
    abbreviate: fromParts((parts, random) =>
      starts(parts.slice(0, pick(random, [2, 3, 4, 5])), () => pick(random, [1, 1, 2, 3, 4])).toLowerCase(),
    ),
  },
  // getel, getelementb
  {
    name: 'spelled out',
    share: 3,
    abbreviate: fromParts((parts, random) => {
      const whole = 1 + Math.floor(random() * (parts.length - 1));
      return starts(parts.slice(0, whole + 1), (at) => (at < whole ? 20 : pick(random, [1, 2, 3]))).toLowerCase();
    }),
  },
  // gEBI, getEBI
  {
    name: 'capitals',
    share: 3,
    abbreviate: fromParts((parts, random) => starts(parts, (at) => (at === 0 ? pick(random, [1, 1, 2, 3]) : 1))),
  },
  // gemd
  {
    name: 'scattered',
    share: 2,
    abbreviate: (word, random) => {
      const all = letters(word);
      return [...all].filter((_, at) => at === 0 || random() < 3.5 / all.length).join('');
    },
  },
  // elem, ebi
  {
    name: 'later part',
    share: 2,
    abbreviate: fromParts((parts, random) => {
      const later = parts.slice(1);
      return (
        later.length > 1 && random() < 0.5 ? starts(later, () => 1) : pick(random, later).slice(0, 4)
      ).toLowerCase();
    }),
  },
];

const BY_SHARE = STYLES.flatMap((style) => Array<Style>(style.share).fill(style));

/** An abbreviation of the word in one of the styles that suit it. */
export function abbreviate(word: string, random: Random, fewestLetters = 2): { typed: string; style: string } {
  for (;;) {
    const style = word.includes('.') ? STYLES.find(({ name }) => name === 'dotted') : pick(random, BY_SHARE);
    const typed = style?.abbreviate(word, random)?.replace(/-.*/, '') ?? '';
    if (
      style &&
      (word.includes('.') || (/^[A-Za-z]\w{1,23}$/.test(typed) && typed.length >= fewestLetters && typed !== word))
    )
      return { typed, style: style.name };
  }
}

/** The initials of names drawn from all over the text. */
export function abbreviationsIn(lines: readonly string[], count: number): string[] {
  const names = [...new Set(lines.join('\n').match(/\b[a-z]+(?:[A-Z][a-z]+){1,5}\b/g))];
  const random = seeded(lines.length);
  return Array.from({ length: count }, () => starts(partsOf(pick(random, names)), () => 1).toLowerCase());
}
