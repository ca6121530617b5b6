import type { Facts, Situation } from './features/feature';
import type { Reason } from './match';

interface Leaning {
  name: string;
  weight: number;
  value(facts: Facts): number | boolean;
}

/** By the number of letters. More than seven count as seven. */
const LONG_PREFIX_POINTS: Readonly<Record<number, number>> = { 5: 0.8, 6: 3, 7: 6 };

function hasExactInitials({ shape }: Facts): boolean {
  return (shape.dots > 0 ? shape.isDottedInitials : shape.isInitials) && shape.typedLength > 2;
}

function isOutOfReach({ match }: Facts): boolean {
  return match.uses > 0 && match.places.length === 0;
}

/** Weights that are set and not fitted, for what generated abbreviations and bare checkouts cannot teach. */
const LEANINGS: readonly Leaning[] = [
  {
    // Three consonants are generated oftener than anyone types them with such a name in sight.
    name: 'three or more letters are exactly its initials',
    weight: 2,
    value: hasExactInitials,
  },
  {
    // The fit seldom asks for such a name, and so doubts it more than one with the same initials and no dots.
    name: 'three or more letters each start a name between its dots',
    weight: 2.5,
    value: ({ shape }) => shape.isDottedInitials && shape.typedLength > 2,
  },
  {
    // Generated prefixes stop at five letters, so the fit takes longer ones for something else.
    name: 'five or more letters are exactly its start',
    weight: 1,
    value: ({ shape }) => shape.isPrefixInCase && (LONG_PREFIX_POINTS[Math.min(7, shape.typedLength)] ?? 0),
  },
  {
    // On real commits this makes no difference, and it is what people expect.
    name: 'another word is a member of this very name, and this only of others',
    weight: -2,
    value: ({ usage, hasKnownMember }) => hasKnownMember && usage.followed[0] > 0 && usage.followed[1] === 0,
  },
  {
    // The fit draws its names from afar evenly, and people want the common ones oftener.
    name: 'you typed many letters for a name from afar, and many files have it',
    weight: 1,
    value: ({ match, shape, project }) =>
      match.uses === 0 && shape.typedLength > 5 && Math.log(Math.max(1, project.files)),
  },
  {
    // The fit has few files so long. Nothing speaks for such a word only because nothing was looked at.
    name: 'this buffer has it, further off than its uses are compared',
    weight: 1.5,
    value: isOutOfReach,
  },
  {
    // More than this takes too many presses from the prefixes of near words.
    name: 'you typed the initials of a name that is far off in this buffer',
    weight: 0.5,
    value: (facts) => isOutOfReach(facts) && hasExactInitials(facts) && facts.shape.dots === 0,
  },
  {
    // The fit's server has no dependencies to read, and so is wrong far oftener than a user's.
    name: 'the language server knows what can stand here, and has another word',
    weight: -7,
    value: ({ match, isDecidedByServer }) => isDecidedByServer && !match.server,
  },
  {
    // Syntax files list methods and options among their keywords.
    name: 'it is a keyword that the language server does not allow here',
    weight: -4,
    value: ({ match, hasServer }) => hasServer && !match.server && match.origin === 'keywords',
  },
];

/** The leanings that bear on a word, with what each adds to its score. */
export function leaningsFor(facts: Facts): Reason[] {
  return LEANINGS.map(({ name, weight, value }) => ({ name, points: weight * Number(value(facts)) })).filter(
    ({ points }) => points !== 0,
  );
}

/** What "none of these" gets in a project of some size. The fit's rewritten names exist oftener than a commit's do. */
export function leaningToNone({ projectFiles }: Situation): number {
  return 0.7 * Math.min(1, projectFiles / 20);
}
