import { expect, test } from 'vitest';
import { Typist } from '../../harness/typist';
import { languageOf } from '../../src/engine/language/language';
import { lineEdit } from '../../src/tab/line-edit';

test.each([
  ['only the openers that the plugin pairs are closed', 'f(▮)', 'g(["a', 'f(g(["a▮"))'],
  ['three quotes are left open', '▮', 'a = """', 'a = """▮'],
  ['it ends at a control character', '▮', 'a\tb\fc', 'a\tb▮'],
  ['before a word, nothing is closed', 'f(▮a)', 'g(', 'f(g(▮a)'],
  ['before other text, nothing is stepped over', 'f(▮).b', 'a).c(', 'f(a).c(▮).b'],
])('%s', async (_, line, text, result) => {
  const context = new Typist(line, { press: { pairedOpeners: '("' } }).context('line');
  const { before, after } = context.press;
  const { change, tail, crossed } = await lineEdit(
    context,
    languageOf({ filetype: 'python' }).start,
    before,
    before + text,
  );
  expect(`${before}${change.insert}▮${tail}${after.slice(crossed.length)}`).toBe(result);
});
