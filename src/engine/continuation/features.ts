// What the network sees of a candidate for the next piece.
import { Flag } from '../language/flags';
import type { Input } from '../network/weights';
import { Kind } from '../prediction/corpus';
import type { Piece, Prefix } from '../prediction/pieces';
import { ORDERS, SHAPE_ORDERS, type Tally } from '../prediction/votes';
import { BreakMark, LINE_BREAK, Mark, OMITTED } from '../text/project/project-file';

/** What holds for all candidates. */
export interface Situation {
  line: readonly Piece[];
  prefix: Prefix;
  /** The last piece, or the line break, and its `Kind`. */
  last: string;
  lastKind: number;
  followsKeyword: boolean;
  /** How often the last word stands in the buffer. */
  lastWordUses: number;
  width: number;
  breakMarks: number;
  followsBlankLine: boolean;
  zone: number;
  isProseFile: boolean;
  /** What would close the innermost bracket, and the string, or ''. */
  closer: string;
  quote: string;
  isOpenOnLine: boolean;
  bufferTokens: number;
  allHere: Tally;
  allElsewhere: Tally;
}

export interface Facts {
  situation: Situation;
  text: string;
  isSpaced: boolean;
  kind: number;
  isKeyword: boolean;
  uses: number;
  /** How many pieces back its nearest use stands. */
  distance: number;
  isOnLine: boolean;
  here: Tally;
  elsewhere: Tally;
}

const log = Math.log1p;
const SHAPES = [...SHAPE_ORDERS.map((order) => `${order} of the same shape`), 'the same start of a line'];
const MARKS_TOLD_APART = [...'()[]{}.,;:=<>-*/&', `"'\``];

/** A weight's logarithm, from 0 for next to none to about 1 for that of one good place. */
function level(weight: number): number {
  return Math.max(0, 1 + Math.log(weight + 1e-9) / 8);
}

function voteInputs(name: string, own: (facts: Facts) => Tally, all: (situation: Situation) => Tally): Input<Facts>[] {
  const input = (label: string, value: (own: Tally, all: Tally) => number | boolean): Input<Facts> => [
    `${name}: ${label}`,
    (facts) => own(facts).weight > 0 && value(own(facts), all(facts.situation)),
  ];
  return [
    input('it has a vote', () => true),
    input('its share', (own, all) => own.weight / all.weight),
    input('its share, as a logarithm', (own, all) => level(own.weight / all.weight)),
    input('the rest is next to nothing', (own, all) => 1 - level(1 - own.weight / all.weight + 1e-6)),
    input('its weight', (own) => level(own.weight)),
    input('its best place', (own) => level(Math.exp(own.best))),
    input('it has the best place', (own, all) => own.best === all.best),
    input('its weight from renaming', (own) => own.renamedWeight / own.weight),
    input('its longest match', (own) => log(own.longest) / 2),
    input('it has the longest match', (own, all) => own.longest > 0 && own.longest === all.longest),
    input('its longest shape', (own) => log(own.longestShape) / 2),
    ...ORDERS.map((order, at) =>
      input(`its share after ${order} equal`, (own, all) => own.counts[at] / (all.counts[at] + 0.5)),
    ),
    ...SHAPES.flatMap((shape, at) => [
      input(`its share after ${shape}`, (own, all) => own.shapeCounts[at] / (all.shapeCounts[at] + 0.2)),
      input(
        `places agree on it after ${shape}`,
        (own, all) => own.shapeCounts[at] === all.shapeCounts[at] && Math.log(own.shapeCounts[at] || 1),
      ),
    ]),
    input('its effective number of votes', (own) => Math.log((own.weight * own.weight) / own.squares) / 2),
    input('its places after 1 equal', (own) => log(own.counts[0]) / 3),
    input('its places after 3 equal', (own) => log(own.counts[2]) / 3),
  ];
}

function totalInputs(name: string, all: (situation: Situation) => Tally): Input<Situation>[] {
  return [
    [`${name}: there are no votes`, (it) => all(it).weight === 0],
    [`${name}: all weight`, (it) => level(all(it).weight)],
    [`${name}: the best place`, (it) => level(Math.exp(all(it).best))],
    [`${name}: the longest match`, (it) => log(all(it).longest) / 2],
    [`${name}: the longest shape`, (it) => log(all(it).longestShape) / 2],
    ...SHAPES.map(
      (shape, at): Input<Situation> => [`${name}: places after ${shape}`, (it) => log(all(it).shapeCounts[at]) / 3],
    ),
    ...ORDERS.map(
      (order, at): Input<Situation> => [`${name}: places after ${order} equal`, (it) => log(all(it).counts[at]) / 3],
    ),
  ];
}

function jointShare({ here, elsewhere, situation }: Facts): number {
  return (here.weight + elsewhere.weight) / (situation.allHere.weight + situation.allElsewhere.weight + 1e-9);
}

export const FEATURES: readonly Input<Facts>[] = [
  ...voteInputs(
    'buffer',
    (it) => it.here,
    (it) => it.allHere,
  ),
  ...voteInputs(
    'other files',
    (it) => it.elsewhere,
    (it) => it.allElsewhere,
  ),
  ['its share of all votes', jointShare],
  ['the same, as a logarithm', (it) => level(jointShare(it))],
  ['it ends the line', (it) => it.text === LINE_BREAK],
  ['it cannot be written', (it) => it.text === OMITTED],
  ['it is a word', (it) => it.kind === Kind.word],
  ['it is a number', (it) => it.kind === Kind.number],
  ['it is a keyword', (it) => it.isKeyword],
  ['it has a blank before it', (it) => it.isSpaced],
  ['it is the typed letters', (it) => it.text === it.situation.prefix.letters],
  ['its length', (it) => it.kind === Kind.word && log(it.text.length) / 3],
  ['it starts with a capital', (it) => it.text[0] !== it.text[0].toLowerCase()],
  ...MARKS_TOLD_APART.map(
    (marks): Input<Facts> => [`it is ${marks}`, (it) => it.text.length === 1 && marks.includes(it.text)],
  ),
  ['it closes the open bracket', (it) => it.text === it.situation.closer],
  ['it closes another bracket', (it) => it.kind === Kind.closer && it.text !== it.situation.closer],
  ['it closes the string', (it) => it.text === it.situation.quote],
  ['it repeats the last piece', (it) => it.text === it.situation.last],
  ['its uses in the buffer', (it) => it.kind >= Kind.word && log(it.uses) / 3],
  ['it stands once in the buffer', (it) => it.uses === 1],
  ['it is a name that the buffer lacks', (it) => it.kind >= Kind.word && it.uses === 0],
  ['it was used lately', (it) => it.kind >= Kind.word && Math.max(0, 1 - log(it.distance) / 8)],
  ['it is on this line', (it) => it.isOnLine],
];

export const SITUATION: readonly Input<Situation>[] = [
  ['always', () => true],
  ...totalInputs('buffer', (it) => it.allHere),
  ...totalInputs('other files', (it) => it.allElsewhere),
  ['a blank is typed', (it) => it.prefix.hasBlank],
  ...[1, 2, 3, 5].map(
    (count): Input<Situation> => [`${count} letters are typed`, (it) => it.prefix.letters.length >= count],
  ),
  ['the line is empty', (it) => it.line.length === 0],
  ['it has one piece', (it) => it.line.length === 1],
  ['its pieces', (it) => log(it.line.length) / 3],
  ['its width', (it) => Math.min(it.width, 120) / 80],
  ['it is nearly full', (it) => it.width > 70],
  ['it is indented further', (it) => it.line.length < 2 && it.breakMarks === BreakMark.indent],
  ['it is indented less', (it) => it.line.length < 2 && it.breakMarks === BreakMark.dedent],
  ['the line above is blank', (it) => it.followsBlankLine],
  ['after a word', (it) => it.lastKind === Kind.word],
  ['after a number', (it) => it.lastKind === Kind.number],
  ['after a keyword', (it) => it.followsKeyword],
  ...MARKS_TOLD_APART.map(
    (marks): Input<Situation> => [`after ${marks}`, (it) => it.last.length === 1 && marks.includes(it.last)],
  ),
  ['the last piece has a blank before it', (it) => ((it.line.at(-1)?.marks ?? 0) & Mark.spaced) !== 0],
  ['the last piece follows a dot', (it) => it.line.at(-2)?.text === '.'],
  ["the last word's uses", (it) => log(it.lastWordUses) / 3],
  ['the last word is new', (it) => it.line.length > 0 && it.lastWordUses === 0],
  ['in a string', (it) => it.zone === Flag.string],
  ['in a comment', (it) => it.zone === Flag.comment],
  ['in prose', (it) => it.isProseFile],
  ['a bracket of this line is open', (it) => it.isOpenOnLine],
  ['in round brackets', (it) => it.closer === ')'],
  ['in square brackets', (it) => it.closer === ']'],
  ["the buffer's size", (it) => log(it.bufferTokens) / 8],
];
