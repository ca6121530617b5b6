import { sep } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { commentMarksOf } from '../../../src/engine/language/comment-marks';
import { bodyForCoc } from '../../../src/engine/snippets/body/for-coc';
import { hasFields, resolveBody, textOf } from '../../../src/engine/snippets/body/resolve';
import { tablesOf, typed } from '../../support/typing';

const ENVIRONMENT = {
  path: '/work/src/oauth2_élan-card.js',
  workspaceFolder: '/work',
  row: 4,
  line: 'a b',
  word: 'b',
  now: new Date(2031, 1, 3, 4, 5, 6),
  comments: async () => ({ line: '#' }),
  read: async (name) => (name === 'clipboard' ? '$1 }' : ''),
};
const TABS = { current: '', unit: '\t', width: 4 };
const resolved = (body, environment, indentation = TABS) =>
  resolveBody(body, { ...ENVIRONMENT, ...environment }, indentation);

/** Shows a field as `<number:text>`, and a mirror as `<=number:text>`. */
function shown(parts) {
  const show = ({ isMirror, number, children }) => `<${isMirror ? '=' : ''}${number}:${shown(children)}>`;
  return parts.map((part) => (typeof part === 'string' ? part : show(part))).join('');
}

test.each([
  ['$1 ${2} ${3:a ${4:b}}$0', '<1:> <2:> <3:a <4:b>><0:>'],
  ['\\$1 \\} \\\\ \\n $ }', '$1 } \\ \\n $ }'],
  ['${1|a\\,b,c|} $1', '<1:a,b> <=1:a,b>'],
  ['$1 ${1:a} ${1:b}', '<=1:a> <1:a> <=1:a>'],
  ['${1:a $2} ${2:b} $1', '<1:a <=2:b>> <2:b> <=1:a b>'],
  ['${1:a$1}', '<1:a>'],
  ['${1:a$2} ${2:b$1}', '<1:a<=2:b>> <2:b>'],
  ['${0:a} ${0:b}', '<0:a> b'],
  ['${1:{}}', '<1:{>}'],
  ['${1:a $2', '${1:a <2:>'],
  ['${1|a,|} ${0|a|} ${1/(/a/}', '${1|a,|} ${0|a|} ${1/(/a/}'],
  ['${1/a/b/}', '<1:>'],
  ['${1:a-b} ${1/(.*)/${1:/camelcase}/}', '<1:a-b> <=1:aB>'],
  ['${TM_SELECTED_TEXT:a ${1:b}}', 'a <1:b>'],
  ['${TM_LINE_NUMBER:$1}', '5'],
  ['$name $1 $name ${other:a} $constructor', '<2:name> <1:> <=2:name> a <3:constructor>'],
  ['$CLIPBOARD', '$1 }'],
  ['$RELATIVE_FILEPATH $TM_DIRECTORY_BASE $WORKSPACE_NAME', `src${sep}oauth2_élan-card.js src work`],
  ['$CURRENT_YEAR_SHORT-$CURRENT_MONTH-$CURRENT_DATE $CURRENT_DAY_NAME', '31-02-03 Monday'],
  ['$LINE_COMMENT$BLOCK_COMMENT_END', '#'],
])('%j is %j', async (body, expected) => expect(shown(await resolved(body))).toBe(expected));

test.each([
  ['/(.*)/${1:/pascalcase}/', 'Oauth2ÉlanCard'],
  ['/(.*)/${1:/camelcase}/', 'oauth2ÉlanCard'],
  ['/(.*)/${1:/kebabcase}/', 'oauth2-élan-card'],
  ['/(.*)/${1:/snakecase}/', 'oauth2_élan_card'],
  ['/^(.)(.).*/${1:/upcase}$2${2:/capitalize}/', 'OaA'],
  ['/[^A]//gi', 'aaa'],
  ['/(x)?(o).*/${1:+a}${2:+b}${1:-c}${1:d}${2:?e:f}/', 'bcde'],
  ['/(x)/${1:?a:\\}}/', '}'],
  ['/(?<rest>.*)/\\/$2/', '/'],
])('the transformation %s gives %s', async (transform, expected) =>
  expect(textOf(await resolved(`\${TM_FILENAME_BASE${transform}}`))).toBe(expected),
);

test.each([
  ['a\n\tb\n\n$1\n', { current: ' ', unit: '  ' }, 'a\n   b\n\n \n '],
  ['\ta\tb\r\n', { current: '', unit: '  ' }, '  a\tb\n'],
  ['a\n     * b', TABS, 'a\n\t * b'],
  ['${1:a\n\tb}', { ...TABS, current: '\t' }, 'a\n\t\tb'],
  ['{\n\t$TM_SELECTED_TEXT\n}', TABS, '{\n\tx\n\t y\n}'],
])('%j under %j is %j', async (body, indentation, expected) =>
  expect(textOf(await resolved(body, { read: async () => 'x\n y' }, indentation))).toBe(expected),
);

test.each([
  ['a $TM_FILENAME', false],
  ['f($0)', false],
  ['${0:pass}', true],
  ['$1', true],
])('%j has fields: %s', async (body, expected) => expect(hasFields(await resolved(body))).toBe(expected));

test('coc gets no variable, and no transformation that it would get wrong', async () => {
  const body = '${1:a_b} ${1/a/c/g} ${1/(.*)/${1:/camelcase}/} $CLIPBOARD';
  expect(bodyForCoc(await resolved(body))).toEqual({
    source: '${1:a_b} ${1/a/c/g} ${1/^[^]*|imagine0/aB/} \\$1 \\}${0}',
    transforms: { '^[^]*|imagine0': '/(.*)/${1:/camelcase}/' },
    onLeaving: {},
    text: 'a_b c_b aB $1 }',
  });
});

test('a field whose every occurrence is transformed is typed in the first', async () => {
  const { source, onLeaving } = bodyForCoc(await resolved('${1/a/b/} ${1/a/c/} ${2/a/d/} $2'));
  expect([source, onLeaving]).toEqual(['${1} ${1/a/c/} ${2/a/d/} ${2}${0}', { 1: '/a/b/' }]);
});

test('any body has a text, and what coc is given reads as the same', async () => {
  const pieces = '$1 $2 $0 ${1: ${2: } } { \\ $ a ${1| |} , ${1/ (.*) / ${1:/camelcase} ${YANK: $CLIPBOARD'.split(' ');
  await fc.assert(
    fc.asyncProperty(fc.array(fc.constantFrom(...pieces), { maxLength: 12 }), async (body) => {
      const { source, text } = bodyForCoc(await resolved(body.join('')));
      expect(textOf(await resolved(source))).toBe(text);
    }),
    { numRuns: 1000 },
  );
});

test('defaults nested thousands deep overflow no stack', async () => {
  expect(textOf(await resolved(`${'${YANK:'.repeat(20_000)}a`))).toMatch(/a$/);
});

test.each([
  [{ filetype: 'c', commentstring: '/*%s*/', comments: ':///,://' }, '//', ['/*', '*/']],
  [{ filetype: 'lua' }, '--', ['--[[', ']]']],
  [{ filetype: 'css' }, undefined, ['/*', '*/']],
  [{ filetype: 'vim', commentstring: '"%s' }, '"', undefined],
  [{ filetype: 'other', commentstring: '/*%s*/', comments: 's:/*,e:*/,:///,://' }, '//', ['/*', '*/']],
])('the comments of %j', (options, line, block) => expect(commentMarksOf(options)).toEqual({ line, block }));

test("in a <script>, the comment's marks are the script's", async () => {
  const options = { snippets: tablesOf({ word: { td: { body: '$LINE_COMMENT' } } }), press: { filetype: 'html' } };
  expect(await typed('<script>\n', 'td<Tab>', options)).toBe('<script>\n//▮');
});
