// What the network sees of a candidate for the next token.
import { Flag } from '../../language/flags';
import { JOIN, Kind, kindOfToken } from '../../retrieve/corpus';
import { REPETITIONS } from '../../retrieve/repetition';
import { BreakMark, LINE_BREAK, Mark } from '../../text/project/project-file';
import { OMITTED } from '../../text/spacing';
import { EDIT_FEATURES } from '../edit-features';
import type { Input } from '../network/weights';
import { FINE_MEASURES, MAIN_MEASURES, totalWeight, VOTE_TOTALS, voteInputs } from '../vote-features';
import type { Facts, Situation } from './facts';

const log = Math.log1p;
const MARKS_TOLD_APART = [...'()[]{}.,;:=<>-*/&', `"'\``];

function isJoin({ text }: Facts): boolean {
  return text === JOIN;
}

function isNameNext({ after, joins }: Situation): boolean {
  return joins && kindOfToken(after[0]?.text ?? '.') >= Kind.word;
}

/** What the text after the cursor, and the text that was deleted, say of a candidate. */
const EDITING: readonly Input<Facts>[] = [
  ['it joins the text after the cursor', isJoin],
  ['it joins with a blank', (it) => it.spelling === ` ${JOIN}`],
  [
    'it would run two names together',
    ({ spelling, situation }) =>
      spelling === JOIN &&
      situation.lastKind >= Kind.word &&
      isNameNext(situation) &&
      !(situation.after[0].marks & Mark.spaced),
  ],
  ['it joins with a bracket left open', (it) => isJoin(it) && it.situation.newlyOpen > 0],
  ['it joins before anything is inserted', (it) => isJoin(it) && it.situation.point.inserted === 0],
  ['it ends the line with a bracket left open', (it) => it.text === LINE_BREAK && it.situation.newlyOpen > 0],
  ['it is the token after the cursor', (it) => it.text === it.situation.after[0]?.text],
  [
    'it is a name after the cursor',
    (it) => it.kind >= Kind.word && it.situation.after.some(({ text }) => text === it.text),
  ],
  ['it is the first deleted token', (it) => it.text === it.situation.deleted[0]?.text],
  ['it is a deleted mark', (it) => it.kind !== Kind.word && it.situation.deleted.some(({ text }) => text === it.text)],
  ['it ends as a name that you just deleted here', (it) => it.overlap > 0],
  ['how much of that ending you have typed', (it) => it.overlap > 0 && Math.log(it.overlap)],
  ['it is only that ending', (it) => it.overlap > 0 && it.overlap === it.situation.letters.length],
  ['no place has it, and it ends so', (it) => it.overlap > 0 && totalWeight(it.votes) === 0],
  ['the last edit removed it', (it) => it.isLastRemoved],
  ['the last edits have each moved such a word on', (it) => it.isLastRemoved && log(it.situation.shifts)],
  ...EDIT_FEATURES,
  ...REPETITIONS.flatMap((edit, kind): Input<Facts>[] => [
    [`how often it came next in ${edit}`, ({ votes }) => log(votes.edits.repeats[kind])],
    [
      `its share of what came next in ${edit}`,
      ({ votes, allVotes }) => votes.edits.repeats[kind] / (allVotes.edits.repeats[kind] + 0.2),
    ],
  ]),
];

export const FEATURES: readonly Input<Facts>[] = [
  ...voteInputs([...MAIN_MEASURES, ...FINE_MEASURES]),
  ...EDITING,
  ['it ends the line', (it) => it.text === LINE_BREAK],
  ['it cannot be written', (it) => it.text === OMITTED],
  ['it is a word', (it) => it.kind === Kind.word],
  ['it is a number', (it) => it.kind === Kind.number],
  ['it is a keyword', (it) => it.isKeyword],
  ['it has a blank before it', (it) => it.spelling !== it.text],
  ['it is a run of blanks', (it) => it.text !== LINE_BREAK && it.text.trim() === ''],
  ['it is the typed letters', (it) => it.text === it.situation.letters],
  ['its length', (it) => it.kind === Kind.word && log(it.text.length) / 3],
  ['it starts with a capital', (it) => it.text[0] !== it.text[0].toLowerCase()],
  ...MARKS_TOLD_APART.map(
    (marks): Input<Facts> => [`it is ${marks}`, (it) => it.text.length === 1 && marks.includes(it.text)],
  ),
  ['it closes the open bracket', (it) => it.text === it.situation.closer],
  ['it closes another bracket', (it) => it.kind === Kind.closer && it.text !== it.situation.closer],
  ['it closes the string', (it) => it.text === it.situation.quote],
  ['it repeats the last token', (it) => it.text === it.situation.last],
  ['its uses in the buffer', (it) => it.kind >= Kind.word && log(it.uses) / 3],
  ['it stands once in the buffer', (it) => it.uses === 1],
  ['it is a name that the buffer lacks', (it) => it.kind >= Kind.word && it.uses === 0],
  ['it was used lately', (it) => it.kind >= Kind.word && Math.max(0, 1 - log(it.distance) / 8)],
  ['it is on this line', (it) => it.isOnLine],
  ['a name near by is kin to it', (it) => it.hasNearKin],
  ['the buffer lacks it, and has its kin near by', (it) => it.hasNearKin && it.uses === 0],
  [
    'it would have to be in scope, and the buffer lacks it',
    ({ kind, uses, isKeyword, situation: { last, zone } }) =>
      kind === Kind.word && uses === 0 && !isKeyword && zone === 0 && !'.>:'.includes(last),
  ],
  [
    'its letters left to type',
    (it) => it.situation.letters !== '' && log(it.text.length - it.situation.letters.length) / 2,
  ],
];

export const SITUATION: readonly Input<Situation>[] = [
  ['always', () => true],
  ...VOTE_TOTALS,
  ['a blank is typed', (it) => it.typed[0] === ' '],
  ...[1, 2, 3, 5].map((count): Input<Situation> => [`${count} letters are typed`, (it) => it.letters.length >= count]),
  ['the line is empty', (it) => it.before.length === 0],
  ['it has one token', (it) => it.before.length === 1],
  ['its tokens', (it) => log(it.before.length) / 3],
  ['its width', (it) => Math.min(it.width, 120) / 80],
  ['it is nearly full', (it) => it.width > 70],
  ['it is indented further', (it) => it.before.length < 2 && it.breakMarks === BreakMark.indent],
  ['it is indented less', (it) => it.before.length < 2 && it.breakMarks === BreakMark.dedent],
  ['the line above is blank', (it) => it.followsBlankLine],
  ['after a word', (it) => it.lastKind === Kind.word],
  ['after a number', (it) => it.lastKind === Kind.number],
  ['after a keyword', (it) => it.followsKeyword],
  ...MARKS_TOLD_APART.map(
    (marks): Input<Situation> => [`after ${marks}`, (it) => it.last.length === 1 && marks.includes(it.last)],
  ),
  ['the last token has a blank before it', (it) => ((it.before.at(-1)?.marks ?? 0) & Mark.spaced) !== 0],
  ['the last token follows a dot', (it) => it.before.at(-2)?.text === '.'],
  ["the last word's uses", (it) => log(it.lastWordUses) / 3],
  ['the last word is new', (it) => it.before.length > 0 && it.lastWordUses === 0],
  ['in a string', (it) => it.zone === Flag.string],
  ['in a comment', (it) => it.zone === Flag.comment],
  ['in prose', (it) => it.isProseFile],
  ['a bracket of this line is open', (it) => it.isOpenOnLine],
  ['in round brackets', (it) => it.closer === ')'],
  ['in square brackets', (it) => it.closer === ']'],
  ['no vowel is typed after the first letter', (it) => it.letters.length > 1 && !/[aeiouy]/i.test(it.letters.slice(1))],
  ['text follows the cursor', (it) => it.joins],
  ['closers follow the cursor', (it) => !it.joins && it.after.length > 0],
  ['a name follows', isNameNext],
  ['a blank follows', (it) => ((it.after[0]?.marks ?? 0) & Mark.spaced) !== 0],
  ...['([', ')]}', ',;', '.', `"'\``].map(
    (marks): Input<Situation> => [`before ${marks}`, (it) => it.joins && marks.includes(it.after[0]?.text ?? ' ')],
  ),
  ['the line had text before this edit', (it) => it.old.length > 0],
  ['the edit has inserted the last token', (it) => it.old.length > 0 && it.point.inserted > 0],
  ['how many tokens are deleted here', (it) => log(it.deleted.length) / 2],
  ['one token is deleted here', (it) => it.deleted.length === 1],
  ['the edit has opened a bracket', (it) => it.old.length > 0 && it.newlyOpen > 0],
  ...REPETITIONS.map(
    (edit, kind): Input<Situation> => [`how often this repeats ${edit}`, (it) => log(it.allVotes.edits.repeats[kind])],
  ),
  ['how many edits in a row have moved a word on', (it) => it.deleted.length > 0 && log(it.shifts)],
  ['a backslash is typed', (it) => it.letters[0] === '\\'],
  ["the buffer's size", (it) => log(it.bufferTokens) / 8],
];
