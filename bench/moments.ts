// The moments in the typing of a stretch that the predictor is fitted on.
import { onlyCloses } from '../src/engine/language/closers';
import { BACKSLASH, type Moment } from '../src/engine/predict/predictor';
import { JOIN, Kind, kindOfToken } from '../src/engine/retrieve/corpus';
import { spelling, tokensOf } from '../src/engine/retrieve/tokens';
import { LINE_BREAK } from '../src/engine/text/project/project-file';
import { abbreviate, type Random } from './abbreviations';
import { closersAfter } from './names';
import type { Stretch } from './stretches';

/** The share of new lines that are typed beside a plugin which closes pairs. */
const WITH_PAIRS = 0.2;
/** The share of the long names that are abbreviated with no thought of asking yet. */
const ABBREVIATED = 0.2;
const SHORTEST_ABBREVIATED = 6;

/** A token that is typed in a stretch, or the stretch's end. */
export interface Step extends Omit<Moment, 'typed'> {
  spelling: string;
}

export function stepsOf(random: Random, { place, text, line, isNewLine }: Stretch): Step[] {
  const { index, row, before, after } = place;
  const joins = !onlyCloses(after);
  const goal = joins ? before + text : line;
  const hasPairs = isNewLine && random() < WITH_PAIRS;
  const steps: Step[] = [];
  let start = goal.length - goal.trimStart().length;
  const add = (next: string): void => {
    const head = goal.slice(0, start);
    steps.push({ head, after: hasPairs ? closersAfter(head) : after, spelling: next });
  };
  for (const token of tokensOf(goal, index.stateAt(row))) {
    if (token.end > before.length) add(spelling(token));
    start = token.end;
  }
  add(joins ? goal.slice(start) + JOIN : LINE_BREAK);
  return steps;
}

/** What may be typed of a word. How often a length is drawn must not depend on the word, or the odds would be false. */
export function lettersOf(random: Random, word: string, rates: readonly number[]): string[] {
  const prefixes = [...word].flatMap((_, at) =>
    random() < (rates[at] ?? rates[rates.length - 1]) ? word.slice(0, at + 1) : [],
  );
  const isAbbreviated = word.length >= SHORTEST_ABBREVIATED && random() < ABBREVIATED * rates[1];
  const abbreviation = isAbbreviated ? abbreviate(word, random, { family: 'abbreviation' })?.typed : undefined;
  return abbreviation ? [...prefixes, abbreviation] : prefixes;
}

const LETTER_RATES = [0.35, 0.25, 0.15, 0.1, 0.06];
const AFTER_BLANK = 0.3;

export function momentsOf(random: Random, { head, after, spelling: next }: Step): Moment[] {
  const word = next.trimStart();
  const blank = /^ \S/.test(next) ? ' ' : '';
  const typed = [
    '',
    ...(next[0] === ' ' && random() < AFTER_BLANK ? [' '] : []),
    ...(word === '' && next !== LINE_BREAK && random() < AFTER_BLANK ? [next] : []),
    ...(word[0] === BACKSLASH ? [blank + BACKSLASH] : []),
    ...(word && kindOfToken(word) >= Kind.word ? lettersOf(random, word, LETTER_RATES) : []).map(
      (each) => blank + each,
    ),
  ];
  return typed.map((each) => ({ head, typed: each, after }));
}
