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
  /** How often it is drawn, relative to the others. */
  share: number;
  /** Whether it takes `a.b.c` as one name. */
  dotted?: boolean;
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

/** Each example abbreviates `getElementById`. */
export const STYLES: readonly Style[] = [
  // gebi
  { name: 'initials', share: 20, abbreviate: fromParts((parts) => starts(parts, () => 1).toLowerCase()) },
  // ge, get, getEl
  {
    name: 'prefix',
    share: 26,
    abbreviate: (word, random) => {
      const typed = word.slice(0, pick(random, [2, 3, 3, 3, 3, 3, 4, 4, 4, 5, 5]));
      return random() < 0.15 ? typed.toLowerCase() : typed;
    },
  },
  // gtl, gtlm, gtlmn
  {
    name: 'consonants',
    share: 17,
    abbreviate: (word, random) => {
      const skeleton = letters(word).replace(/(?!^)[aeiou]/g, '');
      return skeleton.length < 3 ? undefined : skeleton.slice(0, pick(random, [3, 4, 4, 4, 4, 5]));
    },
  },
  // geel, getele, geelbyid
  {
    name: 'chunks',
    share: 16,
    abbreviate: fromParts((parts, random) => {
      const length = pick(random, [2, 2, 2, 2, 3]);
      return starts(parts.slice(0, pick(random, [2, 2, 2, 2, 3, 4])), () => length).toLowerCase();
    }),
  },
  // dg for document.getElementById
  {
    name: 'dotted',
    share: 7,
    dotted: true,
    abbreviate: (word) => starts(word.split('.'), () => 1).toLowerCase(),
  },
  // getebi, gelb
  {
    name: 'mixed',
    share: 7,
    abbreviate: fromParts((parts, random) =>
      starts(parts.slice(0, pick(random, [2, 3, 4, 5])), () => pick(random, [1, 1, 2, 3, 4])).toLowerCase(),
    ),
  },
  // gEBI, getEBI
  {
    name: 'capitals',
    share: 5,
    abbreviate: fromParts((parts, random) => starts(parts, (at) => (at === 0 ? pick(random, [1, 1, 2, 3]) : 1))),
  },
  // gemd
  {
    name: 'scattered',
    share: 4,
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

/** The initials of names drawn from all over the text. */
export function abbreviationsIn(lines: readonly string[], count: number): string[] {
  const names = [...new Set(lines.join('\n').match(/\b[a-z]+(?:[A-Z][a-z]+){1,5}\b/g))];
  const random = seeded(lines.length);
  return Array.from({ length: count }, () => starts(partsOf(pick(random, names)), () => 1).toLowerCase());
}
