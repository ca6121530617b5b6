import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Typist } from '../../harness/typist';
import { WordIndex } from '../../src/engine/text/word-index';
import { rewrite } from '../../src/tab/edits';
import { findWords } from '../../src/tab/find-words';
import { tablesOf, typed, typedLine } from '../support/typing';

const WORDS = 'userNotification userName\n';
const classic = { 'fuzzy.ranking': 'classic' };
const snippets = tablesOf({ word: { rc: 'return |;', f: 'f {\n\t|\n}' }, lastChar: { ';': ' ;;' } });

test.each([
  ['un<Tab>', 'userNotification'],
  ['un<Tab><Tab>', 'userName'],
  ['un<Tab><Tab><Tab>', 'un'],
  ['un<Tab><Tab><Tab><Tab>', 'userNotification'],
  ['un<Tab><S-Tab><S-Tab>', 'userName'],
  ['un<Tab><Tab><C-u>', 'un'],
  ['un<Tab> <Tab>', 'userNotification \t'],
  ['<Tab>', '\t'],
  ['<Tab>', '\t', { noCompleteAfter: [','], noMatch: 'nothing' }],
  ['zz<Tab>', 'zz\t'],
  ['zz<Tab>', 'zz', { noMatch: 'nothing' }],
  ['un<Tab>', 'un\t', { enable: false }],
  ['un<Tab>', 'un\t', { chain: ['snippet', 'path'] }],
  ['un<Tab>', 'userNotification', { chain: ['supertab', 'fuzzy'] }],
  ['un<Tab>', 'un\t', { excludeFiletypes: ['text'] }],
])('%s gives %j with %j', async (...[keys, line, settings]) => {
  expect(await typedLine(WORDS, keys, { settings: { ...classic, ...settings } })).toBe(line);
});

test.each([
  [['**/data/**'], 'un\t'],
  [['data/*.csv'], 'un\t'],
  [['*.csv'], 'un\t'],
  [['*.txt'], 'userName'],
])('exclude %j', async (exclude, line) => {
  const press = { path: '/.home/app/data/rows.csv', cwd: '/.home/app' };
  expect(await typedLine('userName\n', 'un<Tab>', { press, settings: { exclude } })).toBe(line);
});

test('mid-word completion can be turned off', async () => {
  expect(await typedLine('userName\n▮x', 'un<Tab>')).toBe('userNamex');
  expect(await typedLine('userName\n▮x', 'un<Tab>', { settings: { midWordCompletion: false } })).toBe('un\tx');
});

test('Tab after taking back resumes at the next step', async () => {
  expect(await typedLine('retryCount\n', 'rc<Tab><C-u><Tab>', { snippets })).toBe('retryCount');
  expect(await typedLine('retryCount\n', 'rc<Tab><C-u><Tab><C-u><Tab>', { snippets })).toBe('rc\t');
});

const live = { isSnippetLive: async () => true };

test.each([
  ['un<Tab>', { press: { menu: 'coc' } }, 'edit'],
  ['un<Tab>', { press: { menu: 'coc' }, settings: { 'menu.tab': 'next' } }, 'coc-menu'],
  ['un<Tab>', { press: { menu: 'coc, moved in' } }, 'coc-menu'],
  ['un<Tab>', { press: { menu: 'vim' } }, 'vim-menu'],
  ['un<Tab>', { press: { hasSuggestion: true } }, 'suggestion'],
  ['un<Tab>', { press: { isAbbreviation: true } }, 'pass'],
  ['un<Tab>', { host: { hasCocSnippet: async () => true } }, 'coc-snippets'],
  ['rc<Tab>', { host: { hasCocSnippet: async () => true }, snippets }, 'edit'],
  ['u<S-Tab>', { settings: { chain: ['supertab'] } }, 'vim-completion pass'],
  ['u<S-Tab>', { press: { hasEarlierMapping: true } }, 'pass'],
  ['un<Tab><Tab>', { host: live }, 'edit jump'],
  ['<Tab><S-Tab>', { host: live }, 'jump jump'],
  ['sm<Tab>', { host: live }, 'jump'],
  ['userName<Tab>', { host: live }, 'jump'],
])('%s with %j is answered by %s', async (keys, options, kinds) => {
  const { answers } = await new Typist(`userNames ${WORDS}`, options).type(keys);
  expect(answers.map(({ kind }) => kind).join(' ')).toBe(kinds);
});

test('an edit never splits a character', () => {
  expect(rewrite('ae\u0301', 'ae')).toMatchObject({ remove: 'e\u0301', insert: 'e' });
  expect(rewrite('a𝒳', 'a𝒴')).toMatchObject({ remove: '𝒳', insert: '𝒴' });
});

test('completing and taking back restores any line, and text after the cursor stays', async () => {
  const unit = fc.oneof(
    fc.constantFrom('un', 'rc', 'f', 'p', ' ', '.', '-', '$', ';', 'e\u0301', '😀', '>'),
    fc.string({ maxLength: 2 }),
  );
  const half = fc.array(unit, { maxLength: 6 }).map((parts) => parts.join(''));
  const ending = fc.constantFrom(' un', 'rc', ' f', ';', '.un', ' ul>li', '');
  let completions = 0;
  await fc.assert(
    fc.asyncProperty(half, ending, half, fc.constantFrom('text', 'html', 'css'), async (head, end, after, filetype) => {
      const text = `retryCount ${WORDS}${head}${end}▮${after}`;
      const options = { snippets, press: { filetype }, settings: { noMatch: 'nothing', noCompleteAfter: [] } };
      const completed = await typed(text, '<Tab>', options);
      if (completed !== text) completions++;
      expect(completed.endsWith(after)).toBe(true);
      expect(await typed(text, '<Tab><C-u>', options)).toBe(text);
    }),
  );
  expect(completions).toBeGreaterThan(100);
});

test.each([
  ['fap', 'fetchAccountProfile'],
  ['fetchacc', 'fetchAccountProfile'],
  ['feapr', 'fetch_account_profile'],
])('in a long file that is not yet read, %s finds a far word without reading it all', async (letters, word) => {
  const context = new Typist(letters, { settings: { 'fuzzy.confidence': 0 } }).context();
  const index = new WordIndex([word, ...Array(20_000).fill('other();'), letters]);
  context.host.place = async () => ({ index, row: 20_001, before: letters, after: '' });
  expect([(await findWords(context)).words[0], index.isComplete]).toEqual([word, false]);
});
