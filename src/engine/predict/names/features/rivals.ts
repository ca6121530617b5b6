import { type Facts, type Feature, log } from './feature';

type Measure = (facts: Facts) => number;

/** Works out a summary of all the candidates once for a query. */
function perQuery(summary: (all: readonly Facts[]) => number): (facts: Facts) => number {
  const known = new WeakMap<readonly Facts[], number>();
  return ({ rivals }) => {
    let value = known.get(rivals);
    if (value === undefined) {
      value = summary(rivals);
      known.set(rivals, value);
    }
    return value;
  };
}

/** A word's share of a count among the rivals. `prior` is what is set aside for words that were not seen. */
function shareOf(measure: Measure, prior = 0.5): Feature[1] {
  const total = perQuery((all) => all.reduce((sum, each) => sum + measure(each), prior));
  return (facts) => {
    const own = measure(facts);
    return own === 0 ? 0 : own / (total(facts) + (facts.isRival ? 0 : own));
  };
}

function mostOf(measure: Measure): Measure {
  return perQuery((all) => all.reduce((best, each) => Math.max(best, measure(each)), 0));
}

function behindIn(measure: Measure): Feature[1] {
  const most = mostOf(measure);
  return (facts) => facts.isRival && most(facts) - measure(facts);
}

/** Whether no rival has more of it. */
function leadsIn(measure: Measure): Feature[1] {
  const most = mostOf(measure);
  return (facts) => measure(facts) > 0 && measure(facts) >= most(facts);
}

/** The sum over the rivals that start with all of a word, as `ASSERT_EQ` does with `ASSERT`. */
function overLonger({ match: { word }, rivals, isRival }: Facts, measure: Measure): number {
  let sum = 0;
  if (isRival) for (const rival of rivals) if (isStemOf(word, rival.match.word)) sum += measure(rival);
  return sum;
}

function isStemOf(word: string, longer: string): boolean {
  return longer.length > word.length && longer.startsWith(word);
}

function shareOfLonger(measure: Measure, prior: number): Feature[1] {
  return (facts) => {
    const longer = overLonger(facts, measure);
    return longer / (longer + measure(facts) + prior);
  };
}

/** Holds for a word that the letters do not start, if they start a rival of some kind. */
function startsOnly(isOfKind: (facts: Facts) => boolean): Feature[1] {
  const any = mostOf((facts) => Number(facts.shape.isPrefixInCase && isOfKind(facts)));
  return (facts) => !facts.shape.isPrefix && any(facts);
}

const anyHasInitials = mostOf(({ shape, match }) =>
  Number(shape.isInitials && shape.typedLength > 2 && match.uses > 0),
);

/** How a word compares with its rivals: the words that the letters clearly abbreviate, which are mostly siblings. */
export const RIVALS: readonly Feature[] = [
  ['its share of the votes of similar places', shareOf(({ weight }) => weight)],
  ['how far its votes are behind the best rival', behindIn(({ weight }) => log(weight) / 3)],
  ['its share of the uses near by', shareOf(({ usage }) => usage.nearbyUses, 0.1)],
  ['its share of the uses after this token', shareOf(({ usage }) => usage.followed[0])],
  ['its share of the uses after these two tokens', shareOf(({ usage }) => usage.followed[1])],
  ['its share of the uses after these three tokens', shareOf(({ usage }) => usage.followed[2])],
  ['its share of the uses before the token after the cursor', shareOf(({ usage }) => usage.preceded[0])],
  ['its share of the uses in files like this one', shareOf(({ project }) => project.weightedUses, 0.01)],
  ['its share of the uses in all other files', shareOf(({ project }) => project.uses)],
  ['a rival follows the same two tokens more often', behindIn(({ usage }) => log(usage.followed[1]))],
  ['no rival follows tokens in a closer pattern', leadsIn(({ usage }) => usage.pattern)],
  ['no rival is on a more similar line', leadsIn(({ usage }) => usage.similarLine)],
  ['no rival comes after a more similar line', leadsIn(({ usage }) => usage.similarPreviousLine)],
  ['no rival was written more lately', leadsIn(({ recency }) => recency.written)],
  ['of its rivals, it stands last before the cursor', ({ succession }) => succession.isLast],
  ['of its rivals, it stands second last before the cursor', ({ succession }) => succession.isSecondLast],
  ['elsewhere it comes next after the rival that stands last', ({ succession }) => log(succession.afterLast)],
  ['its share of what comes next after that rival', shareOf(({ succession }) => succession.afterLast)],
  ['its share of what comes next after the last two rivals', shareOf(({ succession }) => succession.afterLastTwo)],
  ['a rival starts with all of it', (facts) => overLonger(facts, ({ match }) => match.uses) > 0],
  ['how many rivals start with all of it', (facts) => log(overLonger(facts, () => 1))],
  ['rivals that start with all of it are used more near by', shareOfLonger(({ usage }) => usage.nearbyUses, 0.1)],
  [
    'rivals that start with all of it are used more in files like this one',
    shareOfLonger(({ project }) => project.weightedUses, 0.01),
  ],
  [
    'it starts with all of a rival',
    ({ match: { word }, rivals, isRival }) =>
      isRival && rivals.some(({ match }) => match.uses > 0 && isStemOf(match.word, word)),
  ],
  ['the letters start a word of this buffer, but not this', startsOnly(({ match }) => match.uses > 0)],
  ['the letters start a keyword, but not this', startsOnly(({ match }) => match.isKeyword)],
  ["the letters start a server's word, but not this", startsOnly(({ match }) => match.server !== undefined)],
  [
    'the letters are the initials of another word in this buffer',
    (facts) => !facts.shape.isPrefix && !facts.shape.isInitials && anyHasInitials(facts),
  ],
];
