import { expect, test } from 'vitest';
import { inSharedEditor, said } from '../support/editors';

const files = {
  'runtime/plugin/imagine_snippets.vim': String.raw`
    let g:vim_imagine_dict = &filetype ==# 'text' ? {'hi': "hello(|)", 'le': "ab\<Left>"} : {'hi': 'other'}
    let g:vim_imagine_dict_1 = {'{': "{\r}\eO"}
    let g:vim_imagine_dict_2 = {'Ge': ' >= '}`,
};
const set = (...commands) => ({ commands });
const classic = { 'fuzzy.ranking': 'classic' };
const methods = (entries, ...chain) =>
  set(
    `let g:vim_imagine_fuzzy_custom_methods = {${entries}}`,
    ...['chain', 'near_chain'].map((name) => `let g:vim_imagine_fuzzy_${name} = ${JSON.stringify(chain)}`),
  );

inSharedEditor({ files }, ({ open, cases }) => {
  cases([
    ['the snippet file', '', 'xGe<Tab>hi<Tab>1', 'x >= hello(1▮)'],
    ['is read again for each filetype', '', 'hi<Tab>', 'other▮', { file: 'a.py' }],
    ['its keys', '', 'if {<Tab>le<Tab>', 'if {\na▮b\n}'],
    [
      'favoured words',
      'manyLocalNotes\n',
      'mln<Tab>',
      'manyLocalNotes\nmyLongName▮',
      set("let g:vim_imagine_fuzzy_favoured_words = ['myLongName']"),
    ],
    [
      'near lines',
      'userNotification\nuserName\n',
      'un<Tab>',
      'userNotification\nuserName\nuserName▮',
      { ...set('let g:vim_imagine_fuzzy_near = [1, 0]'), settings: classic },
    ],
    [
      'a custom method',
      'leading ingot\n',
      'ing<Tab>',
      'leading ingot\nleading▮',
      methods("'end': {chars -> chars . '$'}", 'end'),
    ],
    [
      'its splits',
      'a/b/c\n',
      'ac<Tab>',
      'a/b/c\na/b/c▮',
      methods("'all': {-> '^a.*c$'}, 'all_splits': {s -> substitute(s, '/', '', '')}", 'all'),
    ],
  ]);

  test('a method that throws is named once, and the others go on', async () => {
    const editor = await open('retryCount\n', methods("'bad': {-> Missing()}", 'bad', 'capital'));
    expect(await editor.ask("getline('.')", { keys: 'rc<Tab> and rc<Tab>' })).toBe('retryCount and retryCount');
    expect(await said(editor)).toEqual([expect.stringContaining('custom_methods.bad failed: Unknown function')]);
  });

  test('a mapping variable', async () => {
    const editor = await open('retryCount\n', set("let g:vim_imagine_mapping_undo_completion = '<C-b>'"));
    await editor.waitFor("maparg('<C-b>', 'i') =~# 'undo'");
    expect(await editor.ask("getline('.')", { keys: 'rc<Tab><C-b>' })).toBe('rc');
  });
});
