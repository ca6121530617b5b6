import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { pressAt } from '../../../bench/press';
import { placeIn } from '../../../harness/place';
import { Typist } from '../../../harness/typist';
import { FEATURES } from '../../../src/engine/predict/names/features';
import { WordIndex } from '../../../src/engine/text/word-index';
import { findWords } from '../../../src/tab/find-words';
import { projectIndexOf, withBuffers, withProject, withServer } from '../../support/sources';
import { typedLine } from '../../support/typing';

const press = { filetype: 'javascript' };
const line = (text, keys, host, settings) => typedLine(text, keys, { press, host, settings });

describe('the project', () => {
  const calls = { 'a.js': 'queue.flushPending();\n'.repeat(2), 'b.js': 'fetchProfile(1);\n'.repeat(3) };

  test.each([
    ['a name from another file', { 'lib/a.js': 'function computeTotal() {}' }, 'x = ', 'ct', 'x = computeTotal'],
    ['what followed these tokens', calls, 'queue.', 'fp', 'queue.flushPending'],
    ['what starts a line', calls, '', 'fp', 'fetchProfile'],
    ['this buffer first', { 'a.js': 'readConfig();\n'.repeat(3) }, 'let retryCount;\nif (', 'rc', 'if (retryCount'],
    ['the same language first', { 'a.py': 'x = userNick', 'a.ts': 'x = userNote' }, 'y = ', 'un', 'y = userNote'],
    [
      'the file that shares rare words',
      { 'a.js': 'zebra(quota);\nx = userNote;', 'b.js': 'lion(limit);\nx = userNick;', 'c.js': 'x = 1;' },
      'zebra(quota);\ny = ',
      'un',
      'y = userNote',
    ],
    ['nothing from the file that the buffer stands in for', { 'main.js': 'retryCount' }, '', 'rc', 'rc\t'],
    ['no random string', { 'a.js': "f('zq_7Hx2Kd93LmPw0Qa81VbTz6Ye4Ru5')" }, '', 'zq', 'zq\t'],
    ['no scattered letters', { 'a.js': 'quizzicallyCrowded' }, '', 'qcye', 'qcye\t'],
  ])('%s', async (_, files, text, letters, expected) => {
    expect(await line(text, `${letters}<Tab>`, withProject(files))).toBe(expected);
  });

  test.each(['userNote', 'userNick'])('a name that was just written elsewhere wins: %s', async (word) => {
    const index = projectIndexOf({ 'a.js': 'x = userNote;', 'b.js': 'x = userNick;', 'c.js': '' });
    index.set('c.js', `x = ${word};`, true);
    index.set('d.js', `x = ${word === 'userNote' ? 'userNick' : 'userNote'};`);
    expect(await line('y = ', 'un<Tab>', withProject(index))).toBe(`y = ${word}`);
  });

  test('no word counts as just written in a file that has just appeared', async () => {
    const text = 'userNote(userNick);\n';
    const newWords = async (isChange) => {
      const index = projectIndexOf({});
      index.set('main.js', text, isChange);
      const typist = await new Typist(`${text}userName = `, { press, host: withProject(index) }).type('un');
      const { candidates } = await findWords(typist.context());
      const isNew = FEATURES.findIndex(([name]) => name === 'it is new in this file');
      return candidates.filter(({ values }) => values[isNew]).map(({ word }) => word);
    };
    expect(await newWords(false)).toEqual(['userName']);
    expect(await newWords(true)).toEqual([]);
  });

  test('a word keeps its sigil', async () => {
    const host = withProject({ 'a.php': '<?php\necho $orderTotal;' }, 'main.php');
    expect(await typedLine('<?php\necho ', 'ot<Tab>', { press: { filetype: 'php' }, host })).toBe('echo $orderTotal');
  });

  test('it can be turned off', async () => {
    const host = withProject({ 'a.js': 'retryCount' });
    expect(await line('', 'rc<Tab>', host, { 'fuzzy.sources': ['buffer'] })).toBe('rc\t');
  });

  test('after any changes the index equals one that was read afresh', () => {
    const text = fc.string({ unit: fc.constantFrom('ab ', 'cd.', 'e-f', '\n', '"', '12', '//'), maxLength: 20 });
    const change = fc.tuple(fc.constantFrom('a.js', 'b.css', 'c.txt'), fc.option(text));
    const summary = ({ bytes, vocabulary: { texts, uses } }) => [
      bytes,
      texts.flatMap((word, id) => (word ? `${word} ${uses[id]}` : [])).sort(),
    ];
    fc.assert(
      fc.property(fc.array(change), (changes) => {
        const index = projectIndexOf({});
        for (const [path, content] of changes) content === null ? index.delete(path) : index.set(path, content, true);
        const last = [...new Map(changes)].filter(([, content]) => content !== null);
        expect(summary(index)).toEqual(summary(projectIndexOf(Object.fromEntries(last))));
      }),
    );
  });

  test('an edit while it is being asked does not spoil the answer', async () => {
    const place = placeIn('a\nb\nretryCount\nrc▮');
    const search = async () => {
      await Promise.resolve();
      place.index.replace(0, 3, ['retryCount', '', '']);
      return [];
    };
    const host = {
      place: async () => place,
      project: () => ({ path: '', version: '', search, excerpt: async () => undefined }),
    };
    expect((await findWords(new Typist('rc', { host }).context())).words).toEqual(['retryCount']);
  });
});

test('another buffer gives its words also before the background has read it', async () => {
  const others = [{ index: new WordIndex(['fetchAccountProfile()']), sameFiletype: true }];
  expect(await line('', 'fap<Tab>', { otherBuffers: () => others })).toBe('fetchAccountProfile');
});

test('a random string is offered in its own buffer only', async () => {
  const token = 'zq_7Hx2Kd93LmPw0Qa81VbTz6Ye4Ru5';
  expect(await line(`${token}\n`, 'zq_<Tab>')).toBe(token);
  expect(await line('', 'zq_<Tab>', withBuffers([token, true]))).toBe('zq_\t');
});

describe('keywords', () => {
  async function first(before, settings) {
    const place = placeIn(`${before}▮`, { filetype: 'python', syntax: ['syn keyword pythonStatement nonlocal'] });
    return (await findWords(new Typist(before, { settings, host: { place: async () => place } }).context()))?.words[0];
  }

  test('are known in an empty file', async () => expect(await first('nonl')).toBe('nonlocal'));
  test('are not offered in a comment', async () => expect(await first('# nonl')).toBeUndefined());
  test('can be turned off', async () => expect(await first('nonl', { 'fuzzy.sources': ['buffer'] })).toBeUndefined());
});

describe('the language server', () => {
  test.each([
    ['rules out a wrong member', 'const totalUserCount = 1, s = "";\ns.', 'tuc', ['toUpperCase'], 's.toUpperCase'],
    ['beats scattered letters', 'let removedCount;\nx = ', 'vo', [{ word: 'void', kind: 14 }], 'x = void'],
    [
      'beats a word with a part left out',
      'let queueOfMailItems;\nx = ',
      'queueMi',
      ['queueMicrotask'],
      'x = queueMicrotask',
    ],
    [
      'beats it with a long prefix, also when it lists that word first',
      'let queueOfMailItems = 0\nconst later = ',
      'queueMi',
      [
        { word: 'queueOfMailItems', kind: 6 },
        { word: 'queueMicrotask', kind: 3, order: 1 },
      ],
      'const later = queueMicrotask',
    ],
    ['decides in a string', "let visitCount;\nif (state === '", 'visi', ['visible'], "if (state === 'visible"],
    ['leaves a member that it only holds the letters of', 'let rowCount;\na.', 'rc', ['replace'], 'a.rowCount'],
    ['has its order counted', 'x = ', 'un', [{ word: 'userName', order: 1 }, 'userNote'], 'x = userNote'],
    ['spells the name', 'x = ', 'mw', [{ word: 'makeWidget', text: 'gui::makeWidget' }], 'x = gui::makeWidget'],
    ['gives a member with no letter typed', 'let box;\nbox.width;\nbox.', '', ['height', 'width'], 'box.width'],
    ['gives a member after one letter', 'let hello;\nbox.', 'h', ['height', 'width'], 'box.height'],
    ['gives no member after a number', 'x = 1.', '', ['toFixed'], 'x = 1.\t'],
    ['gives no member after a sentence', '// The end.', '', ['toFixed'], '// The end.\t'],
  ])('%s', async (_, text, letters, names, expected) => {
    expect(await line(text, `${letters}<Tab>`, withServer(names, { isSlow: true }))).toBe(expected);
  });

  test('is waited for unless this buffer has a sure word', async () => {
    const waits = [];
    const host = withServer(['setTimeout'], { isSlow: true, waits });
    expect(await line('let maxRetryCount;\nf(', 'mrc<Tab>, sti<Tab>', host)).toBe('f(maxRetryCount, setTimeout');
    expect(waits).toEqual(['sti']);
  });

  test('joins the cycle behind a sure word, if it has answered', async () => {
    const host = withServer(['makeRoundCorner']);
    expect(await line('let maxRetryCount;\nf(', 'mrc<Tab>', host)).toBe('f(maxRetryCount');
    expect(await line('let maxRetryCount;\nf(', 'mrc<Tab><Tab>', host)).toBe('f(makeRoundCorner');
  });

  test.each([true, false])("a project's word carries the server's import if autoImport is %s", async (isOn) => {
    const server = withServer([{ word: 'computeInvoiceTotal', isForeign: true, needsImport: true }], { isSlow: true });
    const host = { ...withProject({ 'a.js': 'computeInvoiceTotal();' }), ...server };
    const found = await findWords(new Typist('cit', { press, host, settings: { 'fuzzy.autoImport': isOn } }).context());
    expect(found.candidates[0]).toMatchObject({ word: 'computeInvoiceTotal', needsImport: isOn });
  });
});

test('a last line that is deleted while a server is waited for gives nothing, and leaves no trace', async () => {
  const place = placeIn('retryCount\nuse.rc▮', 'javascript');
  const { serverNames } = withServer(['requestCount']);
  const deleting = (...question) => {
    place.index.update(['retryCount']);
    return serverNames(...question);
  };
  expect(await findWords(pressAt(place, '', undefined, { serverNames: deleting }))).toBeUndefined();
  expect([place.index.lines, place.index.vocabulary.find('use')]).toEqual([['retryCount'], -1]);
});
