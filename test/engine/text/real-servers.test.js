// Items in the shapes that gopls, pyright and jdtls really send.
import { describe, expect, test } from 'vitest';
import { languageOf } from '../../../src/engine/language/language';
import { importChanges } from '../../../src/engine/text/import-edits';
import { importEditsOf } from '../../../src/engine/text/server-item';
import { serverOffers } from '../../../src/engine/text/server-names';

const ROW = 9;
const range = (line, character) => ({ start: { line, character }, end: { line, character } });
const put = (line, character, newText) => ({ range: range(line, character), newText });

function offerOf(word, filetype, head, items, itemDefaults) {
  return serverOffers([{ items, itemDefaults }], head, languageOf({ filetype })).get(word);
}

describe('gopls', () => {
  const IMPORT = [put(0, 7, '(\n\t"strings"\n\t'), put(0, 13, '\n)')];

  function member(head, label, newText, additionalTextEdits) {
    const at = range(ROW, head.length);
    const textEdit = { newText, insert: at, replace: at };
    return offerOf(label, 'go', head, [{ label, kind: 2, insertTextFormat: 2, textEdit, additionalTextEdits }]);
  }

  test.each([
    ['an address', 'apply(cfg.', 'Limits', 'Limits', put(ROW, 6, '&')],
    ['a dereference', 'apply(cfg.', 'Name', 'Name', put(ROW, 6, '*')],
    ['a conversion that starts in the line above', '\t\t', 'UnixMilli', 'UnixMilli())', put(ROW - 1, 7, 'float64(')],
  ])('%s is no import', (_, head, label, newText, edit) => {
    const { name, item } = member(head, label, newText, [edit]);
    expect(name).toMatchObject({ text: label, isForeign: false, needsImport: false });
    expect(importEditsOf(item)).toEqual([]);
  });

  test('an import comes without the conversion beside it', () => {
    const { name, item } = member('scale(strings.', 'Count', 'Count())', [...IMPORT, put(ROW, 6, 'float64(')]);
    expect(name).toMatchObject({ isForeign: true, needsImport: true });
    expect(importChanges(importEditsOf(item), ['import "time"'], ROW)).toEqual([
      { start: 0, end: 1, lines: ['import (', '\t"strings"', '\t"time"', ')'] },
    ]);
  });
});

describe('pyright', () => {
  const callables = (head) =>
    ['collections.abc', 'typing', 'typing_extensions'].map((module) => ({
      label: 'Callable',
      kind: 7,
      sortText: `15.9999.Callable.${String(module.length).padStart(2, '0')}.${module}`,
      detail: 'Auto-import',
      labelDetails: { description: module },
      textEdit: put(ROW, head.length, 'Callable'),
      additionalTextEdits: [put(0, 9, `\nfrom ${module} import Callable`)],
      data: { autoImportText: `from ${module} import Callable` },
    }));

  test('a name comes from the module that is sorted first', () => {
    const { name, item } = offerOf('Callable', 'python', 'x: ', callables('x: '));
    expect(name).toMatchObject({ isForeign: true, needsImport: true });
    expect(item.labelDetails.description).toBe('typing');
  });

  test('after a dot that it has overlooked, only the members of that module are left', () => {
    const head = 'x = (1, os.';
    const textEdit = put(ROW, head.length, 'os.path');
    const path = { label: 'path', textEdit, additionalTextEdits: [], data: { autoImportText: 'from os import path' } };
    const items = [path, ...callables(head)];
    expect(offerOf('path', 'python', head, items).name).toMatchObject({ text: 'path', needsImport: false });
    expect(offerOf('Callable', 'python', head, items)).toBeUndefined();
  });

  test('what it offers to import in a string is left out', () => {
    expect(offerOf('Callable', 'python', 'y = "a ', callables('y = "a '))).toBeUndefined();
  });
});

describe('jdtls', () => {
  const type = (label, from, sortText, textEditText = label) => ({
    label,
    labelDetails: { description: from },
    kind: 7,
    detail: `${from}.${label}`,
    sortText,
    textEditText,
    data: { pid: '0', rid: '6' },
  });
  const maker = (parameters) => ({
    label: 'List',
    labelDetails: { detail: parameters },
    kind: 4,
    detail: `java.awt.List.List${parameters}`,
    sortText: '999998779',
    filterText: `List()${parameters}`,
    textEditText: 'List()',
    data: { pid: '1', rid: '4' },
  });

  test.each([
    ['a type', [type('List', 'java.util', '999999116'), type('List', 'com.sun.tools.javac.util', '999999148')], true],
    ['constructors of one type', [maker('()'), maker('(int rows)')], true],
    ['two types that tie', [type('List', 'java.awt', '999999116'), type('List', 'java.util', '999999116')], false],
    ['a variable', [{ label: 'List', kind: 6, detail: 'List : int', data: { pid: '0', rid: '2' } }], false],
  ])('whether it is asked for the import of %s', (_, items, needsImport) => {
    const defaults = { editRange: { insert: range(ROW, 4), replace: range(ROW, 4) }, insertTextFormat: 2 };
    const { name } = offerOf('List', 'java', '    ', items, defaults);
    expect(name).toMatchObject({ text: 'List', isForeign: false, needsImport });
  });
});
