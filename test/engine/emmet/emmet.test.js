import { expect, test } from 'vitest';
import { Typist } from '../../../harness/typist';
import { elementCount } from '../../../src/engine/emmet/size';
import { withProject } from '../../support/sources';
import { typed } from '../../support/typing';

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
  ['xml', 'link', '<link>▮</link>'],
  ['xml', 'entry>title', '<entry>\n  <title>▮</title>\n</entry>'],
  ['xml', 'entry[id=1]', '<entry id="1">▮</entry>'],
  ['html', 'user-card.wide', '<user-card class="wide">▮</user-card>'],
  ['html', 'p.bg-black/50.p-1.5.w-[1.5rem]', '<p class="bg-black/50 p-1.5 w-[1.5rem]">▮</p>'],
  ['html', 'p.[&>b]:w-1/2[id=x]', '<p class="[&>b]:w-1/2" id="x">▮</p>'],
  ['html', 'i.col-1.2xl:flex', '<i class="col-1 2xl:flex">▮</i>'],
  ['css', 'a { d:f', 'a { display: flex;▮'],
  ['css', 'a { df', 'a { display: flex;▮'],
  ['css', 'a { fdc', 'a { flex-direction: column;▮'],
  ['css', 'a { jcsa!', 'a { justify-content: space-around !important;▮'],
  ['css', 'a { pa+t0', 'a { position: absolute;\ntop: 0;▮'],
  ['css', 'a { pr', 'a { padding-right: ▮;'],
  ['sass', 'a\n  pen', 'a\n  pointer-events: none▮'],
  ['css', 'a { color: red\n  m0', 'a { color: red\n  margin: 0;▮'],
  ['scss', 'a {\n  @include b(1) // c\n\n  m0', 'a {\n  @include b(1) // c\n\n  margin: 0;▮'],
  ['html', '---\na: <b\n---\np', '---\na: <b\n---\n<p>▮</p>'],
  ['vue', '<docs>\n</docs>\n<template>\n<my-card>\np', '<docs>\n</docs>\n<template>\n<my-card>\n<p>▮</p>'],
  ['css', 'a { td:n+h2', 'a { text-decoration: none;\nheight: 2px;▮'],
  ['javascriptreact', 'const label = 1\nx = <p>label', 'const label = 1\nx = <p><label htmlFor="▮"></label>'],
  ['javascriptreact', 'root.render(div', 'root.render(<div>▮</div>'],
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
  ['css', 'a {\n  transition: top 1s,\n  m0'],
  ['css', 'a {\n  margin: 1px\n    m0'],
  ['css', 'a {\n  margin:\n  m0'],
  ['html', '---\ntitle: a\np'],
  ['vue', '<template>\n<template #a></template>\n</template>\n<i18n lang="yaml">\np'],
  ['vue', '<script>\n"<template>"\n</script>\n<page-query>\np'],
  ['scss', '$m10'],
  ['javascriptreact', 'const input = 1\ninput.vl'],
  ['javascriptreact', 'function f({ label }) {\n  label.tx'],
  ['javascriptreact', 'const p'],
  ['javascriptreact', 'x > b'],
  ['javascriptreact', 'x = "a'],
  ['javascriptreact', 'items\n  .map'],
  ['javascriptreact', '<a b'],
  ['javascriptreact', 'f(p.a'],
  ['javascriptreact', 'return d'],
  ['javascriptreact', 'x = query?.data'],
  ['javascriptreact', 'x = user-card.wide'],
  ['javascriptreact', 'f(props)\nreturn p'],
  ['javascriptreact', 'x = <p>Card.wide'],
  ['html', 'on the table'],
  ['html', 'see read-me.txt'],
  ['html', 'user-card'],
  ['xml', '<id>org.apache'],
  ['css', 'b'],
  ['css', 'h1+p'],
  ['css', 'a { d:zzz'],
  ['css', 'a { margin:0'],
  ['scss', 'a { h2'],
  ['scss', 'p { a:hover'],
  ['python', 'p'],
])('%s: %j is left alone', async (filetype, text) =>
  expect(await typed(text, '<Tab>', only(filetype))).toBe(`${text}\t▮`),
);

test.each([
  ['css', '.dark-frame { df', '.dark-frame { dark-frame▮'],
  ['css', '.tactic { tac', '.tactic { text-align: center;▮'],
  ['css', 'a { margin-top: 0; mt', 'a { margin-top: 0; margin-top: ▮;'],
  ['css', 'a { flex-direction: row; fd', 'a { flex-direction: row; flex-direction▮'],
  ['javascriptreact', 'let userList\nx = ul', 'let userList\nx = userList▮'],
  ['javascriptreact', 'let userList\nx = (\nul', 'let userList\nx = (\n<ul>▮</ul>'],
  ['javascriptreact', 'let lineItem\nx = <li />\ny = () => li', 'let lineItem\nx = <li />\ny = () => <li>▮</li>'],
])('%s: between a word and Emmet, %j gives %j', async (filetype, text, expected) =>
  expect(await typed(text, '<Tab>', { press: { filetype } })).toBe(expected),
);

test.each([
  ['import Card from "x"\nreturn Card.wide', 'import Card from "x"\nreturn <Card className="wide">▮</Card>'],
  ['f(p.a', 'f(<p className="a">▮</p>'],
  ['x = "p', 'x = "p\t▮'],
])('in Emmet mode, %j in JSX gives %j', async (text, expected) =>
  expect(await typed(text, '<Tab>', only('javascriptreact', { 'emmet.first': true }))).toBe(expected),
);

test.each([
  ['forward', '', 'b*2<Tab>x<Tab>y', '<b>x</b><b>y▮</b>'],
  ['back, to the end of the text', '', 'b*2<Tab>x<Tab>y<S-Tab>z<Tab>', '<b>xz</b><b>y▮</b>'],
  [
    'across lines',
    '  ▮ z\nend',
    'ul>li*2<Tab>x<CR>y<Tab>',
    '  <ul>\n    <li>x\ny</li>\n    <li>▮</li>\n  </ul> z\nend',
  ],
  ['attributes', '', 'img<Tab>x.png<Tab>y', '<img src="x.png" alt="y▮">'],
  ['a tag alone is text', '', 'b*2<Tab>time<Tab>', '<b>time</b><b>▮</b>'],
  ['a word first', 'retryCount\n', 'b*2<Tab>rc<Tab><Tab>', 'retryCount\n<b>retryCount</b><b>▮</b>'],
  ['a cycle in the last', 'retryCount\n', 'b<Tab>rc<Tab><S-Tab>', 'retryCount\n<b>rc▮</b>'],
  ['out of the last', '', 'b<Tab>12<Tab>!', '<b>12</b>!▮'],
  ['nested', '', 'b*2<Tab>b*2<Tab>1<Tab>2<Tab>3', '<b><b>1</b><b>2</b></b><b>3▮</b>'],
  ['declarations', '<style>\n▮', 'a { m+p<Tab>1<Tab>2', '<style>\na { margin: 1;\npadding: 2▮;'],
  ['a trigger', '', 'b*2<Tab>html5<Tab><C-u><Tab>', '<b>html5</b><b>▮</b>'],
  ['nested and taken back', '', 'b*2<Tab>i.x<Tab><C-u> <Tab>', '<b>i.x </b><b>▮</b>'],
  ['not once left', '', 'b*2<Tab><Tab>1<Tab> <Tab>', '<b></b><b>1</b> \t▮'],
  ['not once taken back', '', 'b*2<Tab><C-u> <Tab>', 'b*2 \t▮'],
])('fields: %s', async (_, text, keys, expected) =>
  expect(await typed(text, keys, { press: { filetype: 'html' } })).toBe(expected),
);

test('a word of the project that is not sure leaves a field alone', async () => {
  const host = withProject({ 'a.html': 'itemsPerPage itemsPerRow itemsPerCell' }, 'b.html');
  expect(await typed('', 'b*2<Tab>item<Tab>', { press: { filetype: 'html' }, host })).toBe('<b>item</b><b>▮</b>');
});

test.each([
  ['html', 'b*2<Tab>Help<Tab>', '<b>Help</b><b>▮</b>'],
  ['html', 'b<Tab>Help<Tab>', '<b>Help</b>▮'],
  ['html', 'b<Tab>i<Tab>', '<b><i>▮</i></b>'],
  ['html', 'a<Tab>Help<Tab>', '<a href="Helper▮"></a>'],
  ['css', 'a { aic<Tab>', 'a { align-items: center;▮'],
  ['css', 'a { mt<Tab>', 'a { margin-top: ▮;'],
])("%s: beside the project's words, %s gives %s", async (filetype, keys, expected) => {
  const host = withProject(
    { [`a.${filetype}`]: 'Helper\nanimation-iteration-count\nmain-title\n'.repeat(3) },
    `b.${filetype}`,
  );
  expect(await typed('', keys, { press: { filetype }, host })).toBe(expected);
});

test.each([
  ['astro', '---\np', false],
  ['astro', '---\nconst a = 1 < 2;\n---\np', true],
  ['markdown', '```js\np', false],
  ['markdown', '````\n```\np', false],
  ['markdown', '```js\n```\np', true],
  ['markdown', '```html\np', true],
])('with %s added, %j expands: %s', async (filetype, text, expands) => {
  const result = await typed(text, '<Tab>', only(filetype, { 'emmet.filetypes': [filetype, 'html'] }));
  expect(result.endsWith('<p>▮</p>')).toBe(expands);
});

test('in Emmet mode any word expands', async () => {
  expect(await typed('word', '<Tab>', only('html', { 'emmet.first': true }))).toBe('<word>▮</word>');
});

test.each([
  ['p*5', 'edit'],
  ['p*500', 'nothing'],
])('for the preview, %s is answered by %s', async (text, kind) => {
  const { outcome } = await new Typist(text, { press: { filetype: 'html', mode: 'preview' } }).forecast();
  expect(outcome.reply.kind).toBe(kind);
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
