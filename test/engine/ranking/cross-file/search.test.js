import { expect, test } from 'vitest';
import { search } from '../../../../src/engine/ranking/cross-file/search';
import { projectIndexOf } from '../../../support/sources';

/** Files that resemble the buffer, and behind them one that does not. */
function largeProject() {
  const like = Array.from({ length: 1600 }, (_, at) => [`src/${at}.js`, 'sharedName(commonValue);']);
  const index = projectIndexOf({ ...Object.fromEntries(like), 'far/a.c': 'zebraQuota();', 'src/main.js': 'zipQueue' });
  const place = { path: 'src/main.js', history: [], zone: 0, passage: [], wordsOnLine: 0 };
  const found = (typed, buffer = 'sharedName') =>
    search(index, { place: { ...place, buffer }, typed, known: [] }).map(
      ({ word, files, file }) => `${word} ${files} ${file}`,
    );
  return { index, found };
}

test('a name in a file unlike the buffer is found, and all files that hold a name are counted', () => {
  const { found } = largeProject();
  expect(found('zq')).toEqual(['zebraQuota 1 far/a.c']);
  expect(found('cv')).toEqual(['commonValue 1600 src/0.js']);
});

test('a few names that only unlike files hold are told apart by their uses, whatever was typed before', () => {
  const { index } = largeProject();
  for (let at = 0; at < 12; at++) index.set(`far/${at}.c`, `zebraQueue(); zebra${at}();`);
  const place = { path: 'src/main.js', history: [], zone: 0, passage: [], wordsOnLine: 0, buffer: 'sharedName' };
  const uses = (typed) => search(index, { place, typed, known: [] }).map(({ word, seen }) => `${word} ${seen}`);
  uses('zeb');
  expect(uses('zebraQ').sort()).toEqual(['zebraQueue 12', 'zebraQuota 1']);
});

test('among thousands of words that hold the letters, the clear matches are found', () => {
  const scattered = Array.from({ length: 3000 }, (_, at) => `sanctuaries${at}`).join('\n');
  const index = projectIndexOf({ 'a.js': scattered, 'b.js': 'scrollToIndex(sticky, _set_timer_id);' });
  const place = { path: 'main.js', history: [], zone: 0, passage: [], wordsOnLine: 0, buffer: '' };
  const words = search(index, { place, typed: 'sti', known: [] }).map(({ word }) => word);
  expect(words.sort()).toEqual(['_set_timer_id', 'scrollToIndex', 'sticky']);
});

test('files that change between searches count as they are now', () => {
  const { index, found } = largeProject();
  found('zq');
  index.delete('far/a.c');
  expect(found('zq')).toEqual([]);
  index.set('far/b.c', 'zoneQuery();');
  expect(found('zq')).toEqual(['zoneQuery 1 far/b.c']);
  index.set('src/0.js', 'sharedName();');
  expect(found('cv')).toEqual(['commonValue 1599 src/1.js']);
});

test('a file counts once the buffer resembles it', () => {
  const { index, found } = largeProject();
  index.set('src/1599.js', 'rareWord(commonValue);');
  expect(found('cv')).toEqual(['commonValue 1600 src/0.js']);
  expect(found('cv', 'rareWord')).toEqual(['commonValue 1600 src/1599.js']);
});

test('an answer does not depend on the letters that were asked about before', () => {
  const names = ['readChunk', 'readCount', 'recordCount', 'retry', 'result', 'unreadCount', 'render'];
  // More text than one search reads, and each name in other files.
  const textOf = (at) => `const ${names[at % names.length]} = socket.${names[at % 3]}(size);\n`.repeat(900);
  const index = projectIndexOf(Object.fromEntries(Array.from({ length: 56 }, (_, at) => [`${at}.js`, textOf(at)])));
  const place = { path: 'a.js', history: ['.', 'socket'], zone: 0, passage: ['socket'], wordsOnLine: 1, buffer: '' };
  const ask = (typed, buffer) => structuredClone(search(index, { place: { ...place, buffer }, typed, known: [typed] }));
  const letters = ['r', 're', 'rea', 'read', 'readCo', 're', 'r'];
  const inTurn = letters.map((typed) => ask(typed, ''));
  // A word that the project lacks makes it another place, with the same evidence.
  expect(letters.map((typed, at) => ask(typed, `absent${at}`))).toEqual(inTurn);
  const seen = inTurn.map((words) => words.find(({ word }) => word === 'readCount').seen);
  expect(new Set(seen).size).toBeGreaterThan(2);
});
