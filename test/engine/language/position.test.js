import { expect, test } from 'vitest';
import { placeIn } from '../../../harness/place';
import { positionAt } from '../../../src/engine/text/position-at';

const at = (filetype, text) => positionAt(placeIn(`${text}x`, filetype), filetype);
const rows = (filetype, slots) =>
  Object.entries(slots).flatMap(([slot, texts]) => texts.map((text) => [filetype, text, slot]));

test.each([
  ...rows('typescriptreact', {
    statement: [
      '',
      'a()\n',
      'if (a) ',
      'function f(): A<B> {\n',
      'class A { f() { ',
      'switch (a) { case 1: ',
      'type A = B\n',
      'const f = <T,>(a: T) => { ',
      'const a = /[(]/; ',
      "const a = <p>it's {b} // (</p>;\n",
      'const a = `${{ b: "`" }}(`; ',
    ],
    body: ['f(() => '],
    result: ['return ', 'const a = ', 'a = b ? c : ', 'a = <p>{b && ', 'a = <p b={', 'render('],
    'wrapped result': ['return (\n', 'f("<a");\nconst a = (\n', 'a = { b: (\n'],
    operand: ['f(', 'f(a,\n', 'a = [', 'a = { b: ', 'f(a ? ', 'if (a && '],
    content: ['a = <p>', 'a = <>\n<b c={() => 1 > 2} />\n', 'a = <A<B> c="}">{d}'],
    prose: ['a = <p>see '],
    none: [
      'export ',
      'import {\n',
      'const { ',
      'let a: ',
      'function f(a?: ',
      'type A = ',
      'type A =\n  | B\n  | (() => ',
      'interface A { b: () => ',
      'class A {\n',
      'a = b < ',
      'a = <p ',
      'a = "',
      'a = `\nconst b = ',
      '/*\nconst a = ',
      '// ',
    ],
  }),
  ...rows('html', {
    content: ['', '<p title="a > b">', '<!-- <script> -->\n', '<script>a<b</script>', '{{ a }}', '@if (a) {\n'],
    prose: ['<p>see '],
    none: ['<', '</', '<p\n', '<p a="\n>', '<!--\n', '{{ f({ a }) + ', '<?php\n', '<textarea></textarea '],
    statement: ['<script>\n', '<script>a("<b>");'],
    declaration: ['<style>\na {\n'],
  }),
  ...rows('scss', {
    declaration: ['a { ', 'a { b: c; /* } */ ', 'a { @media (b) { ', '.a-#{$b} { c: url(//d); ', 'a { b: "}"; '],
    rule: ['', 'a { }\n', '@media (a) {\n', 'a { @keyframes b { '],
    none: ['.a > ', 'a { b,\n', 'a { b:\n', 'a { b: #{', '$a: (\n', 'a { /*\n', 'a { // '],
  }),
  ...rows('sass', { declaration: ['a\n  '], rule: [''], none: ['a\n  b: '] }),
  ...rows('pug', { content: ['ul\n  ', 'li: '], none: ['p ', 'p.\n  ', '//\n  ', 'a(\n  '] }),
  ...rows('python', { statement: ['', 'if a: ', '# (\n'], none: ['a = ', 'a.', 'f(\n', '"""\n', '# '] }),
])('%s: after %j comes %s', (filetype, text, slot) => expect(at(filetype, text).slotOf('x')).toBe(slot));

test.each([
  ['vue', '<script setup lang="ts">\n', 'typescript'],
  ['vue', '<template lang="pug">\n', 'pug'],
  ['vue', '<style lang=scss></style>\n', 'vue'],
  ['html', '<script type="application/ld+json">', 'json'],
  ['html', '<script type="text/x-template">', 'html'],
  ['html', '<script src="a" />', 'html'],
  ['xml', '<script>', 'xml'],
  ['javascript.jsx', '', 'javascriptreact'],
])('%s: after %j the language is %s', (filetype, text, language) => expect(at(filetype, text).language).toBe(language));

test('a function that is longer than the reach is read from its least indented statement', () => {
  const text = `function f() {\n${'  const a = <p>\n    {b}\n  </p>;\n'.repeat(1000)}  return <ul>\n`;
  expect(at('javascriptreact', text).slotOf('x')).toBe('content');
});
