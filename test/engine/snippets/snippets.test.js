import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { Typist } from '../../../harness/typist';
import { fileNamesFor, NEW_FILE, SnippetLibrary } from '../../../src/engine/snippets/library';
import { parseSnippets } from '../../../src/engine/snippets/parse';
import { expandTemplate } from '../../../src/engine/snippets/template';
import { folderWith } from '../../support/folders';
import { tablesOf, typed } from '../../support/typing';

describe('expanding', () => {
  test.each([
    ['a word', { word: { r: 'return |;' } }, 'r', 'return ▮;'],
    ['only a whole word', { word: { f: 'x', uf: 'y' } }, 'a-f<Tab> buf', 'a-f\t buf\t▮'],
    ['after other script', { word: { f: 'x' } }, '日本f', '日本x▮'],
    ['the longest trigger', { word: { sp: 'x', '\\sp': '&nbsp;' } }, '\\sp', '&nbsp;▮'],
    [
      'the tables in order',
      { word: { e: '1' }, lastChar: { e: '2' }, lastTwoChars: { Ge: '3' } },
      'e<Tab> Ge',
      '1 G2▮',
    ],
    ['two characters', { lastTwoChars: { Ge: ' >= ' } }, 'aGe', 'a >= ▮'],
    ['the last lone bar', { word: { x: 'a | b || (|) \\|' } }, 'x', 'a | b || (▮) |'],
    ['lines and indents', { word: { x: '{\r\t|\n\n}' } }, ' x', ' {\n   ▮\n\n }'],
    ['a body as plain text', { word: { x: { body: ['f(${2:b}, ${1:a})', '\\$1$0'] } } }, 'x', 'f(b, a▮)\n$1'],
    ["a name of Object's", { word: {} }, 'constructor', 'constructor\t▮'],
  ])('%s', async (_, json, keys, expected) => {
    expect(await typed('', `${keys}<Tab>`, { snippets: tablesOf(json) })).toBe(expected);
  });

  test('keys start at an escape, and may hold the cursor', () => {
    const expansion = expandTemplate('a\x1bO(|)', { current: '', unit: '\t' });
    expect(expansion).toEqual({ head: 'a', tail: '', keys: ['\x1bO(', ')'] });
  });

  test.each([
    ['javascript', '', 'console.log(▮);'],
    ['typescriptreact', '', 'console.log(▮);'],
    ['javascript.jsx', '', 'console.log(▮);'],
    ['html', '<script>\n', '<script>\nconsole.log(▮);'],
    ['javascript', 'a.', 'a.cl\t▮'],
    ['javascript', '// ', '// cl\t▮'],
    ['javascript', '/*\n', '/*\ncl\t▮'],
    ['javascript', 'export ', 'export cl\t▮'],
    ['javascript', 'f(\n', 'f(\ncl\t▮'],
    ['javascript', 'if (a) ', 'if (a) console.log(▮);'],
    ['javascript', 'f(() => ', 'f(() => console.log(▮);'],
    ['python', '', 'cl\t▮'],
  ])('the bundled cl in %s after %j', async (filetype, text, expected) => {
    expect(await typed(text, 'cl<Tab>', { press: { filetype } })).toBe(expected);
  });

  test('null removes a bundled trigger', async () => {
    const options = { press: { filetype: 'javascript' }, snippets: tablesOf({ word: { cl: null } }) };
    expect(await typed('', 'cl<Tab>', options)).toBe('cl\t▮');
  });
});

describe("other people's snippets", () => {
  const entry = (prefix, body, more) => ({ prefix, body, ...more });
  const triggers = (layers) => layers.flatMap(({ word }) => [...word.keys()]);
  function libraryWith(files) {
    const warnings = [];
    return {
      folder: folderWith(files),
      warnings,
      library: new SnippetLibrary('snippets', (text) => warnings.push(text)),
    };
  }

  test.each([
    ['several prefixes', { A: entry(['x', 'y'], ['a($1)', 'b']) }, 'y', 'a(▮)\nb'],
    ['a bar is text', { A: entry('x', 'a | b') }, 'x', 'a | b▮'],
    ['two with one prefix', { A: entry('x', 'a'), B: entry('x', 'b'), C: entry('x2', 'c') }, 'x<Tab> x3', 'a b▮'],
    ['a group', { Group: { A: entry('x', '1') } }, 'x', '1▮'],
    [
      'variables',
      { A: entry('x', '$1$CURSOR_NUMBER $TM_FILENAME_BASE \\$CURSOR_NUMBER') },
      'x',
      '▮1 a$1 $CURSOR_NUMBER',
    ],
    ['no member', { A: entry('log', '1') }, 'a.log', 'a.log\t▮'],
    ['one named like a table', { word: entry('x', '1'), B: entry('y', '2') }, 'x', '1▮'],
    ['our triggers named like its keys', { word: { prefix: 'x', body: '1' } }, 'prefix<Tab> body', 'x 1▮'],
    ['both formats in one file', { word: { a: '1' }, B: entry('b', '2') }, 'a<Tab> b', '1 2▮'],
  ])("VS Code's format: %s", async (_, json, keys, expected) => {
    const options = { snippets: tablesOf(json), press: { path: '/a$1.txt' } };
    expect(await typed('', `${keys}<Tab>`, options)).toBe(expected);
  });

  test.each([
    ['python', ['any', 'py', 'own']],
    ['sh', ['any', 'sh', 'byId']],
    ['go', ['any']],
  ])('scopes and file names for %s', (filetype, expected) => {
    const scoped = { A: entry('any', ''), B: entry('py', '', { scope: 'ruby, python' }) };
    const { folder, library } = libraryWith({
      'mine.code-snippets': JSON.stringify({ ...scoped, C: entry('sh', '', { scope: 'shellscript' }) }),
      'python.json': JSON.stringify({ A: entry('own', '', { scope: 'go' }) }),
      'shellscript.json': JSON.stringify({ A: entry('byId', '') }),
    });
    expect(triggers(library.inFolder(folder, [filetype]))).toEqual(expected);
  });

  test.each([
    [{ include: '*.test.ts' }, ['/a/b.test.ts', '/.a/B.Test.ts'], ['/a/b.ts', '/a.test.ts/b', '']],
    [{ exclude: ['*.{test,spec}.ts', ''] }, ['/a/b.ts', ''], ['/a/b.spec.ts']],
    [{ include: ['**/src/**'], exclude: ['**/old/*'] }, ['/a/src/b/c'], ['/a/src/old/c', '/a/b']],
    [{ include: ['test/*.ts', '/srv/*'] }, ['/a/test/b.ts', '/srv/a'], ['/a/latest/b.ts', '/a/srv/b']],
    [{ include: [] }, [], ['/a']],
  ])('one with %j is for %j, and not %j', (globs, included, others) => {
    const { folder, library } = libraryWith({ 'text.json': JSON.stringify({ A: entry('x', '', globs) }) });
    const isFor = (path) => triggers(library.inFolder(folder, ['text'], path)).includes('x');
    expect([...included, ...others].filter(isFor)).toEqual(included);
  });

  test('snippets for different files share a prefix with no number', () => {
    const json = { A: entry('x', 'a', { include: '*.a' }), B: entry('x', 'b', { exclude: '*.a' }) };
    const { folder, library } = libraryWith({ 'text.json': JSON.stringify(json) });
    const bodies = (path) => [...library.inFolder(folder, ['text'], path)[0].word].map(([x, { body }]) => x + body);
    expect(['/main.a', '/main.b'].map(bodies)).toEqual([['xa'], ['xb']]);
  });

  test.each([
    { A: { body: 'x' } },
    { A: { prefix: '', body: 'x' }, B: { prefix: [], body: 'x' } },
    { Group: { A: { isFileTemplate: true, body: 'x' } } },
  ])('with no prefix, %j is no fault', (json) => {
    const { folder, library, warnings } = libraryWith({ 'text.json': JSON.stringify(json) });
    expect([triggers(library.inFolder(folder, ['text'])), warnings]).toEqual([[], []]);
  });

  test('what is wrong with a file is one message', () => {
    const json = {
      A: entry('ok', ''),
      B: { Prefix: 'x', body: '' },
      C: { prefix: 'x' },
      D: entry('x', '', { include: 1 }),
    };
    const { folder, library, warnings } = libraryWith({ 'text.json': JSON.stringify(json) });
    expect(triggers(library.inFolder(folder, ['text']))).toEqual(['ok']);
    expect(warnings).toEqual([expect.stringMatching(/"B" has "Prefix".*"C" needs "body".*"D" needs "include"/)]);
  });

  test('UltiSnips and snipMate files are named once', () => {
    const { folder, library, warnings } = libraryWith({ 'go.snippets': '', 'UltiSnips/c.snippets': '' });
    library.inFolder(folder, ['text']);
    writeFileSync(join(folder, 'text.json'), '{}');
    library.inFolder(folder, ['text']);
    expect(warnings).toEqual([expect.stringMatching(/c\.snippets, go\.snippets: .*coc-snippets/)]);
  });

  test.each([
    ['html', 'li', 'coc-snippets'],
    ['html', 'ul>li', 'edit'],
    ['javascript', 'userSettings\n  us', 'coc-snippets'],
    ['javascript', 'const userSettings = 1;\nconst copy = us', 'edit'],
    ['javascript', 'const copy = us', 'coc-snippets'],
  ])('with a trigger of coc-snippets in %s, %j is answered by %s', async (filetype, text, kind) => {
    const typist = new Typist(text, { press: { filetype }, host: { hasCocSnippet: async () => true } });
    expect((await typist.forecast()).outcome.reply.kind).toBe(kind);
  });

  test("a prefix in VS Code's format gives way to a longer abbreviation", async () => {
    const options = { snippets: tablesOf({ A: entry('b', 'mine') }), press: { filetype: 'html' } };
    expect(await typed('', 'b<Tab> i>b<Tab>', options)).toBe('mine <i><b>▮</b></i>');
  });
});

describe('files', () => {
  const clean = '{\n"word": {"sig": "grüße"}\n}\n';
  test.each([
    ['a byte-order mark', Buffer.from(`\ufeff${clean}`)],
    ['UTF-16LE', Buffer.from(`\ufeff${clean}`, 'utf16le')],
    ['UTF-16BE', Buffer.from(`\ufeff${clean}`, 'utf16le').swap16()],
    ['UTF-16 with no mark', Buffer.from(clean, 'utf16le')],
    ['CRLF, comments and trailing commas', Buffer.from('// mine\r\n{/* a */"word": {"sig": "grüße",},\r\n}\r\n')],
  ])('%s reads like a clean file', (_, bytes) => {
    expect(parseSnippets(bytes)).toEqual(parseSnippets(Buffer.from(clean)));
  });

  test.each([
    ['```json\n{"word": {"ok": "x"}}\n```', 1, 'invalid symbol "```json"'],
    ['{"word": {"ok": "x",\n"a": ', 2, 'value expected'],
    ['{"word": {"ok": "x",\n"a": "\\q"}}', 2, 'invalid escape character'],
    ['{"word": {"ok": "x",\n\n"a": 1}}', 3, '"a" must be a string'],
    ['{"word": {"ok": "x"},\n"lastChar": {"ab": "x"}}', 2, 'must be one character'],
    ['{"word": {"ok": "x"},\n"words": {}}', 2, '"words" is not one of'],
    ['{"word": {"ok": "x",\n"a": "gr\xfc\xdfe"}}', 2, 'not UTF-8'],
    ['{"word": {"ok": "x",\n"a": "\x95\x5c\x8e\xa6"}}', 2, 'not UTF-8'],
  ])('%j is named, and the rest is kept', (text, line, cause) => {
    const { tables, problems } = parseSnippets(Buffer.from(text, 'latin1'));
    expect(problems).toEqual([{ line, cause: expect.stringContaining(cause) }]);
    expect([...tables.word]).toEqual([['ok', 'x']]);
  });

  test('the bundled files and the template are clean, and no letter is a bundled trigger', () => {
    for (const bytes of [
      Buffer.from(NEW_FILE),
      ...readdirSync('snippets').map((name) => readFileSync(join('snippets', name))),
    ]) {
      const { tables, problems } = parseSnippets(bytes);
      expect([problems, tables.lastChar.size]).toEqual([[], 0]);
    }
  });

  test('a filetype names files, and never a path', () => {
    expect(fileNamesFor(['typescriptreact.mine', '../x'])).toEqual(['all', 'typescript', 'typescriptreact', 'mine']);
  });

  test('a problem is said once, and goes when the file is mended', () => {
    const folder = folderWith({ 'text.json': '{"word": ', 'all.json': ' '.repeat(3 * 2 ** 20) });
    const warnings = [];
    const library = new SnippetLibrary('snippets', (message) => warnings.push(message));
    library.inFolder(folder, ['text']);
    library.inFolder(folder, ['text']);
    expect(warnings).toEqual([
      join(folder, 'all.json: larger than 2 MB'),
      join(folder, 'text.json, line 1: value expected'),
    ]);
    writeFileSync(join(folder, 'text.json'), clean);
    expect(library.inFolder(folder, ['text']).at(-1).word.get('sig')).toBe('grüße');
    expect(library.problems()).toHaveLength(1);
  });
});
