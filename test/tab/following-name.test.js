import { expect, test } from 'vitest';
import { typed } from '../support/typing';

const WORDS = 'options.headerName getUserName schema\n';

test.each([
  ['f(▮headerName)', 'options.h<Tab>', 'f(options.▮headerName)'],
  ['f(▮headerName)', 'options.h<Tab><C-u>', 'f(options.h▮headerName)'],
  ['f(▮Name)', 'gun<Tab>', 'f(getUser▮Name)'],
  ['f(▮ema)', 'sch<Tab>', 'f(sch▮ema)'],
  ['f(▮a)', 'sch<Tab>', 'f(schema▮a)'],
  ['f(▮Names)', 'gun<Tab>', 'f(getUserName▮Names)'],
])('in %s, %s gives %s', async (line, keys, result) =>
  expect(await typed(WORDS + line, keys, { press: { filetype: 'javascript' } })).toBe(WORDS + result),
);
