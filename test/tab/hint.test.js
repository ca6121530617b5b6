import { expect, test } from 'vitest';
import { Typist } from '../../harness/typist';
import { hintOf } from '../../src/tab/hint';
import { withServer } from '../support/sources';
import { tablesOf } from '../support/typing';

const SURE = { settings: { 'fuzzy.confidence': 0 } };
const DOUBTFUL = { settings: { 'fuzzy.confidence': 1 } };
const FAVOURED = { settings: { 'fuzzy.favouredWords': ['rc1', 'rc2', 'rc3', 'rc4'], 'fuzzy.ranking': 'classic' } };
const served = (needsImport, settings) => ({
  host: withServer([{ word: 'readFile', needsImport, isForeign: true }]),
  settings,
});
const SURE_AND_UNLIKELY = 'shippingAddress = shipmentsPendingInStagingArea\nsend(shippingAddress)\nsend(';
const snippet = (body) => ({ snippets: tablesOf({ word: { sn: body } }) });

test.each([
  ['a prefix', 'getElementById\n', 'getEl', { text: '→ getElementById', rest: 'ementById' }, SURE],
  ['a prefix in another case', 'getElementById\n', 'getel', { text: '→ getElementById', rest: '' }, SURE],
  ['an abbreviation', 'getElementById\n', 'gebi', { text: '→ getElementById', rest: '' }],
  ['a member', 'page.getElementById\n', 'page.gebi', { text: '→ getElementById' }],
  ['a snippet that starts as its trigger', '', 'x(sn', { text: '→ send()' }, snippet('send()')],
  ['one that keeps its trigger', '', 'sn', { text: '→ sn = 1' }, snippet('sn = 1')],
  ['one whose first word starts its trigger', '', 'sn', { text: '→ s n' }, snippet('s n')],
  ['the first of several lines', '', 'sn', { text: '→ a …' }, snippet('a\nb')],
  ['a long line', '', 'sn', { text: `→ ${'x'.repeat(60)} …` }, snippet('x'.repeat(70))],
  ['Emmet', '', 'p.a', { text: '→ <p class="a"></p>' }, { press: { filetype: 'html' } }],
  ['a cycle', '', 'rc<Tab>', { text: '1/4 rc2 rc3', isCycle: true }, FAVOURED],
  ['two likely words', 'rowCount, rowColour\n', 'rowC<Tab>', { isCycle: true }],
  ['no cycle after a sure word', SURE_AND_UNLIKELY, 'shippingA<Tab>', undefined],
  ['until the second Tab', SURE_AND_UNLIKELY, 'shippingA<Tab><Tab>', { text: '2/2 shippingA' }],
  ['an import', '', 'readF', { rest: 'ile', note: '+import' }, served(true)],
  ['a name in scope', '', 'readF', { rest: 'ile', note: '' }, served(false)],
  ['imports that are off', '', 'readF', { rest: 'ile', note: '' }, served(true, { 'fuzzy.autoImport': false })],
  ['its last word', '', 'rc<Tab><Tab><Tab><Tab>', { text: '4/4 rc' }, FAVOURED],
  ['back at the letters', '', 'rc<Tab><S-Tab>', { rest: '1', isCycle: false }, FAVOURED],
  ['a held-back word', 'documentation\n', 'umt<Tab>', { text: '? documentation' }, DOUBTFUL],
  ['nothing before that press', 'documentation\n', 'umt', undefined, DOUBTFUL],
  ['nothing after the only word', 'getElementById\n', 'gebi<Tab>', undefined],
  ['nothing for a tab', 'getElementById\n', 'gebi ', undefined],
  ["nothing for Vim's own completion", '', 'zz', undefined],
  ['nothing under a suggestion', 'getElementById\n', 'gebi', undefined, { press: { hasSuggestion: true } }],
])('%s', async (...[, text, keys, expected, options]) => {
  const typist = await new Typist(text, options).type(keys);
  const hint = hintOf(await typist.forecast(), typist.context().press);
  expect(hint).toEqual(expected && expect.objectContaining(expected));
});
