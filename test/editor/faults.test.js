import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { inEachEditor, lineAfter, report, said } from '../support/editors';
import { extension } from '../support/extension';

const DATA = 'data/extensions/coc-imagine-data';
const vimrc = 'inoremap <Tab> OLD';

inEachEditor(({ start }) => {
  test.each([true, false])('it starts once, also if :CocInstall put it there: %s', async (isInstalled) => {
    const editor = await start({ isInstalled, vimrc: 'let g:starts = 0\nautocmd User ImagineReady let g:starts += 1' });
    expect(await lineAfter(editor, 'retryCount\n', 'rc<Tab>')).toBe('retryCount');
    expect(await editor.ask("len(filter(CocAction('extensionStats'), 'v:val.id ==# \"coc-imagine\"'))")).toBe(1);
    expect(await report(editor, 'health')).not.toContain('Missing:');
    expect(await editor.ask('g:starts')).toBe(1);
  });

  test('a part that coc has dropped is named, and Tab works without it', async () => {
    const files = extension("Object.defineProperty(coc.events, 'completing', { get() {}, set() {} });");
    const editor = await start({ files });
    expect(await lineAfter(editor, 'retryCount\n', 'rc<Tab>')).toBe('retryCount');
    expect(await report(editor, 'health')).toContain('Missing: this coc.nvim lacks events.completing');
  });

  test('coc killed in the middle of a press', async () => {
    // A custom method runs while the press is being answered.
    const method = "let g:vim_imagine_fuzzy_custom_methods = {'kill': {-> system('kill -9 ' . g:coc_process_pid)}}";
    const settings = { 'suggest.autoTrigger': 'none', 'imagine.fuzzy.chain': ['kill'] };
    const editor = await start({ settings, vimrc: `${vimrc}\n${method}` });
    expect(await lineAfter(editor, 'retryCount\n', 'rc<Tab> <Tab>')).toBe('rcOLD OLD');
    expect(await said(editor)).toEqual([expect.stringContaining('not answering')]);
  });

  test('coc frozen, and thawed', async () => {
    const editor = await start({ vimrc: `${vimrc}\nlet g:imagine_patience = 1000` });
    const insert = await editor.open('main.txt', 'retryCount\n');
    const pid = await editor.ask('g:coc_process_pid');
    process.kill(pid, 'SIGSTOP');
    const line = await editor
      .ask("getline('.')", { keys: `${insert}rc<Tab> rc<Tab>` })
      .finally(() => process.kill(pid, 'SIGCONT'));
    expect(line).toBe('rcOLD rcOLD');
    await expect
      .poll(() => editor.ask("getline('.')", { keys: '<C-\\><C-n>Src<Tab>' }), { timeout: 30_000 })
      .toBe('retryCount');
  });

  test('deactivated, the earlier mappings come back', async () => {
    const editor = await start({ vimrc: `${vimrc}\nlet g:backward = maparg('<S-Tab>', 'i')` });
    await editor.run("call CocAction('deactivateExtension', 'coc-imagine')");
    await editor.waitFor('!g:imagine_ready');
    expect(await editor.ask("empty(maparg('<S-Tab>', 'i')) == empty(g:backward)")).toBe(1);
    expect(await editor.ask("[maparg('<Tab>', 'i'), maparg('<C-f>', 'i'), maparg('<leader>a', 'n')]")).toEqual([
      'OLD',
      '',
      '',
    ]);
    await editor.run("call CocAction('activeExtension', 'coc-imagine')");
    await editor.waitFor('g:imagine_ready');
    expect(await lineAfter(editor, 'retryCount\n', 'rc<Tab> <Tab>')).toBe('retryCount OLD');
  });

  test('a wrong setting, a slow pattern and damaged data are each said once', async () => {
    const settings = {
      'imagine.fuzzy.near': 'five',
      'imagine.fuzzy.chain': ['slow', 'capital'],
      'imagine.fuzzy.customMethods': { slow: { before: '^(a+)+' } },
    };
    const editor = await start({ settings, files: { [`${DATA}/favoured.json`]: '{"vers' } });
    expect(await lineAfter(editor, `${'a'.repeat(60)}cr retryCount\n`, 'rc<Tab>, rc<Tab>')).toBe(
      'retryCount, retryCount',
    );
    const causes = ['imagine.fuzzy.near', 'favoured.json is damaged', '"slow" ran for over'];
    expect(await said(editor)).toEqual(causes.map((cause) => expect.stringContaining(cause)));
    const health = await report(editor, 'health');
    for (const cause of causes) expect(health).toContain(cause);
  });

  test('a choice among secrets is not stored', async () => {
    const editor = await start({ settings: { 'imagine.fuzzy.confidence': 0 } });
    expect(await lineAfter(editor, 'A=hunterOne\nB=hunterTwo\n', 'hun<Tab><Tab>;', '.env')).toMatch(/^hunter/);
    const tokens = "use('zq_7Hx2Kd93LmPw0Qa81VbTz6Ye4Ru5', 'zq_9Kd2Hx73PwLm0Vb18QaYe6Tz4Ru1')\n";
    expect(await lineAfter(editor, tokens, 'zq<Tab><Tab>;', 'keys.js')).toMatch(/^zq_/);
    await lineAfter(editor, 'userName userNotification\n', 'un<Tab><Tab>;');
    await editor.waitFor(`filereadable($HOME . '/${DATA}/choices.json')`);
    const { choices } = JSON.parse(readFileSync(join(editor.sandbox.root, DATA, 'choices.json')));
    expect(choices.map(({ typed }) => typed)).toEqual(['un']);
  });

  test('favoured words and kept choices outlast the editor, until they are removed', async () => {
    const text = 'userName userNotification manyLocalNotes\n';
    const first = await start({ quitsEarly: true });
    const guess = await lineAfter(first, text, 'un<Tab>');
    const chosen = await first.ask("getline('.')", { keys: '<Tab>' });
    await first.type(' myLongName<Esc>\\a');
    await first.waitFor(`len(glob($HOME . '/${DATA}/*.json', 0, 1)) == 2`);
    await first.quit();

    const second = await start({ sandbox: first.sandbox });
    expect(await lineAfter(second, text, 'un<Tab> mln<Tab>')).toBe(`${chosen} myLongName`);
    await second.run(
      "call CocAction('runCommand', 'imagine.forget')",
      "call CocAction('runCommand', 'imagine.removeFavouredWord', 'myLongName')",
    );
    expect(await lineAfter(second, text, 'un<Tab> mln<Tab>')).toBe(`${guess} manyLocalNotes`);
    expect(JSON.parse(readFileSync(join(first.sandbox.root, DATA, 'choices.json')))).toEqual({
      version: 1,
      choices: [],
    });
  });
});
