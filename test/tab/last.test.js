import { expect, test } from 'vitest';
import { Typist } from '../../harness/typist';
import { advance, keptOf, standing } from '../../src/tab/last';
import { cycle } from '../../src/tab/steps/cycle';
import { takeBack } from '../../src/tab/steps/take-back';

const WORDS = 'userNotification userName retryCount\n';
const settings = { 'fuzzy.ranking': 'classic' };
const candidates = [{ word: 'userName' }];

function completed(before, ring = {}, reply = {}) {
  const completion = { ring: { typed: 'un', words: ['userName'], position: 0, ...ring }, candidates };
  return advance(undefined, 'fuzzy', { before }, { reply: { kind: 'edit', ...reply }, completion });
}

const traceOf = (settled, written, after = '') => ({ settled, written, after, lines: written ?? settled });

test.each([
  ['nothing', 'x = un', 'x = userName', 'x = userName', 'x = un'],
  ['a mirror before it', 'un = un', 'un = userName', 'userName = userName', 'userName = un'],
  ['a mirror that moved during the press', ' = un', 'un = userName', 'un = userName', 'un = un'],
  ['a wrap', 'to un', 'to\nuserName', 'to\nuserName', 'to un'],
  ['a change of indent', '    un', '  userName', '  userName', '    un'],
  ['a deletion', 'x = un', 'x = userName', 'x = userNam', undefined],
  ['a move back to a twin', 'a userName un', 'a userName userName', 'a userName', undefined],
  ['a move on to a twin', 'a un', 'a userName', 'a userName userName', undefined],
  ['a longer word in its place', 'a un', 'a userName', 'a the_userName', undefined],
  ['a move to another line', 'un', 'userName', null, undefined],
])('after %s, what taking back would leave', (...[, before, settled, written, expected]) => {
  expect(standing(completed(before), traceOf(settled, written))?.before).toBe(expected);
});

test.each([
  [');', '); x', true],
  [');', '; x', false],
  ['\n}', '', true],
  ['\n}', '}', false],
])('with %j put after the cursor and %j there now, it stands: %s', (insertAfter, after, stands) => {
  const last = completed('un', {}, { insertAfter });
  expect(standing(last, traceOf('userName', 'userName', after)) !== undefined).toBe(stands);
});

test.each([
  ['un<Tab> ', ['userNotification']],
  ['un<Tab><Tab> ', ['userName, chosen']],
  ['un<Tab><S-Tab> ', []],
  ['un<Tab><Tab><C-u> ', []],
  ['un<Tab>', []],
  ['un<Tab><Tab>(rc<Tab>)', ['userName, chosen', 'retryCount']],
])('%j keeps %j', async (keys, words) => {
  const { kept } = await new Typist(WORDS, { settings }).type(keys);
  expect(kept.map(({ word, isChoice }) => (isChoice ? `${word}, chosen` : word))).toEqual(words);
});

test('a Tab that jumps keeps the word', async () => {
  const { kept } = await new Typist(WORDS, { host: { isSnippetLive: async () => true } }).type('rc<Tab><Tab>');
  expect(kept.map(({ word }) => word)).toEqual(['retryCount']);
});

test('a word that was changed is not kept', () => {
  expect(keptOf(completed('un'), traceOf('userName', 'userNam'))).toBeUndefined();
});

test('a word held back leaves <C-u> alone, comes with the next Tab, and is then a choice', () => {
  const held = completed('un', { position: 1, isHeldBack: true });
  const press = { action: 'forward', trace: traceOf('un', 'un') };
  expect(takeBack.run({ press, last: held })).toBeUndefined();
  const given = advance(held, 'cycle', press, cycle.run({ press, last: held }));
  const trace = traceOf('userName', 'userName');
  expect(keptOf(given, trace)).toMatchObject({ word: 'userName', isChoice: true });
  expect(takeBack.run({ press: { trace }, last: given }).reply).toMatchObject({ remove: 'serName', insert: 'n' });
});

test.each(['un', 'un<Tab>', 'un<Tab><Tab>', 'un<Tab><C-u>', 'cl', ' '])(
  'after %j, a forecast changes nothing and tells what the press does',
  async (keys) => {
    const typist = await new Typist(WORDS, { settings, press: { filetype: 'javascript' } }).type(keys);
    const forecast = await typist.forecast();
    expect(await typist.forecast()).toEqual(forecast);
    const pressed = typist.answers.length;
    expect((await typist.type('<Tab>')).answers[pressed]).toMatchObject(forecast.outcome.reply);
  },
);
