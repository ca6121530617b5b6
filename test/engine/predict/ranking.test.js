import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { Typist } from '../../../harness/typist';
import { explain } from '../../../src/tab/explain';
import { findWords } from '../../../src/tab/find-words';
import { withBuffers, withProject } from '../../support/sources';
import { typedLine } from '../../support/typing';

const GAP = '\n'.repeat(40);

async function order(text, letters, options) {
  const typist = await new Typist(text, options).type(letters);
  return (await findWords(typist.context())).words.join(' ');
}

async function chanceOf(name, text, letters) {
  const typist = await new Typist(text).type(letters);
  return (await findWords(typist.context())).candidates.find(({ word }) => word === name).probability;
}

describe('context ranking', () => {
  test('a joining word is left out more readily than another part', async () => {
    const alone = (name) => chanceOf(name, `f(${name}, greeting)\n`, 'gei');
    expect(await alone('getElementById')).toBeGreaterThan(await alone('getElementRowId'));
  });

  test('a key is less likely in an object that has it than in the next one', async () => {
    const object = 'f(userName, userNote)\nx = {\n  userName: 1,\n  other: 2,\n';
    const again = await chanceOf('userName', `${object}  `, 'un');
    expect(again).toBeLessThan((await chanceOf('userName', `${object}}\nx = {\n  `, 'un')) - 0.2);
  });

  test.each([
    ['the nearer word', `userNotification${GAP}userName\n`, 'un', 'userName'],
    ['the nearer word, swapped', `userName${GAP}userNotification\n`, 'un', 'userNotification'],
    ['the commoner word', `${'g(userNote)\n'.repeat(8)}f(userName, userNote)\n\n\nx = `, 'un', 'userNote'],
    ['a prefix over scattered letters', 'getUser\ngetCachedUser\n', 'getUs', 'getUser'],
    ['initials over scattered letters', 'MAX_RETRY_COUNT = 3\nmarching = 1\n', 'mrc', 'MAX_RETRY_COUNT'],
    ['dotted initials over a contraction', 'adding abc.def.ghi\n', 'adg', 'abc.def.ghi'],
    ['consonants', 'message massage_long_game\n', 'mssg', 'message'],
    ['a joining word may be left out', `f(numberOfItems, numberNewItems)${GAP}`, 'ni', 'numberOfItems'],
    ['typed capitals', 'OrderItem\norder_item\n', 'OI', 'OrderItem'],
    ['the receiver', 'a.readChunk()\na.readChunk()\nb.retryCount\nb.retryCount\na.', 'rc', 'readChunk'],
    ['parts shared with the line', `$pad-x-small $pad-x-large${GAP}large: $`, 'pax', 'pad-x-large'],
    ['a long prefix over skipped parts', `queueMicrotask${GAP}queueOfMailItems\n`, 'queueMi', 'queueMicrotask'],
    [
      'rare initials among many common words',
      `isSurrogatePair\n${Array.from({ length: 80 }, (_, n) => `insp${n}`)
        .join(' ')
        .concat('\n')
        .repeat(9)}${'\n'.repeat(2000)}`,
      'isp',
      'isSurrogatePair',
    ],
    ['a word far out of reach', `retryCount${'\n'.repeat(5000)}`, 'rc', 'retryCount'],
    ['scattered letters far out of reach', `000x111y222z${'\n'.repeat(5000)}`, 'xyz', '000x111y222z'],
  ])('%s', async (_, text, letters, first) => expect((await order(text, letters)).split(' ')[0]).toBe(first));

  test('a favoured word, then a learned one, come before any score, however many words match', async () => {
    const text = `muchLessNear${GAP}${Array.from({ length: 200 }, (_, n) => `manyLocalNotes${n}`).join(' ')}\n`;
    const options = {
      settings: { 'fuzzy.favouredWords': ['myLongName'] },
      host: { learnedWord: () => 'muchLessNear' },
    };
    expect(await order(text, 'mln', options)).toMatch(/^myLongName muchLessNear manyLocalNotes/);
  });

  test('this buffer, then the same filetype, then the rest', async () => {
    const host = withBuffers(['userNote', true], ['userNick', false]);
    expect(await order('userName\n', 'un', { host })).toBe('userName userNote userNick');
    expect(await order('userName\n', 'un', { host, settings: { 'fuzzy.sources': ['buffer'] } })).toBe('userName');
    expect(await order('userName\n', 'un', { host, settings: { 'fuzzy.sources': ['buffers'] } })).toBe(
      'userNote userNick',
    );
  });

  test('explain gives each word its chance, its source and its reasons', async () => {
    const host = withProject({ 'lib/net.js': 'readChunk();' });
    const { key } = await new Typist('retry_count\n', { host }).type('rc<Tab>');
    const text = explain(key.explanation).join('\n');
    expect(text).toMatch(
      /Step: fuzzy.*1\. retry_count: [\d.]+% \([\d.]+% before the press\), method underscore.*you typed its initials/s,
    );
    expect(text).toMatch(/2\. readChunk: [\d.]+%.*lib\/net\.js/);
  });

  test('the chances are numbers that add up to at most 1, for any text', async () => {
    const text = fc.string({ unit: fc.constantFrom('___', ...'abAB_.-1 \n"$é日('), maxLength: 80 });
    const words = { ab: 'a_bb', __: '__ab', 'a.b': 'aa.bb', 'a-': 'a-bb', B1: 'aB1b', é_: 'éa_b' };
    await fc.assert(
      fc.asyncProperty(text, text, fc.constantFrom(...Object.keys(words)), async (lines, other, letters) => {
        const options = { settings: { 'fuzzy.confidence': 0 }, host: withProject({ 'other.txt': other }) };
        const { key } = await new Typist(`${words[letters]}\n${lines} `, options).type(`${letters}<Tab>`);
        const total = key.explanation.completion.candidates.reduce((sum, { probability }) => sum + probability, 0);
        expect(total).toBeGreaterThan(0);
        expect(total).toBeLessThanOrEqual(1 + 1e-9);
      }),
    );
  });
});

describe('classic ranking', () => {
  test.each([
    ['the chain decides', `abc_def abc-def abcDef abc.def${GAP}`, 'ad', {}, 'abcDef abc.def abc-def abc_def'],
    ['a reordered chain', `abc.def abc_def${GAP}`, 'ad', { 'fuzzy.chain': ['underscore', 'dot'] }, 'abc_def abc.def'],
    ['the longest', `userName userNotification${GAP}`, 'un', {}, 'userNotification userName'],
    ['the first of equals', `userNote userName${GAP}`, 'un', {}, 'userNote userName'],
    ['near lines', `userNotification${GAP}userName\n`, 'un', {}, 'userName userNotification'],
    [
      'near lines below',
      `userNotification${GAP}▮\nuserName`,
      'un',
      { 'fuzzy.near': [0, 1] },
      'userName userNotification',
    ],
    ['the near chain', `abcDef${GAP}abc_def\n`, 'ad', { 'fuzzy.nearChain': ['dot'] }, 'abcDef abc_def'],
    ['favoured words', 'userNotification\n', 'un', { 'fuzzy.favouredWords': ['unix'] }, 'unix userNotification'],
  ])('%s', async (_, text, letters, settings, expected) => {
    expect(await order(text, letters, { settings: { 'fuzzy.ranking': 'classic', ...settings } })).toBe(expected);
  });
});

describe.each(['context', 'classic'])('under %s ranking', (ranking) => {
  const only = (name) => ({ 'fuzzy.chain': [name], 'fuzzy.nearChain': [name] });
  const tilde = { before: '^', between: '[^~]*~', after: '[^~]*$', wordCharacters: '~' };
  test.each([
    ['the longest reading', 'abc-def\n', 'a-d', 'abc-def'],
    ['a shorter reading', 'totalCount\n', 'n-tc', 'n-totalCount'],
    ['no receiver twice', 'socket.close\n', 'socket.close', 'socket.close\t'],
    ['no first part twice', 'btn-primary\n', 'btn-primary', 'btn-primary\t'],
    ['no receiver that was not typed', 'socket.close\n', 'x->close', 'x->close\t'],
    ['a dotted name as a member', 'opts.maxSize\n', 'this.om', 'this.opts.maxSize'],
    ['a member of the same name', 'next\n', 'next.nxt', 'next.next'],
    ['a hyphenated name after another part', 'btn-primary\n', 'is-bp', 'is-btn-primary'],
    ['a typed sigil', '$btn-padding-y: 1\nx: ', '$bpy', 'x: $btn-padding-y'],
    ['a sigil that was left out', '$btn-padding-y: 1\nx: ', 'bpy', 'x: $btn-padding-y'],
    ['no sigil on a member', 'private $retryCount;\n$this->', 'rc', '$this->retryCount'],
    ['a method that is off', '000x111y222z\n', 'xyz', 'xyz\t', only('capital')],
    ['a custom method', 'alpha~beta\n', 'ab', 'alpha~beta', { ...only('tilde'), 'fuzzy.customMethods': { tilde } }],
    ['not the typed text itself', '', 'word', 'word\t'],
  ])('%s', async (...[, text, letters, line, settings]) => {
    expect(await typedLine(text, `${letters}<Tab>`, { settings: { 'fuzzy.ranking': ranking, ...settings } })).toBe(
      line,
    );
  });
});
