import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { pressAt, settingsWith } from '../../bench/press';
import { placeIn } from '../../harness/place';
import { filetypeOfFile } from '../../src/engine/language/table';
import { TabKey } from '../../src/tab/loop';
import { withProject, withServer } from '../support/sources';

const TEXT = [
  'let requestBody, responder, responseTime;',
  ...Array.from({ length: 30 }, (_, n) => `send(response, ${n});`),
  '',
].join('\n');
const HEAD = 'send(';

/** One buffer and one key, asked about the line as it grows. */
function editor({ settings, host, head = HEAD, text = TEXT } = {}) {
  const { index, row } = placeIn(text, 'javascript');
  const project = withProject({ 'other.js': 'responseCode' }).project();
  const searched = [];
  const search = (question) => searched.push(question.typed) && project.search(question);
  const resolved = settingsWith(settings);
  const at = (letters) =>
    pressAt({ index, row, before: head + letters, after: '' }, '', resolved, {
      project: () => ({ ...project, search }),
      ...host,
    });
  const key = new TabKey();
  return {
    searched,
    glance: (letters) => key.foresee({ ...at(letters), isGlance: true }),
    async press(letters, tab) {
      await key.press(at(letters), tab && { tab });
      return key.explanation.completion.ring.words;
    },
  };
}

test('the preview does not search again while a settled name is typed out', async () => {
  const { glance, searched } = editor();
  for (const letters of ['r', 're', 'res', 'resp', 'respo'])
    expect((await glance(letters)).completion.ring.words[0]).toBe('response');
  expect(searched.filter((letters) => letters.length > 2)).toEqual([]);
});

test('one letter does not settle the first part of a dotted name', async () => {
  const { glance, searched } = editor({ text: `response.encoding;\n${TEXT}` });
  for (const letters of ['r', 're']) await glance(letters);
  expect(searched).toEqual(['r', 're']);
});

test('Tab then has all the words, and the same as in a burst', async () => {
  const { glance, press } = editor();
  for (const letters of ['r', 're']) await glance(letters);
  const shown = await glance('respo');
  expect(shown.completion.ring.words).toHaveLength(1);
  const words = await press('respo', shown);
  expect(words[0]).toBe('response');
  expect(words.toSorted()).toEqual(['responder', 'response', 'responseCode', 'responseTime']);
  expect(await editor().press('respo')).toEqual(words);
});

test.each([
  ['letters that leave it', {}, 'requestB', 'requestBody'],
  ['the whole name', {}, 'response', 'responseTime'],
  ['a favoured word', { settings: { 'fuzzy.favouredWords': ['responder'] } }, 'resp', 'responder'],
  ['a choice', { host: { learnedWord: (typed) => (typed === 'resp' ? 'responder' : undefined) } }, 'resp', 'responder'],
  ['a server, after a dot', { host: withServer(['respond']), head: `${HEAD}client.` }, 'resp', 'respond'],
])('it gives way to %s', async (_, options, letters, word) => {
  const { glance } = editor(options);
  for (const first of ['r', 're']) await glance(first);
  expect((await glance(letters)).completion.ring.words[0]).toBe(word);
});

test('on real code, ranking again gives the settled name too', async () => {
  const folder = new URL('../engine/ranking/corpus/', import.meta.url);
  const settings = settingsWith();
  const key = new TabKey();
  const pairs = [];
  for (const name of readdirSync(folder)) {
    const lines = readFileSync(new URL(name, folder), 'utf8').split('\n');
    const filetype = filetypeOfFile(name.replace(/\.txt$/, ''));
    for (let row = 40; row < lines.length; row += 5) {
      const { index } = placeIn([...lines.slice(0, row), ''].join('\n'), filetype);
      for (let column = 1; column <= lines[row].length; column++) {
        const context = pressAt({ index, row, before: lines[row].slice(0, column), after: '' }, '', settings);
        const { onlyWord } = (await key.foresee({ ...context, isGlance: true })).outcome;
        if (onlyWord) pairs.push([onlyWord.words[0], (await key.foresee(context)).completion?.ring.words[0]]);
      }
    }
  }
  expect(pairs.length).toBeGreaterThan(100);
  expect(pairs.filter(([settled, ranked]) => settled !== ranked)).toEqual([]);
}, 60_000);
