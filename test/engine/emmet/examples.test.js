import { expect, test } from 'vitest';
import { tableUnder } from '../../support/docs';
import { typed } from '../../support/typing';

const MORE = [
  ['html', 'p', '<p>▮</p>'],
  ['html', 'p.bg-black/50.w-[1.5rem]', '<p class="bg-black/50 w-[1.5rem]">▮</p>'],
  ['html', 'user-card.wide', '<user-card class="wide">▮</user-card>'],
  ['html', 'mainNavItem mni', 'mainNavItem mainNavItem▮'],
  ['html', '<i class="table-row tr', '<i class="table-row table-row▮'],
  ['html', '<style>\np { m10', '<style>\np { margin: 10px;▮'],
  ['xml', 'entry>link', '<entry>\n  <link>▮</link>\n</entry>'],
  ['css', 'p { m10+p5', 'p { margin: 10px;\npadding: 5px;▮'],
  ['css', 'p { d:f', 'p { display: flex;▮'],
  ['pug', 'a.link', 'a.link(href="▮") '],
  ['javascriptreact', 'const userList = [];\ncount(ul', 'const userList = [];\ncount(userList▮'],
  ['javascriptreact', 'f(input.value)\ninput.vl', 'f(input.value)\ninput.value▮'],
];

test.each([...tableUnder('docs/snippets.md', 'Emmet'), ...MORE])('%s: %j', async (filetype, before, after) => {
  expect(await typed(before, '<Tab>', { press: { filetype } })).toBe(after);
});
