import { Kind, kindOf } from './characters';
import { SIGIL_SHIFT } from './flags';

/** A use in a comment, or as a member, does not show whether the name has a sigil. */
const UNTOLD = undefined;
/** A token's flags hold an index of this list. */
const MARKS = ['', UNTOLD, '$', '@', '@@', '%', '#', '\\', ':', '--', 'g:', 's:', 'a:', 'b:', 'v:'] as const;
export const UNTOLD_FLAGS = MARKS.indexOf(UNTOLD) << SIGIL_SHIFT;

export interface Sigil {
  mark: string;
  flags: number;
  /** Whether a name needs it after this text. */
  isNeededAfter(head: string): boolean;
  /** Another way to write it before a name. */
  variant?: string;
}

export function sigil(mark: NonNullable<(typeof MARKS)[number]>, where: RegExp, unless?: RegExp): Sigil {
  const isNeededAfter = (head: string): boolean => where.test(head) && !unless?.test(head);
  return { mark, flags: MARKS.indexOf(mark) << SIGIL_SHIFT, isNeededAfter };
}

/** The sigil that one use of a word shows it to have: '' for none, undefined if that use does not tell. */
export function sigilIn(flags: number): string | undefined {
  return MARKS[(flags >> SIGIL_SHIFT) & 15];
}

/** Folds the sigils of a word's uses, or of its sources, into one: '' as soon as two differ. Start from undefined. */
export function agreedSigil(known: string | undefined, next: string | undefined): string | undefined {
  if (known === undefined || next === undefined) return known ?? next;
  return known === next ? known : '';
}

/** The sigil that ends at this offset. */
export function sigilBefore(line: string, at: number, sigils: readonly Sigil[]): Sigil | undefined {
  for (const sigil of sigils) {
    const { mark, variant } = sigil;
    if (variant !== undefined && line.endsWith(variant, at)) return sigil;
    if (line.charCodeAt(at - 1) !== mark.charCodeAt(mark.length - 1) || !line.endsWith(mark, at)) continue;
    // `a$b` and `a\b` hold a sigil, but `a@b` and `a:b` do not.
    const followsWord = at > mark.length && kindOf(line.charCodeAt(at - mark.length - 1)) === Kind.letter;
    if (!followsWord || mark === '$' || mark === '\\') return sigil;
  }
  return undefined;
}
