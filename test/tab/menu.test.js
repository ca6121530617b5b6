import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Typist } from '../../harness/typist';
import { menuOf } from '../../src/tab/menu';
import { tablesOf } from '../support/typing';

/** `listed` is what coc's other sources list. Gives our first item, then the others. */
async function menu(text, listed, { isRequested = false, filetype = 'text', ...options } = {}) {
  const typist = new Typist(text, { press: { filetype }, ...options });
  const has = (word) => listed.includes(word);
  const rivals = {
    hasMenu: listed.length > 0,
    staysAhead: listed.length > 0,
    has,
    hasInput: has(/\w*$/.exec(text)[0]),
  };
  const { first, more } = await menuOf({
    context: typist.context(),
    forecast: await typist.foresee(),
    rivals,
    isRequested,
  });
  return [first?.word, ...more.map(({ word }) => word)];
}

const SURE = { settings: { 'fuzzy.confidence': 0 } };
const CODE = { ...SURE, filetype: 'javascript' };
const SNIPPETS = { snippets: tablesOf({ word: { rc: 'one', rcx: 'two' } }) };

test.each([
  ["an abbreviation leads coc's menu", 'retryCount\nrc', ['rcFile'], 'retryCount', SURE],
  ['also after a keyword', 'retryCount\nreturn rc', ['rcFile'], 'retryCount', CODE],
  ['it opens none', 'retryCount\nrc', [], undefined, SURE],
  ['the initials of a dotted name do', 'abc.def.ghi\nadg', [], 'abc.def.ghi'],
  ['not two initials', 'is.there\nit', [], undefined, SURE],
  ['not other letters of it', 'abc.def.ghi\nabg', [], undefined, SURE],
  ['not in a sentence', 'a.new.day\nthis and', [], undefined, SURE],
  ['a word of the buffer is finished', 'rc retryCount\nrc', ['rcFile'], undefined, SURE],
  ['so is one that another source lists', 'retryCount\nrc', ['rc'], undefined, SURE],
  ['also as the end of a dotted name', 'page.bodyText\npage.body', ['body'], undefined, SURE],
  ['so is a word in a sentence', 'onClick\nleave it, on', ['only'], undefined, SURE],
  ['in a comment', 'onClick\n// on', ['only'], undefined, CODE],
  ['in a string', 'onClick\nx = "on', ['only'], undefined, CODE],
  [
    'a held-back word does not lead',
    'documentation\numt',
    ['umtx'],
    undefined,
    { settings: { 'fuzzy.confidence': 1 } },
  ],
  ['nor does a trigger', 'rc', ['rcFile'], undefined, SNIPPETS],
  ['nor a path', './pack', ['package.json'], undefined],
  [
    'a menu that was asked for starts with the word',
    'onClick\nleave it on',
    [],
    'onClick',
    { ...SURE, isRequested: true },
  ],
  ['or the trigger', 'rc', [], 'rc', { ...SNIPPETS, isRequested: true }],
])('%s', async (...[, text, listed, first, options]) => expect((await menu(text, listed, options))[0]).toBe(first));

test('what no other source lists comes below', async () => {
  const text = 'readChunk rowColour retryCount retryCount\nrc';
  const [first, ...more] = await menu(text, ['readChunk', 'retryCount'], { settings: { 'fuzzy.ranking': 'classic' } });
  expect([first, ...more].filter((word) => word === 'rowColour')).toHaveLength(1);
  expect(more).not.toContain('readChunk');
  expect(await menu('rc', ['rcFile'], SNIPPETS)).toEqual([undefined, 'rc', 'rcx']);
});

test('an unlikely word is listed only on request', async () => {
  const text = 'readChunk readChunk characteristically\nrc';
  expect(await menu(text, ['rcFile'], SURE)).toEqual(['readChunk']);
  expect(await menu(text, ['rcFile'], { ...SURE, isRequested: true })).toEqual(['readChunk', 'characteristically']);
});

test('with no menu of coc and no dotted name, nothing is listed', () => {
  const word = fc.string({ unit: fc.constantFrom(...'abC_-'), minLength: 1, maxLength: 6 });
  return fc.assert(
    fc.asyncProperty(fc.array(word), word, async (words, typed) => {
      expect(await menu(`${words.join(' ')}\n${typed}`, [], SURE)).toEqual([undefined]);
    }),
  );
});
