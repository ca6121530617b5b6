import { describe, expect, test } from 'vitest';
import { placeIn } from '../../harness/place';
import { Typist } from '../../harness/typist';
import { beingTyped } from '../../src/tab/being-typed';
import { TESTS } from '../support/lines';
import { withProject, withServer } from '../support/sources';

const OTHER = `${TESTS}\n});\nconst expansion = 1;\n`;
const OPENED = TESTS.slice(TESTS.lastIndexOf('it('));
const OTHER_BUFFER = { index: placeIn(OTHER, 'javascript').index, sameFiletype: true, path: 'other.js' };
const PLACES = [
  ['project', () => withProject({ 'other.js': OTHER })],
  ['other buffer', () => ({ otherBuffers: () => [OTHER_BUFFER] })],
];

function typed(keys, host, settings) {
  return new Typist(OPENED, { press: { filetype: 'javascript' }, host, settings }).type(keys);
}

describe.each(PLACES)('a sure word that only the %s has', (origin, host) => {
  test('is known with no search for names', async () => {
    const sure = await beingTyped((await typed('exp', host())).context());
    expect(sure.candidates).toMatchObject([{ word: 'expect', origin }]);
  });

  test('shows, and has its cycle', async () => {
    const typist = await typed('exp', host());
    expect((await typist.hint()).rest).toMatch(/^ect/);
    expect((await typist.type('<Tab>')).text).toBe(`${OPENED}expect▮`);
    expect((await typist.type('<Tab>')).text).toBe(`${OPENED}expansion▮`);
  });

  test('gets its import from a server that has names', async () => {
    const server = withServer([{ word: 'expect', needsImport: true }], { isSlow: true });
    const { outcome } = await (await typed('exp', { ...host(), ...server })).forecast();
    expect(outcome.completion.candidates[0]).toMatchObject({ word: 'expect', needsImport: true });
  });

  test('is not offered if that source is off', async () => {
    const typist = await typed('exp', host(), { 'fuzzy.sources': ['buffer'] });
    expect(await beingTyped(typist.context())).toBeUndefined();
  });
});

const NAMES = ['home', 'about', 'help', 'jobs', 'news'];

test.each([
  [
    'javascript',
    (name) => `it('${name}', () => {\n  const request = new Request('/${name}');\n  send(request);\n});\n`,
    'Request',
  ],
  ['typescript', (name) => `function ${name}(context: Context) {\n  return context.${name};\n}\n`, 'Context'],
  ['c', (name) => `int ${name}(void) {\n  if (!ok)\n    RETURN_SKIP("${name}");\n  return 0;\n}\n`, 'RETURN_SKIP'],
])('in %s, more letters do not lose the expected word to one that they start', async (filetype, block, word) => {
  const whole = NAMES.map(block).join('');
  const text = whole.slice(0, whole.lastIndexOf(word));
  for (let length = 2; length < 6; length++) {
    const typist = await new Typist(text, { press: { filetype } }).type(`${word.slice(0, length).toLowerCase()}<Tab>`);
    expect(typist.text).toBe(`${text}${word}▮`);
  }
});
