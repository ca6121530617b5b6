import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import manifest from '../../package.json';
import { inEachEditor, lineAfter, report, said } from '../support/editors';
import { folderWith } from '../support/folders';

const settings = { 'imagine.chain': ['fuzzy'], 'imagine.noMatch': 'nothing', 'imagine.fuzzy.confidence': 0 };

// Files are written again under their hidden buffers, which Vim would ask about.
const vimrc = 'set autoread';

/** Waits until the letters complete to this word, or stay as they are. */
function completes(editor, typed, word, file = 'main.js') {
  async function press() {
    const line = await lineAfter(editor, '▮', `${typed}<Tab>`, file);
    await editor.ask('0', { keys: '<C-\\><C-n>', commands: ['silent edit!'] });
    return line;
  }
  return expect.poll(press, { timeout: 30_000 }).toBe(word);
}

inEachEditor(({ program, start }) => {
  test('a file whose :edit coc missed gets its project', async () => {
    const editor = await start({ settings, files: { 'project/lib/cart.js': 'computeInvoiceTotal();\n' } });
    await editor.run("call CocAction('ensureDocument')", 'noautocmd silent edit main.js');
    const press = () => editor.ask("getline('.')", { keys: '<Esc>cccit<Tab>' });
    await expect.poll(press, { timeout: 30_000 }).toBe('computeInvoiceTotal');
  });

  test('the words of a project follow the disk, and its buffers', async () => {
    const editor = await start({ settings, vimrc, files: { 'project/lib/cart.js': 'computeInvoiceTotal();\n' } });
    await completes(editor, 'cit', 'computeInvoiceTotal');

    editor.sandbox.write({ 'project/lib/cart.js': 'zebraQuotaWidget();\n' });
    await editor.run('doautocmd FocusGained');
    await completes(editor, 'zqw', 'zebraQuotaWidget');
    await completes(editor, 'cit', 'cit');

    await editor.run('silent !echo lateArrivalName > lib/late.js');
    await completes(editor, 'lan', 'lateArrivalName');

    editor.sandbox.write({ 'project/lib/typed.js': 'terminalMadeValue();\n' });
    await editor.run(program === 'vim' ? 'terminal cat' : 'split | terminal cat', 'bwipeout!');
    await completes(editor, 'tmv', 'terminalMadeValue');

    await editor.run('edit lib/cart.js', "call CocAction('ensureDocument')", "call setline(1, 'yakShavingKit')");
    await completes(editor, 'zqw', 'zqw');
    await editor.run('bwipeout! lib/cart.js');
    await completes(editor, 'zqw', 'zebraQuotaWidget');

    await editor.run('edit lib/late.js', "call CocAction('ensureDocument')", "call setline(1, 'yakShavingKit')");
    await editor.run('silent write', 'bwipeout');
    await completes(editor, 'ysk', 'yakShavingKit');
  });

  test.for(['project', 'buffers'])(
    '%s has the words of a buffer that was read again unannounced, and left',
    async (source) => {
      const editor = await start({ settings: { ...settings, 'imagine.fuzzy.sources': [source] }, vimrc });
      await editor.open('cart.js', 'zebraQuotaWidget();\n▮');
      await editor.run("call writefile(['computeInvoiceTotal();', ''], 'cart.js')");
      await editor.run('noautocmd silent edit!');
      await editor.run("call setline(2, 'yakShavingKit();')");
      await completes(editor, 'ysk', 'yakShavingKit');
      await completes(editor, 'cit', 'computeInvoiceTotal');
      await completes(editor, 'zqw', 'zqw');
    },
  );

  test("included files and tags do not bring in a word that is held back, but a dictionary's comes", async () => {
    const files = {
      'project/cart.h': 'int invoiceTotal;\n',
      'project/tags': 'invoiceTotal\tcart.h\t1\n',
      words: 'invoke\n',
    };
    const doubting = { 'imagine.fuzzy.confidence': 1 };
    const editor = await start({ settings: doubting, vimrc: `${vimrc} complete=.,i,t`, files });
    await completes(editor, 'int it<Tab>', 'int invoiceTotal', 'main.c');
    const text = '#include "cart.h"\n▮';
    expect(await lineAfter(editor, text, 'invo<Tab>', 'a.c')).toBe('invo');
    await editor.run('set complete+=k../words');
    expect(await lineAfter(editor, text, 'invo<Tab>', 'b.c')).toBe('invoke');
    expect(await editor.ask('&complete', { keys: '<Esc>' })).toBe('.,i,t,k../words');
  });

  test('each project has its own words, and a file in none has those beside it', async () => {
    const files = {
      'project/a.js': 'computeInvoiceTotal();\n',
      'blog/.git/HEAD': '',
      'blog/deep/a.js': 'countImageTags();\n',
      'loose/a.js': 'clearIdleTimer();\n',
      'loose/a.py': 'zebraQuotaWidget()\n',
    };
    const editor = await start({ settings: { ...settings, 'imagine.fuzzy.sources': ['project'] }, vimrc, files });
    await completes(editor, 'cit', 'computeInvoiceTotal');
    await completes(editor, 'cit', 'countImageTags', '../blog/main.js');
    await completes(editor, 'cit', 'clearIdleTimer', '../loose/main.js');
    await completes(editor, 'zqw', 'zqw', '../loose/main.js');
    await completes(editor, 'cit', 'computeInvoiceTotal');
  });

  test('secrets stay in their own buffer, and health names what is left out', async () => {
    const token = 'zq_7Hx2Kd93LmPw0Qa81VbTz6Ye4Ru5';
    const editor = await start({ settings, files: { 'project/a.js': 'computeInvoiceTotal();\n' } });
    expect(await lineAfter(editor, 'A=yakShavingKit\n▮', 'ysk<Tab>', '.env')).toBe('yakShavingKit');
    expect(await lineAfter(editor, `use('${token}')\n▮`, 'zq<Tab>', 'keys.js')).toBe(token);
    await completes(editor, 'cit', 'computeInvoiceTotal');
    expect(await lineAfter(editor, '▮', 'ysk<Tab> zq<Tab>', 'main.js')).toBe('ysk zq');
    const health = await report(editor, 'health');
    expect(health).toContain(`Root: ${editor.sandbox.project}\n`);
    expect(health).toMatch(/: \d file\(s\), .* in [\d.]+ s\nMemory: [\d.]+ MB/);
    expect(health).toContain('Left out, secrets: .env');
  });

  test('under the default settings, no step offers a password from a closed file or an open one', async () => {
    const files = { 'project/db.yml': 'user: harbourMaster\npassword: Cedar7Valley  # staging\n' };
    const editor = await start({ files });
    await completes(editor, 'harM', 'harbourMaster');
    expect(await lineAfter(editor, '[db]\npassword = Amber7Harbour\n▮', 'Amb<Tab>', 'app.ini')).toBe('Amber7Harbour');
    await editor.ask('0', { keys: '<C-\\><C-n>', commands: ['silent edit!'] });
    expect(await lineAfter(editor, '▮', 'Amb<Tab> Ced<Tab>', 'main.txt')).not.toMatch(/Harbour|Valley/);
  });

  test("with the worker's file missing, Tab works from the buffer", async () => {
    const extension = folderWith();
    for (const name of ['package.json', ...manifest.files]) {
      cpSync(name, join(extension, name), { recursive: true, filter: (path) => !path.endsWith('indexer.js') });
    }
    const editor = await start({ settings, extension });
    await editor.open('main.js', '▮');
    await expect
      .poll(() => said(editor), { timeout: 30_000 })
      .toEqual([expect.stringContaining('reading the project')]);
    expect(await lineAfter(editor, 'retryCount\n▮', 'rc<Tab>', 'main.js')).toBe('retryCount');
    expect(await report(editor, 'health')).toContain('Reading has failed');
  });
});
