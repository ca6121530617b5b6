import { expect, test } from 'vitest';
import { fitToClosers, onlyCloses } from '../../../src/engine/language/closers';
import { languageOf } from '../../../src/engine/language/language';

test.each([
  ['javascript', 'f(▮)', 'a).b(1);', 'a«)».b(1);', ''],
  ['javascript', 'f(▮)', 'g(a)', 'g(a)', ''],
  ['javascript', 'f(▮)', 'g([a', 'g([a', '])'],
  ['javascript', "f('▮')", "a)b');", "a)b«'»«)»;", ''],
  ['javascript', "f('▮')", "it\\'s', 'b", "it\\'s«'», 'b", "'"],
  ['javascript', 'x = { ▮ }', 'a };', 'a« }»;', ''],
  ['javascript', 'f(▮)', 'a ];', 'a', ''],
  ['javascript', '▮', '});', '});', ''],
  ['javascript', '▮', "// it's (open", "// it's (open", ''],
  ['javascript', 'f(▮)', '/[)"]\\(/, a);', '/[)"]\\(/, a«)»;', ''],
  ['javascript', "f('(▮)')", "g(a))');", "g(a)«)»«'»«)»;", ''],
  ['python', 'f(▮)', '"\\\\")', '"\\\\"«)»', ''],
  ['python', 'f("\\▮")', '"a")', '"a«"»«)»', ''],
  ['python', 'f("{▮}")', 'a}")', 'a«}»«"»«)»', ''],
  ['python', 'f(▮)', 'f"{a[', 'f"{a[', ']}"'],
  ['python', '▮', 'a = """', 'a = """', '"""'],
  ['python', '"""▮"""', 'a "b" c"""', 'a "b" c«"""»', ''],
  ['go', 'f(`▮`)', 'a\\`)', 'a\\«`»«)»', ''],
  ['c', "f('▮')", "(');", "(«'»«)»;", ''],
  ['rust', 'f(▮)', "&'a b);", "&'a b«)»;", ''],
  ['haskell', '▮', 'map (\\(a', 'map (\\(a', '))'],
  ['tex', '▮', 'Let \\(x\\) be', 'Let \\(x\\) be', ''],
  ['tex', '\\emph{▮}', '\\{a\\} b}', '\\{a\\} b«}»', ''],
  ['markdown', '[▮]', 'a\\]b](c)', 'a\\]b«]»(c)', ''],
  ['markdown', 'the "▮"', 'word" here', 'word«"» here', ''],
])('in %s, %s goes on with %s', (filetype, line, text, typed, unclosed) => {
  const [head, after] = line.split('▮');
  const fitted = fitToClosers(languageOf({ filetype }).start, head, text, after);
  expect(fitted.strides.map(({ over, insert }) => (over && `«${over}»`) + insert).join('')).toBe(typed);
  expect(fitted.unclosed.map(({ closer }) => closer).join('')).toBe(unclosed);
});

test('only brackets, quotes and blanks may follow the cursor', () =>
  expect(['', '"]) ', ');', 'x'].map(onlyCloses)).toEqual([true, true, false, false]));
