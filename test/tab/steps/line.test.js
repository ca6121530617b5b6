import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { placeIn } from '../../../harness/place';
import { Typist } from '../../../harness/typist';
import { WordIndex } from '../../../src/engine/text/word-index';
import { explain } from '../../../src/tab/explain';
import { EXPECTATION, TESTS } from '../../support/lines';
import { withProject, withServer } from '../../support/sources';
import { typed } from '../../support/typing';

const JS = { filetype: 'javascript' };
const FIELDS = ['name', 'width', 'height', 'depth'];
const SHAPE = `class Shape:\n    def __init__(self, ${FIELDS.join(', ')}, colour):\n${FIELDS.map((name) => `        self.${name} = ${name}\n`).join('')}        `;
const FIELD = { start: { row: TESTS.split('\n').length - 1, column: 9 }, isUntouched: true, choices: [], mirrors: [] };
const CHECK = 'if (error) {\n  return wrapError(error, context);\n}\n';

async function lastLine(text, keys, { press, ...options } = {}) {
  return (await typed(text, keys, { press: { ...JS, ...press }, ...options })).split('\n').at(-1).trimStart();
}

/** Tab's part of the preview, and the continuation. */
async function shown(text, keys, { press, ...options } = {}) {
  const hint = await (await new Typist(text, { press: { ...JS, ...press }, ...options }).type(keys)).hint();
  return [hint?.rest || hint?.text || '', hint?.line.map(([, stretch]) => stretch).join('') ?? ''];
}

function withBuffer(text) {
  return { otherBuffers: () => [{ index: placeIn(text, 'javascript').index, sameFiletype: true, path: 'other.js' }] };
}

describe('the key', () => {
  test.each(['<C-l>', 'exp<C-l>', 'expct<C-l>', 'exp<Tab><C-l>', 'expect(resp<C-l>'])(
    '%s ends the line',
    async (keys) => expect(await lastLine(TESTS, keys)).toBe(`${EXPECTATION}▮`),
  );

  test.each([
    ['a word at a time', TESTS, 'expect<C-b><C-b>', 'expect(response.status▮'],
    ["Tab's word is the first word", TESTS, 'expct<C-b>', 'expect▮'],
    ['taking back', TESTS, 'expct<C-l><C-u>', 'expct▮'],
    [
      'a closer is stepped over',
      `${TESTS}expect(▮)`,
      '<C-l>',
      expect.stringMatching(/^expect\(response.status\).toBe\(200\);?▮$/),
    ],
    ['and is there again when taken back', `${TESTS}expect(▮)`, 'r<C-l><C-u>', 'expect(r▮)'],
    ['nothing in an empty buffer', '', '<C-l>', '▮'],
    ['no control character', `${'run \x1b:quit\n'.repeat(4)}`, 'run <C-l>', expect.not.stringContaining('\x1b')],
  ])('%s', async (_, text, keys, line) => expect(await lastLine(text, keys)).toEqual(line));

  test('a line of the same shape goes on with its own name', async () =>
    expect(await lastLine(SHAPE, 'self.colour <C-l>', { press: { filetype: 'python' } })).toBe(
      'self.colour = colour▮',
    ));

  test('far along a row of data it gives only a few tokens', async () => {
    const start = `[${'NULL, 0, '.repeat(30)}`;
    const line = await lastLine(`${start}${'NULL, 0, '.repeat(10)}1],\n`.repeat(20) + start, '<C-l>');
    expect(line.length - start.length).toBeGreaterThan(1);
    expect(line.length - start.length).toBeLessThan(15);
  });

  test('with no sure continuation it gives one word', async () => {
    const options = { settings: { 'line.confidence': 1 } };
    expect(await shown(TESTS, 'expect(', options)).toEqual(['', '']);
    expect(await lastLine(TESTS, 'expect(<C-l>', options)).toBe('expect(response▮');
  });

  test.each([{ 'line.enable': false }, { enable: false }, { excludeFiletypes: ['javascript'] }])(
    '%j turns it off',
    async (settings) => expect(await lastLine(TESTS, 'exp<C-l>', { settings })).toBe('exp▮'),
  );

  test('beside an auto-pairs plugin, what it opens is closed', async () =>
    expect(await lastLine(TESTS, 'expect<C-b>', { press: { pairedOpeners: '(' } })).toBe('expect(response▮)'));

  test('in a block insert it stops before a closer', async () =>
    expect(await lastLine(`${TESTS}expect(▮)`, '<C-l>', { press: { isCopiedInsert: true } })).toBe(
      'expect(response.status▮)',
    ));

  test.each([
    ['a sure continuation', TESTS, {}, 'edit'],
    ['no guess', TESTS, { 'line.confidence': 1 }, 'pass'],
    ['nothing in the middle of a line', `${TESTS}▮other();`, {}, 'pass'],
  ])('a key with a job of its own takes %s', async (_, text, settings, kind) => {
    const typist = await new Typist(text, { press: { ...JS, lineKeyHasJob: true }, settings }).type('exp<C-l>');
    expect(typist.answers[0].kind).toBe(kind);
  });

  test("in a snippet's field it stays in the field", async () => {
    const host = { isSnippetLive: async () => true, liveField: () => FIELD };
    expect(await lastLine(`${TESTS}expect(▮)`, '<C-l>', { host })).toBe('expect(response.status▮)');
  });

  test('its first name is kept, and so gets its import', async () => {
    const host = withServer([{ word: 'expect', needsImport: true, isForeign: true }]);
    const typist = await new Typist(TESTS, { press: JS, host }).type('expct<C-l> ');
    expect(typist.kept.map(({ word }) => word)).toEqual(['expect']);
  });

  test('any continuation does what was shown, leaves the rest of the line, and can be taken back', async () => {
    const cut = fc.nat(EXPECTATION.length).map((length) => EXPECTATION.slice(0, length));
    const property = fc.asyncProperty(cut, fc.constantFrom('', ')', '))', ']', "')"), async (start, after) => {
      const typist = await new Typist(`${TESTS}▮${after}`, { press: JS }).type(start);
      const [before, hint] = [typist.text, await typist.hint()];
      await typist.type('<C-l>');
      if (hint?.line.length > 0 && (hint.rest || !hint.text)) {
        const drawn = hint.line.reduceRight(
          (text, [at, stretch]) => text.slice(0, at) + stretch + text.slice(at),
          after,
        );
        expect(typist.text.replace('▮', '')).toBe(TESTS + start + hint.rest + drawn);
      }
      expect((await typist.type('<C-u>')).text).toBe(before);
    });
    await fc.assert(property, { numRuns: 60 });
  });
});

describe('the preview', () => {
  test("it goes on past Tab's word", async () => {
    expect(await shown(TESTS, 'exp')).toEqual(['ect', '(response.status).toBe(200);']);
    expect(await shown(TESTS, 'expct')).toEqual(['→ expect', '(response.status).toBe(200);']);
  });

  test('it holds still while it is typed out', async () => {
    for (let length = 0; length < EXPECTATION.length - 1; length++) {
      const start = EXPECTATION.slice(0, length);
      expect(start + (await shown(TESTS, start)).join('')).toBe(EXPECTATION);
    }
  });

  test('it holds still inside an escape', async () => {
    const line = String.raw`write("first\nsecond\n");`;
    const start = line.slice(0, line.indexOf('\\') + 1);
    expect(start + (await shown(`step();\n${line}\n`.repeat(6), start)).join('')).toBe(line);
  });

  test('one that stops short of the line holds still too', async () => {
    const text = ['alpha', 'beta', 'gamma', 'delta'].map((name) => `logger.child(options).debug(${name});\n`).join('');
    const whole = (await shown(text, '')).join('');
    expect(whole).toBe('logger.child(options).debug(');
    for (const start of ['logger.', 'logger.child(options).d'])
      expect(start + (await shown(text, start)).join('')).toBe(whole);
  });

  test("it follows Tab's word, even one that is favoured against the evidence", async () => {
    const options = { settings: { 'fuzzy.favouredWords': ['exponent'] } };
    expect(await lastLine(TESTS, 'exp<C-l>', options)).toMatch(/^exponent/);
  });

  test('prose that does not repeat is not continued', async () => {
    const text = 'The river runs past the old mill, and the path follows it.\nIn spring the water is high.\n';
    for (const start of ['', 'The ', 'In the evening ', 'The path is '])
      expect(await shown(text, start, { press: { filetype: 'markdown' } })).toEqual(['', '']);
  });
});

describe('other files', () => {
  const START = 'if (error) {\n  ';

  test.each([
    ['the project', withProject({ 'a.js': CHECK.repeat(3), 'b.js': CHECK.repeat(3) }), 'a.js'],
    ['another buffer', withBuffer(CHECK.repeat(6)), 'other.js'],
  ])('%s continues a line, and explain names the file', async (_, host, file) => {
    const typist = await new Typist(START, { press: JS, host }).type('return wr<C-l>');
    expect(typist.text).toBe(`${START}return wrapError(error, context);▮`);
    expect(explain(typist.key.explanation).join('\n')).toMatch(new RegExp(`context +as in ${file}`));
  });

  test.each([
    "connect('admin', 'zq_7Hx2Kd93LmPw0Qa81VbTz6Ye4Ru5');",
    "connect('admin', { password: 'plain horse 77' });",
  ])('the secret of %s stays in its file', async (line) => {
    const text = `${line}\n`.repeat(5);
    for (const host of [withProject({ 'a.js': text }), withBuffer(text)])
      expect(await lastLine('', `connect('admin', ${'<C-l>'.repeat(8)}`, { host })).not.toMatch(/7Hx2|plain|horse|77/);
  });

  test('a buffer whose text has not come yet is passed over', async () => {
    const host = { otherBuffers: () => [{ index: new WordIndex([]), sameFiletype: true }] };
    expect(await lastLine(TESTS, 'exp<C-l>', { host })).toBe(`${EXPECTATION}▮`);
  });

  test('a name in scope beats one that only another file has', async () => {
    const host = withProject({
      'a.js': 'const start = Date.now();\nawait run();\nlog(Date.now() - start);\n'.repeat(3),
    });
    const text = 'const startedAt = Date.now();\nawait run();\n';
    expect(await lastLine(text, 'log(Date.now() - <C-l>', { host })).toMatch(/- startedAt/);
  });

  test('a source that is off is not read', async () => {
    const options = { host: withProject({ 'a.js': CHECK.repeat(6) }), settings: { 'fuzzy.sources': ['buffer'] } };
    expect(await lastLine(START, 'return <C-l>', options)).not.toContain('wrapError');
  });

  test('the buffer continues alone if the project does not answer', async () => {
    const project = { ...withProject({}).project(), excerpt: async () => undefined };
    expect(await lastLine(TESTS, 'exp<C-l>', { host: { project: () => project } })).toBe(`${EXPECTATION}▮`);
  });
});
