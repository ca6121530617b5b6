// How people type: slips, later parts, one letter, and what they have just written.
import { describe, expect, test } from 'vitest';
import { pressAt } from '../../../bench/press';
import { placeIn } from '../../../harness/place';
import { WordIndex } from '../../../src/engine/text/word-index';
import { findWords } from '../../../src/tab/find-words';
import { withBuffers, withProject, withServer } from '../../support/sources';
import { typedLine } from '../../support/typing';

const CODE = { press: { filetype: 'javascript' } };
const STARTING_ALIKE = Array.from({ length: 30 }, (_, n) => `someLargeFrameSequence${n}`).join(' ');

describe('a slip', () => {
  test.each([
    ['two letters swapped', 'const requestTrackerUnit = 1;\nreturn 1;\n', 'retrun', 'return'],
    ['in the start of a name', 'const bypassSecret = read();\n', 'use(bypsas', 'use(bypassSecret'],
    ['the first two', 'const bypassSecret = read();\n', 'use(ybpass', 'use(bypassSecret'],
    ['a wrong capital', 'function parse_retry_after() {}\n', 'wait = Parse_r', 'wait = parse_retry_after'],
    ['letters that fit as typed win', 'let formatted, fromIndex;\n', 'use(from', 'use(fromIndex'],
    ['three letters are too few', 'const bypassSecret = read();\n', 'use(ybp', 'use(ybp\t'],
    ["a sentence's capital is none", 'nevertheless\n', '// Nevert', '// Nevert\t'],
  ])('%s', async (_, text, keys, line) => expect(await typedLine(text, `${keys}<Tab>`, CODE)).toBe(line));

  test.each([{ 'fuzzy.ranking': 'classic' }, { 'fuzzy.chain': ['capital'], 'fuzzy.nearChain': ['capital'] }])(
    'finds nothing under %o',
    async (settings) => expect(await typedLine('bypassSecret\n', 'bypsas<Tab>', { settings })).toBe('bypsas\t'),
  );
});

describe.each([
  ['later parts', 'safeeq'],
  ['a slip', 'itmingS'],
])('%s', (_, letters) => {
  test.each([
    ['the project', withProject({ 'buffer.js': 'export function timingSafeEqual(a, b) {}' })],
    ['another buffer', withBuffers([`timingSafeEqual ${STARTING_ALIKE}`, true])],
    ['the language server', withServer(['timingSafeEqual'])],
  ])('in %s', async (_, host) => {
    expect(await typedLine('', `if (${letters}<Tab>`, { ...CODE, host })).toBe('if (timingSafeEqual');
  });
});

describe('what was just written', () => {
  const LINES = ['let gameStages;', '', '', 'let gameState;', ...Array(30).fill('')];

  async function chanceOf(word, place, host) {
    const { candidates } = await findWords(pressAt(place, '', undefined, host));
    return candidates.find((candidate) => candidate.word === word).probability;
  }

  function indexOf(lines, editedRow) {
    const index = new WordIndex(lines.map((line, row) => (row === editedRow ? '' : line)));
    index.update(lines);
    return index;
  }

  test('a line that was edited counts for more than the same line from the file', async () => {
    const lines = [...LINES, 'show(game'];
    const [edited, read] = [0, -1].map((row) => ({ ...placeIn(lines.join('\n')), index: indexOf(lines, row) }));
    expect(await chanceOf('gameStages', edited)).toBeGreaterThan(await chanceOf('gameStages', read));
  });

  test.each([
    [0, 'gameStages'],
    [3, 'gameState'],
  ])('also in another buffer: row %i', async (row, word) => {
    const host = { otherBuffers: () => [{ index: indexOf(LINES, row), sameFiletype: true }] };
    expect((await findWords(pressAt(placeIn('show(game'), '', undefined, host))).words[0]).toBe(word);
  });

  test.each([
    ['+', ' ', 'retry_after'],
    [' ', '+', 'retry_count'],
  ])('a commit message takes the name that its diff adds: %s%s', async (first, second, word) => {
    const diff = `diff --git a/a.py b/a.py\n@@ -1 +1,2 @@\n${first}def retry_after():\n${second}def retry_count():`;
    expect(await typedLine(`▮\n${diff}`, 'Add retry<Tab>', { press: { filetype: 'gitcommit' } })).toBe(`Add ${word}`);
  });

  test("in a commit message, other files' places do not vote for a word of the diff", async () => {
    const diff = 'diff --git a/a.py b/a.py\n@@ -1 +1,2 @@\n+def retry_after():\n def raise_on_error():';
    const host = withProject({ 'b.py': 'client.raise_on_error()\n'.repeat(3) });
    const options = { press: { filetype: 'gitcommit' }, host };
    expect(await typedLine(`▮\n${diff}`, 'Add Client.ra<Tab>', options)).toBe('Add Client.retry_after');
  });
});

test.each([
  ['(1);', 'gameStart'],
  ['.length;', 'gameStages'],
])('the text after the cursor counts: %s', async (after, word) => {
  const text = `a = gameStart(2);\nb = gameStages.length;\nc = gameStart(3);\nd = gameStages.length;\n\nshow(▮${after}`;
  expect(await typedLine(text, 'game<Tab>', CODE)).toBe(`show(${word}${after}`);
});

describe('one letter', () => {
  const TEXT = 'def a(name: str): pass\ndef b(path: str): pass\ndef c(text: str): pass\nparts = line.split()\n';
  const typed = (keys, settings) => typedLine(TEXT, keys, { press: { filetype: 'python' }, settings });

  test('gets the word that is likelier than not', async () => {
    expect(await typed('def d(value: s<Tab>')).toBe('def d(value: str');
    expect(await typed('def d(value: s<Tab><C-u>')).toBe('def d(value: s');
  });

  test('never gets a favoured word unasked', async () => {
    expect(await typed('def d(value: s<Tab>', { 'fuzzy.favouredWords': ['something'] })).toBe('def d(value: str');
  });

  test.each([{ 'fuzzy.confidence': 1 }, { 'fuzzy.ranking': 'classic' }, { 'supertab.longestHighlight': true }])(
    'goes to the next step under %o',
    async (settings) => {
      expect(await typed('def d(value: s<Tab>', { ...settings, chain: ['fuzzy'] })).toBe('def d(value: s\t');
    },
  );
});
