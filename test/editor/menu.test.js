import { expect, test } from 'vitest';
import { inSharedEditor } from '../support/editors';
import { extension } from '../support/extension';
import { rowAfter, SCREEN } from '../support/screen';

/** A server for C whose best name is not Tab's, and a sign that a run of the menu has ended. */
const SERVER = `
  const names = ['rcFile', 'retryCount', 'true', 'tryRunUnderEdit'];
  const start = { line: 0, character: 0 };
  coc.languages.registerCompletionItemProvider('server', 'LS', ['c', 'cpp'], {
    provideCompletionItems: () => names.map((label, data) => ({ label, kind: 5, data })),
    resolveCompletionItem: (item) => ({
      ...item,
      documentation: 'About ' + names[item.data],
      additionalTextEdits: [{ range: { start, end: start }, newText: '#include <' + names[item.data] + '>\\n' }],
    }),
  }, ['.']);
  coc.languages.registerCompletionItemProvider('second', 'LS2', ['cpp'], {
    provideCompletionItems: () => [{ label: 'retryCount', kind: 6 }],
  });
  coc.events.on('CompleteDone', () => coc.workspace.nvim.setVar('menu_ended', 1, true));`;

const VIMRC = String.raw`${SCREEN}
inoremap <silent><expr> <CR> coc#pum#visible() ? coc#pum#confirm() : "\<CR>"
inoremap <silent><expr> <Tab> coc#pum#visible() ? coc#pum#next(1) : "\<Tab>"
inoremap <silent><expr> <C-b> coc#refresh()
function! Menu() abort
  return coc#pum#visible() ? map(getbufline(winbufnr(coc#pum#winid()), 1, '$'), 'join(split(v:val))') : []
endfunction`;

const SETTINGS = { 'suggest.timeout': 15_000, 'imagine.fuzzy.languageServerTimeout': 10_000 };
const USES = 'o.retryCount;\no.retryCount;\n';

async function menuAfter(editor, keys, first) {
  await editor.type(keys);
  await editor.waitFor(`get(Menu(), 0, '') =~# '${first}'`);
  return editor.ask('Menu()');
}

// In Vim, coc's menu now and then stays closed after a burst of keys.
const OPTIONS = { vimrc: VIMRC, settings: SETTINGS, files: extension(SERVER), retriesInVim: 2 };

inSharedEditor(OPTIONS, ({ open }) => {
  test.each([
    ['a word in a sentence', 'It counts additions.\nleave it ', 'on', 'a.md'],
    ['a keyword', 'WithRequired\nok = ', 'true', 'a.js'],
    ['a trigger', '', 'cl', 'a.js'],
    ['a tag', '', 'form', 'a.html'],
    ['initials in a comment', 'a.new.day\n// this ', 'and', 'a.js'],
  ])('Enter after %s is a line break', async (_name, text, word, file) => {
    const editor = await open(text, { file, commands: ['let g:menu_ended = 0', 'setlocal formatoptions='] });
    await editor.type(word);
    await editor.waitFor('g:menu_ended');
    await editor.type('<CR>');
    expect(await editor.text()).toBe(`${text}${word}\n▮`);
  });

  test('a sure word is listed, and Tab closes the menu', async () => {
    const editor = await open('abc.def.ghi\n');
    expect(await menuAfter(editor, 'adg', 'abc.def.ghi')).toEqual(['abc.def.ghi [Tab]']);
    expect(await editor.ask("[getline('.'), Menu()]", { keys: '<Tab>' })).toEqual(['abc.def.ghi', []]);
  });

  test.each([
    ['<C-y>', 'abc.def.ghi'],
    ['<BS>', 'ad'],
  ])('the initials of a dotted name open the menu, and %s ends it', async (key, line) => {
    const editor = await open('abc.def.ghi\n');
    await menuAfter(editor, 'adg', 'abc.def.ghi');
    await editor.type(key);
    await editor.waitFor('!coc#pum#visible()');
    expect(await editor.ask("getline('.')")).toBe(line);
  });

  test("a server's name is left to its own item, with its kind, documentation and import", async () => {
    const editor = await open(`${USES}x = `, { file: 'a.c' });
    expect(await menuAfter(editor, 'retryC', '^retryCount')).toEqual(['retryCount m [LS]']);
    await editor.type('<C-e><C-b>');
    expect(await menuAfter(editor, '', '^retryCount')).not.toContain('retryCount [Tab]');
    await editor.waitFor(
      "join(getbufline(winbufnr(coc#float#get_float_by_kind('pumdetail')), 1)) =~# 'About retryCount'",
    );
    await editor.type('<CR>');
    await editor.waitFor("line('$') == 4");
    expect(await editor.text()).toBe(`#include <retryCount>\n${USES}x = retryCount▮`);
  });

  test('two servers that offer one name are both listed', async () => {
    const editor = await open('', { file: 'a.cpp' });
    await editor.type('retryC');
    await editor.waitFor("count(join(Menu()), 'retryCount') == 2");
  });

  test.each(['', ',k'])("a declined Tab reaches its earlier mapping with coc's menu as it was: %#", async (flag) => {
    const commands = [`setlocal complete=.${flag} dictionary=/dev/null`];
    const editor = await open('', { file: 'a.c', commands, settings: { 'fuzzy.sources': ['buffer'] } });
    await menuAfter(editor, 'tr', '^true');
    expect(await editor.ask("[getline('.'), coc#pum#visible()]", { keys: '<Tab>' })).toEqual(['tryRunUnderEdit', 1]);
  });

  test("with nothing typed and no answer of Tab's, the menu is the server's alone", async () => {
    const editor = await open('run();', {
      file: 'a.c',
      commands: ["let b:coc_disabled_sources = ['around', 'buffer']"],
    });
    const menu = await menuAfter(editor, '<C-b>', '.');
    expect(menu).toEqual(['rcFile m [LS]', 'retryCount m [LS]', 'true m [LS]', 'tryRunUnderEdit m [LS]']);
    expect((await menuAfter(editor, 'tru', '^true'))[0]).toMatch(/^true m/);
  });

  test("a server's word that is typed in full stays first", async () => {
    const editor = await open('tryRunUnderEdit tryRunUnderEdit\nok = ', { file: 'a.c' });
    await editor.type('true');
    await editor.waitFor('coc#pum#visible() && coc#imagine#preview#is_settled()');
    await editor.waitFor("get(Menu(), 0, '') =~# '^true'");
  });

  test('a menu that was asked for has the snippet, and choosing it expands it', async () => {
    const editor = await open('cl', { file: 'a.js' });
    await menuAfter(editor, '<C-b>', '^cl');
    await editor.type('<CR>');
    await editor.waitFor("getline('.') ==# 'console.log();'");
  });

  test('the preview ends when the user moves in the menu', async () => {
    const editor = await open('item_one item_one item_two\n', { settings: { 'fuzzy.confidence': 0 } });
    await menuAfter(editor, 'item', 'item_');
    expect(await rowAfter(editor, '')).toMatch(/^item_/);
    await editor.type('<Down>');
    await editor.waitFor("Row() ==# 'item'");
  });

  test('there is no preview while Tab walks the menu', async () => {
    const editor = await open('item_one\n', { settings: { 'menu.tab': 'next' } });
    await menuAfter(editor, 'item', 'item_one');
    expect(await rowAfter(editor, '')).toBe('item');
    await editor.type('<C-e>');
    await editor.waitFor("Row() ==# 'item_one'");
  });
});
