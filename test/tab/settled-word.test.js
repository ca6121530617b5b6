import { expect, test } from 'vitest';
import { pressAt, settingsWith } from '../../bench/press';
import { placeIn } from '../../harness/place';
import { TabKey } from '../../src/tab/loop';
import { withProject, withServer } from '../support/sources';

const TEXT = [
  'let requestBody, responder, responseTime;',
  ...Array.from({ length: 30 }, (_, n) => `send(response, ${n});`),
  '',
].join('\n');
const HEAD = 'send(';

/** One buffer and one key, asked about the line as it grows. */
function editor({ settings, host, head = HEAD } = {}) {
  const { index, row } = placeIn(TEXT, 'javascript');
  const project = withProject({ 'other.js': 'responseCode' }).project();
  const searched = [];
  const search = (question) => searched.push(question.typed) && project.search(question);
  const at = (letters) =>
    pressAt({ index, row, before: head + letters, after: '' }, '', settingsWith(settings), {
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

test('Tab then has all the words, and the same as in a burst', async () => {
  const { glance, press } = editor();
  await glance('r');
  const words = await press('respo', await glance('respo'));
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
  await glance('r');
  expect((await glance(letters)).completion.ring.words[0]).toBe(word);
});
