import { expect, test } from 'vitest';
import { inEachEditor, lineAfter, report, said } from '../support/editors';
import { extension } from '../support/extension';

inEachEditor(({ program, start }) => {
  test('every kind of earlier mapping gets a declined press, also after :CocRestart', async () => {
    const vimrc = String.raw`
      function! s:old()
        return 'SID'
      endfunction
      inoremap <expr> <Tab> <SID>old()
      imap <expr> <S-Tab> "[\<S-Tab>]"
      imap <C-f> <Plug>(mine)
      inoremap <Plug>(mine) plug
      inoremap <C-u> plain
      nnoremap <leader>a <Cmd>call setline('.', 'mine')<CR>`;
    const editor = await start({ vimrc });
    const keys = 'rc<Tab> <Tab> <S-Tab> <C-f> <C-u>';
    expect(await lineAfter(editor, 'retryCount\n', keys)).toBe('retryCount SID [\t] plug plain');
    await editor.run('let g:imagine_ready = 0', 'silent CocRestart');
    await editor.waitFor('g:coc_service_initialized && g:imagine_ready');
    expect(await lineAfter(editor, 'retryCount\n', keys)).toBe('retryCount SID [\t] plug plain');
    expect(await editor.ask("getline('.')", { keys: '<Esc>\\a' })).toBe('mine');
  });

  test("a mapping in the editor's own language", async () => {
    const files = {
      'runtime/plugin/old.vim': 'vim9script\ndef Old(): string\n  return "OLD"\nenddef\ninoremap <expr> <Tab> Old()',
    };
    const vimrc = "lua vim.keymap.set('i', '<Tab>', function() return 'OLD' end, { expr = true })";
    const editor = await start(program === 'vim' ? { files } : { vimrc });
    expect(await lineAfter(editor, 'retryCount\n', 'rc<Tab> <Tab>')).toBe('retryCount OLD');
  });

  test('health names a buffer-local mapping, which is left alone, and a later one', async () => {
    const editor = await start({ files: { 'runtime/ftplugin/python.vim': 'inoremap <buffer> <Tab> local' } });
    expect(await lineAfter(editor, 'retryCount\n', 'rc<Tab>', 'a.py')).toBe('rclocal');
    await editor.run('inoremap <S-Tab> later');
    const health = await report(editor, 'health');
    expect(health).toMatch(
      /<Tab> \(forward\): a buffer-local mapping, local\n.*python\.vim.*\n.*<Plug>\(coc-imagine-forward\)/,
    );
    expect(health).toMatch(/<S-Tab> \(backward\): another mapping, later\n.*\n.*:CocRestart/);
  });

  test("supertab's own mapping and functions are not fought over", async () => {
    const vimrc =
      'inoremap <Plug>SuperTabForward theirs\nimap <Tab> <Plug>SuperTabForward\nfunction SuperTabChain(...)\nreturn 7\nendfunction';
    const editor = await start({ vimrc });
    expect(await lineAfter(editor, '', 'zz<Tab>')).toBe('zz\t');
    expect(await editor.ask('SuperTabChain()')).toBe(7);
  });

  test('other keys, <Plug> mappings and sections for a language', async () => {
    const settings = {
      'imagine.mappings.forward': '',
      'imagine.mappings.literalTab': '<C-b>',
      '[python]': { 'imagine.mappings.forward': '<Tab>', 'imagine.fuzzy.favouredWords': ['realCode'] },
    };
    const editor = await start({ settings, vimrc: 'imap <C-l> <Plug>(coc-imagine-forward)' });
    expect(await lineAfter(editor, 'retryCount\n', 'rc<C-l> rc<Tab>rc<C-b>')).toBe('retryCount rc\trc\t');
    const insert = await editor.open('a.py', '');
    await editor.waitFor("maparg('<Tab>', 'i') !=# ''");
    expect(await editor.ask("getline('.')", { keys: `${insert}rc<Tab>` })).toBe('realCode');
  });

  test("a project's settings count, but cannot run code", async () => {
    const project = {
      'imagine.noMatch': 'nothing',
      'imagine.supertab.defaultCompletionType': "<c-r>=execute('let g:ran = 1')<cr>",
    };
    const editor = await start({ files: { 'project/.vim/coc-settings.json': JSON.stringify(project) } });
    expect(await lineAfter(editor, 'bar\n', 'b<Tab> zz<Tab>')).toBe('bar zz');
    expect(await editor.ask("exists('g:ran')")).toBe(0);
    expect(await said(editor)).toEqual([expect.stringContaining('defaultCompletionType in the project')]);
  });

  test.each(['<S-Tab>', '<C-f>'])('a plugin that maps %s only if it is free gets it', async (key) => {
    const vimrc = `autocmd FileType python if maparg('${key}', 'i') ==# '' | execute 'inoremap <buffer> ${key} theirs' | endif`;
    const editor = await start({ vimrc });
    const keys = 'un<Tab><S-Tab>';
    expect(await lineAfter(editor, 'userName\n', keys)).toBe('un');
    expect(await lineAfter(editor, '', key, 'a.py')).toBe('theirs');
    expect(await lineAfter(editor, 'userName\n', keys, 'b.txt')).toBe('un');
    expect(await report(editor, 'health')).toMatch(new RegExp(`${key} \\(.*\\): coc-imagine`));
  });

  test('a language server gives members, and a stuck or failing one takes nothing away', async () => {
    const files = extension(`
      const serve = (name, provideCompletionItems) => coc.languages.registerCompletionItemProvider(name, 'S', [name], { provideCompletionItems });
      serve('c', () => [{ label: 'toUpperCase(x)' }, { label: 'tuck', kind: 15 }]);
      serve('go', () => new Promise(() => {}));
      serve('rust', () => { throw new Error('down'); });`);
    const settings = {
      'imagine.fuzzy.sources': ['buffer', 'languageServer'],
      'suggest.autoTrigger': 'none',
      '[c]': { 'imagine.fuzzy.languageServerTimeout': 10_000 },
    };
    const editor = await start({ files, settings });
    expect(await lineAfter(editor, 'totalUserCount\ns.', 'tuc<Tab>', 'a.c')).toBe('s.toUpperCase');
    for (const file of ['a.go', 'a.rs'])
      expect(await lineAfter(editor, 'totalUserCount\ns.', 'tuc<Tab>', file)).toBe('s.totalUserCount');
  });
});
