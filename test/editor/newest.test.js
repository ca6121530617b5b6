// What only Vim 9.2 and Neovim 0.11 or later have. Each test is skipped in an editor that lacks its feature.
import { expect, test } from 'vitest';
import { inSharedEditor, report } from '../support/editors';

const WORDS = 'retryCount retryLimit rcOther\n';
const AUTOCOMPLETE = { needs: "exists('+autocomplete')" };
const auto = (options, settings) => ({
  ...AUTOCOMPLETE,
  settings,
  commands: [`set autocomplete completeopt=${options}`],
});
const preinsert = {
  ...AUTOCOMPLETE,
  settings: { chain: ['supertab'] },
  commands: ['set completeopt=menuone,preinsert'],
};
const neovim = (...commands) => ({ needs: "has('nvim-0.11')", commands });

inSharedEditor({ settings: { 'suggest.autoTrigger': 'none' } }, ({ open, cases }) => {
  for (const paced of [false, true]) {
    cases(
      ['menu', 'preinsert', 'longest']
        .flatMap((options) => [
          ['a word', 'rtc<Tab>;', 'retryCount;', auto(options)],
          ['a word that the menu holds', 'retryL<Tab>;', 'retryLimit;', auto(options)],
          ['taken back', 'x retryL<Tab><C-u>;', 'x retryL;', auto(options)],
          ['a tab', 'x <Tab>;', 'x \t;', auto(options)],
          ["Vim's own completion", 'retryC<Tab>;', 'retryCount;', auto(options, { chain: ['supertab'] })],
        ])
        .map(([name, keys, line, extra]) => [
          `${extra.commands}: ${name}${paced ? ', paced' : ''}`,
          WORDS,
          keys,
          `${WORDS}${line}▮`,
          { ...extra, paced, check: "&autocomplete && execute('setlocal autocomplete?') =~# '--'" },
        ]),
    );
  }

  cases([
    [
      "moved in the menu of 'autocomplete'",
      WORDS,
      'ret<C-n><Tab>;',
      `${WORDS}retryLimit;▮`,
      { ...auto('menu'), paced: true },
    ],
    ['preinsert', WORDS, 'ret<Tab>;', `${WORDS}retryLimit;▮`, preinsert],
    ['preinsert, Tab again', WORDS, 'ret<Tab><Tab>;', `${WORDS}retryCount;▮`, preinsert],
    ['preinsert, taken back', WORDS, 'ret<Tab><C-u>;', `${WORDS}ret;▮`, preinsert],
    ["Neovim's Tab and an abbreviation", '', 'brb<Tab>', 'right back\t▮', neovim('iabbrev <buffer> brb right back')],
    ["Neovim's Shift-Tab", 'bar baz\n', 'b<S-Tab>', 'bar baz\nbar▮', neovim()],
    [
      "Neovim's own snippet",
      '',
      '<C-b><Tab>b<S-Tab>a',
      'f(a▮, b)',
      { ...neovim("inoremap <buffer> <C-b> <Cmd>lua vim.snippet.expand('f($1, $2)')<CR>"), paced: true },
    ],
  ]);

  test("health does not call Neovim's mappings the user's", async () => {
    expect(await report(await open('', { normal: true }), 'health')).not.toMatch(/Tab> .*\n.*A declined press/);
  });
});
