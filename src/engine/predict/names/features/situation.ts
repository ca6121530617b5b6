import { hasCapital } from '../../../language/characters';
import { Flag } from '../../../language/flags';
import { level, totalWeight, VOTE_TOTALS } from '../../vote-features';
import { type Facts, type Feature, log, type Situation, share } from './feature';

const DECLARES =
  /^(?:const|let|var|val|def|fn|func|fun|function|class|struct|enum|interface|type|local|my|define|mut|as|for|void)$/;

function after(signs: string): Feature<Situation>[1] {
  return ({ around }) => around.previousText !== '' && signs.includes(around.previousText);
}

function before(signs: string): Feature<Situation>[1] {
  return ({ around }) => around.nextText !== '' && signs.includes(around.nextText);
}

/** The Good-Turing estimate of the chance of a new name: the share of the uses that are some name's only one. */
function singletonShare(rivals: readonly Facts[], usesOf: (facts: Facts) => number): number {
  const uses = rivals.map(usesOf);
  return share(
    uses.filter((count) => count === 1).length,
    uses.reduce((sum, count) => sum + count, 0),
  );
}

/** The values of `SITUATION` where no name was asked for. Only its first two differ. */
export function unaskedFrom(asked: Float32Array): Float32Array {
  return asked.with(0, 0).with(1, 1);
}

/** The place and the letters. They score "none of these", and shift how much a word's features count. */
export const SITUATION: readonly Feature<Situation>[] = [
  ['you asked for a name', () => 1],
  ['you may only be typing on', () => 0],
  ['any name may be new', () => 1],
  ...VOTE_TOTALS,
  ['the votes for the letters as a finished word', ({ votesForItself }) => level(totalWeight(votesForItself))],
  ['their share of all votes', (it) => totalWeight(it.votesForItself) / (totalWeight(it.allVotes) + 0.01)],
  ['the uses of the letters as a word', ({ itself }) => log(itself?.uses ?? 0) / 2],
  ['the files that have the letters as a word', ({ itself }) => log(itself?.project?.files ?? 0) / 2],
  ['the letters are a keyword', ({ itself }) => itself?.isKeyword ?? false],
  ['text was just deleted here', ({ deleted }) => deleted.length > 0],
  ['you typed two letters', ({ typed }) => typed.length === 2],
  ['you typed three letters', ({ typed }) => typed.length === 3],
  ['you typed four letters', ({ typed }) => typed.length === 4],
  ['you typed five letters or more', ({ typed }) => log(Math.max(0, typed.length - 4))],
  ['you typed a capital', ({ typed }) => hasCapital(typed)],
  ['you typed no vowel after the first letter', ({ typed }) => !/[aeiou]/i.test(typed.slice(1))],
  [
    'the letters are a word of this buffer',
    ({ itself }) => itself !== undefined && (itself.uses > 0 || itself.isKeyword),
  ],
  ['the letters are a word somewhere', ({ itself }) => itself !== undefined],
  ['how many words fit', ({ matchCount }) => log(matchCount) / 2],
  ['how much text is around the cursor', ({ around }) => log(around.wordCount) / 4],
  ['the project has many files', ({ projectFiles }) => Math.min(1, log(projectFiles) / 3)],
  ['the language server has words that fit', ({ hasServer }) => hasServer],
  ['the language server has members that fit', ({ hasServer, around }) => hasServer && around.isMember],
  ['new names often follow this token', ({ around }) => around.novelty],
  ['new names often follow these two tokens', ({ around }) => around.noveltyAfterTwo],
  ['a declaration starts here', ({ around }) => DECLARES.test(around.previousText)],
  ['a word stands before the cursor', ({ around }) => around.followsWord],
  ['this is a member', ({ around }) => around.isMember],
  ['this is a string', ({ around }) => around.zone === Flag.string],
  ['this is prose', ({ around }) => around.isProse],
  ['this starts a line', ({ around }) => around.previousText === ''],
  ['this is outside any function', ({ around }) => around.openers.length === 0],
  ['this is an argument', ({ around }) => around.call.callee >= 0],
  ['this follows a bracket or a comma', after('([,')],
  ['this follows an opening brace', after('{')],
  ['this follows a quote', after('"\'`')],
  ['this follows & or *', after('&*')],
  ['this follows an operator', after('!+-/|?>')],
  ['this follows a closing bracket', after(')]}')],
  ['this follows a keyword', ({ around }) => around.followsKeyword],
  ['this starts a sentence', ({ around }) => around.isProse && /^[./#*"]?$/.test(around.previousText)],
  ['this line imports something', ({ around }) => /^\s*(?:import|from|use|using|#include)\b/.test(around.head)],
  ['the line above opens a block', ({ around }) => around.previousText === '' && /[{:]$/.test(around.endAbove)],
  ['the line above is part of a list', ({ around }) => around.previousText === '' && /[,([]$/.test(around.endAbove)],
  ['text follows the cursor', ({ around }) => around.following.length > 0],
  ['an opening bracket follows', before('(')],
  ['a closing bracket or a quote follows', before(')]}>"\'`')],
  ['a member follows', before('.[-')],
  ['a value is given next', before('=:')],
  ['a comma or a semicolon follows', before(',;')],
  ['this follows an equals sign', after('=')],
  ['this follows a colon or an angle bracket', after(':<')],
  ['you typed no letter', ({ typed }) => typed.length === 0],
  ['you typed one letter', ({ typed }) => typed.length === 1],
  ['the letters end with an underscore or a hyphen', ({ typed }) => /[_-]$/.test(typed)],
  ['the letters hold an underscore or a hyphen', ({ typed }) => /[_-]/.test(typed)],
  ['how many words the letters clearly abbreviate', ({ rivals }) => log(rivals.length) / 2],
  ['how many words the letters start', ({ rivals }) => log(rivals.filter(({ shape }) => shape.isPrefix).length) / 2],
  ['this buffer uses such words only once each', ({ rivals }) => singletonShare(rivals, ({ match }) => match.uses)],
  ['other files use such words only once each', ({ rivals }) => singletonShare(rivals, ({ project }) => project.uses)],
  ['how often this token stands near by', ({ around }) => log(around.wordsAfter[0]) / 3],
  ['how often these two tokens stand near by', ({ around }) => log(around.wordsAfter[1]) / 3],
  ['rare names often follow this token', ({ around }) => around.rarity],
  ['rare names often follow these two tokens', ({ around }) => around.rarityAfterTwo],
  [
    'the most votes that similar places give to a word',
    ({ rivals }) => log(Math.max(0, ...rivals.map(({ weight }) => weight))) / 3,
  ],
  ['how many lines you edited lately', ({ edits }) => log(edits.lineCount) / 4],
  ['a diff stands below this commit message', ({ around }) => around.diffStart < Infinity],
];
