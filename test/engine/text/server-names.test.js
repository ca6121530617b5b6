import { describe, expect, test } from 'vitest';
import { languageOf } from '../../../src/engine/language/language';
import { importChanges, usesOf } from '../../../src/engine/text/import-edits';
import { serverNames } from '../../../src/engine/text/server-names';

const at = (line, character) => ({ line, character });
const span = (start, end = start) => ({ start: at(0, start), end: at(0, end) });
const edit = (start, newText) => ({ range: span(start), newText });
const snippet = { insertTextFormat: 2 };

/** In `line`, `|` stands before the typed letters. */
function namesFor(line, items, { filetype = 'typescript', itemDefaults } = {}) {
  const [head, typed] = line.split('|');
  return serverNames([{ items, itemDefaults }], head + typed, typed, languageOf({ filetype }));
}

describe('a name is read', () => {
  // biome-ignore format: a table
  test.each([
    // The line, the item, then each word with its text.
    ['vm.|nt', { label: '$nextTick' }, { $nextTick: '$nextTick' }],
    ['vm.|$nt', { label: '$nextTick', insertText: '\\$nextTick($1)', ...snippet }, { $nextTick: '$nextTick' }],
    ['vm.|nt', { label: '$nextTick', insertText: '$nextTick($0)', ...snippet }, { $nextTick: '$nextTick' }],
    ['|cu', { label: 'currentUser$' }, { currentUser$: 'currentUser$' }],
    ['this.|rc', { label: '#retryCount' }, { '#retryCount': '#retryCount' }],
    ['|rc', { label: 'retryCount', insertText: 'this.retryCount' }, { retryCount: 'this.retryCount' }],
    ['o.|ms', { label: 'maxSize?', insertText: 'maxSize' }, { maxSize: 'maxSize' }],
    ['o.|ms', { label: 'maxSize', filterText: '.maxSize', textEdit: edit(1, '?.maxSize') }, { maxSize: 'maxSize' }],
    ['h.|ct', { label: 'content-type', textEdit: edit(1, '["content-type"]') }, {}],
    ['h?.|ct', { label: 'content-type', textEdit: edit(1, '?.["content-type"]') }, {}],
    ['h.|ct', { label: '"content-type"' }, {}],
    ['h.|ct', { label: 'content-type', insertText: '["content-type"]' }, {}],
    ['p.|th', { label: 'then', textEdit: edit(0, '(await p).then') }, {}],
    ['{ |ct', { label: '"content-type"' }, { 'content-type': '"content-type"' }],
    ['{ "|na', { label: 'name', filterText: '"name"', textEdit: edit(2, '"name": $1'), ...snippet }, { name: 'name' }],
    ["f('|sw", { label: 'sans serif/wide' }, { 'sans serif/wide': 'sans serif/wide' }],
    ['|cl', { label: 'close', insertText: 'override close(): void {\n$0\n}', ...snippet }, { close: 'close' }],
    ['|größe', { label: 'größeMax' }, { größeMax: 'größeMax' }],
    ['|mw', { label: '•gui::makeWidget(int a)', filterText: 'makeWidget', textEdit: edit(0, 'gui::makeWidget(${1:int a})'), ...snippet }, { makeWidget: 'gui::makeWidget' }, 'cpp'],
    ['|ve', { label: ' vector<class T>', insertText: 'vector<${1:class T}>', ...snippet }, { vector: 'vector' }, 'cpp'],
    ['p.|sz', { label: 'size', textEdit: edit(1, '->size()') }, { size: 'size' }, 'cpp'],
    ['cfg.|lp', { label: 'Server.ListenPort', textEdit: edit(4, 'Server.ListenPort') }, { 'Server.ListenPort': 'Server.ListenPort', ListenPort: 'Server.ListenPort' }, 'go'],
    ['|cfg.lp', { label: 'Port' }, {}, 'go'],
    ['f(|cf', { label: 'config', textEdit: edit(2, '&config') }, { config: '&config' }, 'go'],
    ['f(|rc', { label: 'retry_count=' }, { retry_count: 'retry_count' }, 'python'],
    ['|pl', { label: 'println!(…)', filterText: 'println!', textEdit: edit(0, 'println!($0)'), ...snippet }, { println: 'println!' }, 'c'],
    ['o.|pa', { label: 'paid?' }, { 'paid?': 'paid?' }, 'ruby'],
    ['|fl', { label: "foldl'" }, { "foldl'": "foldl'" }, 'haskell'],
    ['(|st', { label: 'string=?' }, { 'string=?': 'string=?' }, 'scheme'],
    ['|un', { label: '$userName' }, { userName: '$userName' }, 'php'],
    ['$|un', { label: '$userName' }, { userName: 'userName' }, 'php'],
    ['|wt', { label: '-webkit-transform', textEdit: edit(0, '-webkit-transform: $0;'), ...snippet }, { 'webkit-transform': '-webkit-transform' }, 'css'],
    ['-|wt', { label: '-webkit-transform', textEdit: edit(0, '-webkit-transform: ') }, { 'webkit-transform': 'webkit-transform' }, 'css'],
    ['-webkit-|tr', { label: '-webkit-transform', textEdit: edit(0, '-webkit-transform') }, { transform: 'transform' }, 'css'],
    ['-webkit-|tr', { label: 'transform', textEdit: edit(0, 'transform') }, {}, 'css'],
    ['|b-c', { label: 'color', textEdit: edit(2, 'color') }, {}, 'css'],
    ['|fo', { label: 'for loop', kind: 15 }, {}],
    ['|fo', { label: 'found', kind: 1 }, {}],
    ['|fo', { label: 'found', kind: 17 }, {}],
    ['#include <|st', { label: 'stdio.h>', kind: 17 }, { 'stdio.h': 'stdio.h' }, 'c'],
    ['|ac', { label: 'Acquiring typings...' }, {}],
    ['|rm', { label: 'remove', insertText: 'remove\n:!rm\x1b' }, { remove: 'remove' }],
    ['|xx', { label: 'x'.repeat(201) }, {}],
  ])('%s %j', (line, item, expected, filetype) => {
    const names = namesFor(line, [item], { filetype });
    expect(Object.fromEntries(names.map(({ word, text }) => [word, text]))).toEqual(expected);
  });

  test.each([[span(1)], [{ insert: span(1), replace: span(1, 9) }]])("by the list's defaults", (editRange) => {
    const items = [
      { label: 'size', textEditText: '.size($0)' },
      { label: 'key', textEditText: '["a key"]' },
    ];
    const names = namesFor('o.|sz', items, { itemDefaults: { editRange, ...snippet } });
    expect(names.map(({ text }) => text)).toEqual(['size']);
  });

  test('after a sigil only if it has one, where the server writes sigils', () => {
    const texts = (labels) =>
      namesFor(
        '$|un',
        labels.map((label) => ({ label })),
        { filetype: 'php' },
      ).map(({ text }) => text);
    expect(texts(['$userName', 'unlink'])).toEqual(['userName']);
    expect(texts(['userName'])).toEqual(['userName']);
  });

  test('among items that break the protocol', () => {
    const items = [
      null,
      3,
      {},
      { label: 7 },
      { label: 'a', textEdit: {}, tags: 1, data: 5 },
      { label: 'b', textEdit: 'b' },
    ];
    expect(namesFor('|ab', items).map(({ text }) => text)).toEqual(['a', 'b']);
  });
});

describe("a name's evidence", () => {
  const include = (header) => ({ additionalTextEdits: [edit(0, `#include <${header}>\n`)] });

  test('is its group of sortText, its kind and whether it is deprecated', () => {
    const items = [
      { label: 'last', sortText: '3', tags: [1] },
      { label: 'first', sortText: '1', kind: 2 },
      { label: 'alsoFirst', sortText: '1', deprecated: true },
      { label: 'middle', sortText: '2' },
    ];
    const rows = namesFor('|ab', items).map(({ order, kind, isDeprecated }) => [order, kind, isDeprecated]);
    expect(rows).toEqual([
      [1, 0, true],
      [0, 2, false],
      [0, 0, true],
      [0.5, 0, false],
    ]);
  });

  test.each([
    ['in scope', [{}], false, false],
    ["in scope, with TypeScript's note of where", [{ data: { source: 'ThisProperty/' } }], false, false],
    ['with an edit', [include('a')], true, true],
    ['twice from one module', [include('a'), include('a')], true, true],
    ['from two modules', [include('a'), include('b')], true, false],
    ['from the better of two modules', [include('a'), { ...include('b'), sortText: '2' }], true, true],
    ['in scope and in a module', [include('a'), {}], false, false],
    ['from TypeScript 7', [{ sortText: '16', data: { autoImport: { moduleSpecifier: './a' } } }], true, true],
    ['from TypeScript', [{ sortText: '\uffff16', data: { source: './a' } }], true, true],
    ['by a module that is imported', [include('a'), { insertText: 'b.name', additionalTextEdits: [] }], false, false],
    ['from rust-analyzer', [{ data: { imports: [{ full_import_path: 'a::name' }] } }], true, true],
  ])('%s', (_, items, isForeign, needsImport) => {
    const names = namesFor(
      '|na',
      items.map((item) => ({ label: 'name', ...item })),
    );
    expect(names).toMatchObject([{ isForeign, needsImport }]);
  });

  test('comes from the first list that has it, and from the plain name', () => {
    const first = {
      items: [
        { label: 'a.port', sortText: '1' },
        { label: 'port', sortText: '2' },
      ],
    };
    const names = serverNames([first, { items: [{ label: 'port' }] }], 'po', 'po');
    expect(names.find(({ word }) => word === 'port')).toMatchObject({ text: 'port', order: 1 });
  });
});

describe('an import', () => {
  const lines = ['import { a } from "a"', '', 'use(name)'];
  const put = (start, end, newText) => ({ range: { start: at(...start), end: at(...end) }, newText });

  test.each([
    ['adds a line', [put([1, 0], [1, 0], 'import b\r\n')], [{ start: 1, end: 1, lines: ['import b'] }]],
    [
      'adds a line from the end of another',
      [put([0, 99], [0, 99], '\nimport b')],
      [{ start: 1, end: 1, lines: ['import b'] }],
    ],
    ["adds a line above the name's", [put([2, 0], [2, 0], 'import b\n')], [{ start: 2, end: 2, lines: ['import b'] }]],
    ['adds a line at the end', [put([3, 0], [3, 0], 'import b\n')], [{ start: 3, end: 3, lines: ['import b'] }]],
    [
      'changes a line twice',
      [put([0, 10], [0, 10], ', c'), put([0, 9], [0, 9], 'b, ')],
      [{ start: 0, end: 1, lines: ['import { b, a, c } from "a"'] }],
    ],
    [
      'changes two places, the last first',
      [put([0, 0], [0, 0], 'x\n'), put([1, 0], [2, 0], '')],
      [
        { start: 1, end: 2, lines: [] },
        { start: 0, end: 0, lines: ['x'] },
      ],
    ],
    ["may not change the name's line", [put([0, 0], [0, 0], 'x\n'), put([2, 4], [2, 4], 'b.')], []],
    ['may not overlap itself', [put([0, 0], [0, 5], 'x'), put([0, 3], [0, 7], 'y')], []],
    ['may not lie outside the text', [put([9, 0], [9, 0], 'x\n')], []],
    ['may not break the protocol', [{ newText: 'x' }, null], []],
  ])('%s', (_, edits, expected) => {
    expect(importChanges(edits, lines, 2)).toEqual(expected);
  });

  test('is for the whole name, nearest first', () => {
    expect(usesOf('name', ['name', 'names my_name', 'name(name)', ''], 2)).toEqual([at(2, 9), at(2, 4), at(0, 4)]);
  });

  test('is for code only', () => {
    const python = ['"""', 'name', '"""', 'f("name", name)  # name', 'f"{name}"'];
    expect(usesOf('name', python, 3, languageOf({ filetype: 'python' }))).toEqual([at(3, 14), at(4, 7)]);
  });

  test.each([
    ['name = 1', false],
    ['f(name=1)', false],
    ['x = { name: 1 }', false],
    ['name == 1', true],
    ['os.name = 1', true],
    ['let x: name = 1', true],
    ['case name:', true],
    ['name::new()', true],
  ])('is for a use, and not a definition: %s', (line, isUse) => {
    expect(usesOf('name', [line], 0)).toHaveLength(Number(isUse));
  });
});
