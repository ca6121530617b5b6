import { expect, test } from 'vitest';
import { inSharedEditor, said } from '../support/editors';
import { extension } from '../support/extension';

const WORDS = 'retryCount\n';

/** Suggests after `rc`, and after `sn` a snippet. Next Edit, where coc has it, rewrites the line when it is asked. */
const providers = extension(`
  const texts = { rc: 'Ghost()', sn: { kind: 'snippet', value: '(\${1:a}, $2)' } };
  coc.languages.registerInlineCompletionItemProvider(['*'], {
    provideInlineCompletionItems: ({ lines }, { line }) => (texts[lines[line]] ? [{ insertText: texts[lines[line]] }] : []),
  });
  coc.languages.registerNextEditProvider?.(['*'], {
    provideNextEdits: ({ uri, version, lines }, { line }) =>
      lines[line] === 'ne' ? [{ textDocument: { uri, version }, range: coc.Range.create(line, 0, line, 2), newText: 'next' }] : [],
  });`);

/** The two functions of copilot.vim that we call. */
const copilot = `
  function! copilot#GetDisplayedSuggestion()
    return {'text': get(b:, 'suggested', '')}
  endfunction
  function! copilot#Accept(...)
    return remove(b:, 'suggested')
  endfunction`;

/** A language server inside Neovim. */
const server = `
  vim.lsp.inline_completion.enable()
  vim.lsp.start({ name = 'ghost', cmd = function()
    local answers = {
      initialize = { capabilities = { inlineCompletionProvider = true } },
      ['textDocument/inlineCompletion'] = { items = { { insertText = 'zzGhost', range = { start = { line = 1, character = 0 }, ['end'] = { line = 1, character = 2 } } } } },
    }
    return {
      request = function(method, _, callback) callback(nil, answers[method]) return true, 1 end,
      notify = function() return true end, is_closing = function() return false end, terminate = function() end,
    }
  end })`;

const files = { ...providers, 'runtime/autoload/copilot.vim': copilot, 'project/server.lua': server };
const suggesting = "let b:suggested = 'Ghost'";

inSharedEditor({ files, vimrc: 'inoremap <Tab> OLD' }, ({ open, cases }) => {
  cases([
    ['copilot.vim', WORDS, 'rc<Tab> rc<Tab>', `${WORDS}rcGhost retryCount▮`, { commands: [suggesting] }],
    [
      'copilot.vim on another key',
      WORDS,
      'rc<Tab>',
      `${WORDS}retryCount▮`,
      {
        commands: [
          suggesting,
          'let g:copilot_no_tab_map = 1',
          'autocmd InsertLeave * ++once unlet g:copilot_no_tab_map',
        ],
      },
    ],
  ]);

  test.each([
    ['rc', '<Tab>;', 'rcGhost();▮'],
    ['sn', '<Tab>x<Tab>y', 'sn(x, y▮)'],
    ['rc', 'n<Tab>;', 'retryCount;▮'],
  ])("coc's inline suggestion for %s, then %s in one burst", async (typed, keys, line) => {
    const editor = await open(WORDS + typed);
    await editor.run('call coc#inline#trigger()');
    await editor.waitFor('coc#inline#visible()');
    await editor.type(keys);
    expect(await editor.text()).toBe(WORDS + line);
  });

  test("coc's Next Edit", async ({ skip }) => {
    const editor = await open(`${WORDS}ne`);
    if (!(await editor.ask("globpath(&runtimepath, 'autoload/coc/nextedit.vim')"))) skip();
    await editor.run('call coc#nextedit#trigger()');
    await editor.waitFor('coc#nextedit#visible()');
    await editor.type('<Tab>;');
    expect(await editor.text()).toBe(`${WORDS}next;▮`);
  });

  test('handOverWhen', async () => {
    const editor = await open(WORDS, { settings: { handOverWhen: "getline('.') ==# 'rc'" } });
    await editor.type('rc');
    await editor.waitFor("coc#imagine#suggestion#owner() !=# ''");
    expect(await editor.ask("getline('.')", { keys: '<Tab> rc<Tab>' })).toBe('rcOLD retryCount');
  });

  test('a handOverWhen that fails is named once, and Tab goes on', async () => {
    const editor = await open(WORDS, { settings: { handOverWhen: 'Missing()' } });
    await editor.waitFor("[coc#imagine#suggestion#owner(), execute('messages')][1] =~# 'failed'");
    expect(await editor.ask("getline('.')", { keys: 'rc<Tab>, rc<Tab>' })).toBe('retryCount, retryCount');
    expect(await said(editor)).toEqual([expect.stringContaining('imagine.handOverWhen failed: Unknown function')]);
  });

  test("Neovim's inline completion", async ({ skip }) => {
    const editor = await open(`${WORDS}zz`, { normal: true });
    if (!(await editor.ask("has('nvim-0.12')"))) skip();
    await editor.run('luafile server.lua');
    await editor.waitFor("luaeval('#vim.lsp.get_clients({bufnr = 0})')");
    await editor.type('A');
    await editor.waitFor("coc#imagine#suggestion#owner() !=# ''");
    expect(await editor.ask("getline('.')", { keys: '<Tab> rc<Tab>' })).toBe('zzGhost retryCount');
  });
});
