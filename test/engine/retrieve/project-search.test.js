import { expect, test } from 'vitest';
import { ProjectSearch } from '../../../src/engine/retrieve/project/search';
import { projectIndexOf } from '../../support/sources';

/** Files that resemble the buffer, and behind them one that does not. */
function largeProject() {
  const like = Array.from({ length: 1600 }, (_, at) => [`src/${at}.js`, 'sharedName(commonValue);']);
  const index = projectIndexOf({ ...Object.fromEntries(like), 'far/a.c': 'zebraQuota();', 'src/main.js': 'zipQueue' });
  const search = new ProjectSearch();
  const found = (typed, buffer = 'sharedName') =>
    search
      .search(index, { context: { path: 'src/main.js', passage: [], buffer }, line: [], typed, deleted: [], known: [] })
      .map(({ word, files, file }) => `${word} ${files} ${file}`);
  return { index, found };
}

test('a name in a file unlike the buffer is found, and all files that hold a name are counted', () => {
  const { found } = largeProject();
  expect(found('zq')).toEqual(['zebraQuota 1 far/a.c']);
  expect(found('cv')).toEqual(['commonValue 1600 src/0.js']);
});

test('among thousands of words that hold the letters, the clear matches are found', () => {
  const scattered = Array.from({ length: 3000 }, (_, at) => `sanctuaries${at}`).join('\n');
  const index = projectIndexOf({ 'a.js': scattered, 'b.js': 'scrollToIndex(sticky, _set_timer_id);' });
  const question = {
    context: { path: 'main.js', passage: [], buffer: '' },
    line: [],
    typed: 'sti',
    deleted: [],
    known: [],
  };
  const words = new ProjectSearch().search(index, question).map(({ word }) => word);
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

test('the excerpt starts with the most similar file, and leaves out the one being edited', () => {
  const index = projectIndexOf({ 'a.js': 'other();', 'b.js': 'rareWord();', 'main.js': 'rareWord();' });
  const { files } = new ProjectSearch().excerpt(index, { path: 'main.js', passage: ['rareWord'], buffer: '' });
  expect(files.map(({ file }) => file)).toEqual(['b.js', 'a.js']);
});
