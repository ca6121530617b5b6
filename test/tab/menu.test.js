import { expect, test } from 'vitest';
import { Typist } from '../../harness/typist';
import { menuOf } from '../../src/tab/menu';
import { tablesOf } from '../support/typing';

async function menu(text, { isRequested = false, filetype = 'text', served = [], ...options } = {}) {
  const serverNames = async () => served.map((word) => ({ word, text: word, order: 0, kind: 0 }));
  const typist = new Typist(text, { press: { filetype }, host: { serverNames }, ...options });
  const items = await menuOf(typist.context(), await typist.forecast(), isRequested);
  return items.map(({ word, followsServer }) => (followsServer ? `below: ${word}` : word));
}

const CODE = { filetype: 'javascript' };
const ASKED = { isRequested: true, settings: { 'fuzzy.confidence': 0 } };
const CLASSIC = { isRequested: true, settings: { 'fuzzy.ranking': 'classic' } };
const SNIPPETS = { snippets: tablesOf({ word: { rc: 'one', rcx: 'two' } }) };
const NAME = 'getElementById\n';

test.each([
  ['a sure word, alone', `${NAME}getEachBigItemOfList\ngebid`, ['getElementById']],
  ['also after a keyword', `${NAME}return gebi`, ['getElementById'], CODE],
  ['the initials of a dotted name', 'abc.def.ghi\nadg', ['abc.def.ghi']],
  ['no word that has a rival', 'retryCount retryCost\nrc', []],
  ['none for letters that are a word', `gebi ${NAME}gebi`, []],
  ["or a server's name", `${NAME}gebi`, [], { served: ['gebi'] }],
  ['none that the server lists', `${NAME}gebi`, [], { served: ['getElementById'] }],
  ['none in a sentence', `${NAME}leave it, gebi`, []],
  ['in a comment', `${NAME}// gebi`, [], CODE],
  ['in a string', `${NAME}x = "gebi`, [], CODE],
  ['no trigger', 'rc', [], SNIPPETS],
  ['no path', './pack', []],
])('unasked: %s', async (...[, text, items, options]) => expect(await menu(text, options)).toEqual(items));

test.each([
  ['a word in a sentence', 'onClick\nleave it on', ['onClick'], ASKED],
  ['unlikely words too', 'readChunk readChunk characteristically\nrc', ['readChunk', 'characteristically'], ASKED],
  ['triggers', 'rc', ['rc', 'rcx'], { ...SNIPPETS, ...ASKED }],
  ["a server's name keeps its place", 'readChunk\nrc', [], { ...CLASSIC, served: ['readChunk'] }],
  ['nothing where Tab is a tab', `${NAME}gebi `, [], ASKED],
])('asked for: %s', async (...[, text, items, options]) => expect(await menu(text, options)).toEqual(items));

test("the words that Tab puts after a server's name go below it", async () => {
  const text = 'readChunk rowColour retryCount\nrc';
  const [first, second, third] = await menu(text, CLASSIC);
  expect(await menu(text, { ...CLASSIC, served: [second] })).toEqual([first, `below: ${third}`]);
});
