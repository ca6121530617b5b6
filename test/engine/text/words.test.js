import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { Flag } from '../../../src/engine/language/flags';
import { languageOf } from '../../../src/engine/language/language';
import { isWord } from '../../../src/engine/language/names';
import { tokenize } from '../../../src/engine/language/tokenizer';
import { readings } from '../../../src/engine/matching/readings';
import { partsOf } from '../../../src/engine/text/parts';
import { idOf } from '../../../src/engine/text/vocabulary';
import { WordIndex } from '../../../src/engine/text/word-index';

function wordsIn(line) {
  const words = [];
  tokenize(line, (text) => isWord(text) && words.push(text));
  return words.join(' ');
}

test.each([
  ['f(a_b, c1)', 'f a_b c1'],
  ['a-b-c', 'a-b-c a b c'],
  ['a.b.c.', 'a.b.c a b c'],
  ['my-file.js', 'my-file.js my-file my file.js file js'],
  ['a--b a->b a..b', 'a b a b a b'],
  ['$gap @media', 'gap media'],
  ['größe pr\u030ci\u0301klad 𝒳y', 'größe pr\u030ci\u0301klad 𝒳y'],
  ['変数userNameを😀使う', '変数 userName を 使う'],
  [`${'a'.repeat(201)} b`, 'b'],
  [`a${' '.repeat(10_000)}b`, 'a'],
])('the words of line %#', (line, words) => expect(wordsIn(line)).toBe(words));

test.each([
  ['parseHTMLTag_v2', 'parse HTML Tag v2'],
  ['__MAX_SIZE', 'MAX SIZE'],
  ['größeÄnderung', 'größe Änderung'],
  ['a.b-c', 'a b c'],
])('the parts of %s', (word, parts) => expect(partsOf(word).join(' ')).toBe(parts));

test.each([
  ['x = n-tc', ['n-tc', 'tc']],
  ['a.d', ['a.d']],
  ['$bpy', ['bpy']],
  ['bs-', ['bs-']],
  ['日本un', ['un']],
  ['someVeryLongReceiverName.rc', ['rc']],
  ['a', []],
  ['rc ', []],
  ['twentyFiveLettersInItAll_', []],
])('the readings of %j', (before, expected) => expect(readings(before)).toEqual(expected));

describe('the index', () => {
  const pieces = [
    'userName',
    'a',
    'a-b',
    'x.y',
    '$',
    '@',
    ' ',
    '"',
    '// ',
    '~',
    '日本',
    'a long and telling line',
    '/*',
    '*/',
    '`',
    '${',
    '}',
    '\\',
    '<<END',
    'END',
    'secret =',
  ];
  const line = fc.array(fc.constantFrom(...pieces), { maxLength: 5 }).map((parts) => parts.join(''));
  const lines = fc.oneof(fc.array(line, { maxLength: 5 }), fc.array(line, { minLength: 101, maxLength: 120 }));
  const edit = fc.record({ start: fc.nat(), count: fc.nat(130), lines, how: fc.constantFrom('replace', 'update') });

  function contentOf(index) {
    index.indexSome(0, Infinity);
    // A query reads again the lines around it whose zones have changed.
    for (const [row, line] of index.lines.entries()) index.view(row, new Map([[row, line]]));
    const { vocabulary } = index;
    const words = vocabulary.texts.filter(Boolean).sort();
    return {
      lines: index.lines,
      tokens: index.lines.map((_, row) =>
        index.tokensAt(row).map((token) => vocabulary.texts[idOf(token)] + (token & 255)),
      ),
      words: words.map((word) => [word, vocabulary.uses[vocabulary.find(word)], vocabulary.sigilOf(word)]),
    };
  }

  test.each(['text', 'javascript', 'sh'])('equals a fresh one after any edits, in %s', (filetype) => {
    const language = languageOf({ filetype });
    const custom = [/[\w~]+/g];
    fc.assert(
      fc.property(lines, fc.array(edit, { maxLength: 6 }), (first, edits) => {
        const index = new WordIndex(first, custom, language);
        let text = first;
        for (const { start, count, lines, how } of edits) {
          if (count % 2) index.indexSome(0, Infinity);
          const from = start % (text.length + 1);
          text = text.toSpliced(from, count, ...lines);
          if (how === 'update') index.update(text);
          else index.replace(from, from + count, lines);
        }
        expect(contentOf(index)).toEqual(contentOf(new WordIndex(text, custom, language)));
      }),
      { numRuns: 40 },
    );
  });

  test('a view reads as an index of its text would, and changes nothing', () => {
    const plain = fc.array(fc.constantFrom('userName', 'a-b', 'x.y', ' ', '(')).map((parts) => parts.join(''));
    const usesIn = ({ vocabulary }) =>
      vocabulary
        .holding('')
        .map((id) => `${vocabulary.texts[id]} ${vocabulary.usesOf(id)}`)
        .sort();
    const read = (text) => {
      const index = new WordIndex(text);
      index.indexSome(0, Infinity);
      return index;
    };
    fc.assert(
      fc.property(fc.array(plain, { minLength: 2, maxLength: 4 }), plain, plain, (text, first, second) => {
        const index = read(text);
        const { version } = index;
        const views = [first, second].map((line, row) => index.view(row, new Map([[row, line]])));
        expect(views.map(usesIn)).toEqual([text.with(0, first), text.with(1, second)].map(read).map(usesIn));
        expect([index.version, index.lines, usesIn(index)]).toEqual([version, text, usesIn(read(text))]);
        index.replace(0, 1, [text[0]]);
        expect(contentOf(index)).toEqual(contentOf(read(text)));
      }),
    );
  });

  test('reads the lines near the focus first', () => {
    const index = new WordIndex(Array.from({ length: 5000 }, (_, row) => `word${row}`));
    const isKnown = (row) => index.vocabulary.find(`word${row}`) >= 0;
    while (!isKnown(2500)) index.indexSome(2500, 0);
    expect([0, 2499, 2501, 4999].map(isKnown)).toEqual([false, true, true, false]);
  });

  test('opening a comment leaves the far lines as they were read, and knows their zone', () => {
    const index = new WordIndex(Array(2000).fill('a-b'), [], languageOf({ filetype: 'c' }));
    index.indexSome(0, Infinity);
    const far = index.tokensAt(1000);
    index.replace(0, 1, ['/*']);
    index.indexSome(0, Infinity);
    const zoneNear = (row) => index.view(row, new Map([[row, '']])).tokensAt(row - 1)[0] & Flag.comment;
    expect([zoneNear(2), zoneNear(1999)]).toEqual([Flag.comment, Flag.comment]);
    expect(index.tokensAt(1000)).toBe(far);
  });

  test('a far row of an unread text is judged by the lines just above it, until indexing gets there', () => {
    const c = languageOf({ filetype: 'c' });
    const zoneAt = (opener) => {
      const index = new WordIndex(Array(9000).fill('a').with(opener, '/*'), [], c);
      const first = index.stateAt(8000).zone;
      index.indexSome(8000, Infinity);
      return [first, index.stateAt(8000).zone];
    };
    expect([zoneAt(7950), zoneAt(10)]).toEqual([
      [Flag.comment, Flag.comment],
      [0, Flag.comment],
    ]);
  });

  test('reads only the changed lines again', () => {
    const text = Array.from({ length: 500 }, (_, row) => `the line number ${row}`);
    const index = new WordIndex(text);
    const middle = index.tokensAt(250);
    index.update(['new', ...text.slice(2), 'more', 'lines']);
    expect(index.tokensAt(249)).toBe(middle);
  });
});
