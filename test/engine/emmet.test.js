import { expect, test } from 'vitest';
import { Typist } from '../../harness/typist';
import { elementCount } from '../../src/engine/emmet/size';
import { typed } from '../support/typing';

const only = (filetype, settings) => ({ press: { filetype }, settings: { chain: ['emmet'], ...settings } });

test.each([
  ['html', 'p', '<p>▮</p>'],
  ['html', '<td>b', '<td><b>▮</b>'],
  ['html', 'some text .note', 'some text <div class="note">▮</div>'],
  ['html', '  ul>li*2', '  <ul>\n    <li>▮</li>\n    <li></li>\n  </ul>'],
  ['html', 'a[title="x y"]{go}', '<a href="▮" title="x y">go</a>'],
  ['html', '(p+b)*1', '<p>▮</p>\n<b></b>'],
  ['html', 'input:hidden', '<input type="hidden" name="▮">'],
  ['html', '<style>\na { m10', '<style>\na { margin: 10px;▮'],
  ['html', '<script></script>\np', '<script></script>\n<p>▮</p>'],
  ['xml', 'br', '<br>▮</br>'],
  ['pug', 'ul>li.a', 'ul\n  li.a ▮'],
  ['vue', '<template>\np.a', '<template>\n<p class="a">▮</p>'],
  ['vue', '<style lang="sass">\nm10', '<style lang="sass">\nmargin: 10px▮'],
  ['svelte', '{#if a}p.a', '{#if a}<p class="a">▮</p>'],
  ['css', 'm10+p5', 'margin: 10px;\npadding: 5px;▮'],
  ['scss', 'a { p', 'a { padding: ▮;'],
  ['less', 'w50p', 'width: 50%;▮'],
  ['javascriptreact', 'return br', 'return <br />▮'],
  ['javascriptreact', 'return (p.a', 'return (<p className="a">▮</p>'],
  ['javascriptreact', 'xs.map(x=>li', 'xs.map(x=><li>▮</li>'],
  ['javascriptreact', '<a icon={b', '<a icon={<b>▮</b>'],
  ['typescriptreact', '<p>see b', '<p>see <b>▮</b>'],
  ['javascript.jsx', 'x = ok && p.a', 'x = ok && <p className="a">▮</p>'],
])('%s: %j expands', async (filetype, text, expected) =>
  expect(await typed(text, '<Tab>', only(filetype))).toBe(expected),
);

test.each([
  ['html', 'word'],
  ['html', 'on the table.'],
  ['html', 'example.com'],
  ['html', 'größe'],
  ['html', "it's"],
  ['html', '<i class="tr'],
  ['html', '<i\n  title="a > b" p'],
  ['html', '</p'],
  ['html', '<script>\np'],
  ['vue', '{{ a'],
  ['pug', 'p some text b'],
  ['css', 'margin'],
  ['css', 'a { margin: m10'],
  ['css', 'xyzzy1'],
  ['scss', '$m10'],
  ['javascriptreact', 'const input = 1\ninput.vl'],
  ['javascriptreact', 'function f({ label }) {\n  label.tx'],
  ['javascriptreact', 'const p'],
  ['javascriptreact', 'x > b'],
  ['javascriptreact', 'x = "a'],
  ['javascriptreact', 'items\n  .map'],
  ['javascriptreact', '<a b'],
  ['python', 'p'],
])('%s: %j is left alone', async (filetype, text) =>
  expect(await typed(text, '<Tab>', only(filetype))).toBe(`${text}\t▮`),
);

test('in Emmet mode any word expands', async () => {
  expect(await typed('word', '<Tab>', only('html', { 'emmet.first': true }))).toBe('<word>▮</word>');
});

test('an added filetype counts as HTML', async () => {
  expect(await typed('p', '<Tab>', only('markdown', { 'emmet.filetypes': ['markdown'] }))).toBe('<p>▮</p>');
});

test.each([
  ['ul>li*3>a^^p', 8],
  ['(p+b)*3>i', 9],
  ['p{a*99999}[b=*99999]*2', 2],
  ['p*9999+p', 10_000],
])('%s has %i elements', (abbreviation, count) => expect(elementCount(abbreviation)).toBe(count));

test.each(['p*999*999', 'p*10001', 'ul*200>li*200', '((p*50)*50)*50', 'p>lorem99999999'])(
  '%s is refused',
  async (text) => {
    const typist = await new Typist(text, only('html')).type('<Tab>');
    expect([typist.text, typist.messages]).toEqual([
      `${text}▮`,
      [expect.stringContaining('more than 10,000 elements')],
    ]);
  },
);

test.each([
  ['auto', '<theirs>▮</theirs>'],
  ['builtin', '<p>▮</p>'],
])('with emmet-vim installed, the provider %s gives %s', async (provider, expected) => {
  const options = {
    press: { filetype: 'html', hasEmmetVim: true },
    settings: { 'emmet.provider': provider },
    host: { expandWithEmmetVim: async () => '<theirs>${cursor}</theirs>${cursor}\n' },
  };
  expect(await typed('p', '<Tab>', options)).toBe(expected);
});
