import { expect, test } from 'vitest';
import { fitToClosers, onlyCloses } from '../../../src/engine/continuation/closers';
import { languageOf } from '../../../src/engine/language/language';

const { start } = languageOf({ filetype: 'javascript' });

test.each([
  ['f(▮)', 'a).b(1);', 'a«)».b(1);', ''],
  ['f(▮)', 'g(a)', 'g(a)', ''],
  ['f(▮)', 'g([a', 'g([a', '])'],
  ["f('▮')", "a)b');", "a)b«'»«)»;", ''],
  ["f('▮')", "it\\'s', 'b", "it\\'s«'», 'b", "'"],
  ['x = { ▮ }', 'a };', 'a« }»;', ''],
  ['f(▮)', 'a ];', 'a', ''],
  ['▮', '});', '});', ''],
  ['▮', "// it's (open", "// it's (open", ''],
])('%s goes on with %s', (line, text, typed, unclosed) => {
  const [head, after] = line.split('▮');
  const fitted = fitToClosers(start, head, text, after);
  expect(fitted.strides.map(({ over, insert }) => (over && `«${over}»`) + insert).join('')).toBe(typed);
  expect(fitted.unclosed).toBe(unclosed);
});

test('only brackets, quotes and blanks may follow the cursor', () =>
  expect(['', '"]) ', ');', 'x'].map(onlyCloses)).toEqual([true, true, false, false]));
