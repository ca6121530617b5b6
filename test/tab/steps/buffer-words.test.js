import { expect, test } from 'vitest';
import { Typist } from '../../../harness/typist';
import { hintOf } from '../../../src/tab/hint';
import { withBuffers, withProject } from '../../support/sources';
import { typedLine } from '../../support/typing';

const UNRANKED = { 'fuzzy.ranking': 'classic' };
const BARS = 'bar\nbaz\nbat\n';
const TOKEN = 'zq_7Hx2Kd93LmPw0Qa81VbTz6Ye4Ru5';

function open(text, facts = {}) {
  const others = withBuffers([text, true]).otherBuffers();
  return { openBuffers: () => others.map((other) => ({ ...other, isListed: true, isVisible: false, ...facts })) };
}

test.each([
  ['the nearest word above', BARS, 'b<Tab>', 'bat'],
  ['then further up', BARS, 'b<Tab><Tab><Tab>', 'bar'],
  ['Shift-Tab goes the other way', BARS, 'b<S-Tab><S-Tab>', 'baz'],
  ['a word far away', `bar\n${'x\n'.repeat(2000)}`, 'b<Tab>', 'bar'],
  ['no dotted name', `bar.baz\n${'x\n'.repeat(2000)}`, 'b<Tab><Tab><Tab>', 'b'],
  ['no number', '100\n', '1<Tab>', '1\t'],
  ["'ignorecase'", 'Bar\n', 'b<Tab>', 'Bar', { press: { ignoresCase: true } }],
  ["'smartcase'", 'bar\n', 'B<Tab>', 'B\t', { press: { ignoresCase: true, smartCase: true } }],
  ["not this buffer, if 'complete' lacks it", BARS, 'b<Tab>', 'b\t', { press: { complete: 'b' } }],
  ['another buffer comes last', 'bar\n', 'b<Tab><Tab>', 'baz', { host: open('baz') }],
  ["not if 'complete' lacks it", '', 'b<Tab>', 'b\t', { host: open('baz'), press: { complete: '.,w' } }],
  ['one in a window', '', 'b<Tab>', 'baz', { host: open('baz', { isVisible: true }), press: { complete: '.,w' } }],
  ['no unlisted one', '', 'b<Tab>', 'b\t', { host: open('baz', { isListed: false }) }],
  ['no token of another buffer', '', 'z<Tab>', 'z\t', { host: open(TOKEN) }],
  ['no member while the server is late', 'true\n', 'c.t<Tab>', 'c.t\t', { host: { isServerLate: async () => true } }],
  ['any other word then', 'true\n', 'c t<Tab>', 'c true', { host: { isServerLate: async () => true } }],
])('%s', async (...[, text, keys, line, options]) => {
  expect(await typedLine(text, keys, { settings: UNRANKED, ...options })).toBe(line);
});

test('it has a preview', async () => {
  const typist = new Typist(`${BARS}b`, { settings: UNRANKED });
  expect(hintOf(await typist.forecast(), typist.context().press)).toMatchObject({ rest: 'at' });
});

/** What Vim is given to search, or undefined if it is not asked. */
async function searched(text, { settings, ...options } = {}) {
  const press = { complete: '.,w,b,u,t,i,kmy\\,words', ...options.press };
  const typist = new Typist(text, { ...options, press, settings: { 'fuzzy.confidence': 1, ...settings } });
  return (await typist.forecast()).outcome.reply.options?.lastComplete;
}

test.each([
  ['only what the index lacks', 'zz', {}, 't,kmy\\,words'],
  ['everything for a chosen type', 'zz', { settings: { chain: ['supertab'] } }, '.,w,b,u,t,i,kmy\\,words'],
  ['nothing for a word that is held back', 'bar baz\nba', {}, undefined],
  ['a held-back word in another case does not count', 'Bar\nba', {}, 't,kmy\\,words'],
  ["but under 'ignorecase'", 'Bar\nba', { press: { ignoresCase: true } }, undefined],
  ["no tags for the project's", 'ba', { host: withProject({ 'other.js': 'bar' }) }, 'kmy\\,words'],
  [
    'no other buffer beside a private one',
    'zz',
    { settings: { chain: ['supertab'] }, host: { hasPrivateBuffer: async () => true } },
    '.,t,i,kmy\\,words',
  ],
])('Vim searches %s', async (_name, text, options, complete) => expect(await searched(text, options)).toBe(complete));
