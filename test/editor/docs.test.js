import { readFileSync } from 'node:fs';
import { tableUnder } from '../support/docs';
import { inSharedEditor } from '../support/editors';

const PAGE = 'docs/snippets.md';
const files = { 'config/imagine/javascript.json': /```jsonc\n(.*?)```/s.exec(readFileSync(PAGE, 'utf8'))[1] };
const MORE = [
  ['fn<Tab><C-u>', 'fn▮'],
  ['okO<Tab>', 'ok || ▮'],
  ['clockLabel(); cl<Tab>', 'clockLabel(); clockLabel▮'],
];
const options = { file: 'a.js', commands: ['setlocal expandtab shiftwidth=2'] };

inSharedEditor({ files }, ({ cases }) => {
  cases(
    [...tableUnder(PAGE, 'Writing snippets'), ...MORE].map(([keys, result]) => [
      `the snippet example ${keys}`,
      '',
      keys,
      result,
      options,
    ]),
  );
});
