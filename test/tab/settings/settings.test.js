import { expect, test } from 'vitest';
import { flatten, resolveSettings } from '../../../src/tab/settings/resolve';
import { faultIn } from '../../../src/tab/settings/schema';
import { SCHEMAS } from '../../../src/tab/settings/settings';

function resolved({ user = {}, project = {}, ...variables }) {
  return resolveSettings(
    { name: 'user.json', values: user },
    { name: 'project.json', values: project },
    { b: {}, g: {}, ...variables },
  );
}

test.each([...SCHEMAS])('%s has a description and a valid default', (_, schema) => {
  expect([typeof schema.description, faultIn(schema.default, schema)]).toEqual(['string', undefined]);
});

test('a buffer variable, the project, the user, a global variable, the default', () => {
  const layers = [
    ['b', { SuperTabNoCompleteBefore: ['b'] }],
    ['project', { noCompleteBefore: ['project'] }],
    ['user', { noCompleteBefore: ['user'] }],
    ['g', { SuperTabNoCompleteBefore: ['g'] }],
  ];
  const winners = [0, 1, 2, 3, 4].map(
    (from) => resolved(Object.fromEntries(layers.slice(from))).settings.noCompleteBefore,
  );
  expect(winners).toEqual([['b'], ['project'], ['user'], ['g'], []]);
});

test("Vim's numbers are booleans", () => {
  const { settings } = resolved({ b: { SuperTabDisabled: 1 }, g: { SuperTabUndoBreak: 1 } });
  expect([settings.enable, settings.undoBreak]).toEqual([false, true]);
});

test.each([
  ['fuzzy.near', 'five', '"five" is not a list'],
  ['fuzzy.near', [1], 'must have 2 items'],
  ['fuzzy.near', [-1, 0], '-1 is less than 0'],
  ['fuzzy.chain', ['captial'], '"captial" is not one of capital'],
  ['chain', ['snipet'], '"snipet" is not one of'],
  ['enable', null, 'null is not true or false'],
  ['fuzzy.favouredWords', ['a\x1bb'], 'control character'],
  ['fuzzy.customMethods', { mine: { before: '(' } }, 'in "mine", Invalid regular expression'],
  ['fuzzy.customMethods', { mine: { befor: '' } }, '"befor" is not one of'],
  ['supertab.defaultCompletionType', 'omni', 'neither context nor keys'],
])('%s: %j is named, and the default used', (key, value, cause) => {
  const { settings, problems } = resolved({ user: { [key]: value } });
  expect(settings[key]).toEqual(SCHEMAS.get(key).default);
  expect(problems).toEqual([expect.stringContaining(cause)]);
  expect(problems[0]).toContain(`imagine.${key} in user.json`);
});

test('a wrong variable and an unknown setting are named', () => {
  expect(resolved({ user: flatten({ fuzzy: { chian: [] } }), g: { vim_imagine_fuzzy_near: 5 } }).problems).toEqual([
    'imagine.fuzzy.chian in user.json: there is no such setting',
    'g:vim_imagine_fuzzy_near: 5 is not a list; the default is used',
  ]);
});

test.each([
  ['mappings.forward', '<C-l>'],
  ['snippets.directory', '.'],
  ['supertab.defaultCompletionType', '<c-r>=1<cr>'],
  ['supertab.contextDefaultCompletionType', '<c-r>=1<cr>'],
  ['supertab.completionContexts', ['Mine']],
  ['supertab.discovery', ['1:<c-n>']],
])('a project cannot set %s', (key, value) => {
  const { settings, problems } = resolved({ project: { [key]: value } });
  expect([settings[key], problems]).toEqual([SCHEMAS.get(key).default, [expect.stringContaining('ignored')]]);
  expect(resolved({ user: { [key]: value } }).settings[key]).toEqual(value);
});

test("vim-imagine's methods may be named in a chain, unless the setting replaces them", () => {
  const old = { methods: { mine: '' }, g: { vim_imagine_fuzzy_chain: ['mine'] } };
  expect(resolved(old).settings['fuzzy.chain']).toEqual(['mine']);
  expect(resolved({ ...old, user: { 'fuzzy.customMethods': {} } }).problems).toHaveLength(1);
});
