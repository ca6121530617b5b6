import { expect, test, vi } from 'vitest';
import { Typist } from '../../harness/typist';
import { TESTS } from '../support/lines';
import { typedLine } from '../support/typing';

const NOTES = `The service restarts at night, and an alert arrives after that. Anyone on the team may answer it.
It is important to inspect the instance that sent it. Call \`flushPendingWrites\` first.

`;
const AWAITS = `let awaitedCount = 0;\n${['a', 'b', 'c', 'd'].map((name) => `const ${name} = await ${name}1();\n`).join('')}`;
const [PROSE, JS] = [{ filetype: 'markdown' }, { filetype: 'javascript' }];

async function shown(text, keys, press, options) {
  return (await (await new Typist(text, { press, ...options }).type(keys)).hint())?.text ?? '';
}

test.each([
  ['one letter in a new sentence', NOTES, 'We hope i', PROSE, ''],
  ['a finished word', AWAITS, 'const e = await', JS, ''],
  ['a tail that saves no key', 'const records = [];\n', 'use(record', JS, ''],
  ['a single letter in markup', '<main>\n', 'p', { filetype: 'html' }, ''],
  ['a long name in a sentence', NOTES, 'Never skip `flushP', PROSE, '→ flushPendingWrites'],
  ['an abbreviation', 'getElementById\n', 'x = gebi', JS, '→ getElementById'],
])('%s', async (_, text, keys, press, word) => expect(await shown(text, keys, press)).toBe(word));

test('Tab still guesses where nothing shows, and a confidence of 0 shows that guess', async () => {
  const line = await typedLine(NOTES, 'We hope i<Tab>', { press: PROSE });
  expect(line).toMatch(/^We hope i\w/);
  expect(await shown(NOTES, 'We hope i', PROSE, { settings: { previewConfidence: 0 } })).toBe(`→ ${line.slice(8)}`);
});

test.each([
  ['a favoured word', { settings: { previewConfidence: 1, 'fuzzy.favouredWords': ['instance'] } }],
  ['a learned choice', { settings: { previewConfidence: 1 }, host: { learnedWord: () => 'instance' } }],
])('%s always shows', async (_, options) => expect(await shown(NOTES, 'We in', PROSE, options)).toBe('→ instance'));

test('a word that shows is what Tab gives, at every key of a line', async () => {
  const line = 'expect(response.status).toBe(request';
  for (let length = 1; length < line.length; length++) {
    const typist = await new Typist(TESTS, { press: JS }).type(line.slice(0, length));
    const rest = (await typist.hint())?.rest;
    if (rest) expect((await typist.type('<Tab>')).text).toBe(`${TESTS}${line.slice(0, length)}${rest}▮`);
  }
});

test('a word that was sure without a search still has its cycle', async () => {
  const text = `const expansion = 1;\n${TESTS}`;
  expect(await typedLine(text, 'exp<Tab><Tab>', { press: JS })).toBe('  expansion');
});

test.each([
  [false, 0],
  [true, 1],
])('if a server is late (%s), Tab on a sure word waits for %i searches; its cycle is whole', async (isLate, waits) => {
  const serverNames = vi.fn(async () => []);
  const host = { serverNames, isServerLate: async () => isLate };
  const typist = await new Typist(`const expansion = 1;\n${TESTS}`, { press: JS, host }).type('exp');
  const context = typist.context();
  const tab = await typist.key.forecast({ ...context, press: { ...context.press, mode: 'preview' } });
  const { answer } = await typist.key.press(context, { tab });
  expect([answer.insert, serverNames.mock.calls.length]).toEqual(['ect', waits]);
  const trace = { settled: '  expect', written: '  expect', after: '', lines: '' };
  const second = await typist.key.press({ ...context, press: { ...context.press, before: '  expect', trace } });
  expect(second.answer).toMatchObject({ remove: 'ect', insert: 'ansion' });
});
